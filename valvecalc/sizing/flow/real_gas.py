"""How far a gas is from ideal, estimated from its critical point. Pressures are in bar absolute."""

import math
from typing import NamedTuple

from valvecalc.base.numeric import find_root


class Gas(NamedTuple):
    """A gas by its constants. The molar mass is in g/mol."""

    molar_mass: float
    gamma: float  # the ratio of specific heats
    critical_kelvin: float
    critical_pressure: float
    acentric: float

    def vapour_pressure(self, kelvin: float) -> float:
        """The pressure from which it is liquid, by Lee and Kesler: 8.4 bar for propane at 293 K.

        Above the critical temperature there is no liquid, and the result is infinite.
        """
        t = kelvin / self.critical_kelvin
        if t >= 1:
            return math.inf
        simple = 5.92714 - 6.09648 / t - 1.28862 * math.log(t) + 0.169347 * t**6
        deviation = 15.2518 - 15.6875 / t - 13.4721 * math.log(t) + 0.43577 * t**6
        return self.critical_pressure * math.exp(min(0, simple + self.acentric * deviation))

    def compressibility(self, pressure: float, kelvin: float) -> float:
        """Z by the Soave-Redlich-Kwong equation: about 0.9 for propane at 6 bar and 293 K."""
        t, p = kelvin / self.critical_kelvin, pressure / self.critical_pressure
        slope = 0.48 + 1.574 * self.acentric - 0.176 * self.acentric**2
        a = 0.42748 * max(0, 1 + slope * (1 - math.sqrt(t))) ** 2 * p / t**2
        b = 0.08664 * p / t

        def cubic(z: float) -> float:
            return z**3 - z**2 + (a - b - b**2) * z - a * b

        # The gas is the largest root, so step down from above it until the sign changes.
        low = 1 + b
        while cubic(low) >= 0 and low > b:
            low -= 0.01
        return find_root(cubic, low, low + 0.01)


# Natural gas is taken as 0.61 times as dense as air, with Sutton's pseudo-critical point.
GASES = {
    "air": Gas(
        molar_mass=28.96, gamma=1.4, critical_kelvin=132.5, critical_pressure=37.86, acentric=0.034
    ),
    "natural-gas": Gas(
        molar_mass=17.67, gamma=1.3, critical_kelvin=197.2, critical_pressure=46.6, acentric=0.02
    ),
    "methane": Gas(
        molar_mass=16.04,
        gamma=1.31,
        critical_kelvin=190.56,
        critical_pressure=45.99,
        acentric=0.011,
    ),
    "propane": Gas(
        molar_mass=44.1, gamma=1.13, critical_kelvin=369.89, critical_pressure=42.51, acentric=0.152
    ),
    "nitrogen": Gas(
        molar_mass=28.01, gamma=1.4, critical_kelvin=126.19, critical_pressure=33.96, acentric=0.037
    ),
    "oxygen": Gas(
        molar_mass=32.0, gamma=1.4, critical_kelvin=154.6, critical_pressure=50.46, acentric=0.022
    ),
    "hydrogen": Gas(
        molar_mass=2.016,
        gamma=1.41,
        critical_kelvin=33.14,
        critical_pressure=12.96,
        acentric=-0.219,
    ),
    "helium": Gas(
        molar_mass=4.003, gamma=1.66, critical_kelvin=5.2, critical_pressure=2.28, acentric=-0.384
    ),
    "argon": Gas(
        molar_mass=39.95,
        gamma=1.67,
        critical_kelvin=150.69,
        critical_pressure=48.63,
        acentric=-0.002,
    ),
    "carbon-dioxide": Gas(
        molar_mass=44.01, gamma=1.3, critical_kelvin=304.13, critical_pressure=73.77, acentric=0.224
    ),
}
