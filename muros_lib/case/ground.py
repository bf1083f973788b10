"""The case's tables for soil, water, loads and earthquake."""

from functools import cache
from itertools import pairwise
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, field_validator, model_validator

from muros_lib.calc import InputError, Text, resources
from muros_lib.calc import units as u
from muros_lib.case.base import CaseTable, Flag, KeyProblem, as_key, folded, nearest
from muros_lib.case.quantity import Quantity as Q

MOST_STRATA = 30
MOST_LOADS = 30
MOST_PROFILE_POINTS = 100

_WALL_FRICTION = Q(u.DEGREE, "δ", (0, 60), (1, 50), (0, 45, 0.5))


def _unit_weight(symbol: str) -> Q:
    return Q(u.UNIT_WEIGHT, symbol, (0.1, 60), (8, 30), (12, 24, 0.5))


def _depth(symbol: str, least: float = 0) -> Q:
    return Q(u.METRE, symbol, (least, 1000), (least, 60), (least, 12, 0.05))


class Soil(CaseTable):
    unit_weight: Annotated[float, _unit_weight("γ")]
    friction_angle: Annotated[float, Q(u.DEGREE, "φ", (0, 60), (1, 50), (0, 45, 0.5))]
    cohesion: Annotated[float, Q(u.KILOPASCAL, "c", (0, 5000), (0.5, 500), (0, 50, 0.5))] = 0.0
    wall_friction: Annotated[float | None, _WALL_FRICTION] = None
    saturated_unit_weight: Annotated[float | None, _unit_weight("γ_sat")] = None
    undrained_strength: Annotated[
        float | None, Q(u.KILOPASCAL, "c_u", (1, 5000), (5, 500), (5, 150, 1))
    ] = None

    @model_validator(mode="after")
    def _heavier_when_saturated(self) -> Self:
        saturated = self.saturated_unit_weight
        if saturated is not None and saturated < self.unit_weight:
            cause = Text("error.saturated_lighter", unit_weight=self.unit_weight)
            raise KeyProblem("saturated_unit_weight", saturated, cause)
        return self


class Stratum(Soil):
    ocr: Annotated[float | None, Q(u.NONE, "OCR", (1, 30), None, (1, 8, 0.1))] = None
    plasticity_index: Annotated[float | None, Q(u.NONE, "IP", (1, 200), None, (5, 80, 1))] = None


class Layer(Stratum):
    depth: Annotated[float, _depth("z", 0.01)]


class ProfilePoint(CaseTable):
    distance: Annotated[float, Q(u.METRE, "x", (0.01, 1000), (0.01, 200), (0.1, 20, 0.1))]
    rise: Annotated[float, Q(u.METRE, "y", (0, 200), (0, 50), (0, 8, 0.05))]


class Backfill(Stratum):
    wall_friction: Annotated[float, _WALL_FRICTION] = 0.0
    slope: Annotated[float, Q(u.DEGREE, "α", (0, 60), None, (0, 40, 0.5))] = 0.0
    layers: Annotated[tuple[Layer, ...], Field(max_length=MOST_STRATA)] = ()
    profile: Annotated[tuple[ProfilePoint, ...], Field(max_length=MOST_PROFILE_POINTS)] = ()
    rock_depth: Annotated[float | None, _depth("z_rock", 0.01)] = None
    width: Annotated[float | None, Q(u.METRE, "b_s", (0.05, 1000), (0.1, 50), (0.2, 6, 0.1))] = None
    water_in_crack: Flag = False

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        for table, key, rows in (
            ("layers", "depth", self.layers),
            ("profile", "distance", self.profile),
        ):
            for index, (before, row) in enumerate(pairwise(rows), start=1):
                if getattr(row, key) <= getattr(before, key):
                    cause = Text("error.not_increasing", previous=getattr(before, key))
                    raise KeyProblem(f"{table}.{index}.{key}", getattr(row, key), cause)
        if self.profile and self.slope:
            raise KeyProblem("slope", self.slope, Text("error.either", other="backfill.profile"))
        return self


class Foundation(Soil):
    allowable_pressure: Annotated[
        float | None, Q(u.KILOPASCAL, "σ_adm", (1, 50000), (25, 5000), (50, 600, 10))
    ] = None
    base_friction: Annotated[float | None, Q(u.NONE, "μ", (0, 1.2), None, (0, 0.8, 0.01))] = None
    adhesion: Annotated[
        float | None, Q(u.KILOPASCAL, "c_a", (0, 2000), (0.5, 300), (0, 50, 0.5))
    ] = None
    friction_factor: Annotated[float | None, Q(u.NONE, "k_1", (0, 1), None, (0.5, 1, 0.01))] = None
    adhesion_factor: Annotated[float | None, Q(u.NONE, "k_2", (0, 1), None, (0, 1, 0.01))] = None


class Front(CaseTable):
    """The ground in front of the wall."""

    ignored_depth: Annotated[float | None, Q(u.METRE, "Δa", (0, 100), (0, 10), (0, 1.5, 0.01))] = (
        None
    )


class Water(CaseTable):
    behind: Annotated[float | None, _depth("z_w")] = None
    front: Annotated[float | None, _depth("z_wf")] = None
    unit_weight: Annotated[float, Q(u.UNIT_WEIGHT, "γ_w", (9, 13), None, (9.8, 10.5, 0.01))] = 9.81
    drainage: Annotated[float | None, Q(u.PERCENT, "X", (0, 100), (1.01, 100), (0, 100, 5))] = None


_PRESSURE = Q(u.KILOPASCAL, "q", (0, 5000), (0, 500), (0, 50, 0.5))
_DISTANCE = Q(u.METRE, "a", (0, 1000), (0, 100), (0, 10, 0.05))


class _Load(CaseTable):
    permanent: Flag = False


class UniformLoad(_Load):
    type: Literal["uniform"]
    pressure: Annotated[float, _PRESSURE]


class StripLoad(_Load):
    type: Literal["strip"]
    pressure: Annotated[float, Q(u.KILOPASCAL, "q", (0, 5000), (0, 900), (0, 300, 5))]
    distance: Annotated[float, _DISTANCE]
    width: Annotated[float, Q(u.METRE, "b", (0.01, 1e6), None, (0.1, 10, 0.05))]
    method: Literal["elastic", "triangle", "trapezoid"] = "elastic"


class LineLoad(_Load):
    type: Literal["line"]
    force: Annotated[float, Q(u.LINE_FORCE, "Q", (0, 20000), (0, 2000), (0, 200, 1))]
    distance: Annotated[float, _DISTANCE]


class PointLoad(_Load):
    type: Literal["point"]
    force: Annotated[float, Q(u.KILONEWTON, "Q", (0, 50000), (0, 5000), (0, 500, 5))]
    distance: Annotated[float, _DISTANCE]
    offset: Annotated[float, Q(u.METRE, "s", (-1000, 1000), None, (0, 10, 0.05))] = 0.0
    width: Annotated[float, Q(u.METRE, "b", (0, 100), (0, 20), (0, 4, 0.05))] = 0.0
    method: Literal["elastic", "terzaghi"] = "elastic"


class CrestLoad(_Load):
    type: Literal["crest"]
    vertical: Annotated[float, Q(u.LINE_FORCE, "N", (0, 20000), (0, 2000), (0, 200, 1))] = 0.0
    horizontal: Annotated[float, Q(u.LINE_FORCE, "F", (-2000, 2000), None, (-30, 30, 0.5))] = 0.0
    moment: Annotated[float, Q(u.LINE_MOMENT, "M", (-5000, 5000), None, (-50, 50, 0.5))] = 0.0


class CompactionLoad(_Load):
    type: Literal["compaction"]
    force: Annotated[float, Q(u.LINE_FORCE, "Q", (0, 2000), (0, 500), (0, 150, 1))]


def _type_spelled_as_known(given: Any) -> Any:
    if not isinstance(given, dict):
        return given
    return dict(
        ("type", as_key(str(value))) if as_key(str(key)) == "type" else (key, value)
        for key, value in given.items()
    )


Load = Annotated[
    UniformLoad | StripLoad | LineLoad | PointLoad | CrestLoad | CompactionLoad,
    Field(discriminator="type"),
    BeforeValidator(_type_spelled_as_known),
]


@cache
def capitals() -> dict[str, dict[str, str]]:
    """The seismic values of Colombia's capitals, NSR-10 Appendix A-4, by city."""
    header, *rows = resources.table("nsr10-capitals")
    return {row[header.index("ciudad")]: dict(zip(header, row, strict=True)) for row in rows}


def _capital(written: str) -> str:
    def letters(name: str) -> str:
        return "".join(filter(str.isalpha, folded(name))).removesuffix("dc")

    for city in capitals():
        if letters(city) == letters(written):
            return city
    raise InputError(Text("error.unknown_city", nearest=nearest(written, capitals())))


class Seismic(CaseTable):
    kh: Annotated[float | None, Q(u.NONE, "k_h", (0, 1), None, (0, 0.5, 0.01))] = None
    kv: Annotated[float | None, Q(u.NONE, "k_v", (0, 0.7), None, (0, 0.35, 0.01))] = None
    city: str | None = None
    soil_profile: Literal["A", "B", "C", "D", "E"] | None = None
    importance: Annotated[float, Q(u.NONE, "I", (1, 1.5), None, (1, 1.5, 0.05))] = 1.0
    increment: Literal["mononobe_okabe", "seed"] = "mononobe_okabe"
    peak_acceleration: Annotated[
        float | None, Q(u.NONE, "A", (0.01, 1.5), None, (0.05, 0.6, 0.01))
    ] = None
    peak_velocity: Annotated[float | None, Q(u.SPEED, "V", (0.01, 3), None, (0.05, 1, 0.01))] = None
    allowed_displacement: Annotated[
        float | None, Q(u.METRE, "d_R", (0.001, 2), (0.001, 0.9), (0.01, 0.3, 0.005))
    ] = None

    @field_validator("city")
    @classmethod
    def _known_city(cls, written: str) -> str:
        return _capital(written)

    @model_validator(mode="after")
    def _has_one_source_of_kh(self) -> Self:
        if self.kh is not None and self.city:
            raise KeyProblem("kh", self.kh, Text("error.either", other="seismic.city"))
        motion = {"peak_acceleration": self.peak_acceleration, "peak_velocity": self.peak_velocity}
        if self.allowed_displacement or any(motion.values()):
            for key, value in motion.items():
                if value is None:
                    raise KeyProblem(key, None, Text("error.needed_by", use="Richards-Elms"))
        if self.kh is None and not self.city and not self.allowed_displacement:
            raise KeyProblem("kh", None, Text("error.no_kh"))
        return self
