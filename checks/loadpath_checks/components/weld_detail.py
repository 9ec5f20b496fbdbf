"""The `weld_detail` component type."""

from functools import partial

from loadpath.authoring import (
    Component,
    InputError,
    Material,
    Part,
    Symbol,
    entry,
    formula,
    group,
    kinds,
    material,
    quoted,
    total,
)
from loadpath_checks.books import DEFINITION
from loadpath_checks.fatigue.duty import COUNT
from loadpath_checks.premises import ENDURES, add_modes
from loadpath_checks.tables import rows, tabulated
from loadpath_checks.welds import curves, damage, spectra
from loadpath_checks.welds.detail_figure import detail_figure, detail_sketch
from loadpath_checks.welds.detail_keys import (
    DetailGeometry,
    DetailLoads,
    DetailOptions,
    DetailService,
)
from loadpath_checks.welds.detail_limits import check_limits, check_weld
from loadpath_checks.welds.sources import IIW


class WeldDetail(Component):
    """The fatigue of a welded steel detail by its category, to EN 1993-1-9 or IIW."""

    example = """
        geometry: {category: 71, thickness: 16 mm}
        material: S355
        loads:  # nominal stresses; or one range, a history, or a weld
          blocks:
            - {sx: {range: 90 MPa}, cycles: 200}
            - {sx: {range: 35 MPa}, cycles: 5000}
        service: {repetitions: 600}
        require:
          - n_f >= 1
    """
    variants = (
        "{geometry: {category: 71, shear_category: 80, thickness: 30 mm}, "
        "loads: {sx: {range: 40 MPa}, txy: {range: 30 MPa}}, service: {cycles: 1e6}, options: {code: iiw}}",
    )

    geometry: DetailGeometry = entry("The detail", default=...)
    material: Material | None = material("Only its Sy is used; by default 235 MPa")
    loads: DetailLoads = group(DetailLoads, "The nominal stresses")
    service: DetailService = group(DetailService, "The life asked for")
    options: DetailOptions = group(DetailOptions, "Choices of method")

    @property
    def _form(self) -> str:
        return "history" if self.loads.history else "blocks" if self.loads.blocks else "constant"

    def check(self) -> None:
        wrong, right = ("repetitions", "cycles")[:: 1 if self._form == "constant" else -1]
        if self.service.has(wrong):
            what = "one range" if right == "cycles" else "blocks or a history"
            raise InputError(
                f"the life of {what} is given by {right}. Use that.", self.service.place(wrong)
            )

    def build(self, part: Part) -> None:
        options, form = self.options, self._form
        is_en, varies = options.code == "en1993", form != "constant"
        part.word(
            "code", options.code, "Rules", options.place("code") if options.has("code") else None
        )
        curves.add_factors(part, self.geometry, options)
        self._add_service(part)
        stresses = self._stresses(part)
        drawn = {
            one: curves.add_curve(part, one, self.geometry, options.code, varies)
            for one in ("normal", "shear")
        }
        found = [self._add_spectrum(part, drawn[one]) for one in stresses]
        damage.add_damage(part, found, form)
        in_phase = form != "history" if options.proportional is None else options.proportional
        damage.add_factor(part, found, is_en, varies, in_phase)
        check_limits(part, found, self.material, is_en, form)
        if name := self.loads.weld:
            check_weld(part, part.neighbour(name), name, self.loads.place("weld"))
        if self.service.written:  # A limit on the life does not show that it reaches its service.
            part.can_fail(ENDURES, "n_f", at_most=("damage",))
        else:
            add_modes(part, static=False, fatigue=True)
        if not is_en and len(found) > 1 and options.proportional is None and in_phase:
            part.assume("The two stresses are in phase. If not, set `proportional: false`.")
        part.headline(*["design_category"] * ("normal" in stresses), "n_f")
        if is_en or len(stresses) == 1:
            summed = ["damage"] * (varies or part.has("cycles"))
            part.headline("life", *["repeats"] * varies, *summed, derived=True)
        part.exhibit(partial(detail_sketch, found))
        part.exhibit(partial(detail_figure, found))

    def _add_service(self, part: Part) -> None:
        part.topic("Damage")
        part.inputs(self.service, "service")
        about = kinds.FACTOR, "B_req", "Repetitions of the blocks"
        if self._form == "constant":
            part.trivial("repetitions", 1, *about)
        elif self.loads.blocks and not self.service.repetitions:
            part.default("repetitions", 1, *about, "The blocks are the whole service.")
        for number, block in enumerate(self.loads.blocks, 1):
            what = f"Cycles of block {number}"
            part.input(f"count{number}", block.cycles, COUNT, f"n_{number}", what, optional=True)
        if self.loads.blocks:
            counts = total(Symbol(f"count{n + 1}") for n in range(len(self.loads.blocks)))
            part.add(
                formula("cycles_counted", counts, COUNT, "Σn", "Cycles in all blocks", DEFINITION)
            )
        about = kinds.FACTOR, "D_lim", "Limit of the damage"
        if self.options.code == "iiw" and self._form != "constant":
            (row,) = rows("welds_fatigue_curves", code="iiw", stress="normal")
            part.add(
                tabulated(
                    "damage_limit",
                    about,
                    float(row["damage_limit_variable"]),
                    "a spectrum",
                    IIW.at("4.3.1", "one source"),
                )
            )
        else:
            part.trivial("damage_limit", 1, *about)

    def _stresses(self, part: Part) -> list[str]:
        if not (name := self.loads.weld):
            return spectra.stresses_in(self.loads)
        weld = part.neighbour(name, self.loads.place("weld"))
        if not weld.defines("sigma_range"):
            raise InputError(f"{quoted(name)} is no weld. Name one.", self.loads.place("weld"))
        sheared = self.geometry.shear_category or weld.is_true(
            Symbol("tau_range") > 1e-9 * Symbol("sigma_range")
        )
        pulled = (
            self.geometry.category
            or not sheared
            or weld.is_true(Symbol("sigma_range") > 1e-9 * Symbol("tau_range"))
        )
        return ["normal"] * bool(pulled) + ["shear"] * bool(sheared)

    def _add_spectrum(self, part: Part, curve: curves.Curve) -> spectra.Spectrum:
        loads = self.loads
        home = part.child(curve.stress, f"{curve.stress} stress", tag=curve.letter, inherits=True)
        if loads.history:
            return spectra.counted(home, curve, loads.history)
        if loads.blocks:
            return spectra.blocks(home, curve, loads)
        return spectra.constant(
            home, curve, loads, (loads.weld, loads.place("weld")) if loads.weld else None
        )
