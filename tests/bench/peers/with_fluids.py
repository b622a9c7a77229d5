"""One liquid valve sized with fluids."""

from fluids.control_valve import size_control_valve_l

print(size_control_valve_l(rho=1000, Psat=1e3, Pc=22e6, mu=1e-3, P1=7e5, P2=6.82e5, Q=3.5 / 3600))
