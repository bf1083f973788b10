"""The stem and the heel, as slabs held by the counterforts and by each other.

Bars in the plane of the section lie outermost, and those along the wall inside them.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

from muros_lib.calc import Calculation, Text, Value, at_most, constant, formula, total
from muros_lib.calc.units import Length, LineForce, LineMoment, Pressure
from muros_lib.case import Run
from muros_lib.codes.concrete import Concrete, Demand, Mesh, Secondary, Slab, StemShape
from muros_lib.soil.thrust import GEOMETRY, STATICS
from muros_lib.walls import reinforced as r
from muros_lib.walls.bar_ends import in_overhang
from muros_lib.walls.counterfort.geometry import NOTES
from muros_lib.walls.counterfort.heel_loads import HeelLoad
from muros_lib.walls.counterfort.stem_loads import StripLoad
from muros_lib.walls.meshes import choose_mesh
from muros_lib.walls.shape import Shape

_PLATE = Text("source.plate_bound")
_ON_TOP = constant("n_sup", 1.0, "counterfort.on_top", GEOMETRY)


@dataclass(frozen=True, eq=False)
class Grids:
    """A slab's four layers. The first of each pair is on the face that the fill touches."""

    across: tuple[r.Member, r.Member]
    along: tuple[r.Member, r.Member]


@formula(STATICS)
def bay_shear(p: Pressure, l_n: Length) -> LineForce:
    V_u = p * l_n / 2
    return V_u


@formula(_PLATE)
def bay_support_moment(p: Pressure, l_n: Length) -> LineMoment:
    M_u = p * l_n**2 / 11
    return M_u


@formula(NOTES)
def bay_span_moment(p: Pressure, l_n: Length) -> LineMoment:
    M_u = p * l_n**2 / 16
    return M_u


@formula(_PLATE)
def bay_root_moment(p: Pressure, l_n: Length) -> LineMoment:
    M_u = p * l_n**2 / 17
    return M_u


@formula(_PLATE)
def bay_field_moment(p: Pressure, l_n: Length) -> LineMoment:
    M_u = p * l_n**2 / 50
    return M_u


@formula(_PLATE)
def heel_along_moment(n_1: Pressure, n_2: Pressure, l_n: Length) -> LineMoment:
    """n_1 stretches this face at the supports, and n_2 between them."""
    M_u = max(n_1 / 11, n_2 / 16) * l_n**2
    return M_u


@formula(_PLATE)
def heel_across_moment(n_1: Pressure, n_2: Pressure, l_n: Length, M_P: LineMoment) -> LineMoment:
    M_u = (n_1 / 17 + n_2 / 50) * l_n**2 + M_P
    return M_u


@formula(STATICS)
def heel_across_shear(n: Pressure, l_n: Length, M_P: LineMoment, L_T: Length) -> LineForce:
    V_u = n * l_n / 2 + 3 * M_P / (2 * L_T)
    return V_u


def _serving(moment: Callable[..., Value], *arguments: Value) -> Value:
    return moment(*arguments, symbol="M_k", label="value.service_moment")


def _inside(outer: r.Member) -> Value:
    slab = outer.slab
    return total("r_i", "counterfort.inner_cover", [slab.demand.cover, slab.mesh.diameter])


@dataclass(frozen=True, eq=False)
class Slabs:
    code: Concrete
    shape: Shape
    span: Value
    calculation: Calculation

    def _continuous(self, run: Run, demand: Demand, mesh: Mesh, sheared: bool) -> r.Member:
        """Bars that run through their supports, and so need no anchorage there."""
        code, id = self.code, demand.id
        strength = r.strength_of(run, code, demand, mesh)
        checks = [
            *(c for c in strength.checks if sheared or not c.id.endswith(".shear")),
            at_most(
                f"{id}.most_steel", "check.most_steel", mesh.steel, strength.flexure.most_steel
            ),
            r.gap_check(code, id, mesh),
            *code.detailing(run, strength.slab),
            *(check for check in code.lapping(run, id, mesh) if r.fails(run, check)),
        ]
        anchorage = code.anchorage(run, strength.slab, strength.flexure.needed)
        return r.Member(strength, anchorage, checks)

    def _design(self, run: Run, key: str, build: Callable[[Run, Mesh], r.Member]) -> r.Member:
        code = self.code
        mesh = choose_mesh(run, code, key, code.main_bars, lambda *trial: build(*trial).checks)
        member = build(run, mesh)
        demand = member.slab.demand
        section = self.calculation.section("design", demand.id, f"section.counterfort.{demand.id}")
        r.write_bars(section.show(demand.shear, demand.moment), mesh)
        section.show(member.slab.depth).check(*member.checks).show(member.anchorage.lap)
        sheared = any(check.id.endswith(".shear") for check in member.checks)
        results = {
            name: v for name, v in member.results().items() if sheared or "shear" not in name
        }
        section.show(*results.values())
        self.calculation.results.update(results)
        return member

    def _as_wall(
        self, key: str, demand: Demand, sheared: bool, ask: Callable[..., Secondary], main: Slab
    ) -> Callable[[Run, Mesh], r.Member]:
        """With the least steel that the code asks of any wall, on top of what the moment does."""
        size = StemShape(self.shape.stem_height, self.shape.stem_top)

        def build(run: Run, mesh: Mesh) -> r.Member:
            member, asked = self._continuous(run, demand, mesh, sheared), ask(run, size, main, mesh)
            least = r.secondary_checks(self.code, key, mesh, asked)[0]
            others = [c for c in asked.checks if not c.id.endswith(".face_steel")]
            least = replace(least, id=f"{demand.id}.wall.steel", label="check.wall_ratio")
            return replace(member, checks=[*member.checks, least, *others])

        return build

    def _fit(self, id: str, thickness: Value, grids: Grids) -> Grids:
        meshes = [member.slab.mesh for member in (*grids.across, *grids.along)]
        fits = r.layers_check(id, thickness, grids.across[0].slab.clear_cover, meshes)
        self.calculation.chapters["design"][-1].check(fits)
        return grids

    def stem(self, run: Run, cover: Value, load: StripLoad) -> Grids:
        code, shape, span = self.code, self.shape, self.span
        shear = bay_shear(load.design, span)

        def demand(id: str, moment: Callable[..., Value], cover: Value) -> Demand:
            moments = moment(load.design, span), _serving(moment, load.service, span)
            return Demand(
                id, True, shape.stem_top, cover, moments[0], shear, moments[1], r.NOT_ON_TOP
            )

        foot, room = (
            demand("stem", bay_root_moment, cover),
            (shape.stem_height, shape.base_thickness),
        )
        back = self._design(
            run, "stem", lambda run, mesh: r.member_of(run, code, foot, mesh, *room)
        )

        def layer(key: str, demand: Demand, ask: Callable[..., Secondary]) -> r.Member:
            sheared = key == "stem_support"
            build = self._as_wall(key, demand, sheared, ask, back.slab)

            def tying(run: Run, mesh: Mesh) -> r.Member:
                member = build(run, mesh)
                return replace(
                    member, checks=member.checks + r.across_laps(code, key, mesh, [back])
                )

            return self._design(run, key, tying if sheared else build)

        front = layer(
            "stem_front", demand("stem_reverse", bay_field_moment, cover), code.stem_front
        )
        support, between = (
            layer(id, demand(id, moment, _inside(outer)), code.stem_horizontal)
            for id, moment, outer in (
                ("stem_support", bay_support_moment, back),
                ("stem_span", bay_span_moment, front),
            )
        )
        return self._fit("stem", shape.stem_top, Grids((back, front), (support, between)))

    def heel(self, run: Run, design: HeelLoad, service: HeelLoad) -> Grids:
        top = self._heel_face(run, ("heel", "heel_support"), design, service, _ON_TOP)
        turned, turned_service = (
            replace(each, down=each.up, up=each.down, toe_top=each.toe_bottom)
            for each in (design, service)
        )
        bottom = self._heel_face(
            run, ("heel_reverse", "heel_span"), turned, turned_service, r.NOT_ON_TOP
        )
        grids = Grids((top[0], bottom[0]), (top[1], bottom[1]))
        return self._fit("heel", self.shape.base_thickness, grids)

    def _heel_face(
        self, run: Run, ids: tuple[str, str], design: HeelLoad, service: HeelLoad, on_top: Value
    ) -> tuple[r.Member, r.Member]:
        """Worked as the top face: the bottom is the same with its loads turned over."""
        shape, span, thickness = self.shape, self.span, self.shape.base_thickness
        crosswise = Demand(
            ids[0],
            False,
            thickness,
            run["materials.cover"],
            heel_across_moment(design.down, design.up, span, design.toe_top),
            heel_across_shear(design.down, span, design.toe_top, shape.heel),
            _serving(heel_across_moment, service.down, service.up, span, service.toe_top),
            on_top,
        )

        def placed(run: Run, mesh: Mesh) -> r.Member:
            member = r.member_of(run, self.code, crosswise, mesh, shape.heel, shape.stem_back)
            anchorage = member.anchorage
            if on_top is r.NOT_ON_TOP:
                # These take over the toe's tension, so they run under the stem to lap its bars.
                reach = total("l_a", "counterfort.lapped", [shape.stem_base, anchorage.lap])
                member = replace(member, anchorage=replace(anchorage, straight=reach))
            ends = in_overhang(self.code, shape, "heel", anchorage.lap, run, member)
            return replace(ends, anchorage=anchorage)

        across = self._design(run, ids[0], placed)
        lengthwise = Demand(
            ids[1],
            False,
            thickness,
            _inside(across),
            heel_along_moment(design.down, design.up, span),
            bay_shear(design.down, span),
            _serving(heel_along_moment, service.down, service.up, span),
            on_top,
        )
        return across, self._design(
            run, ids[1], lambda run, mesh: self._continuous(run, lengthwise, mesh, True)
        )
