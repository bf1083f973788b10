"""The counterforts: triangles from the crest to the heel's end, and where they may be used."""

from dataclasses import dataclass

from muros_lib.calc import Text, Value, constant, formula, smallest, total
from muros_lib.calc.maths import atan, metre
from muros_lib.calc.units import METRE, Angle, Area, Length
from muros_lib.case import Run
from muros_lib.codes import sizing
from muros_lib.codes.method import Method
from muros_lib.soil.setting import loads_of
from muros_lib.soil.strata import Band, total_unit_weight
from muros_lib.soil.thrust import GEOMETRY, VERTICAL
from muros_lib.walls import areas, weights
from muros_lib.walls.shape import Shape
from muros_lib.walls.wall import Weight

NOTES = Text("source.counterfort")
ASSUMED = Text("source.assumed")
SPACING, THICKNESS = "wall.counterfort.spacing", "wall.counterfort.thickness"
VALIDITY = Text("source.validity")
_NARROWEST_BAY = constant("l_min", 0.5, "counterfort.clear_span", VALIDITY, METRE)


@dataclass(frozen=True, eq=False)
class Ribs:
    spacing: Value
    thickness: Value
    span: Value  # clear
    angle: Value  # of the sloping edge, from the horizontal


@formula(ASSUMED)
def ribbed_stem(H: Length) -> Length:
    E_C = max(H / 25, 0.3 * metre)
    return E_C


@formula(NOTES)
def ribbed_toe(B: Length) -> Length:
    L_P = B / 4
    return L_P


@formula(VALIDITY)
def shortest_heel(l_n: Length) -> Length:
    L_min = 0.4 * l_n
    return L_min


@formula(GEOMETRY)
def rib_angle(h_v: Length, L_T: Length) -> Angle:
    theta_c = atan(h_v / L_T)
    return theta_c


@formula(GEOMETRY)
def rib_area(b_1: Length, b_2: Length, h: Length, e_c: Length, S: Length) -> Area:
    A = (b_1 + b_2) / 2 * h * (e_c / S)
    return A


@formula(GEOMETRY)
def rib_arm(x_3: Length, b_1: Length, b_2: Length) -> Length:
    if b_1 + b_2 > 0:
        x = x_3 + (b_1**2 + b_1 * b_2 + b_2**2) / (3 * (b_1 + b_2))
    else:
        x = x_3
    return x


def size(run: Run, method: Method) -> dict[str, Value]:
    height, sized = run["wall.height"], sizing.Sizing(run)
    base = sized.suggested["base"] = sizing.suggested_base(height)
    sized.suggested["stem_base"] = ribbed_stem(height)
    stem = sized.adopt("stem_top", sized.suggested["stem_base"])
    for name, symbol in (("front_batter", "L_ID"), ("back_batter", "L_TD")):
        sized.adopt(name, constant(symbol, 0.0, f"field.{name}", NOTES, METRE))
    slab = sized.adopt("base_thickness", sizing.suggested_slab(height))
    toe = sized.adopt("toe", ribbed_toe(base))
    sized.adopt("heel", sizing.remainder(base, toe, stem, symbol="L_T"))
    sized.adopt("embedment", sizing.suggested_embedment(slab, height))
    return sized.suggested


def ribs_of(run: Run, shape: Shape) -> Ribs:
    spacing, thickness = run[SPACING], run[THICKNESS]
    span = total("l_n", "counterfort.clear_span", [spacing], [thickness])
    _refuse_what_is_not_covered(run, shape, span)
    return Ribs(spacing, thickness, span, rib_angle(shape.stem_height, shape.heel))


def _refuse_what_is_not_covered(run: Run, shape: Shape, span: Value) -> None:
    def refuse_above(left: Value, right: Value | None, field: str, why: str, **gaps: Value) -> None:
        run.refuse_above(left, right, field, lambda: Text(f"error.counterfort.{why}", **gaps))

    for name in ("front_batter", "back_batter"):
        refuse_above(getattr(shape, name), None, f"wall.{name}", "batter")
    if shape.back_angle is not VERTICAL:
        run.refuse_always("wall.back_angle", Text("error.counterfort.back_angle"))
    if front := run.optional("water.front"):
        dry = [shape.stem_height, *filter(None, [run.optional("water.behind")])]
        refuse_above(smallest("z", "value.governing", dry), front, "water.front", "front_water")
    if run.case.conventions.thrust_plane not in (None, "heel_plane"):
        run.refuse_always("conventions.thrust_plane", Text("error.counterfort.plane"))
    refuse_above(_NARROWEST_BAY, span, SPACING, "close", least=_NARROWEST_BAY)
    refuse_above(span, shape.stem_height, SPACING, "far", span=span, height=shape.stem_height)
    least = shortest_heel(span)
    refuse_above(least, shape.heel, "wall.heel", "heel", least=least)
    for key, _ in loads_of(run, "point", "crest"):
        run.refuse_always(f"{key}.type", Text("error.counterfort.load"))
    for key, _ in loads_of(run, "line"):
        field = f"{key}.distance"
        refuse_above(shape.heel, run[field], field, "line", heel=shape.heel)
    if shape.key:
        cause = Text("error.counterfort.key")
        run.refuse_unless_above(shape.stem_back, shape.key.offset, "wall.key.offset", cause)


def width_at(shape: Shape, depth: Value, symbol: str) -> Value:
    """Behind the stem, that far below the crest."""
    if depth is shape.stem_height:
        return shape.heel
    return areas.share_of(
        shape.heel, depth, shape.stem_height, symbol=symbol, label="counterfort.width"
    )


def rib_weights(run: Run, shape: Shape) -> list[Weight]:
    """The fill is weighed as if there were no counterforts, so they add only the difference."""
    ribs = run.once(ribs_of, shape)
    return [_in_band(run, shape, ribs, band) for band in run.once(weights.fill_bands, shape)]


def _in_band(run: Run, shape: Shape, ribs: Ribs, band: Band) -> Weight:
    raised = [band.above_foot] if band.above_foot else []
    upper = width_at(shape, band.top, "b_1")
    lower = width_at(shape, total("z", "counterfort.depth", [shape.stem_height], raised), "b_2")
    foot = total("y_b", "value.band_foot", [shape.base_thickness, *raised])
    level = areas.trapezoid_centre(
        foot, band.height, lower, upper, symbol="y", label="value.centre_level"
    )
    concrete, fill = run["materials.concrete_unit_weight"], run.once(total_unit_weight, band)
    return areas.block(
        Text("weight.counterfort", index=f" {band.index}".rstrip()),
        total("Δγ", "counterfort.net_unit_weight", [concrete], [fill]),
        rib_area(upper, lower, band.height, ribs.thickness, ribs.spacing),
        rib_arm(shape.stem_back, upper, lower),
        lambda: level,
    )
