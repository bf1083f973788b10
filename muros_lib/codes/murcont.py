"""The MURCONT spreadsheet as published (Gabriele and Orejuela, 2015): NSR-10, with departures."""

from dataclasses import replace

from muros_lib.calc import Check, Text, Value, at_least, at_most, constant
from muros_lib.calc.units import MILLIMETRE, STEEL_AREA
from muros_lib.case import Run
from muros_lib.case.ground import capitals
from muros_lib.codes import nsr10_clauses as c
from muros_lib.codes import rules
from muros_lib.codes.concrete import Mesh, Secondary, Slab, StemShape
from muros_lib.codes.method import Limits
from muros_lib.codes.nsr10 import NSR10
from muros_lib.codes.nsr10_concrete import (
    EARTH_COVER,
    TWO_LAYERS,
    WEAKEST,
    Nsr10Concrete,
)

_FACE_STEEL = constant("A_s,min", 300.0, "value.face_steel", Text("source.bridge_code"), STEEL_AREA)
_TRANSVERSE_RATIO = constant(
    "ρ_t", 0.002, "value.transverse_ratio", Text("source.murcont", part="3.2.5.2")
)


_SHEET = Text("source.murcont", part="B")
_COVER = constant("r_min", EARTH_COVER.shown, "value.earth_cover", _SHEET, MILLIMETRE)
_LAYER_SHARE = constant("f_A,max", 0.7, "value.layer_share_limit", _SHEET)


class MurcontConcrete(Nsr10Concrete):
    """What it leaves of NSR-10 comes back as reservations."""

    def materials(self, run: Run, reinforced: bool) -> list[Check]:
        if super().materials(run, reinforced)[0].ok is False:
            run.notice("weak-concrete", least=WEAKEST, clause=WEAKEST.source)
        return []

    def cover_check(self, run: Run, id: str, slab: Slab) -> Check:
        return at_least(f"{id}.cover", "check.cover", slab.demand.cover, _COVER)

    def least_steel(self, run: Run, slab: Slab, ratio: Value, needed: Value) -> Value:
        return c.steel_of_ratio(ratio, slab.depth, symbol="A_s,min", label="value.least_steel")

    def detailing(self, run: Run, slab: Slab) -> list[Check]:
        id = slab.demand.id
        for check in (super().cover_check(run, id, slab), self.crack_check(run, slab)):
            if check.ok is False and check.verdict == "fail":
                gaps = {"check": check.full_name, "sides": check.shortfall, "clause": check.clause}
                run.notice(f"nsr10-detail:{check.id}", **gaps)
        return [self.cover_check(run, id, slab), self.spacing_check(slab)]

    def stem_front(self, run: Run, stem: StemShape, main: Slab, mesh: Mesh) -> Secondary:
        checks = [at_least("stem_front.face_steel", "check.face_steel", mesh.steel, _FACE_STEEL)]
        if run.exceeds(main.demand.thickness, TWO_LAYERS):
            share = c.layer_share(main.mesh.steel, mesh.steel)
            run.notice("layer-share", share=share)
            shared = at_most("stem.layer_share", "check.layer_share", share, _LAYER_SHARE)
            checks[:0] = [shared, *self.layer_places(stem, main)]
        widest = c.widest_spacing(stem.mean_thickness)
        return Secondary(self.least_vertical(run, stem, mesh), widest, tuple(checks))

    def stem_horizontal(
        self, run: Run, stem: StemShape, main: Slab | None, mesh: Mesh
    ) -> Secondary:
        """The sheet puts on each face what the code asks of both together."""
        ratio = c.wall_horizontal_ratio(mesh.diameter, run["materials.fy"])
        face = at_least("stem_horizontal.face_steel", "check.face_steel", mesh.steel, _FACE_STEEL)
        thickness = stem.mean_thickness
        return Secondary(c.wall_steel(ratio, thickness), c.widest_spacing(thickness), (face,))

    def footing_transverse(self, run: Run, thickness: Value, main: Value, mesh: Mesh) -> Secondary:
        return Secondary(
            c.shrinkage_steel(_TRANSVERSE_RATIO, thickness), c.widest_spacing(thickness)
        )


def _damage_threshold(run: Run, city: str) -> Value:
    return constant(
        "k_h", float(capitals()[city]["Ad"]), "value.damage_threshold", f"NSR-10 A-4, {city}"
    )


def _of_the_sheet(limits: Limits) -> Limits:
    """NSR-10's figures, but met with forces that it does not count: so the sheet is cited."""

    def cited(limit: Value, part: str) -> Value:
        return constant(limit.symbol, limit.number, limit.label, Text("source.murcont", part=part))

    return Limits(
        cited(limits.overturning, "2.4.1"),
        cited(limits.sliding, "2.4.2"),
        cited(limits.bearing, "2.4.3"),
        limits.global_stability,
        limits.eccentricity,
    )


MURCONT = replace(
    NSR10,
    name="murcont",
    conventions={
        **rules.COMMON,
        "passive": "full",
        "passive_theory": "murcont",
        "surcharge_on_heel": "counted",
        "wall_inertia": False,
        "load_factor": 1.6,
        "cover_to": "centre",
    },
    limits={situation: _of_the_sheet(limits) for situation, limits in NSR10.limits.items()},
    least_embedment=None,
    drained_clause="",
    city_coefficient=_damage_threshold,
    concrete=MurcontConcrete,
    follows=NSR10,
)
