"""A metre of HA-30 and B500 section worked to each Spanish code, with nothing from the library.

Lengths are in mm, stresses in MPa, shear in kN and moments in kN·m.
"""

from dataclasses import dataclass
from math import pi, sqrt

FCK, FYK, COVER = 30, 500, 40
FCD, FYD = FCK / 1.5, FYK / 1.15
FCTM = 0.3 * FCK ** (2 / 3)
FCTD = 0.7 * FCTM / 1.5


@dataclass
class Section:
    h: float
    bar: float
    spacing: float
    moment: float
    service: float
    stem: bool = False
    on_top: bool = False

    def __post_init__(self):
        self.d = self.h - COVER - self.bar / 2
        self.steel = round(pi * self.bar**2 / 4, 1) * 1000 / self.spacing
        block = self.d - sqrt(self.d**2 - 2000 * self.moment / FCD)
        self.needed = 1000 * block * FCD / FYD
        force = self.steel * FYD
        self.capacity = force * (self.d - force / (2000 * FCD)) / 1e6
        self.size = min(2, 1 + sqrt(200 / self.d))
        self.cracked_shear = 0.12 * self.size * (0.1 * self.steel / self.d * FCK) ** (1 / 3)
        self.cracking = FCTM * self.h**2 / 6000


class Ehe08(Section):
    def required(self):
        return max(self.needed, 40 * self.h * FCD / FYD, 0.9 * self.h)

    def shear(self):
        if self.moment <= FCTD * self.h**2 / 6000:
            return FCTD * self.h / 1.5
        return max(self.cracked_shear, 0.05 * self.size**1.5 * sqrt(FCK)) * self.d

    def joint(self, room):
        """Smooth, and stressed beyond where cohesion counts. The bars are anchored in full."""
        assert 0.7 * self.anchorage() < room
        return 0.6 * self.steel * 400 / 1000

    def crack(self):
        if self.service <= self.cracking:
            return 0
        stress = self.service * 1e6 / (0.8 * self.d * self.steel)
        strain = stress / 200000 * (1 - 0.5 * (self.cracking / self.service) ** 2)
        s = min(self.spacing, 15 * self.bar)
        one_bar = self.steel * self.spacing / 1000
        return 1.7 * strain * (2 * COVER + 0.2 * s + 0.05 * self.bar * s * self.h / 4 / one_bar)

    def anchorage(self):
        if self.on_top:
            return max(1.4 * 1.3 * self.bar**2, FYK * self.bar / 14)
        return max(1.3 * self.bar**2, FYK * self.bar / 20)

    def net_anchorage(self):
        basic = self.anchorage()
        return max(basic * self.needed / self.steel, 10 * self.bar, 150, basic / 3)

    def lap(self):
        return (1.4 if self.spacing > 12 * self.bar else 2) * self.net_anchorage()


class Ce21(Section):
    def required(self):
        flexural = max(1.6 - self.h / 1000, 1) * FCTM
        brittle = 1000 * self.h / (6 * 0.8) * flexural / FYD
        return max(self.needed, brittle, 1.2 * self.h * self.stem)

    def shear(self):
        return max(self.cracked_shear, 0.035 * self.size**1.5 * sqrt(FCK)) * self.d

    def joint(self, room):
        """The bars count as far as the footing anchors them."""
        bend = 0.7 if min(COVER, (self.spacing - self.bar) / 2) > 3 * self.bar else 1
        anchored = self.steel * min(room / (bend * self.anchorage()), 1)
        return (0.2 * FCTD + 0.6 * anchored / (1000 * self.h) * FYD) * 0.9 * self.d

    def crack(self):
        if self.service <= self.cracking:
            return 0
        modular = 200 / (22 * 3.8**0.3)
        n_rho = modular * self.steel / (1000 * self.d)
        x = self.d * (sqrt(n_rho**2 + 2 * n_rho) - n_rho)
        stress = self.service * 1e6 / (self.steel * (self.d - x / 3))
        rho = self.steel / (1000 * min(2.5 * (self.h - self.d), (self.h - x) / 3))
        strain = max(stress - 0.4 * FCTM * (1 / rho + modular), 0.6 * stress) / 200000
        if self.spacing > 5 * (COVER + self.bar / 2):
            return 1.3 * (self.h - x) * strain
        return (3.4 * COVER + 0.17 * self.bar / rho) * strain

    def anchorage(self):
        return self.bar * FYD / (4 * 2.25 * FCTD * (0.7 if self.on_top else 1))

    def net_anchorage(self):
        return max(self.anchorage() * self.needed / self.steel, 10 * self.bar, 100)

    def lap(self):
        return max(1.5 * self.anchorage() * self.needed / self.steel, 15 * self.bar, 200)
