"""The guide's 80 variants, worked from its text. It must import nothing of the package.

The guide is Гасанов, Аралов, «Арматура трубопроводных систем», ВГТУ, 2023, and the numbers of
tables and formulas are its own. Pressures are in bar, flows in m³/h and temperatures in °C.
A comment says where the guide is silent and the rule is ours.
"""

from math import sqrt

# Table 1.4
PRESSURE_REG = """
variant  temp  p1    p2    dp    flow
1        5     9     6     0.9   15
2        6     9     6     0.91  14
3        7     9     6     0.92  13
4        8     9     6     0.93  12
5        9     9     6     0.94  11
6        11    9     6     0.95  10
7        12    9     6     0.96  9
8        13    9     6     0.97  8
9        14    9     6     0.98  7
10       15    9     6     0.99  6
11       16    9     6     1.0   5
12       17    9     6     1.01  4
13       18    9     6     1.02  3
14       19    9     6     1.03  2
15       20    9     6     1.04  1
16       21    9     6     1.05  2
17       22    9     6     1.1   4
18       23    9     6     1.11  6
19       24    9     6     1.12  8
20       25    9     6     1.13  9
"""

# Table 2.4
DIFF_REG = """
variant  temp  p_static  dp_available  dp_pipe  dp_consumer  dp_valve  flow
1        50    8         0.86          0.01     0.1          0.2       5
2        52    8         0.88          0.02     0.11         0.21      6
3        54    8         0.90          0.03     0.12         0.22      7
4        56    8         0.92          0.04     0.13         0.23      8
5        58    8         0.94          0.05     0.14         0.24      9
6        60    8         0.96          0.06     0.15         0.25      10
7        62    8         0.98          0.07     0.16         0.26      11
8        64    8         1.0           0.08     0.17         0.27      12
9        66    8         1.02          0.09     0.18         0.28      13
10       68    8         1.04          0.1      0.19         0.29      14
11       70    8         1.06          0.11     0.2          0.3       15
12       72    8         1.08          0.12     0.21         0.31      14
13       74    8         1.1           0.13     0.22         0.32      13
14       76    8         1.12          0.14     0.23         0.33      12
15       78    8         1.14          0.15     0.24         0.34      11
16       80    8         1.16          0.16     0.25         0.35      10
17       78    8         1.18          0.17     0.26         0.36      9
18       76    8         1.2           0.18     0.27         0.37      8
19       74    8         1.22          0.19     0.28         0.38      7
20       72    8         1.24          0.2      0.29         0.39      6
"""

# Table 3.4
TWO_WAY = """
variant  temp  p_static  dp_available  dp_pipe  dp_consumer  flow  flow_min
1        20    6         0.3           0.05     0.10         1     0.4
2        25    6         0.31          0.06     0.11         2     0.4
3        30    6         0.32          0.07     0.12         3     0.4
4        35    6         0.33          0.08     0.13         4     0.4
5        40    6         0.34          0.09     0.14         5     0.4
6        45    6         0.35          0.1      0.15         6     0.4
7        50    6         0.36          0.11     0.16         7     0.4
8        55    6         0.37          0.12     0.17         8     0.4
9        60    6         0.38          0.13     0.18         9     0.4
10       65    6         0.39          0.14     0.19         10    0.4
11       70    6         0.40          0.15     0.20         11    0.4
12       75    6         0.41          0.16     0.19         12    0.4
13       80    6         0.42          0.17     0.18         13    0.4
14       85    6         0.43          0.18     0.17         14    0.4
15       90    6         0.44          0.19     0.16         15    0.4
16       95    6         0.45          0.20     0.15         16    0.4
17       100   6         0.46          0.21     0.16         17    0.4
18       105   6         0.47          0.22     0.17         18    0.4
19       110   6         0.48          0.23     0.18         19    0.4
20       115   6         0.49          0.24     0.19         20    0.4
"""

# Section 4.1
THREE_WAY = """
variant  temp  p_static  dp_pump  dp_pipe  dp_consumer  flow
1        90    6         0.3      0.05     0.2          10
2        90    6         0.31     0.06     0.2          11
3        90    6         0.32     0.07     0.2          12
4        90    6         0.33     0.08     0.2          13
5        90    6         0.34     0.09     0.2          14
6        90    6         0.35     0.1      0.2          15
7        90    6         0.36     0.11     0.2          16
8        90    6         0.37     0.12     0.2          17
9        90    6         0.38     0.13     0.2          18
10       90    6         0.39     0.14     0.2          19
11       90    6         0.40     0.15     0.2          20
12       90    6         0.41     0.16     0.2          10
13       90    6         0.42     0.17     0.2          11
14       90    6         0.43     0.18     0.2          12
15       90    6         0.44     0.19     0.2          13
16       90    6         0.45     0.20     0.2          14
17       90    6         0.46     0.21     0.2          15
18       90    6         0.47     0.22     0.2          16
19       90    6         0.48     0.23     0.2          15
20       90    6         0.49     0.24     0.2          14
"""

# For each DN, its values of Kvs in the order of the table's columns.
RD_103 = {15: [2], 20: [3.2], 25: [5], 32: [8], 40: [12.5], 50: [20]}
RD_122 = {15: [5, 2.5, 1.6, 1, 0.63], 20: [8], 25: [10], 32: [15], 40: [21], 50: [32]}
RV_111 = {15: [4, 2.5, 1.6, 1, 0.63, 0.4, 0.25, 0.16], 20: [6.3], 25: [10], 32: [16], 40: [25]}
RV_113 = {50: [40], 65: [63], 80: [100], 100: [160], 125: [250], 150: [360]}

# The adjustable setting ranges by their codes, from tables 1.3 and 2.3.
RD_103_RANGES = {"1": (0.25, 1), "2": (0.8, 3), "3": (2, 6.5), "4": (3, 10)}
RD_122_RANGES_TO_DN_25 = {"22": (0.15, 0.6), "23": (0.3, 2.1), "24": (0.6, 4)}
RD_122_RANGES_FROM_DN_32 = {
    "20": (0.15, 0.6),  # for at most 2 bar across the regulator, which every variant meets
    "22": (0.25, 0.7),
    "23": (0.4, 2.2),
    "24": (0.7, 4.2),
}


def size(flow, drop, series):
    """Formulas 1.1 and 1.2, and the smallest Kvs that has the margin of 1.1."""
    kv = flow / sqrt(drop)
    kvs, dn = min((kvs, dn) for dn, row in series.items() for kvs in row if kvs >= 1.1 * kv)
    return {"kv": kv, "kvs_min": 1.1 * kv, "kvs_max": 1.3 * kv, "kvs": kvs, "dn": dn}


def column(series, values):
    """The number of the column that has the chosen Kvs. It is a digit of the type code."""
    return series[values["dn"]].index(values["kvs"]) + 1


def setting_range(set_point, ranges):
    """The code of a range that holds the set point.

    Of several, our rule takes the one that has it nearest the middle, as both examples do.
    On a tie, which variant 12 of chapter 2 has, it takes the narrower.
    """
    ranks = {}
    for code, (low, high) in ranges.items():
        if low <= set_point <= high:
            off_middle = abs((set_point - low) / (high - low) - 0.5)
            ranks[code] = (round(off_middle, 9), high - low)
    return min(ranks, key=ranks.get)


def pressure_reg(*, temp, p1, p2, dp, flow):
    """Chapter 1. The code follows the example, V1, where table 1.3 has D3 and D4."""
    values = size(flow, dp, RD_103)
    return values, f"RD 103 V1{setting_range(p2, RD_103_RANGES)} 16/40-{values['dn']}"


def diff_reg(*, temp, p_static, dp_available, dp_pipe, dp_consumer, dp_valve, flow):
    """Chapter 2. The code's temperature is 40 or 50, and no variant's water is below 50 °C."""
    dp_set = dp_valve + dp_consumer + dp_pipe
    dp_regulator = dp_available - dp_set
    values = size(flow, dp_regulator, RD_122) | {"dp_set": dp_set, "dp_regulator": dp_regulator}
    dn = values["dn"]
    ranges = RD_122_RANGES_TO_DN_25 if dn <= 25 else RD_122_RANGES_FROM_DN_32
    code = f"{setting_range(dp_set, ranges)}1{column(RD_122, values)}"
    return values, f"RD 122 D {code} 25/{40 if temp <= 40 else 50}-{dn}/T"


def two_way(*, temp, p_static, dp_available, dp_pipe, dp_consumer, flow, flow_min):
    """Chapter 3. Past its largest valve, our rule goes on to the two-way RV 113 of chapter 4."""
    dp_valve = dp_available - dp_pipe - dp_consumer
    values = size(flow, dp_valve, RV_111 | RV_113)
    kvs, dn = values["kvs"], values["dn"]
    dp_open = (flow / kvs) ** 2  # formula 3.3
    # Losses fall with the square of the flow. The example's 0.23 and 0.49 kPa do not.
    losses_at_min = (dp_pipe + dp_consumer) * (flow_min / flow) ** 2
    kv_min = flow_min / sqrt(dp_available - losses_at_min)  # formula 3.4
    values |= {"dp_valve": dp_valve, "dp_open": dp_open}
    values |= {"kv_min": kv_min, "rangeability": kvs / kv_min}
    values["authority"] = dp_open / dp_available  # not in the guide: open drop over closed drop
    if dn in RV_113:
        return values, f"RV 113 R 4331-16/40-{dn}"
    characteristic = 3 if dn <= 25 else 1  # LDMspline or linear
    return values, f"RV 111 R 23{characteristic}{column(RV_111, values)} 16/40-{dn}/T"


def three_way(*, temp, p_static, dp_pump, dp_pipe, dp_consumer, flow):
    """Chapter 4."""
    dp_valve = dp_pump - dp_consumer - dp_pipe
    values = size(flow, dp_valve, RV_113)
    values |= {"dp_valve": dp_valve, "dp_open": (flow / values["kvs"]) ** 2}  # formula 4.3
    return values, f"RV 113 M 6331-16/40-{values['dn']}"


def work_table(table, chapter):
    """The `variant`, `inputs`, `values` and `designation` of each row."""
    header, *lines = table.strip().splitlines()
    rows = []
    for line in lines:
        inputs = dict(zip(header.split(), map(float, line.split()), strict=True))
        variant = int(inputs.pop("variant"))
        values, designation = chapter(**inputs)
        rows.append(
            {"variant": variant, "inputs": inputs, "values": values, "designation": designation}
        )
    return rows


ANSWERS = {
    "pressure-reg": work_table(PRESSURE_REG, pressure_reg),
    "diff-reg": work_table(DIFF_REG, diff_reg),
    "two-way": work_table(TWO_WAY, two_way),
    "three-way": work_table(THREE_WAY, three_way),
}
