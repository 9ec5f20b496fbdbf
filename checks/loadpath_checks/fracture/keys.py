"""The keys of a crack."""

from loadpath.authoring import (
    InputError,
    Items,
    Model,
    Value,
    group,
    keyword,
    kinds,
    listed,
    quantity,
)
from loadpath_checks.fatigue.duty import COUNT
from loadpath_checks.fracture.shape import Shape
from loadpath_checks.fracture.shapes import ONE_AT_A_HOLE, SHAPES
from loadpath_checks.fracture.surface import SURFACE
from loadpath_checks.loads import Load, load


class CrackGeometry(Model):
    shape: str = keyword(
        "The crack, and the part that it is in",
        *SHAPES,
        "surface",
        default=...,
        also={"center": "centre"},
    )
    length: Value | None = quantity(
        kinds.SIZE, "l", "Length of the crack, from tip to tip", sizes=()
    )
    depth: Value | None = quantity(kinds.SIZE, "a", "Depth of the crack", sizes=())
    width: Value | None = quantity(kinds.SIZE, "W", "Whole width")
    thickness: Value | None = quantity(kinds.SIZE, "t", "Whole thickness")
    diameter: Value | None = quantity(kinds.SIZE, "D", "Diameter of the bar")
    hole_diameter: Value | None = quantity(kinds.SIZE, "d", "Diameter of the hole")
    cracks: str = keyword("The cracks at a hole", "1", "2", default="2")

    @property
    def form(self) -> Shape:
        if self.shape == "hole" and self.cracks == "1":
            return ONE_AT_A_HOLE
        return SHAPES.get(self.shape, SURFACE)

    @property
    def is_bar(self) -> bool:
        return self.shape.startswith("bar")

    def check(self) -> None:
        form = self.form
        needed = [
            form.typed_as,
            *["length"] * (form is SURFACE),
            *(one for one in form.sizes if one != "width"),
        ]
        allowed = {
            "shape",
            *needed,
            *form.sizes,
            *["thickness"] * (not self.is_bar),
            *["cracks"] * (self.shape == "hole"),
        }
        if others := [key for key in self.written if key not in allowed]:
            message = f"the shape {self.shape} has no {others[0]}: it takes {listed(needed)}."
            raise InputError(
                f"{message} A length is from tip to tip, and a depth from the surface.",
                self.place(others[0]),
            )
        if lacking := [key for key in needed if not self.has(key)]:
            raise InputError(f"the shape {self.shape} needs {listed(lacking)}. Add that.")


class Opening(Model):
    stress: Load | None = load(kinds.STRESS, "Tensile stress on the uncracked section")
    bending_stress: Load | None = load(
        kinds.STRESS, "Bending stress on it, positive if it opens the crack"
    )
    axial: Load | None = load(kinds.FORCE, "Or the axial force")
    bending: Load | None = load(kinds.MOMENT, "Or the bending moment")

    def check(self) -> None:
        for first, second in (("stress", "axial"), ("bending_stress", "bending")):
            if self.has(first) and self.has(second):
                raise InputError(
                    f"{first} and {second} say the same. Keep one.", self.place(second)
                )


class CrackBlock(Opening):
    cycles: Value = quantity(COUNT, "n", "Cycles", ...)


class CrackLoads(Opening):
    blocks: Items[CrackBlock] = group(list, "Or blocks of cycles, which repeat")

    def check(self) -> None:
        super().check()
        if self.blocks and len(self.written) > 1:
            raise InputError("loads beside blocks would be lost. Put them into each block.")


class CrackService(Model):
    cycles: Value | None = quantity(kinds.CYCLES.within(least=1), "N_req", "Life asked for")


class CrackOptions(Model):
    compression: str = keyword(
        "How the compressive part of a cycle counts", "full", "ignored", default="full"
    )
    inspections: Value | None = quantity(
        kinds.WHOLE.within(least=1), "n_i", "Inspections within the life"
    )
