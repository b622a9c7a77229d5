"""The guide's two-way example as an eight-step handcalcs report."""

from math import sqrt

from handcalcs.decorator import handcalc


@handcalc()
def calculation(Q, Q_min, K_vs, p_a, p_p, p_c):
    p_v = p_a - p_p - p_c
    K_v = Q / sqrt(p_v)
    K_1 = 1.1 * K_v
    K_2 = 1.3 * K_v
    p_o = (Q / K_vs) ** 2
    p_m = p_a - (p_p + p_c) * (Q_min / Q) ** 2
    K_m = Q_min / sqrt(p_m)
    r = K_vs / K_m
    return K_1, K_2, p_o, r


print(calculation(3.5, 0.4, 10, 0.4, 0.07, 0.15)[0])
