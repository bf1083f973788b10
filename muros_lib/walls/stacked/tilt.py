"""What a tilted base takes from the ground's bearing capacity."""

from muros_lib.calc import Text, Value, formula
from muros_lib.calc.maths import deg, pi, tan
from muros_lib.calc.units import Angle, Ratio
from muros_lib.case import Run
from muros_lib.soil.bearing import overburden_factor

_TILTED = Text("source.tilted_base")


@formula(_TILTED)
def tilt_factor(eta: Angle, phi: Angle) -> Ratio:
    b_q = (1 - pi * eta / (180 * deg) * tan(phi)) ** 2
    return b_q


@formula(_TILTED)
def least_tilt_factor(b_q: Ratio, N_q: Ratio, eta: Angle, phi: Angle) -> Ratio:
    if phi > 0.001 * deg:
        b_c = b_q - (1 - b_q) / (N_q - 1)
    else:
        b_c = 1 - 2 * pi * eta / (180 * deg * (pi + 2))
    return b_c


def tilt_of(run: Run, lean: Value, phi: Value) -> Value:
    """The cohesion's factor, which is the least of the three, stands for them all."""
    return least_tilt_factor(tilt_factor(lean, phi), overburden_factor(phi), lean, phi)
