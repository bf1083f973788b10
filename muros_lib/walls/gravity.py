"""Gravity walls, of plain or cyclopean concrete."""

from collections.abc import Sequence

from muros_lib.calc import Calculation
from muros_lib.case import Run
from muros_lib.codes.sizing import gravity_by_segura
from muros_lib.walls.load_cases import load_cases
from muros_lib.walls.plain import check_plain_concrete
from muros_lib.walls.quantities import measure, write_quantities
from muros_lib.walls.reinforced import write_materials
from muros_lib.walls.schedule import BarSet
from muros_lib.walls.solid import SolidType
from muros_lib.walls.wall import Wall


def _design(run: Run, wall: Wall, calculation: Calculation) -> Sequence[BarSet]:
    code = wall.method.concrete(run, wall.rules)
    check_plain_concrete(run, wall, code, load_cases(run, wall), calculation)
    write_materials(run, code, calculation, reinforced=False)
    stones = run["materials.stone_fraction"]
    write_quantities(
        run, calculation, measure(run, wall.shape), stones if run.exceeds(stones) else None
    )
    return ()


GRAVITY = SolidType(
    thrust_plane="back_face",
    size=lambda run, method: gravity_by_segura(run),
    design=_design,
    own_conventions=(),
    tallest_advised=3.5,
)
