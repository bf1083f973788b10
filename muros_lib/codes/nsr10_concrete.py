"""Concrete members to NSR-10 Title C."""

from types import MappingProxyType

from muros_lib.calc import Check, Text, Value, at_least, at_most, constant, largest
from muros_lib.calc.units import MEGAPASCAL, METRE, MILLIMETRE
from muros_lib.case import Run
from muros_lib.codes import beams
from muros_lib.codes import nsr10_clauses as c
from muros_lib.codes.concrete import (
    Anchorage,
    Concrete,
    Flexure,
    Mesh,
    PlainLimits,
    Secondary,
    Slab,
    StemShape,
    Web,
)
from muros_lib.codes.rules import Rules

LAYERS = "NSR-10 C.14.3.4"
EARTH_COVER = constant("r_min", 75.0, "value.earth_cover", "NSR-10 C.7.7.1", MILLIMETRE)
_HALF = constant("f_A,max", 0.5, "value.layer_share_limit", LAYERS)
_LARGEST_LAPPED = constant(
    "d_b,max", 36.0, "value.largest_lapped", "NSR-10 C.12.14.2.1", MILLIMETRE
)
_OVER_BARS = constant("h_s,min", 150.0, "value.least_over_bars", "NSR-10 C.15.7", MILLIMETRE)
TWO_LAYERS = constant("h_2", 0.25, "value.two_layers", LAYERS, METRE)
_LAYER_COVER = constant("r_min", 50.0, "value.layer_cover", LAYERS, MILLIMETRE)
_STRONGEST_STEEL = constant("f_y,max", 550.0, "field.fy", "NSR-10 C.9.4", MEGAPASCAL)
WEAKEST = constant("f′_c,min", 17.0, "field.fc", "NSR-10 C.1.1.1", MEGAPASCAL)


class Nsr10Concrete(Concrete):
    series = "nsr10"
    main_bars = ("No. 4", "No. 5", "No. 6", "No. 7", "No. 8", "No. 9", "No. 10", "No. 11")
    secondary_bars = ("No. 4", "No. 5", "No. 6", "No. 7", "No. 8")
    thinnest_plain = MappingProxyType(
        {
            "body": constant("h_min", 0.14, "value.thinnest_plain", "NSR-10 C.22.6.6.2", METRE),
            "footing": constant("h_min", 0.2, "value.thinnest_plain", "NSR-10 C.22.7.4", METRE),
        }
    )

    def __init__(self, run: Run, rules: Rules) -> None:
        super().__init__(run, rules)
        self.root = c.root_strength(self.fc)
        self.lightweight = c.lightweight_factor(run["materials.concrete_unit_weight"])

    def _ratios(self, run: Run) -> tuple[Value, Value]:
        fy, cause = run["materials.fy"], Text("error.beyond_code", most=_STRONGEST_STEEL)
        run.refuse_above(fy, _STRONGEST_STEEL, "materials.fy", lambda: cause)
        least = [c.least_ratio_by_concrete(self.fc, fy), c.least_ratio_by_steel(fy)]
        most = c.largest_ratio(c.block_factor(self.fc), self.fc, fy)
        return largest("ρ_min", "value.least_ratio", least), most

    def flexure(self, run: Run, slab: Slab) -> Flexure:
        fy, moment, d = run["materials.fy"], slab.demand.moment, slab.depth
        least, most = run.once(self._ratios)
        shallowest = c.least_depth(moment, c.PHI_FLEXURE, most, fy, self.fc)
        needed = c.steel_of_ratio(
            c.steel_ratio(self.fc, fy, moment, c.PHI_FLEXURE, d, shallowest), d
        )
        return Flexure(
            needed,
            c.required_steel(needed, self.least_steel(run, slab, least, needed)),
            shallowest,
            c.most_steel(most, d),
            c.moment_capacity(c.PHI_FLEXURE, slab.mesh.steel, fy, d, self.fc),
        )

    def least_steel(self, run: Run, slab: Slab, ratio: Value, needed: Value) -> Value:
        fy, thickness, label = run["materials.fy"], slab.demand.thickness, "value.least_steel"
        if not slab.demand.is_stem:
            return c.shrinkage_steel(c.shrinkage_ratio(fy), thickness)
        as_wall = c.wall_steel(
            c.wall_vertical_ratio(slab.mesh.diameter, fy), thickness, symbol="A_s,l"
        )
        return largest("A_s,min", label, [c.waived_minimum(ratio, slab.depth, needed), as_wall])

    def shear_capacity(self, run: Run, slab: Slab) -> Value:
        return c.shear_capacity(
            c.PHI_SHEAR, c.concrete_shear(self.lightweight, self.root, slab.depth)
        )

    def least_gap(self, mesh: Mesh) -> Value:
        return c.least_gap(mesh.diameter)

    def materials(self, run: Run, reinforced: bool) -> list[Check]:
        if not reinforced:
            run.notice("plain-unbraced")
            if run.case.seismic:
                run.notice("plain-in-earthquake")
        return [at_least("materials.concrete", "check.concrete", self.fc, WEAKEST)]

    def cover_check(self, run: Run, id: str, slab: Slab) -> Check:
        least = c.formed_cover(slab.mesh.diameter) if slab.demand.is_stem else EARTH_COVER
        return at_least(f"{id}.cover", "check.cover", slab.clear_cover, least)

    def detailing(self, run: Run, slab: Slab) -> list[Check]:
        demand, id = slab.demand, slab.demand.id
        checks = [
            self.cover_check(run, id, slab),
            self.spacing_check(slab),
            self.crack_check(run, slab),
        ]
        if id in ("toe", "heel"):
            depth = c.depth_over_bars(demand.thickness, slab.clear_cover, slab.mesh.diameter)
            checks.append(at_least(f"{id}.footing_depth", "check.footing_depth", depth, _OVER_BARS))
        return checks

    def lapping(self, run: Run, id: str, mesh: Mesh) -> list[Check]:
        gap = c.gap_between_laps(mesh.spacing, mesh.diameter)
        least = c.least_gap(mesh.diameter, symbol="s_t,min")
        return [
            at_most(f"{id}.lap_size", "check.lap_size", mesh.diameter, _LARGEST_LAPPED),
            Check(f"{id}.lap_gap", "check.lap_gap", gap, "≥", least, gap.source),
        ]

    def joint_anchorage(self, anchorage: Anchorage) -> Value:
        return c.yielding_hook(anchorage.hooked)

    def spacing_check(self, slab: Slab) -> Check:
        widest = c.widest_spacing(slab.demand.thickness)
        return at_most(f"{slab.demand.id}.spacing", "check.spacing", slab.mesh.spacing, widest)

    def crack_check(self, run: Run, slab: Slab) -> Check:
        demand, mesh = slab.demand, slab.mesh
        stress = c.service_stress(
            demand.service_moment, mesh.steel, slab.depth, run["materials.fy"]
        )
        widest = c.crack_spacing(stress, slab.clear_cover)
        return at_most(f"{demand.id}.cracking", "check.crack_spacing", mesh.spacing, widest)

    def joint_capacity(self, run: Run, slab: Slab) -> Value:
        friction = c.ROUGH_JOINT if run.choice("materials.rough_joint") else c.SMOOTH_JOINT
        steel, fy = slab.mesh.steel, run["materials.fy"]
        return c.shear_friction(
            c.PHI_SHEAR, friction, self.lightweight, steel, fy, self.fc, slab.depth
        )

    def anchorage(self, run: Run, slab: Slab, needed: Value) -> Anchorage:
        fy, mesh, size = run["materials.fy"], slab.mesh, slab.mesh.diameter
        top = c.top_bar_factor(slab.demand.on_top, slab.depth)
        divisor = c.development_divisor(size, mesh.spacing, slab.clear_cover)
        straight = c.development_length(fy, top, divisor, self.lightweight, self.root, size)
        confined = c.hook_cover_factor(size, slab.clear_cover)
        hooked = c.hook_length(confined, fy, self.lightweight, self.root, size)
        return Anchorage(
            straight,
            hooked,
            c.lap_length(straight, mesh.spacing, size, slab.clear_cover),
            c.straight_needed(straight, needed, mesh.steel),
            c.hooked_needed(hooked, needed, mesh.steel, size),
            c.hook_tail(size),
            c.cutoff_extension(slab.depth, size),
        )

    def least_vertical(self, run: Run, stem: StemShape, mesh: Mesh, symbol: str = "") -> Value:
        ratio = c.wall_vertical_ratio(mesh.diameter, run["materials.fy"])
        return c.wall_steel(ratio, stem.mean_thickness, symbol=symbol)

    def layer_places(self, stem: StemShape, main: Slab) -> tuple[Check, Check]:
        cover, deepest = main.demand.cover, c.deepest_layer(stem.mean_thickness)
        return (
            at_least("stem.layer_cover", "check.layer_cover", cover, _LAYER_COVER),
            at_most("stem.layer_depth", "check.layer_depth", cover, deepest),
        )

    def stem_front(self, run: Run, stem: StemShape, main: Slab, mesh: Mesh) -> Secondary:
        """What the two faces share out is a wall's least steel, not the steel for bending."""
        least = self.least_vertical(run, stem, mesh, "A_s,l")
        checks: tuple[Check, ...] = ()
        if run.exceeds(main.demand.thickness, TWO_LAYERS):
            share = c.share_left_behind(mesh.steel, least)
            behind = at_most("stem.layer_share", "check.layer_share", share, _HALF)
            checks = (behind, *self.layer_places(stem, main))
        return Secondary(c.exposed_face_steel(least), c.widest_spacing(stem.mean_thickness), checks)

    def stem_horizontal(
        self, run: Run, stem: StemShape, main: Slab | None, mesh: Mesh
    ) -> Secondary:
        ratio, thickness = (
            c.wall_horizontal_ratio(mesh.diameter, run["materials.fy"]),
            stem.mean_thickness,
        )
        return Secondary(c.wall_steel_per_face(ratio, thickness), c.widest_spacing(thickness))

    def footing_transverse(self, run: Run, thickness: Value, main: Value, mesh: Mesh) -> Secondary:
        ratio = c.shrinkage_ratio(run["materials.fy"])
        return Secondary(c.shrinkage_steel(ratio, thickness), c.widest_spacing(thickness))

    def plain_limits(self, run: Run) -> PlainLimits:
        return PlainLimits(
            c.plain_tension(c.PHI_PLAIN, self.lightweight, self.root),
            c.plain_compression(c.PHI_PLAIN, self.fc),
            c.plain_shear(c.PHI_PLAIN, self.lightweight, self.root),
        )

    def web(self, run: Run, slab: Slab, needed: Value) -> Web:
        d, fy = slab.depth, run["materials.fy"]
        concrete = c.concrete_shear(self.lightweight, self.root, d)
        return Web(
            self.least_steel(run, slab, run.once(self._ratios)[0], needed),
            beams.stirrups_beyond_concrete(slab.demand.shear, c.PHI_SHEAR, concrete, fy, d),
            beams.most_web_shear(c.PHI_SHEAR, concrete, self.root, d),
        )

    def compression_depth(self, run: Run, steel: Value) -> Value:
        return beams.whitney_depth(steel, run["materials.fy"], self.fc)

    def tie_strength(self, run: Run) -> Value:
        return beams.reduced_yield(c.PHI_FLEXURE, run["materials.fy"])

    def shear_where_bars_stop(self, capacity: Value) -> Value:
        return c.cutoff_shear(capacity)

    def plain_footing_thickness(self, thickness: Value) -> Value:
        return c.cast_on_soil(thickness)
