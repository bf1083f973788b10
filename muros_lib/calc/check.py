"""The one kind of check: a value against its limit."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from muros_lib.calc.locale import SIGNIFICANT_DIGITS, Locale
from muros_lib.calc.text import Label, Text
from muros_lib.calc.value import Number, Value

# Only so that 0.1 + 0.2 meets a limit of 0.3.
ROUNDING = 1e-12
_HUGE = 1e300  # keeps the slack of an unbounded limit finite


@dataclass(frozen=True, eq=False)
class Check:
    id: str
    label: Label
    value: Value
    relation: Literal["≥", "≤"]
    limit: Value
    clause: Label
    remedy: Label = ""  # what would make it hold, shown when it does not
    pending: bool = False  # left for later on request, so neither passed nor failed
    reserved: bool = False

    @cached_property
    def ok(self) -> Number:
        """False whenever the value or the limit does not exist."""
        slack = ROUNDING * np.minimum(abs(self.limit.number), _HUGE)
        if self.relation == "≥":
            holds = self.value.number >= self.limit.number - slack
        else:
            holds = self.value.number <= self.limit.number + slack
        return holds if np.ndim(holds) else bool(holds)

    @cached_property
    def utilisation(self) -> Number:
        """Demand over capacity: above 1 fails, and NaN could not be made."""
        demand, capacity = self.value.number, self.limit.number
        if self.relation == "≥":
            demand, capacity = capacity, demand
        with np.errstate(all="ignore"):
            ratio = np.divide(np.maximum(demand, 0.0), np.maximum(capacity, 0.0))
        exists = ~np.isnan(np.add(demand, capacity))
        ratio = np.where(np.isnan(ratio) & exists, np.where(self.ok, 0.0, np.inf), ratio)
        return ratio if ratio.ndim else float(ratio)

    @property
    def verdict(self) -> Literal["pass", "fail", "not_made", "pending"]:
        if self.pending:
            return "pending"
        if not (self.value.exists and self.limit.exists):
            return "not_made"
        return "pass" if self.ok else "fail"

    @property
    def advice(self) -> Label:
        """The remedy of a failure. A check that could not be made has no figures to give one."""
        return self.remedy if self.verdict == "fail" else ""

    @property
    def true_relation(self) -> str:
        """Between value and limit as they are, so that a failure is not written as a falsehood."""
        return {"≥": "<", "≤": ">"}[self.relation] if self.verdict == "fail" else self.relation

    @property
    def standing(self) -> str:
        """The verdict as it is shown: a pass that hangs on a contested choice is not green."""
        return "reserved" if self.reserved and self.verdict == "pass" else self.verdict

    @property
    def group(self) -> str:
        """The catalogue key of the situation or member that it belongs to."""
        return f"group.{self.id.partition('.')[0]}"

    @property
    def full_name(self) -> Text:
        label = Text(self.label) if isinstance(self.label, str) else self.label
        return Text("view.check_name", check=label, group=Text(self.group))

    def shortfall(self, locale: Locale) -> str:
        value, limit = self.sides(locale)
        gaps = {"value": value, "relation": self.relation, "limit": limit}
        return locale.say(Text("reservation.shortfall", **gaps))

    def sides(self, locale: Locale) -> tuple[str, str]:
        """Value and limit as text, with enough digits that a near miss does not read as a tie."""
        unit = min(self.value.unit, self.limit.unit, key=lambda each: each.size)
        value, limit = (
            Value(v.number, unit, v.symbol, v.label, "untraced") for v in (self.value, self.limit)
        )
        digits = SIGNIFICANT_DIGITS
        while self.verdict == "fail" and digits < 13:
            if locale.figure(value, digits) != locale.figure(limit, digits):
                break
            digits += 1
        return locale.quantity(value, digits), locale.quantity(limit, digits)


def at_least(id: str, label: Label, value: Value, limit: Value, remedy: Label = "") -> Check:
    """A check whose clause is the source of its limit."""
    return Check(id, label, value, "≥", limit, limit.source, remedy)


def at_most(id: str, label: Label, value: Value, limit: Value, remedy: Label = "") -> Check:
    return Check(id, label, value, "≤", limit, limit.source, remedy)
