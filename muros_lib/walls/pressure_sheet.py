"""The chapter on pressures: each thrust step by step, and the diagram's ordinates."""

from collections.abc import Sequence

from muros_lib.calc import Calculation, Figure, Label, Section, Text, Value, formula, total
from muros_lib.calc.calculation import Cell
from muros_lib.calc.units import Length, Ratio
from muros_lib.calc.value import constant
from muros_lib.case import Run
from muros_lib.soil.resultant import resultant_of
from muros_lib.soil.thrust import GEOMETRY, SURFACE, Diagram, Law
from muros_lib.walls.hypotheses import Hypothesis
from muros_lib.walls.thrusts import Thrusts

_QUARTERS = [
    constant("ξ", share, "value.share_of_stretch", GEOMETRY) for share in (0.25, 0.5, 0.75)
]


@formula(GEOMETRY)
def part_of(xi: Ratio, h: Length) -> Length:
    z = xi * h
    return z


def _titled(run: Run, key: str, hypothesis: Hypothesis) -> Label:
    parts = hypothesis.describe(run, with_live=False, with_crest=False)
    return Text("section.under", section=Text(key), hypothesis=parts) if parts else key


def write_pressures(
    run: Run, calculation: Calculation, found: Sequence[tuple[Hypothesis, Thrusts]]
) -> None:
    """The diagrams with a load missing come last, so that they do not renumber the others."""
    written: set[Diagram] = set()
    for hypothesis, thrusts in sorted(found, key=lambda each: not each[0].is_fully_loaded):
        diagram = thrusts.diagrams[-1]
        if diagram in written:
            continue
        written.add(diagram)
        name = "seismic_pressure" if hypothesis.shaking else "active_pressure"
        section = calculation.section(
            "pressures", f"{name}_{len(written)}", _titled(run, f"section.{name}", hypothesis)
        )
        if hypothesis.shaking:
            section.show(hypothesis.shaking.kh, hypothesis.shaking.kv)
        section.show(
            diagram.plane.height, diagram.coefficient, *diagram.asides, diagram.crack_depth
        )
        for thrust in diagram.thrusts:
            section.show(thrust.magnitude, thrust.horizontal, thrust.vertical, thrust.height)
        _write_resultant(run, section, diagram)
        section.show(
            *(value for value in thrusts.results(run).values() if value.origin != "constant")
        )
        if not run.arrays:
            _write_ordinates(section, diagram.laws)
            section.add(
                Figure("pressure", _titled(run, "figure.pressure", hypothesis), thrusts),
                *diagram.figures,
            )


def _write_resultant(run: Run, section: Section, diagram: Diagram) -> None:
    resultant = run.once(resultant_of, diagram)
    if len(resultant.thrusts) > 1:
        rows: list[list[Cell]] = [
            [thrust.label, thrust.vertical, thrust.horizontal, thrust.height, moment]
            for thrust, moment in zip(resultant.thrusts, resultant.moments, strict=True)
        ]
        rows.append(
            ["column.total", resultant.vertical, resultant.horizontal, None, resultant.moment]
        )
        header = [
            f"column.{name}" for name in ("cause", "vertical", "horizontal", "height", "moment")
        ]
        section.table("table.thrusts", header, rows, totals=True)


def _write_ordinates(section: Section, laws: Sequence[Law]) -> None:
    columns = []
    for law in laws:
        inner = [part_of(share, law.length) for share in _QUARTERS] if law.curved else []
        for local in (SURFACE, *inner, law.length):
            parts = [part for part in (law.start, local) if part is not SURFACE]
            depth: Value = total("z", "value.depth_on_plane", parts or [SURFACE])
            columns.append((law.label, depth, law.at(local)))
    header = ["column.cause", "column.depth", "column.pressure"]
    section.table("table.ordinates", header, columns)
