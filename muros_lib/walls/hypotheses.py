"""The ways a wall is loaded: each check is made under all of them, and the worst governs."""

from collections.abc import Iterable
from dataclasses import dataclass

from muros_lib.calc import Text, Value, formula, total
from muros_lib.calc.units import Ratio
from muros_lib.case import Run
from muros_lib.codes.method import Group, Live, Method, Situation
from muros_lib.codes.rules import Rules
from muros_lib.soil.setting import Setting, loads_of
from muros_lib.soil.shaking import GRAVITY, Shaking, coefficient_for_displacement
from muros_lib.soil.strata import Term, soil_of, strata_keys, terms
from muros_lib.walls.arrangements import Arrangement, Options, State
from muros_lib.walls.wall import Wall

ON_THE_FILL = ("uniform", "strip", "line", "point", "compaction")
_DOWNWARD = "k′_v"


@dataclass(frozen=True)
class Hypothesis:
    term: Term = "long"
    shaking: Shaking | None = None
    loads: Arrangement = Arrangement()  # noqa: RUF009 (it is frozen)

    @property
    def situation(self) -> Situation:
        return "seismic" if self.shaking else "static"

    @property
    def is_fully_loaded(self) -> bool:
        """On the fill."""
        return self.loads.absent <= self.loads.crest

    def setting(self, rules: Rules) -> Setting:
        at_rest = rules.at_rest_formula, rules.at_rest_shape, rules.overconsolidated
        absent = self.loads.absent - self.loads.crest
        return Setting(rules.theory, rules.minimum_pressure, *at_rest, self.term, absent)

    def describe(self, run: Run, with_live: bool = True, with_crest: bool = True) -> list[Text]:
        parts = [Text(f"hypothesis.{self.term}")] if len(terms(run)) > 1 else []
        parts += self._on_the_fill(run, with_live)
        if with_crest and self.loads.crest:
            acting = self.loads.crest - self.loads.absent
            for name, keys in (
                ("crest_all", acting - self.loads.weightless),
                ("crest_pushing", acting & self.loads.weightless),
            ):
                parts += [named(name, keys)] if keys else []
            parts += [] if acting else [Text("hypothesis.crest_none")]
        if self.shaking:
            parts.append(
                Text(f"hypothesis.{'down' if self.shaking.kv.symbol == _DOWNWARD else 'up'}")
            )
        return parts

    def _on_the_fill(self, run: Run, with_weight: bool) -> list[Text]:
        live = {key for key, load in loads_of(run, *ON_THE_FILL) if is_live(load)}
        absent, weightless = live & self.loads.absent, live & self.loads.weightless
        parts = []
        if absent:
            parts.append(Text("hypothesis.none") if absent == live else named("without", absent))
        if with_weight and live - absent:
            if weightless in (set(), live - absent):
                parts.append(Text("hypothesis.pushing" if weightless else "hypothesis.all"))
            else:
                parts.append(named("weightless", weightless))
        return parts

    def crest_loads(self, run: Run) -> list[tuple[str, Group, bool]]:
        """Those that act: each one's key, its group, and whether its vertical force counts."""
        return [
            (key, "dead" if load.permanent else "live", self.loads.weighs(key))
            for key, load in loads_of(run, "crest", absent=self.loads.absent)
        ]


@formula(Text("source.murcont", part="2.6.1.2"))
def vertical_coefficient(k_h: Ratio) -> Ratio:
    k_v = 2 / 3 * k_h
    return k_v


def named(name: str, keys: Iterable[str]) -> Text:
    """A part of a hypothesis, with the numbers of its loads."""
    return Text(f"hypothesis.{name}", loads=sorted(int(k.partition(".")[2]) + 1 for k in keys))


def is_live(load: object) -> bool:
    """A point load never counts as ballast: it holds down one metre of wall, not the next."""
    return not getattr(load, "permanent", False) or getattr(load, "type", "") == "point"


def variable_loads(run: Run, *types: str) -> list[str]:
    return [key for key, load in loads_of(run, *types) if not load.permanent]


def _ways_of_acting(run: Run, wall: Wall, key: str, live: Live | None) -> tuple[State, ...]:
    """Of a load on the fill that is there. Without a combination, `live` is None."""
    kind, rules = run.case.get(key).type, wall.rules
    if kind == "uniform":
        weighs = wall.weighs_surcharge or live == "all"
        only_weighs = rules.surcharge_on_heel == "counted" or not run.exceeds(wall.shape.setback)
    elif kind == "compaction":
        return ("weighs",) if rules.thrust_plane == "heel_plane" else ("pushes",)
    else:
        weighs, only_weighs = rules.thrust_plane == "heel_plane", False
        if weighs and not run.exceeds(wall.shape.setback, run[f"{key}.distance"]):
            return ("weighs",)  # it is beyond the heel, where that is nothing
    if not weighs or live in ("pushing", "none"):
        return ("pushes",)
    return ("weighs",) if only_weighs or live == "all" else ("weighs", "pushes")


def load_options(run: Run, wall: Wall, live: Live | None = None) -> Options:
    """The states that each load may take. `live` is a combination's say on those on the fill."""
    options = []
    for key, load in loads_of(run, *ON_THE_FILL):
        if not is_live(load):
            continue
        states = _ways_of_acting(run, wall, key, live)
        if live == "none" and not load.permanent:
            states = ("absent",)
        elif not (load.permanent or (load.type == "uniform" and wall.keeps_surcharge)):
            states = (*states, "absent")
        options.append((key, states))
    return (*options, *crest_options(run))


def crest_options(run: Run) -> Options:
    return tuple((key, ("weighs", "pushes", "absent")) for key in variable_loads(run, "crest"))


def has_wet_crack(run: Run) -> bool:
    soils = (soil_of(run, key, term) for key in strata_keys(run) for term in terms(run))
    return run.case.backfill.water_in_crack and any(soil.cohesion for soil in soils)


def pushing_options(run: Run, rules: Rules, live: Live | None = None) -> Options:
    """For a stem or a bare plane, which the loads on the fill only push.

    They all act, unless one may help: by closing a crack full of water, by moving the critical
    wedge, or by opposing a backward load on the crest.
    """
    may_help = loads_of(run, "crest") or has_wet_crack(run) or rules.theory == "wedge"
    states: tuple[State, ...] = ("weighs", "absent") if may_help else ("weighs",)
    on_fill = variable_loads(run, *ON_THE_FILL)
    return (*((k, ("absent",) if live == "none" else states) for k in on_fill), *crest_options(run))


def horizontal_coefficient(run: Run, method: Method) -> Value:
    if city := run.choice("seismic.city"):
        if method.city_coefficient is None:
            run.refuse_always("seismic.city", Text("error.city_not_in_method"))
        else:
            return method.city_coefficient(run, city)
    if typed := run.optional("seismic.kh"):
        return typed
    motion = run["seismic.peak_acceleration"], run["seismic.peak_velocity"]
    allowed = run["seismic.allowed_displacement"]
    return coefficient_for_displacement(*motion, allowed, GRAVITY)


def _coefficients(run: Run, method: Method) -> tuple[Shaking, Shaking]:
    kh = horizontal_coefficient(run, method)
    kv = run.optional("seismic.kv") or vertical_coefficient(kh)
    return Shaking(kh, kv), Shaking(kh, total(_DOWNWARD, "value.downward_kv", [], [kv]))


def shakings(run: Run, method: Method, rules: Rules) -> list[Shaking]:
    if run.case.seismic is None:
        return []
    upward, downward = run.once(_coefficients, method)
    return [upward, downward] if rules.wall_inertia and run.exceeds(upward.kv) else [upward]


def ground_states(run: Run, method: Method, rules: Rules) -> list[Hypothesis]:
    """Still and shaken, drained and undrained; the loads are yet to be arranged."""
    return [
        Hypothesis(term, shaking)
        for shaking in (None, *shakings(run, method, rules))
        for term in terms(run)
    ]
