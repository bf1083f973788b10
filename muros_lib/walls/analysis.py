"""From a case to its calculation."""

from collections.abc import Mapping

from muros_lib.calc import Calculation, Check, InputError, Value
from muros_lib.calc.value import Number
from muros_lib.case import Case, Run
from muros_lib.codes import METHODS
from muros_lib.codes.rules import Rules
from muros_lib.walls import scope
from muros_lib.walls.basement import BASEMENT
from muros_lib.walls.cantilever import CANTILEVER
from muros_lib.walls.counterfort import COUNTERFORT
from muros_lib.walls.data_sheet import write_data
from muros_lib.walls.gravity import GRAVITY
from muros_lib.walls.limits import with_largest_values
from muros_lib.walls.plane import PLANE
from muros_lib.walls.stacked import STACKED
from muros_lib.walls.wall_type import WallType

WALL_TYPES: dict[str, WallType] = {
    "gravity": GRAVITY,
    "cantilever": CANTILEVER,
    "counterfort": COUNTERFORT,
    "basement": BASEMENT,
    "stacked": STACKED,
    "plane": PLANE,
}
CHAPTERS = ("data", "sizing", "pressures", "stability", "design", "quantities")
_OF_BARS = ("steel", "most_steel", "face_steel", "gap", "spacing", "crack_spacing", "cover")
_OF_LAYERS = ("layer_share", "layer_cover", "layer_depth", "layers_fit")
_OF_ENDS = (
    "anchorage",
    "development",
    "hook_fits",
    "corner_lap",
    "lap_size",
    "lap_gap",
    "lap_steel",
)
_OF_SIZES = ("embedment", "least_thickness", "footing_depth")
_OF_MATERIALS = ("concrete", "mildest_steel", "hardest_steel")
DETAILING = frozenset(
    f"check.{name}" for name in (*_OF_BARS, *_OF_LAYERS, *_OF_ENDS, *_OF_SIZES, *_OF_MATERIALS)
)


def start(case: Case, arrays: Mapping[str, Number] | None = None) -> Run:
    return Run(case, METHODS[case.method].symbols, arrays)


def solve(run: Run, global_stability: bool = True) -> Calculation:
    """Every step and check. In an array run there are no slip circles or figures."""
    case = run.case
    method, wall_type = METHODS[case.method], WALL_TYPES[case.wall.type]
    calculation = Calculation(case, {chapter: [] for chapter in CHAPTERS}, method.vocabulary)
    calculation.detailing, calculation.foreign_code = DETAILING, method.foreign_code
    wall_type.analyse(run, method, run.once(wall_type.rules, method), calculation, global_stability)
    return calculation


def calculate(run: Run, global_stability: bool = True) -> Calculation:
    """With its data, its notices and its scope, unless it is an array run."""
    if run.arrays:
        return solve(run, global_stability)
    case = run.case
    method, wall_type = METHODS[case.method], WALL_TYPES[case.wall.type]
    try:
        calculation = solve(run, global_stability)
    except InputError as error:
        raise with_largest_values(error, case, lambda other: stability(start(other))) from None
    if calculation.checks:
        calculation.unchecked[:0] = scope.unchecked(run, method, calculation)
        scope.remark(run, method, calculation)
        if case.backfill.water_in_crack:  # on a wall it is a precaution, even with no crack yet
            run.choice("backfill.water_in_crack")
    rules = run.once(wall_type.rules, method)
    idle = _idle_conventions(run, rules)
    write_data(run, calculation, rules, [n for n in wall_type.conventions(method) if n not in idle])
    calculation.notices = list(run.notices.values())
    calculation.premises = run.premises
    return calculation


def stability(run: Run) -> tuple[dict[str, Value], list[Check]]:
    method, wall_type = METHODS[run.case.method], WALL_TYPES[run.case.wall.type]
    return wall_type.stability(run, method, wall_type.rules(run, method))


def _idle_conventions(run: Run, rules: Rules) -> list[str]:
    """Those that have nothing to act on in this case."""
    idle = [] if rules.theory == "at_rest" else ["at_rest_formula", "at_rest_shape"]
    if run.case.seismic is None:
        idle.append("wall_inertia")
    if not rules.minimum_pressure.number and run.case.conventions.minimum_pressure is None:
        idle.append("minimum_pressure")
    optional = ("plane_friction", "wall_friction_limit", "thrust_on_key", "slide_in_soil")
    idle += [name for name in optional if run.case.get(f"conventions.{name}") is None]
    return idle
