"""Counterfort walls: a stem and a heel that span between triangular ribs in the fill."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from muros_lib.calc import Calculation, Figure, Text
from muros_lib.case import Run
from muros_lib.codes.method import Method
from muros_lib.codes.rules import Rules
from muros_lib.walls.counterfort import schedule
from muros_lib.walls.counterfort.geometry import Ribs, rib_weights, ribs_of, size
from muros_lib.walls.counterfort.heel_loads import heel_loads
from muros_lib.walls.counterfort.rib import design_rib
from muros_lib.walls.counterfort.slabs import Slabs
from muros_lib.walls.counterfort.stem_loads import stem_load
from muros_lib.walls.counterfort.ties import Ties
from muros_lib.walls.footing import design_footing
from muros_lib.walls.load_cases import load_cases
from muros_lib.walls.quantities import write_quantities, write_schedule
from muros_lib.walls.schedule import BarSet
from muros_lib.walls.solid import SolidType, SolidWall
from muros_lib.walls.stem import StemDesign
from muros_lib.walls.wall import Wall


@dataclass(frozen=True, eq=False)
class CounterfortWall(SolidWall):
    ribs: Ribs


def _design(run: Run, wall: Wall, calculation: Calculation) -> Sequence[BarSet]:
    shape, ribs = wall.shape, run.once(ribs_of, wall.shape)
    code, cases = wall.method.concrete(run, wall.rules), load_cases(run, wall)
    body, slabs = StemDesign(run, wall, code, cases), Slabs(code, shape, ribs.span, calculation)

    section = calculation.section("design", "stem_loads", "section.counterfort.stem_loads")
    pressure = stem_load(run, body, section.add(Text("text.counterfort.strips")).show(ribs.span))
    stem = slabs.stem(run, body.cover, pressure)
    faces = stem.across[0].anchorage, stem.across[1].anchorage
    footing = design_footing(run, wall, code, cases, calculation, faces, sides=("toe",))
    section = calculation.section("design", "heel_loads", "section.counterfort.heel_loads")
    net = heel_loads(run, wall, cases, section)
    heel = slabs.heel(run, *net)
    rib = design_rib(run, body, ribs, net, calculation)
    tying = Ties(code, shape, ribs, rib, calculation)
    ties = [
        tying.horizontal(run, pressure.design, stem.across[0].slab),
        tying.vertical(run, net[0].down, heel.across[0].slab),
    ]
    calculation.results.update(
        {"stem.design_pressure": pressure.design, "heel.design_pressure": net[0].down}
    )

    bars = schedule.slab_bars(run, shape, stem, heel, footing)
    bars += schedule.rib_bars(run, shape, ribs, rib, ties, body.cover)
    steel = write_schedule(calculation, bars)
    write_quantities(run, calculation, {**schedule.measure(run, shape, ribs), "steel": steel})
    calculation.unchecked += [f"unchecked.counterfort_{name}" for name in ("ends", "sideways")]
    return bars


class CounterfortType(SolidType):
    def analyse(
        self, run: Run, method: Method, rules: Rules, calculation: Calculation, slips: bool
    ) -> None:
        super().analyse(run, method, rules, calculation, slips)
        if solid := calculation.subject:
            ribbed = CounterfortWall(**vars(solid), ribs=run.once(ribs_of, solid.wall.shape))
            calculation.subject = ribbed
            for section in calculation.sections():
                section.items = [
                    replace(item, kind=f"counterfort_{item.kind}", subject=ribbed)
                    if isinstance(item, Figure) and item.subject is solid
                    else item
                    for item in section.items
                ]
            plan = Figure("counterfort_plan", "figure.counterfort_plan", ribbed)
            calculation.chapters["sizing"][0].add(plan)


COUNTERFORT = CounterfortType(
    thrust_plane="heel_plane",
    size=size,
    design=_design,
    own_conventions=("cover_to",),
    tallest_advised=20.0,
    ribs=rib_weights,
)
