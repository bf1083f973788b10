"""The ties that hang the stem and the heel from a counterfort, and serve as its stirrups."""

from dataclasses import dataclass, replace

from muros_lib.calc import Calculation, Check, Text, Value, at_most, formula, largest
from muros_lib.calc.maths import mm
from muros_lib.calc.units import Length, Pressure, Ratio, SmallLength, SteelArea, Stress
from muros_lib.case import Run
from muros_lib.codes.concrete import Anchorage, Concrete, Mesh, Secondary, Slab, StemShape
from muros_lib.soil.thrust import GEOMETRY, STATICS
from muros_lib.walls import reinforced as r
from muros_lib.walls.counterfort.geometry import ASSUMED, NOTES, Ribs
from muros_lib.walls.counterfort.rib import FOOT, TIE_ROOM, Rib
from muros_lib.walls.shape import Shape


@formula(NOTES)
def hanger_steel(p: Pressure, S: Length, f_t: Stress) -> SteelArea:
    A_t = p * S / (2 * f_t)
    return A_t


@formula(STATICS)
def hanger_and_stirrup(A_t: SteelArea, rho_v: Ratio, e_c: Length) -> SteelArea:
    A_s = A_t + rho_v * e_c / 2
    return A_s


@formula(STATICS)
def tie_steel(A_s: SteelArea, A_min: SteelArea) -> SteelArea:
    A_t_req = max(A_s, A_min)
    return A_t_req


@formula(ASSUMED)
def stirrup_spacing(d: Length, s_max: SmallLength) -> SmallLength:
    s_v = min(d / 2, 300 * mm, s_max)
    return s_v


@formula(GEOMETRY)
def steel_through_joint(A_s: SteelArea, A_t: SteelArea, L_T: Length, e_c: Length) -> SteelArea:
    A_j = A_s + 2 * A_t * L_T / e_c
    return A_j


@dataclass(frozen=True, eq=False)
class Ties:
    code: Concrete
    shape: Shape
    ribs: Ribs
    rib: Rib
    calculation: Calculation

    def horizontal(self, run: Run, pressure: Value, stem: Slab) -> tuple[Mesh, Anchorage]:
        hanging = self._hanging(run, pressure)
        ratios = [section.web.stirrups for section in self.rib.sections]
        ratio = largest("ρ_v,max", "counterfort.ratio", ratios)
        needed = hanger_and_stirrup(hanging, ratio, self.ribs.thickness)
        return self._design(run, "horizontal_ties", needed, hanging, stem)

    def vertical(self, run: Run, pressure: Value, heel: Slab) -> tuple[Mesh, Anchorage]:
        hanging = self._hanging(run, pressure)
        return self._design(run, "vertical_ties", hanging, hanging, heel)

    def _hanging(self, run: Run, pressure: Value) -> Value:
        return hanger_steel(pressure, self.ribs.spacing, run.once(self.code.tie_strength))

    def _joint(self, run: Run, mesh: Mesh, hook: Anchorage) -> Check:
        """The counterfort is cast on the slab, across its inclined bars and its vertical ties."""
        foot = self.rib.sections[0].slab
        room = r.room_inside(self.shape.base_thickness, run["materials.cover"])
        inclined = self.code.anchored_steel(foot.mesh.steel, self.rib.sections[0].anchorage, room)
        ties = self.code.anchored_steel(mesh.steel, hook, room)
        steel = steel_through_joint(inclined, ties, self.shape.heel, self.ribs.thickness)
        capacity = self.code.joint_capacity(run, replace(foot, mesh=replace(mesh, steel=steel)))
        return at_most(f"{FOOT}.joint", "check.joint", foot.demand.shear, capacity)

    def _design(
        self, run: Run, id: str, needed: Value, hanging: Value, hung: Slab
    ) -> tuple[Mesh, Anchorage]:
        """`hung` is the slab that they hook into."""
        code, size = self.code, StemShape(self.shape.stem_height, self.ribs.thickness)
        demand = replace(hung.demand, on_top=r.NOT_ON_TOP)
        room = r.room_inside(demand.thickness, demand.cover)

        def anchorage(run: Run, mesh: Mesh) -> Anchorage:
            return code.anchorage(run, r.slab_of(code, demand, mesh), hanging)

        def ask(run: Run, mesh: Mesh) -> Secondary:
            # Each face of the web has at least the steel of a wall as thick.
            least, hook = code.stem_horizontal(run, size, None, mesh), anchorage(run, mesh)
            length = hook.hooked_needed if demand.is_stem else code.joint_anchorage(hook)
            widest = least.widest
            checks = [
                Check(f"{id}.anchorage", "check.anchorage", length, "≤", room, length.source),
                at_most(f"{id}.diameter", "check.tie_fits", mesh.diameter, TIE_ROOM),
            ]
            if demand.is_stem:
                widest = stirrup_spacing(self.rib.sections[-1].slab.depth, widest)
            else:
                checks.append(self._joint(run, mesh, hook))
            return Secondary(tie_steel(needed, least.required), widest, tuple(checks))

        section = self.calculation.section("design", id, f"group.{id}")
        section.add(Text("text.counterfort.ties")).show(needed)
        mesh = r.design_secondary(run, code, id, ask, section, self.calculation.results)
        return mesh, anchorage(run, mesh)
