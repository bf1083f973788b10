"""The cross-section of a concrete wall. x runs back from the toe, y up from its underside."""

from collections.abc import Mapping
from dataclasses import dataclass

from muros_lib.calc import Text, Value, constant, formula, total
from muros_lib.calc.maths import atan, deg, metre
from muros_lib.calc.units import DEGREE, METRE, Angle, Length
from muros_lib.case import Run
from muros_lib.soil.thrust import GEOMETRY, VERTICAL

DIMENSIONS = (
    "base_thickness",
    "toe",
    "front_batter",
    "stem_top",
    "back_batter",
    "heel",
    "embedment",
)
_ANGLE_WORTH_A_NOTICE = 0.25
_VALIDITY = Text("source.validity")
_THINNEST = constant("h_min", 0.05, "value.stem_height", _VALIDITY, METRE)
_ANGLE_SLACK = constant("Δβ", 10.0, "value.angle_margin", _VALIDITY, DEGREE)


@dataclass(frozen=True, eq=False)
class Key:
    depth: Value
    width: Value
    offset: Value


@dataclass(frozen=True, eq=False)
class Shape:
    height: Value
    base_thickness: Value
    toe: Value
    front_batter: Value
    stem_top: Value
    back_batter: Value
    heel: Value
    embedment: Value
    key: Key | None
    stem_height: Value
    stem_base: Value
    base: Value
    crest_front: Value  # these three are x
    crest_back: Value
    stem_back: Value
    setback: Value  # from the back of the crest to the heel's end
    back_angle: Value
    has_front_batter: bool
    has_back_batter: bool

    def outline(self) -> list[tuple[float, float]]:
        """The concrete's corners, anticlockwise from the toe."""
        H, t, B = self.height.number, self.base_thickness.number, self.base.number
        notch = []
        if self.key:
            front, depth = self.key.offset.number, self.key.depth.number
            back = front + self.key.width.number
            notch = [(front, 0.0), (front, -depth), (back, -depth), (back, 0.0)]
        return [(0.0, 0.0), *notch, (B, 0.0), (B, t), (self.stem_back.number, t),
                (self.crest_back.number, H), (self.crest_front.number, H), (self.toe.number, t),
                (0.0, t)]  # fmt: skip


@formula(GEOMETRY)
def batter_angle(L_TD: Length, h_v: Length) -> Angle:
    beta = 90 * deg - atan(L_TD / h_v)
    return beta


@formula(Text("source.murcont", part="2.4.2"))
def key_under_stem(L_P: Length, B: Length, b_k: Length) -> Length:
    x_k = max(min(L_P, B - b_k), 0 * metre)
    return x_k


@formula(Text("source.uclm", part="9.1"))
def advised_key_offset(h_k: Length) -> Length:
    x_k = 2 * h_k
    return x_k


@formula(_VALIDITY)
def least_slab(L_V: Length) -> Length:
    if L_V > 0:
        E_min = 0.05 * metre
    else:
        E_min = 0 * metre
    return E_min


def vertical_or(run: Run, angle: Value) -> Value:
    return angle if run.exceeds(angle, VERTICAL) or run.exceeds(VERTICAL, angle) else VERTICAL


def shape_of(run: Run, suggested: Mapping[str, Value], angle_symbol: str = "") -> Shape:
    height = run["wall.height"]
    sized = {name: run.optional(f"wall.{name}") or suggested[name] for name in DIMENSIONS}
    thickness, toe, front, top, back, heel, embedment = sized.values()
    if automatic := [f"wall.{name}" for name, value in sized.items() if value.origin != "input"]:
        run.notice("sized-by-rule", fields=automatic)

    stem_height = total("h_v", "value.stem_height", [height], [thickness])
    too_thick = Text("error.base_above_crest", height=height)
    run.refuse_above(_THINNEST, stem_height, "wall.base_thickness", lambda: too_thick)
    run.refuse_above(
        embedment, height, "wall.embedment", lambda: Text("error.buried", height=height)
    )
    overhangs = total("L_V", "value.overhangs", [toe, heel])
    slab = least_slab(overhangs)
    run.refuse_above(
        slab, thickness, "wall.base_thickness", lambda: Text("error.overhang_without_base")
    )

    fronts = [front] if run.exceeds(front) else []
    backs = [back] if run.exceeds(back) else []
    stem_base = total("E_V", "value.stem_base", [*fronts, top, *backs])
    base = total("B", "value.base", [toe, stem_base, heel])
    crest_front = total("x_1", "value.crest_front", [toe, *fronts])
    crest_back = total("x_2", "value.crest_back", [crest_front, top])
    angle = batter_angle(back, stem_height, symbol=angle_symbol) if backs else VERTICAL
    if typed := run.optional("wall.back_angle"):
        if not run.arrays and abs(typed.number - angle.number) > _ANGLE_WORTH_A_NOTICE:
            run.notice("back-angle", typed=typed, drawn=angle)
        # A steeper angle than the wall's own would understate the thrust.
        steepest = total("β_max", "value.angle_margin", [angle, _ANGLE_SLACK])
        cause = Text("error.not_the_back", drawn=angle, most=steepest)
        run.refuse_above(typed, steepest, "wall.back_angle", lambda: cause)
        angle = vertical_or(run, typed)
    return Shape(
        height,
        *(thickness, toe, front, top, back, heel, embedment),
        key=_key(run, toe, base),
        stem_height=stem_height,
        stem_base=stem_base,
        base=base,
        crest_front=crest_front,
        crest_back=crest_back,
        stem_back=total("x_3", "value.stem_back", [crest_back, *backs]),
        setback=total("L_R", "value.setback", [*backs, heel]),
        back_angle=angle,
        has_front_batter=bool(fronts),
        has_back_batter=bool(backs),
    )


def relied_depth(run: Run, shape: Shape) -> Value:
    """The embedment, less the ground in front that may be taken away."""
    ignored = run.optional("front.ignored_depth")
    if ignored is None:
        return shape.embedment
    cause = Text("error.ignored_below_base", embedment=shape.embedment)
    run.refuse_above(ignored, shape.embedment, "front.ignored_depth", lambda: cause)
    return total("D′", "value.relied_depth", [shape.embedment], [ignored])


def _key(run: Run, toe: Value, base: Value) -> Key | None:
    if run.case.wall.key is None:
        return None
    depth, width = run["wall.key.depth"], run["wall.key.width"]
    offset = run.optional("wall.key.offset") or key_under_stem(toe, base, width)
    end = total("x_k,2", "value.key_end", [offset, width])
    field = "wall.key.offset" if offset.origin == "input" else "wall.key.width"
    run.refuse_above(end, base, field, lambda: Text("error.key_outside", end=end, base=base))
    return Key(depth, width, offset)
