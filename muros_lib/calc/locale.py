"""How a reader wants things written: language, decimal mark, units and vocabulary."""

import math
import re
from dataclasses import dataclass
from functools import cache
from typing import Literal

from muros_lib.calc.text import LANGUAGES, Label, Sum, Text, catalogue
from muros_lib.calc.units import DEGREE, TECHNICAL, Unit
from muros_lib.calc.value import Value

SIGNIFICANT_DIGITS = 4
_ROUND_OFF = 1e-10  # what floating point leaves of a zero
# In a wording: "0.6 H" and "7.5 m" are numbers, and "2.4.1" and "9.1" are clauses.
_DECIMAL_POINT = re.compile(r"(?<![\w.])(0|\d+(?=\.\d+ m\b))\.(?=\d)")


@dataclass(frozen=True)
class Locale:
    language: str = "es"
    decimal_mark: Literal[".", ","] = "."
    units: Literal["si", "technical"] = "si"
    vocabulary: str = ""  # a table of the catalogue that rewords the Spanish for one country
    foreign_code: str = ""  # of two codes that share a formula, the one that is not in force

    def __post_init__(self) -> None:
        if self.language not in LANGUAGES:
            raise ValueError(f"language {self.language!r} is not one of {', '.join(LANGUAGES)}")

    def say(self, label: Label) -> str:
        style = self.language, self.vocabulary, self.decimal_mark
        if isinstance(label, str):
            return _wording(label, *style)
        gaps = {name: self._fill(gap) for name, gap in label.gaps.items()}
        return _wording(label.key, *style).format(**gaps).strip()

    def cite(self, source: Label) -> str:
        """A clause or an author stands as written; a source in words comes from the catalogue."""
        if not isinstance(source, str):
            return self.say(source)
        clauses = source.split("; ")
        own = [c for c in clauses if not (self.foreign_code and c.startswith(self.foreign_code))]
        return "; ".join(own or clauses)

    def unit(self, unit: Unit) -> Unit:
        return TECHNICAL.get(unit, unit) if self.units == "technical" else unit

    def number(self, number: float, decimals: int = 2, digits: int = SIGNIFICANT_DIGITS) -> str:
        if math.isnan(number):
            return "—"
        if math.isinf(number):
            return "∞" if number > 0 else "-∞"
        if abs(number) < _ROUND_OFF:
            return "0"
        places = max(decimals, digits - 1 - math.floor(math.log10(abs(number))))
        written = f"{number * (1 + 1e-13):.{places}f}"  # halves round up, as by hand
        return (written.rstrip("0").rstrip(".") if places else written).replace(
            ".", self.decimal_mark
        )

    def figure(self, value: Value, digits: int = SIGNIFICANT_DIGITS) -> str:
        """The value's number in the unit of display, without that unit."""
        unit = self.unit(value.unit)
        return self.number(float(value.number) / unit.size, unit.decimals, digits)

    def quantity(self, value: Value, digits: int = SIGNIFICANT_DIGITS) -> str:
        unit = self.unit(value.unit)
        if not unit.text or not math.isfinite(value.number):
            return self.figure(value, digits)
        return f"{self.figure(value, digits)}{'' if unit is DEGREE else ' '}{unit.text}"

    def symbol(self, symbol: str) -> tuple[str, str]:
        """A symbol's base and its subscript, in which whole words are translated."""
        base, _, subscript = symbol.partition("_")
        parts = [
            self.say(f"subscript.{part}") if f"subscript.{part}" in catalogue() else part
            for part in subscript.split(",")
        ]
        return base, ",".join(parts)

    def _fill(self, gap: object) -> str:
        if isinstance(gap, Text):
            return self.say(gap)
        if isinstance(gap, Value):
            return self.quantity(gap)
        if isinstance(gap, float):
            return self.number(gap)
        if isinstance(gap, Sum):
            return gap.replace(".", self.decimal_mark)
        if callable(gap):
            return str(gap(self))
        if isinstance(gap, list):
            parts = [self._fill(part) for part in gap]
            return ("; " if any("," in part for part in parts) else ", ").join(parts)
        return str(gap)


@cache
def _wording(key: str, language: str, vocabulary: str, decimal_mark: str) -> str:
    wording = _DECIMAL_POINT.sub(rf"\1{decimal_mark}", catalogue()[key][LANGUAGES.index(language)])
    if vocabulary and language == "es":
        for name, (usual, local) in catalogue().items():
            if name.startswith(f"vocabulary.{vocabulary}."):
                wording = re.sub(rf"(?<![\w{{]){usual}\b", local, wording)
                wording = re.sub(rf"\b{usual.capitalize()}\b", local.capitalize(), wording)
    return wording
