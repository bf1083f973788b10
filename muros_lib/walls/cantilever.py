"""Cantilever walls of reinforced concrete: T or L, with or without a key."""

from collections.abc import Sequence

from muros_lib.calc import Calculation
from muros_lib.case import Run
from muros_lib.walls.footing import design_footing
from muros_lib.walls.load_cases import load_cases
from muros_lib.walls.quantities import measure, write_quantities, write_schedule
from muros_lib.walls.schedule import BarSet, schedule_of
from muros_lib.walls.solid import SolidType
from muros_lib.walls.stem import design_stem
from muros_lib.walls.wall import Wall


def _design(run: Run, wall: Wall, calculation: Calculation) -> Sequence[BarSet]:
    code, cases = wall.method.concrete(run, wall.rules), load_cases(run, wall)
    stem = design_stem(run, wall, code, cases, calculation)
    footing = design_footing(run, wall, code, cases, calculation, stem.anchorages)
    bars = schedule_of(run, wall.shape, stem, footing)
    steel = write_schedule(calculation, bars)
    write_quantities(run, calculation, {**measure(run, wall.shape), "steel": steel})
    return bars


CANTILEVER = SolidType(
    thrust_plane="heel_plane",
    size=lambda run, method: method.size_cantilever(run),
    design=_design,
    own_conventions=("cover_to",),
    tallest_advised=8.0,
)
