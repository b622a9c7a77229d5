"""The guide's two-way example as an eight-step efficalc report."""

from efficalc import Calculation, Input, sqrt
from efficalc.report_builder import ReportBuilder


def calculation():
    flow, least, kvs = Input("Q", 3.5), Input("Q_{min}", 0.4), Input("K_{vs}", 10)
    available, pipe, consumer = Input("p_a", 0.4), Input("p_p", 0.07), Input("p_c", 0.15)
    drop = Calculation("p_v", available - pipe - consumer)
    kv = Calculation("K_v", flow / sqrt(drop))
    Calculation("K_1", 1.1 * kv)
    Calculation("K_2", 1.3 * kv)
    Calculation("p_o", (flow / kvs) ** 2)
    low_drop = Calculation("p_m", available - (pipe + consumer) * (least / flow) ** 2)
    kv_min = Calculation("K_m", least / sqrt(low_drop))
    Calculation("r", kvs / kv_min)


print(ReportBuilder(calculation).get_html_as_str())
