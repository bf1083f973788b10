"""A stem that carries a load on its crest bends further under it."""

from muros_lib.calc import Text, constant, formula
from muros_lib.calc.maths import MPa, mm, pi, sqrt, undefined
from muros_lib.calc.units import Length, LineForce, LineMoment, Ratio, Stress

_SLENDER = Text("source.assumed_after", clause="ACI 318 6.6.4")
MOST_MAGNIFIED = constant("δ_max", 1.4, "formula.moment_magnifier", _SLENDER)


@formula(_SLENDER)
def free_length(h_v: Length) -> Length:
    L = 2 * h_v
    return L


@formula(_SLENDER)
def buckling_load(f_c: Stress, h: Length, L: Length) -> LineForce:
    N_c = pi**2 * 0.2 * 4700 * sqrt(f_c * MPa) * h**3 / (12 * L**2)
    return N_c


@formula(_SLENDER)
def moment_magnifier(N_u: LineForce, N_c: LineForce) -> Ratio:
    if N_u < 0.75 * N_c:
        delta = 1 / (1 - N_u / (0.75 * N_c))
    else:
        delta = undefined
    return delta


@formula(_SLENDER)
def magnified_moment(delta: Ratio, M_1: LineMoment, N_u: LineForce, h: Length) -> LineMoment:
    M_u = delta * (M_1 + N_u * (15 * mm + 0.03 * h))
    return M_u


@formula(Text("source.assumed"))
def unless_negligible(M_1: LineMoment, M_2: LineMoment) -> LineMoment:
    """An increase under 5 % is left out, and one over 10 % is counted whole."""
    M_u_2 = max(M_1, min(M_2, 2 * M_2 - 1.1 * M_1))
    return M_u_2
