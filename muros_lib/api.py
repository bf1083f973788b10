"""What `import muros_lib` offers. It loads no plotting, widget or document tool until asked."""

from muros_lib.calc import Calculation, InputError
from muros_lib.case import Case
from muros_lib.walls.departures import assess


def analyse(case: Case, *, lang: str = "es", global_stability: bool = True) -> Calculation:
    """Check a wall. Without `global_stability` that check is left pending, so `ok` is false."""
    try:
        calculation = assess(case, global_stability)
    except InputError as error:
        error.language = lang
        raise
    calculation.language, calculation.display = lang, _display
    return calculation


def _display(calculation: Calculation) -> dict[str, str]:
    from muros_lib.report.notebook import mime_bundle

    return mime_bundle(calculation)
