# Add an item for each variant. A number may carry its own unit, as in 40 kPa.
# flow: Nominal flow Q_nom, m³/h
# dp_available: Available pressure drop Δp_avail, bar
# dp_pipe: Loss in the pipes Δp_pipe, bar
# dp_consumer: Loss in the consumer Δp_cons, bar
# dp_valve: Loss in the control valve Δp_valve, bar
# p_static: Static pressure p, bar(g)
# temp: Water temperature t, °C
format: 1
method: diff-reg
variants:
  - variant: 1
    flow: 12
    dp_available: 1.1
    dp_pipe: 0.1
    dp_consumer: 0.2
    dp_valve: 0.3
    p_static: 8
    temp: 15
