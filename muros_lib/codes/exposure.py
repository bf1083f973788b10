"""What Spain's concrete codes ask for in each class of exposure, for a life of 50 years."""

from dataclasses import dataclass
from functools import cache

from muros_lib.calc import Text, Value, constant, resources
from muros_lib.calc.units import MEGAPASCAL, MILLIMETRE

# The tables of crack width, strength and cover.
_EHE08 = ("EHE-08 5.1.1.2", "EHE-08 37.3.2", "EHE-08 37.2.4.1")
_CE21 = ("CE 27.2", "CE A19 E.1", "CE 44.2.1.1")


@dataclass(frozen=True, eq=False)
class Exposure:
    name: str
    crack: Value
    plain_strength: Value
    reinforced_strength: Value
    cover: Value  # with the cement that suits the class best
    cover_with_any_cement: float  # m; infinite where some cements need a study


@cache
def exposure_of(name: str) -> Exposure:
    *figures, any_cement = next(row[1:] for row in resources.table("exposure") if row[0] == name)
    crack, plain, reinforced, cover = map(float, figures)
    cracks, strengths, covers = _CE21 if name.startswith("X") else _EHE08
    strength = Text("value.least_strength", exposure=name)
    return Exposure(
        name,
        constant("w_max", crack, Text("value.crack_limit", exposure=name), cracks, MILLIMETRE),
        constant("f_ck,min", plain, strength, strengths, MEGAPASCAL),
        constant("f_ck,min", reinforced, strength, strengths, MEGAPASCAL),
        constant("c_dur", cover, Text("value.durable_cover", exposure=name), covers, MILLIMETRE),
        float(any_cement or "inf") * MILLIMETRE.size,
    )
