"""A counterfort wall's bars and quantities, per metre of wall, measured as a cantilever's are."""

from dataclasses import replace

from muros_lib.calc import Value, formula, total
from muros_lib.calc.maths import ceil, sqrt
from muros_lib.calc.units import Length, PerMetre, Ratio, Surface, Volume
from muros_lib.case import Run
from muros_lib.codes.concrete import Anchorage, Mesh
from muros_lib.soil.thrust import GEOMETRY
from muros_lib.walls import quantities
from muros_lib.walls.bar_ends import DETAILING
from muros_lib.walls.counterfort.geometry import Ribs
from muros_lib.walls.counterfort.rib import Rib
from muros_lib.walls.counterfort.slabs import Grids
from muros_lib.walls.footing import Footing, Overhang
from muros_lib.walls.schedule import (
    ONE_METRE,
    BarSet,
    along_face,
    bar_set,
    bars_across,
    schedule_of,
)
from muros_lib.walls.shape import Shape
from muros_lib.walls.stem import Stem


@formula(GEOMETRY)
def inclined_bars(n_b: Ratio, n_c: Ratio, S: Length) -> PerMetre:
    n = n_b * n_c / S
    return n


@formula(GEOMETRY)
def ties_per_metre(L: Length, s: Length, S: Length) -> PerMetre:
    n = ceil(L / s) / S
    return n


@formula(DETAILING)
def tie_leg(b: Length, h: Length, r_1: Length, r_2: Length) -> Length:
    """Through a slab of thickness h, and on average half way across the counterfort."""
    L = b / 2 + h - r_1 - r_2
    return L


@formula(GEOMETRY)
def rib_volume(L_T: Length, h_v: Length, e_c: Length, S: Length) -> Volume:
    V_cf = L_T * h_v / 2 * (e_c / S)
    return V_cf


@formula(GEOMETRY)
def rib_formwork(L_T: Length, h_v: Length, e_c: Length, S: Length) -> Surface:
    S_c = (L_T * h_v + e_c * (sqrt(L_T**2 + h_v**2) - h_v)) / S
    return S_c


def slab_bars(run: Run, shape: Shape, stem: Grids, heel: Grids, footing: Footing) -> list[BarSet]:
    """Those in the plane of the section are cut as a cantilever's."""
    (back, front), (top, bottom) = stem.across, heel.across
    heels = [Overhang("heel", each, None, each.slab.demand.moment) for each in (top, bottom)]
    usual = schedule_of(
        run,
        shape,
        Stem(back, front.slab.mesh, front.anchorage, stem.along[0].slab.mesh),
        replace(footing, overhangs=[*footing.overhangs, *heels]),
    )
    cover = run["materials.cover"]
    lengthwise = [
        *((each.slab.demand.id, each.slab.mesh, shape.stem_height) for each in stem.along),
        *((each.slab.demand.id, each.slab.mesh, shape.heel) for each in heel.along),
        ("footing_transverse", footing.transverse, shape.stem_back),
    ]
    return [
        *(bars for bars in usual if bars.position not in ("stem_horizontal", "footing_transverse")),
        *(
            bar_set(position, mesh, bars_across(width, cover, mesh.spacing), along=ONE_METRE)
            for position, mesh, width in lengthwise
        ),
    ]


def rib_bars(
    run: Run,
    shape: Shape,
    ribs: Ribs,
    rib: Rib,
    ties: list[tuple[Mesh, Anchorage]],
    stem_cover: Value,
) -> list[BarSet]:
    """`ties` are the horizontal and the vertical ones: U-bars whose ends hook into the slab."""
    bundle, cover, h, heel = rib.bars, run["materials.cover"], shape.stem_height, shape.heel
    count = "" if run.arrays else f"{bundle.per_layer.number * bundle.layers.number:g} × "
    sets = [
        bar_set(
            "counterfort",
            replace(bundle.mesh, name=count + bundle.mesh.name, spacing=ribs.spacing),
            inclined_bars(bundle.per_layer, bundle.layers, ribs.spacing),
            foot=rib.sections[0].anchorage.tail,
            drop=total("L_v", "value.bar_leg", [shape.base_thickness], [cover]),
            rise=along_face(h, heel, stem_cover),
        )
    ]
    across = total("L_e", "value.bar_leg", [ribs.thickness], [stem_cover, stem_cover])
    directions = (
        ("horizontal_ties", h, tie_leg(heel, shape.stem_top, stem_cover, stem_cover)),
        ("vertical_ties", heel, tie_leg(h, shape.base_thickness, cover, stem_cover)),
    )
    for (position, extent, leg), (mesh, anchorage) in zip(directions, ties, strict=True):
        number, hook = ties_per_metre(extent, mesh.spacing, ribs.spacing), anchorage.tail
        sets.append(
            bar_set(position, mesh, number, foot=hook, out=leg, run=across, back=leg, head=hook)
        )
    return sets


def measure(run: Run, shape: Shape, ribs: Ribs) -> dict[str, Value]:
    """Everything but the steel."""
    plain = quantities.measure(run, shape)
    forms = rib_formwork(shape.heel, shape.stem_height, ribs.thickness, ribs.spacing)
    volume = rib_volume(shape.heel, shape.stem_height, ribs.thickness, ribs.spacing)
    return {
        **plain,
        "concrete": total("V_c,T", "quantity.concrete", [plain["concrete"], volume]),
        "formwork": total("S_f,T", "quantity.formwork", [plain["formwork"], forms]),
        "backfill": total("V_r,T", "quantity.backfill", [plain["backfill"]], [volume]),
    }
