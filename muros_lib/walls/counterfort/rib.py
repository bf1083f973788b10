"""A counterfort as a cantilever of T-section, cut horizontally: its flange is the stem.

The bars follow the sloping edge, so only their vertical component bends the section. Their
horizontal one, which relieves the web of shear, is not counted.
"""

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from muros_lib.calc import (
    Calculation,
    Check,
    Text,
    Value,
    at_most,
    constant,
    formula,
    product,
    total,
)
from muros_lib.calc.maths import ceil, mm, sin
from muros_lib.calc.units import (
    MILLIMETRE,
    NONE,
    SQUARE_MILLIMETRE,
    Angle,
    BarArea,
    Length,
    LineForce,
    LineMoment,
    Ratio,
    SmallLength,
    SteelArea,
)
from muros_lib.calc.value import Number
from muros_lib.case import Run
from muros_lib.codes.bars import bars
from muros_lib.codes.concrete import Anchorage, Demand, Mesh, Slab, Web
from muros_lib.soil.thrust import GEOMETRY, STATICS
from muros_lib.walls import reinforced as r
from muros_lib.walls.counterfort.geometry import ASSUMED, THICKNESS, VALIDITY, Ribs
from muros_lib.walls.counterfort.heel_loads import HeelLoad
from muros_lib.walls.counterfort.rib_loads import UPPER_LEVELS, Level, level_of
from muros_lib.walls.meshes import mesh_of, named_bar
from muros_lib.walls.stem import StemDesign

FOOT = "counterfort"
TIE_ROOM = constant("d_t", 20.0, "counterfort.tie_room", ASSUMED, MILLIMETRE)
_KEY = "reinforcement.counterfort"
_CHOICES = {"per_layer": ("n_b", range(2, 9)), "layers": ("n_c", range(1, 5))}
_COST_OF_A_LAYER = 0.05


@dataclass(frozen=True, eq=False)
class Bundle:
    """The inclined bars."""

    mesh: Mesh  # of one layer
    per_layer: Value
    layers: Value
    area: Value
    centre: Value  # from the sloping edge


@dataclass(frozen=True, eq=False)
class TSection:
    slab: Slab  # the web's
    web: Web
    required: Value
    anchorage: Anchorage
    checks: list[Check]


@dataclass(frozen=True, eq=False)
class Rib:
    bars: Bundle
    sections: list[TSection]  # from the foot up


@formula(ASSUMED)
def flange_width(S: Length, h_v: Length, E_C: Length, e_c: Length) -> Length:
    b_f = max(min(S, h_v / 5, 12 * E_C), e_c)
    return b_f


@formula(VALIDITY)
def thinnest_rib(r: Length) -> Length:
    e_min = 2 * r + 30 * mm
    return e_min


@formula(VALIDITY)
def whole_count(n: Ratio) -> Ratio:
    n_e = ceil(n)
    return n_e


@formula(STATICS)
def moment_on_width(M: LineMoment, S: Length, b: Length) -> LineMoment:
    m_u = M * S / b
    return m_u


@formula(STATICS)
def shear_on_width(V: LineForce, S: Length, b: Length) -> LineForce:
    v_u = V * S / b
    return v_u


@formula(GEOMETRY)
def layer_spacing(e_c: Length, r: Length, d_b: SmallLength, n_b: Ratio) -> Length:
    s = max(e_c - 2 * r - d_b, d_b) / (n_b - 1)
    return s


@formula(GEOMETRY)
def layers_centre(r: Length, d_b: SmallLength, n_c: Ratio, s_min: SmallLength) -> Length:
    r_c = r + d_b / 2 + (n_c - 1) * (d_b + s_min) / 2
    return r_c


@formula(GEOMETRY)
def rib_depth(h_c: Length, r_c: Length, theta_c: Angle) -> Length:
    d = h_c - r_c / sin(theta_c)
    return d


@formula(GEOMETRY)
def rib_steel(n_b: Ratio, n_c: Ratio, A_b: BarArea) -> BarArea:
    A_c_real = n_b * n_c * A_b
    return A_c_real


@formula(STATICS)
def steel_on_width(A_c: BarArea, theta_c: Angle, b: Length) -> SteelArea:
    A_s_real = A_c * sin(theta_c) / b
    return A_s_real


@formula(STATICS)
def steel_in_web(A_s: SteelArea, b_f: Length, e_c: Length) -> SteelArea:
    A_w = A_s * b_f / e_c
    return A_w


@formula(STATICS)
def rib_steel_required(A_w: SteelArea, A_min: SteelArea, e_c: Length, theta_c: Angle) -> BarArea:
    A_c_req = max(A_w, A_min) * e_c / sin(theta_c)
    return A_c_req


def _chosen(name: str, number: Number) -> Value:
    label, source = f"field.LayeredBars.{name}", Text("source.lightest")
    return Value(number, NONE, _CHOICES[name][0], label, "chosen", source)


class RibDesign:
    def __init__(self, stem: StemDesign, ribs: Ribs) -> None:
        self.code, self.shape, self.ribs = stem.code, stem.shape, ribs
        self.cover = total("r_i", "counterfort.inner_cover", [stem.cover, TIE_ROOM])
        self.flange = flange_width(
            ribs.spacing, self.shape.stem_height, self.shape.stem_top, ribs.thickness
        )

    def choose(self, run: Run, levels: list[Level]) -> Bundle:
        """As `choose_mesh` does: all that the case leaves open at once, and the lightest wins."""
        options = [bars()[name] for name in self.code.main_bars]
        if written := run.choice(f"{_KEY}.bar"):
            options = [named_bar(f"{_KEY}.bar", written, self.code.series)]
        given = {name: run.optional(f"{_KEY}.{name}") for name in _CHOICES}
        for name, count in given.items():
            if count:
                cause = partial(Text, "error.counterfort.whole")
                run.refuse_above(whole_count(count), count, f"{_KEY}.{name}", cause)
        axes = [[0] if given[name] else choices for name, (_, choices) in _CHOICES.items()]
        grid = np.reshape(np.meshgrid(range(len(options)), *axes), (3, -1, 1))

        def bundle(which: Number, *counts: Number) -> Bundle:
            per_layer, layers = (
                given[name] or _chosen(name, 1.0 * count)
                for name, count in zip(_CHOICES, counts, strict=True)
            )
            bar = mesh_of(options, which, self.ribs.thickness)
            spacing = layer_spacing(self.ribs.thickness, self.cover, bar.diameter, per_layer)
            centre = layers_centre(self.cover, bar.diameter, layers, self.code.least_gap(bar))
            area = rib_steel(per_layer, layers, bar.area)
            return Bundle(replace(bar, spacing=spacing), per_layer, layers, area, centre)

        trial, aside = bundle(*grid), run.aside()
        cost = trial.area.number * (1 + _COST_OF_A_LAYER * trial.layers.number)
        for check in (c for level in levels for c in self.section(aside, level, trial).checks):
            cost = cost + np.logical_not(check.ok) * (10 if check.id.endswith(".steel") else 1)
        best = grid[:, np.argmin(cost, axis=0), 0]
        if run.arrays:
            return bundle(*best)
        found = bundle(*best[:, 0].tolist())
        counts = {"per_layer": found.per_layer.number, "layers": found.layers.number}
        run.chosen |= {f"{_KEY}.{k}": v for k, v in {"bar": found.mesh.name, **counts}.items()}
        return found

    def _strip(self, level: Level, bundle: Bundle, depth: Value, width: Value, mark: str) -> Slab:
        spacing, mesh = self.ribs.spacing, bundle.mesh
        demand = Demand(
            level.id,
            True,
            level.height,
            self.cover,
            moment_on_width(level.moment, spacing, width, symbol=f"m_u,{mark}"),
            shear_on_width(level.shear, spacing, width),
            moment_on_width(level.service_moment, spacing, width, symbol=f"m_k,{mark}"),
            r.NOT_ON_TOP,
        )
        stack = product("A_b,c", "value.bar_area", bundle.layers, mesh.area, SQUARE_MILLIMETRE)
        steel = steel_on_width(bundle.area, self.ribs.angle, width, symbol=f"A_s,{mark}")
        return Slab(demand, replace(mesh, area=stack, steel=steel), depth, self.cover)

    def section(self, run: Run, level: Level, bundle: Bundle) -> TSection:
        code, ribs, id = self.code, self.ribs, level.id
        depth = rib_depth(level.height, bundle.centre, ribs.angle)
        flange = self._strip(level, bundle, depth, self.flange, "f")
        slab = self._strip(level, bundle, depth, ribs.thickness, "w")
        flexure = code.flexure(run, flange)
        needed = flexure.needed
        in_web = steel_in_web(needed, self.flange, ribs.thickness)
        web = code.web(run, slab, in_web)
        required = rib_steel_required(in_web, web.least_steel, ribs.thickness, ribs.angle)
        anchorage = code.anchorage(run, flange, needed)
        checks = [
            Check(f"{id}.steel", "check.steel", bundle.area, "≥", required, needed.source),
            at_most(f"{id}.web", "check.web_crushing", slab.demand.shear, web.most_shear),
        ]
        if id == FOOT:
            steel, hook = flange.mesh.steel, code.joint_anchorage(anchorage)
            block = code.compression_depth(run, steel)
            room = r.room_inside(self.shape.base_thickness, run["materials.cover"])
            stem = self.shape.stem_top
            checks += [
                at_most(f"{id}.flexure", "check.flexure", flange.demand.moment, flexure.capacity),
                Check(f"{id}.flange", "check.block_in_flange", block, "≤", stem, block.source),
                at_most(f"{id}.most_steel", "check.most_steel", steel, flexure.most_steel),
                r.gap_check(code, id, bundle.mesh),
                *(check for check in code.detailing(run, slab) if check.id.endswith(".cracking")),
                Check(f"{id}.anchorage", "check.anchorage", hook, "≤", room, hook.source),
            ]
        return TSection(slab, web, required, anchorage, checks)


def design_rib(
    run: Run,
    stem: StemDesign,
    ribs: Ribs,
    heel: tuple[HeelLoad, HeelLoad],
    calculation: Calculation,
) -> Rib:
    levels = []
    for id in (FOOT, *UPPER_LEVELS):
        title = Text("section.counterfort.loads", member=Text(f"group.{id}"))
        loads = calculation.section("design", f"{id}_loads", title)
        levels.append(level_of(run, stem, ribs, id, heel, loads))
    design = RibDesign(stem, ribs)
    least = thinnest_rib(design.cover)
    cause = Text("error.counterfort.thin", least=least)
    run.refuse_above(least, ribs.thickness, THICKNESS, lambda: cause)
    bundle = design.choose(run, levels)
    sections = [design.section(run, level, bundle) for level in levels]
    for level, each in zip(levels, sections, strict=True):
        id, section = level.id, calculation.section("design", level.id, f"group.{level.id}")
        if id == FOOT:
            counts = {"count": bundle.per_layer.number, "layers": bundle.layers.number}
            section.add(
                Text("text.counterfort.strip"),
                Text("text.counterfort.bars", bar=bundle.mesh.name, **counts),
            )
        section.show(bundle.area, each.slab.depth).check(*each.checks).show(each.web.stirrups)
        calculation.results.update(
            {
                f"{id}.design_shear": level.shear,
                f"{id}.design_moment": level.moment,
                f"{id}.steel_required": each.required,
                f"{id}.steel_provided": bundle.area,
            }
        )
    return Rib(bundle, sections)
