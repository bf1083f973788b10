"""How the workbook looks. A style is a dictionary of XlsxWriter's format properties."""

import math
from typing import Any, TypeAlias

from muros_lib.calc.locale import SIGNIFICANT_DIGITS
from muros_lib.report.verdicts import MARKS

Style: TypeAlias = dict[str, Any]

FONT_SIZE = 9
WARNING = "⚠"
_INK, _GREY = "#1F3A5F", "#5F6B7A"
DEFAULT_FONT = {"font_name": "Arial", "font_size": 10}  # column widths are counted in its digits
_BASE: Style = {
    "font_name": "Arial",
    "font_size": FONT_SIZE,
    "valign": "vcenter",
    "text_wrap": True,
}

TITLE: Style = {"bold": True, "font_size": 15, "font_color": _INK}
SUBTITLE: Style = {"font_size": 10, "font_color": _GREY}
BANNER: Style = {"bold": True, "font_size": 10, "indent": 1, "bg_color": "#EEF2F7"}
SECTION: Style = {"bold": True, "font_size": 11, "font_color": _INK, "bottom": 2}
SECTION["bottom_color"] = _INK
HEADER: Style = {"bold": True, "font_color": "#FFFFFF", "bg_color": _INK}
TABLE_HEADER: Style = {"bold": True, "font_color": _INK, "bg_color": "#DDE5EF"}
GROUP: Style = {"bold": True, "font_color": _INK, "bg_color": "#EEF2F7"}
CAPTION: Style = {"bold": True, "font_color": _INK}
NOTE: Style = {"italic": True, "font_color": _GREY}
ROW: Style = {"bottom": 1, "bottom_color": "#DDE2E8"}
SMALL: Style = ROW | {"font_size": 8, "font_color": _GREY}
BOLD: Style = {"bold": True}
RIGHT: Style = {"align": "right"}
CENTRE: Style = {"align": "center"}
INDENT: Style = {"indent": 1}
TOTAL: Style = ROW | {"bold": True, "top": 1, "top_color": _INK}
CHECK: Style = ROW | {"bold": True, "bg_color": "#F5F7FA"}
EDITABLE: Style = {"locked": False, "font_color": "#0000C0", "bg_color": "#FFF9DB", "border": 1}
EDITABLE |= {"border_color": "#C9B458", "bottom_color": "#C9B458"}

_RED = {"font_color": "#A11212", "bg_color": "#FBE0DE"}
_AMBER = {"font_color": "#7A4A00", "bg_color": "#FFE5B8"}
VERDICT_COLOURS = {
    MARKS["pass"]: {"font_color": "#14612E", "bg_color": "#DFF2E3"},
    MARKS["fail"]: _RED,
    MARKS["not_made"]: _RED,
    MARKS["pending"]: _AMBER,
    MARKS["reserved"]: _AMBER,
    WARNING: _AMBER,
}


def figures(number: float, decimals: int, unit: str = "") -> Style:
    """About the digits that the memorandum gives this number, with room for it to change."""
    size = abs(number) if math.isfinite(number) and abs(number) > 1e-9 else 1.0
    most = SIGNIFICANT_DIGITS - 1 - math.floor(math.log10(size))
    least = decimals or (size < 100)  # with no fixed decimal, a whole number would end in a point
    optional = "#" * (most - least) if least else ""
    pattern = f"{0:.{least:d}f}{optional}" + (f'" {unit}"' if unit else "")
    return RIGHT | {"num_format": f'[>=1E+200]"∞";{pattern}', "text_wrap": False}


def flag(raised: str, lowered: str) -> Style:
    """For a cell that holds 1 or 0 and reads as words."""
    return CENTRE | {"num_format": f'[Red]"{raised}";;"{lowered}"', "text_wrap": False}


class Styles:
    """A workbook's formats, each made once."""

    def __init__(self, book: Any) -> None:
        self._book = book
        self._made: dict[frozenset[tuple[str, Any]], Any] = {}

    def __call__(self, style: Style) -> Any:
        return self.overlay(_BASE | style)

    def overlay(self, style: Style) -> Any:
        key = frozenset(style.items())
        if key not in self._made:
            self._made[key] = self._book.add_format(style)
        return self._made[key]

    def run(self, style: Style, lowered: bool) -> Any:
        """For a part of a cell's text."""
        font = {k: v for k, v in (_BASE | style).items() if k.startswith(("font", "bold", "ital"))}
        if lowered:
            font |= {"font_script": 2, "font_size": font["font_size"] + 1}
        return self.overlay(font)
