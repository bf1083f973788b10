"""Which keys are in front for each wall type. All the others are in the form's panels."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

SURCHARGE = "surcharge"  # stands for the pressure of the first uniform load, wherever it is

_SOIL = ("backfill.friction_angle", "backfill.unit_weight", "backfill.slope", SURCHARGE)
_NEVER = ("format", "method", "wall.type")


@dataclass(frozen=True)
class Layout:
    front: Sequence[str] = ("wall.height", *_SOIL)
    own: Sequence[str] = ()  # keys and tables that are offered only to the types that list them
    without: Sequence[str] = ()  # keys and tables that mean nothing to this type
    # A key, and the one that stops being true when it changes.
    outdates: Mapping[str, str] = field(default_factory=dict)
    reaches: Mapping[str, float] = field(default_factory=dict)  # sliders that go further than usual


def _wall(*names: str) -> tuple[str, ...]:
    return tuple(f"wall.{name}" for name in names)


LAYOUTS = {
    "gravity": Layout(
        front=(
            *_wall("height", "back_batter", "stem_top", "toe", "heel", "base_thickness"),
            *_SOIL,
        ),
        own=("materials.stone_fraction",),
        without=("reinforcement", "materials.fy", "materials.stem_cover", "prices.steel"),
        outdates=dict.fromkeys(_wall("height", "back_batter", "base_thickness"), "wall.back_angle"),
    ),
    "cantilever": Layout(
        front=(*_wall("height", "heel", "toe", "base_thickness", "stem_top", "embedment"), *_SOIL),
        without=("prices.stone",),
    ),
    "counterfort": Layout(
        reaches={"wall.height": 16, "wall.heel": 11},
        front=(
            *_wall("height", "heel", "toe", "base_thickness", "stem_top"),
            *_wall("counterfort.spacing", "counterfort.thickness"),
            *("backfill.friction_angle", "backfill.unit_weight", SURCHARGE),
        ),
        own=(
            "wall.counterfort",
            *(f"reinforcement.stem_{name}" for name in ("support", "span")),
            *(f"reinforcement.heel_{name}" for name in ("support", "span", "reverse")),
            *(f"reinforcement.{name}_ties" for name in ("horizontal", "vertical")),
            "reinforcement.counterfort",
        ),
        without=(
            *("prices.stone", "design", "reinforcement.stem_horizontal"),
            *_wall("front_batter", "back_batter"),
        ),
    ),
    "basement": Layout(
        front=(
            *_wall("height", "stem_top", "toe", "heel", "base_thickness", "basement.early_fill"),
            *("backfill.friction_angle", "backfill.unit_weight", SURCHARGE),
        ),
        own=("wall.basement",),
        without=(
            *("prices.stone", "design", "seismic", "backfill.profile", "backfill.width"),
            *_wall("front_batter", "back_batter", "back_angle", "key"),
            "reinforcement.key",
        ),
    ),
    "stacked": Layout(
        front=(
            *_wall("stack.unit", "height", "stack.base_width", "stack.crest_width"),
            *_wall("stack.count", "stack.lean", "stack.steps"),
            *("backfill.friction_angle", "backfill.slope", SURCHARGE),
        ),
        own=("wall.stack", "prices.courses", "prices.geotextile"),
        without=(
            *("materials", "reinforcement", "design"),
            *(f"prices.{name}" for name in ("concrete", "stone", "steel", "formwork")),
            *_wall("base_thickness", "toe", "front_batter", "stem_top", "back_batter", "heel"),
            *_wall("back_angle", "key"),
        ),
    ),
    "plane": Layout(
        front=(
            *("conventions.theory", "wall.height", *_SOIL),
            *("backfill.cohesion", "backfill.wall_friction", "water.behind"),
        ),
        own=("wall.element_width",),
        without=(
            *("foundation", "front", "materials", "reinforcement", "limits", "prices", "design"),
            *_wall("base_thickness", "toe", "front_batter", "stem_top", "back_batter", "heel"),
            *_wall("embedment", "key", "length"),
        ),
    ),
}


def layout_of(wall_type: str) -> Layout:
    return LAYOUTS.get(wall_type, Layout())


def is_offered(key: str, wall_type: str, given: bool) -> bool:
    """What the case gives is always offered, so that it can be taken out."""
    layout = layout_of(wall_type)
    foreign = key not in layout.own and any(key in other.own for other in LAYOUTS.values())
    return key not in _NEVER and (given or not (foreign or key in layout.without))
