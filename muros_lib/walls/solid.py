"""The analysis that walls with one concrete cross-section share. They differ in their members."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from muros_lib.calc import Calculation, Check, Figure, Value
from muros_lib.calc.calculation import Cell
from muros_lib.case import Run
from muros_lib.codes.method import Method
from muros_lib.codes.rules import Rules, resolve
from muros_lib.walls.displacement import write_displacement
from muros_lib.walls.global_stability import check_global_stability, structure_of
from muros_lib.walls.pressure_sheet import write_pressures
from muros_lib.walls.schedule import BarSet
from muros_lib.walls.shape import DIMENSIONS, Shape, advised_key_offset, shape_of
from muros_lib.walls.stability import Stability, stability_of
from muros_lib.walls.stability_sheet import pressures_to_write, write_stability
from muros_lib.walls.thrusts import sampler
from muros_lib.walls.wall import Wall, Weight
from muros_lib.walls.wall_type import THRUST_CONVENTIONS, WallType

_CONVENTIONS = (
    *THRUST_CONVENTIONS,
    *("thrust_plane", "passive", "passive_theory", "passive_factor", "surcharge_on_heel"),
    *("soil_on_toe", "vertical_thrust", "load_factor"),
    *("plane_friction", "thrust_on_key", "slide_in_soil"),
)


@dataclass(frozen=True, eq=False)
class SolidWall:
    """An analysed wall, as its drawings need it."""

    run: Run
    wall: Wall
    situations: list[Stability]
    bars: Sequence[BarSet]


@dataclass(frozen=True)
class SolidType(WallType):
    thrust_plane: str
    size: Callable[[Run, Method], dict[str, Value]]
    # Checks the members, writes the quantities and gives the bars.
    design: Callable[[Run, Wall, Calculation], Sequence[BarSet]]
    own_conventions: Sequence[str]
    tallest_advised: float
    ribs: Callable[[Run, Shape], Sequence[Weight]] = lambda run, shape: ()

    def rules(self, run: Run, method: Method) -> Rules:
        return resolve(run, {**method.conventions, "thrust_plane": self.thrust_plane})

    def conventions(self, method: Method) -> Sequence[str]:
        return (*_CONVENTIONS, *self.own_conventions, *method.own_conventions)

    def _wall(self, run: Run, method: Method, rules: Rules) -> tuple[Wall, dict[str, Value]]:
        run["foundation.unit_weight"]  # refused first if the table is missing
        suggested = self.size(run, method)
        shape = shape_of(run, suggested, method.symbols.get("wall.back_angle", ""))
        return Wall(method, rules, shape, self.ribs(run, shape)), suggested

    def stability(
        self, run: Run, method: Method, rules: Rules
    ) -> tuple[dict[str, Value], list[Check]]:
        situations = stability_of(run, self._wall(run, method, rules)[0])
        results = {name: value for each in situations for name, value in each.results.items()}
        return results, [check for each in situations for check in each.checks.values()]

    def analyse(
        self, run: Run, method: Method, rules: Rules, calculation: Calculation, slips: bool
    ) -> None:
        wall, suggested = self._wall(run, method, rules)
        write_sizing(calculation, wall.shape, suggested)
        situations = stability_of(run, wall)
        states = [state for each in situations for state in each.states]
        write_pressures(run, calculation, pressures_to_write(situations))
        if passives := [state.passive for state in states if state.passive]:
            calculation.section("pressures", "passive", "section.passive").show(*passives)
        for each in situations:
            write_stability(run, wall, calculation, each)
            calculation.results.update(each.results)
        if not run.arrays:
            check_global_stability(
                run, wall, structure_of(run, wall), situations, calculation, slips
            )
            if run.case.get("seismic.peak_velocity"):
                write_displacement(run, wall, situations[0], calculation)
        bars = self.design(run, wall.for_members(), calculation)
        if run.arrays:
            return
        calculation.subject = SolidWall(run, wall, situations, bars)
        calculation.sample_diagram = sampler([s.loading.thrusts for s in situations[0].states], run)
        calculation.chapters["sizing"][0].add(Figure("wall", "figure.wall", calculation.subject))
        if bars:
            calculation.chapters["quantities"][0].items.insert(
                0, Figure("reinforcement", "figure.reinforcement", calculation.subject)
            )
        self._report_limits(run, wall)

    def _report_limits(self, run: Run, wall: Wall) -> None:
        case, height = run.case, wall.shape.height
        if height.number > self.tallest_advised:
            run.notice(f"tall-{case.wall.type}", height=self.tallest_advised)
        if (key := wall.shape.key) and wall.rules.passive == "key":
            advised = advised_key_offset(key.depth)
            if key.offset.number < advised.number - 1e-9:
                run.notice("key-position", offset=key.offset, advised=advised)
        report_deep_layers(run, height)


def report_deep_layers(run: Run, height: Value) -> None:
    if any(layer.depth >= height.number for layer in run.case.backfill.layers):
        run.notice("layer-below-base")


def write_sizing(calculation: Calculation, shape: Shape, suggested: dict[str, Value]) -> None:
    adopted = {
        "base": shape.base,
        "stem_base": shape.stem_base,
        **{name: getattr(shape, name) for name in DIMENSIONS},
    }
    labels = {"base": "value.base", "stem_base": "value.stem_base"}
    rows: list[list[Cell]] = [
        [labels.get(name, f"field.{name}"), suggested[name], value]
        for name, value in adopted.items()
    ]
    section = calculation.section("sizing", "sizing", "section.sizing")
    section.table("table.sizing", ["column.dimension", "column.suggested", "column.adopted"], rows)
    section.show(
        shape.stem_height, None if shape.back_angle.origin == "constant" else shape.back_angle
    )
    calculation.results.update({f"wall.{name}": value for name, value in adopted.items()})
