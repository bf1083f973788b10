"""The case: everything that one calculation needs. The form and the reference come from here."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import Field, ValidationError, field_validator, model_validator

from muros_lib.calc import InputError, Text
from muros_lib.calc import units as u
from muros_lib.case.base import CaseTable, Flag, KeyProblem, Words
from muros_lib.case.design import DesignBounds
from muros_lib.case.ground import MOST_LOADS, Backfill, Foundation, Front, Load, Seismic, Water
from muros_lib.case.problems import explained
from muros_lib.case.quantity import Quantity as Q
from muros_lib.case.structure import Materials, Prices, Reinforcement, Wall

FORMAT = 1


class Project(CaseTable):
    name: Words = ""
    location: Words = ""
    author: Words = ""
    reviewer: Words = ""
    date: Words = ""
    revision: Words = ""


class Conventions(CaseTable):
    """What is left out is the method's own."""

    theory: Literal["coulomb", "rankine", "at_rest", "wedge"] | None = None
    thrust_plane: Literal["back_face", "heel_plane", "mur73"] | None = None
    passive: Literal["none", "key", "full"] | None = None
    passive_theory: Literal["rankine", "coulomb", "curved", "murcont"] | None = None
    passive_factor: Annotated[float | None, Q(u.NONE, "f_p", (0, 1), None, (0, 1, 0.05))] = None
    surcharge_on_heel: Literal["counted", "ignored", "worst"] | None = None
    soil_on_toe: Flag | None = None
    vertical_thrust: Literal["resists", "reduces_driving", "ignored"] | None = None
    wall_inertia: Flag | None = None
    load_factor: Annotated[
        float | Literal["combinations"] | None,
        Q(u.NONE, "γ_f", (1, 3), None, (1, 2, 0.05), word="combinations"),
    ] = None
    cover_to: Literal["centre", "surface"] | None = None
    alpha_cc: Annotated[float | None, Q(u.NONE, "α_cc", (0.5, 1), None, (0.8, 1, 0.01))] = None
    minimum_pressure: Annotated[float | None, Q(u.NONE, "m", (0, 1), None, (0, 0.5, 0.05))] = None
    at_rest_formula: Literal["jaky", "brooker_ireland", "plasticity"] | None = None
    at_rest_shape: Literal["triangle", "rectangle"] | None = None
    reduced_minimum: Flag | None = None
    plane_friction: Annotated[float | None, Q(u.DEGREE, "δ_P", (0, 60), None, (0, 45, 0.5))] = None
    wall_friction_limit: Annotated[float | None, Q(u.NONE, "k_δ", (0, 1), None, (0, 1, 0.01))] = (
        None
    )
    thrust_on_key: Flag | None = None
    slide_in_soil: Flag | None = None


def _factor(symbol: str) -> Q:
    return Q(u.NONE, symbol, (1, 10), None, (1, 4, 0.05))


class Limits(CaseTable):
    """Least factors of safety, where a project sets its own."""

    overturning: Annotated[float | None, _factor("FSV_adm")] = None
    sliding: Annotated[float | None, _factor("FSD_adm")] = None
    bearing: Annotated[float | None, _factor("FSCC_adm")] = None
    seismic_overturning: Annotated[float | None, _factor("FSV_adm")] = None
    seismic_sliding: Annotated[float | None, _factor("FSD_adm")] = None
    seismic_bearing: Annotated[float | None, _factor("FSCC_adm")] = None


class Case(CaseTable):
    format: int = FORMAT
    title: Words = ""
    method: Literal["murcont", "nsr10", "cte", "ce21"] = "nsr10"
    project: Project = Project()
    wall: Wall
    backfill: Backfill
    foundation: Foundation | None = None
    materials: Materials = Materials()
    loads: Annotated[tuple[Load, ...], Field(max_length=MOST_LOADS)] = ()
    front: Front = Front()
    water: Water | None = None
    seismic: Seismic | None = None
    reinforcement: Reinforcement = Reinforcement()
    conventions: Conventions = Conventions()
    limits: Limits = Limits()
    prices: Prices = Prices()
    design: DesignBounds = DesignBounds()

    @model_validator(mode="before")
    @classmethod
    def _not_from_the_future(cls, given: Any) -> Any:
        # Before anything else: a newer file's new keys are not its owner's mistakes.
        written = given.get("format") if isinstance(given, dict) else None
        if isinstance(written, int) and written > FORMAT:
            raise KeyProblem("format", written, Text("error.format", known=FORMAT))
        return given

    @field_validator("format")
    @classmethod
    def _known_format(cls, written: int) -> int:
        if written != FORMAT:
            raise InputError(Text("error.format", known=FORMAT))
        return written

    @classmethod
    def from_dict(cls, tables: Mapping[str, Any]) -> Self:
        """A case from nested dictionaries shaped like the case file. Raises InputError."""
        try:
            return cls.model_validate(dict(tables))
        except ValidationError as error:
            raise explained(error) from None

    def to_dict(self) -> dict[str, Any]:
        """What was given, as `from_dict` takes it back."""
        given = self.model_dump(mode="json", exclude_unset=True)
        return {"format": self.format, **given, "method": self.method}

    def get(self, key: str) -> Any:
        """The value at a dotted key such as "wall.heel" or "loads.0.pressure"; None if unset."""
        found: Any = self
        for part in key.split("."):
            if found is None:
                return None
            found = found[int(part)] if part.isdigit() else getattr(found, part)
        return found

    def with_values(self, changes: Mapping[str, Any]) -> Self:
        """A copy with values at dotted keys replaced. None removes a key or a table."""
        tables = self.to_dict()
        for key, value in changes.items():
            put(tables, key, value)
        return self.from_dict(tables)


def put(tables: dict[str, Any], key: str, value: Any) -> None:
    """Set a dotted key in nested dictionaries, making the tables and list items on the way."""
    parts = key.split(".")
    node: Any = tables
    for part, following in zip(parts, [*parts[1:], None], strict=True):
        is_list = isinstance(node, list)
        fits = part.isdecimal() and int(part) <= len(node) if is_list else isinstance(node, dict)
        if not fits:
            raise InputError.at(key, value, Text("error.no_such_place"))
        slot: Any = int(part) if is_list else part
        present = slot < len(node) if is_list else slot in node
        if value is None and not present:
            return
        if following is None and value is None:
            del node[slot]
            return
        if following is None or not present:
            fresh = value if following is None else [] if following.isdecimal() else {}
            if is_list and not present:
                node.append(fresh)
            else:
                node[slot] = fresh
        node = node[slot]
