"""The `weld` component type."""

from functools import partial

from loadpath.authoring import Component, InputError, Items, Part, entry, group
from loadpath_checks.elements.placed_loads import PlacedLoad, PlacedLoads
from loadpath_checks.fatigue.setup import Service
from loadpath_checks.margins import add_ways_to_fail
from loadpath_checks.materials.pairs import Pair, materials
from loadpath_checks.premises import check_loaded
from loadpath_checks.welds import fatigue, metals, static
from loadpath_checks.welds.figure import weld_figure
from loadpath_checks.welds.keys import WeldGeometry, WeldOptions
from loadpath_checks.welds.layout import add_layout
from loadpath_checks.welds.points import add_points
from loadpath_checks.welds.runs import check_overlap
from loadpath_checks.welds.sizes import check_sizes


class Weld(Component):
    """A flat group of fillet or butt welds under six loads: strength, the least leg, and fatigue."""

    example = """
        geometry: {pattern: channel, width: 50 mm, height: 100 mm, leg: 8 mm, electrode: E70}
        material: S275
        loads: {force: {y: -12 kN}, at: {x: 200 mm}}  # or support: arm.wall
        options: {code: aisc}
        require:
          - n_static >= 1
    """
    variants = (
        "{geometry: {pattern: circle, diameter: 60 mm, throat: 5 mm}, material: S355, "
        "loads: {moment: {x: 1 kN*m}}, options: {code: en1993_directional}}",
    )

    geometry: WeldGeometry = entry(
        "The welds, in the x-y plane; z points into the part", default=...
    )
    material: Pair = materials("first", "second")
    loads: Items[PlacedLoad] = group(list, "The loads on the part, by default at the centroid")
    service: Service = group(Service, "The conditions of use")
    options: WeldOptions = group(WeldOptions, "Choices of method")

    def check(self) -> None:
        if self.options.parent_area == "leg" and (
            self.geometry.kind == "butt" or self.options.is_en
        ):
            raise InputError(
                "only a fillet by shigley or aisc is judged on its leg. Remove parent_area.",
                self.options.place("parent_area"),
            )

    def build(self, part: Part) -> None:
        keys, options = self.geometry, self.options
        layout = add_layout(part, keys)
        if len(keys.lines) > 1:
            check_overlap(part, layout)
        part.inputs(self.service, "service")
        part.word(
            "code", options.code, "Rules", options.place("code") if options.has("code") else None
        )
        parents = metals.add_parents(part, self.material)
        if not options.is_en:
            metals.add_electrode(part, keys.electrode, keys.place("electrode"))
        loads = PlacedLoads(part, self.loads, from_centroid=True)
        forces = add_points(part, layout, loads.states)
        static.add_stresses(part, forces, keys.kind == "butt")
        static.add_static(part, forces, parents, keys, layout, options)
        check_sizes(part, keys, layout, options, parents)
        factors = ["n_weld", *["n_parent"] * (not options.is_en)]
        part.headline("line_force", "tau", *factors * (not options.is_en), "n_static")
        part.headline("throat_min", *["leg_min"] * (keys.kind == "fillet"))
        fatigue.add_ranges(part, forces)
        fatigue.add_fatigue(part, forces, parents, keys, options, loads.cyclic)
        part.headline(*["sigma_range", "tau_range"] * loads.cyclic)
        if not part.can("n_static"):
            add_ways_to_fail(part, dict.fromkeys(factors, "it yields or breaks"))
        check_loaded(part, loads.loaded, "tau", "sigma_eq", "throat_min", *factors)
        loads.mind_the_members(*factors, "n_static", "n_f", stresses=("sigma_range", "tau_range"))
        part.assume(
            "The joined parts hold, also through a thin plate between two fillets: check them as a "
            "section or a beam. The base is stiff and does not tear through its thickness. The "
            "lengths are effective ones, and the size suits the plates."
        )
        part.exhibit(partial(weld_figure, layout, [part.path_to(one) for one in forces.values()]))
