# Гасанов, Аралов, «Арматура трубопроводных систем» (ВГТУ, 2023), table 2.4.
# Pressures are in bar (gauge), flows in m³/h, temperatures in °C.
format: 1
method: diff-reg
variants:
  - {variant: 1, temp: 50, p_static: 8, dp_available: 0.86, dp_pipe: 0.01, dp_consumer: 0.1, dp_valve: 0.2, flow: 5}
  - {variant: 2, temp: 52, p_static: 8, dp_available: 0.88, dp_pipe: 0.02, dp_consumer: 0.11, dp_valve: 0.21, flow: 6}
  - {variant: 3, temp: 54, p_static: 8, dp_available: 0.9, dp_pipe: 0.03, dp_consumer: 0.12, dp_valve: 0.22, flow: 7}
  - {variant: 4, temp: 56, p_static: 8, dp_available: 0.92, dp_pipe: 0.04, dp_consumer: 0.13, dp_valve: 0.23, flow: 8}
  - {variant: 5, temp: 58, p_static: 8, dp_available: 0.94, dp_pipe: 0.05, dp_consumer: 0.14, dp_valve: 0.24, flow: 9}
  - {variant: 6, temp: 60, p_static: 8, dp_available: 0.96, dp_pipe: 0.06, dp_consumer: 0.15, dp_valve: 0.25, flow: 10}
  - {variant: 7, temp: 62, p_static: 8, dp_available: 0.98, dp_pipe: 0.07, dp_consumer: 0.16, dp_valve: 0.26, flow: 11}
  - {variant: 8, temp: 64, p_static: 8, dp_available: 1, dp_pipe: 0.08, dp_consumer: 0.17, dp_valve: 0.27, flow: 12}
  - {variant: 9, temp: 66, p_static: 8, dp_available: 1.02, dp_pipe: 0.09, dp_consumer: 0.18, dp_valve: 0.28, flow: 13}
  - {variant: 10, temp: 68, p_static: 8, dp_available: 1.04, dp_pipe: 0.1, dp_consumer: 0.19, dp_valve: 0.29, flow: 14}
  - {variant: 11, temp: 70, p_static: 8, dp_available: 1.06, dp_pipe: 0.11, dp_consumer: 0.2, dp_valve: 0.3, flow: 15}
  - {variant: 12, temp: 72, p_static: 8, dp_available: 1.08, dp_pipe: 0.12, dp_consumer: 0.21, dp_valve: 0.31, flow: 14}
  - {variant: 13, temp: 74, p_static: 8, dp_available: 1.1, dp_pipe: 0.13, dp_consumer: 0.22, dp_valve: 0.32, flow: 13}
  - {variant: 14, temp: 76, p_static: 8, dp_available: 1.12, dp_pipe: 0.14, dp_consumer: 0.23, dp_valve: 0.33, flow: 12}
  - {variant: 15, temp: 78, p_static: 8, dp_available: 1.14, dp_pipe: 0.15, dp_consumer: 0.24, dp_valve: 0.34, flow: 11}
  - {variant: 16, temp: 80, p_static: 8, dp_available: 1.16, dp_pipe: 0.16, dp_consumer: 0.25, dp_valve: 0.35, flow: 10}
  - {variant: 17, temp: 78, p_static: 8, dp_available: 1.18, dp_pipe: 0.17, dp_consumer: 0.26, dp_valve: 0.36, flow: 9}
  - {variant: 18, temp: 76, p_static: 8, dp_available: 1.2, dp_pipe: 0.18, dp_consumer: 0.27, dp_valve: 0.37, flow: 8}
  - {variant: 19, temp: 74, p_static: 8, dp_available: 1.22, dp_pipe: 0.19, dp_consumer: 0.28, dp_valve: 0.38, flow: 7}
  - {variant: 20, temp: 72, p_static: 8, dp_available: 1.24, dp_pipe: 0.2, dp_consumer: 0.29, dp_valve: 0.39, flow: 6}
