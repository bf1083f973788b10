"""The building without the fill, and how much of the building the filled wall needs."""

import numpy as np

from muros_lib.calc import Calculation, Text, Value, product, searched, total
from muros_lib.calc.units import LINE_FORCE, PERCENT
from muros_lib.case import Run
from muros_lib.soil.resultant import NO_FORCE
from muros_lib.walls import weights
from muros_lib.walls.basement.cases import building_loads
from muros_lib.walls.basement.support import support_of, uniform_contact
from muros_lib.walls.load_cases import LoadCase
from muros_lib.walls.overhangs import Bending, Side, largest_shear, load_moment
from muros_lib.walls.wall import Wall

_TRIED = 100


def unfilled_bending(run: Run, wall: Wall, side: Side, case: LoadCase) -> Bending:
    """An overhang under the ground's pressure and its own weight alone."""
    unit_weight, length = run["materials.concrete_unit_weight"], getattr(wall.shape, side)
    slab = weights.column(
        unit_weight, wall.shape.base_thickness, symbol="w_c", label="value.slab_weight"
    )
    down = case.combine("w_s", "value.load_at_face", [("dead", slab)])
    up = run.once(uniform_contact, wall, case).at_toe
    usual, against = (up, down) if side == "toe" else (down, up)
    net = total("n", "value.basement.net_load", [usual], [against])
    shear = product("V_s", "value.shear_at_face", net, length, LINE_FORCE)
    moment = load_moment(net, net, length, symbol="M_s", label="value.moment_at_face")
    return Bending(shear, moment, NO_FORCE, [moment], largest_shear(shear, NO_FORCE, NO_FORCE))


def _least_share(run: Run, wall: Wall) -> Value | None:
    """Of the permanent crest loads, for sliding and bearing. None if the whole is not enough."""
    shares = np.linspace(1, 0, _TRIED + 1)
    keys = [f"{key}.{name}" for key in building_loads(run) for name in ("vertical", "moment")]
    trial = Run(run.case, arrays={key: shares * run[key].shown for key in keys})
    checks = support_of(trial, wall).checks
    holds = [c.ok for c in checks if c.id.startswith(("static.sliding", "static.bearing"))]
    holding = shares[np.logical_and.accumulate(np.all(np.broadcast_arrays(shares >= 0, *holds), 0))]
    if not holding.size:
        return None
    least = holding.min()
    shape = wall.shape
    given = [run[key] for key in trial.inputs]
    given += [shape.stem_height, shape.base_thickness, shape.base, shape.toe, shape.stem_top]
    method = Text("source.load_search", count=_TRIED)
    label = "value.basement.least_share"
    return searched("ξ_N", least, PERCENT, label, method, shape.embedment, *given)


def write_least_load(run: Run, wall: Wall, calculation: Calculation) -> Value | None:
    """The load that must be on the crest before the fill, if there must be any."""
    if run.arrays or not building_loads(run) or not (share := _least_share(run, wall)):
        return None
    loads = [run[f"{key}.vertical"] for key in building_loads(run)]
    whole = total("N_G", "value.basement.building", loads)
    least = product("N_min", "value.basement.least_load", share, whole, LINE_FORCE)
    calculation.results["construction.least_load"] = least
    section = calculation.section("stability", "least_load", "section.basement.least_load")
    section.show(least)
    if share.number == 0:
        return None
    run.notice("fill-after-building", force=least, share=share)
    section.add(run.notices["fill-after-building"].text)
    calculation.unchecked.append(Text("unchecked.basement.ballast", force=least))
    return least
