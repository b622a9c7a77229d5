# Гасанов, Аралов, «Арматура трубопроводных систем» (ВГТУ, 2023), table 3.4.
# Pressures are in bar (gauge), flows in m³/h, temperatures in °C.
format: 1
method: two-way
variants:
  - {variant: 1, temp: 20, p_static: 6, dp_available: 0.3, dp_pipe: 0.05, dp_consumer: 0.1, flow: 1, flow_min: 0.4}
  - {variant: 2, temp: 25, p_static: 6, dp_available: 0.31, dp_pipe: 0.06, dp_consumer: 0.11, flow: 2, flow_min: 0.4}
  - {variant: 3, temp: 30, p_static: 6, dp_available: 0.32, dp_pipe: 0.07, dp_consumer: 0.12, flow: 3, flow_min: 0.4}
  - {variant: 4, temp: 35, p_static: 6, dp_available: 0.33, dp_pipe: 0.08, dp_consumer: 0.13, flow: 4, flow_min: 0.4}
  - {variant: 5, temp: 40, p_static: 6, dp_available: 0.34, dp_pipe: 0.09, dp_consumer: 0.14, flow: 5, flow_min: 0.4}
  - {variant: 6, temp: 45, p_static: 6, dp_available: 0.35, dp_pipe: 0.1, dp_consumer: 0.15, flow: 6, flow_min: 0.4}
  - {variant: 7, temp: 50, p_static: 6, dp_available: 0.36, dp_pipe: 0.11, dp_consumer: 0.16, flow: 7, flow_min: 0.4}
  - {variant: 8, temp: 55, p_static: 6, dp_available: 0.37, dp_pipe: 0.12, dp_consumer: 0.17, flow: 8, flow_min: 0.4}
  - {variant: 9, temp: 60, p_static: 6, dp_available: 0.38, dp_pipe: 0.13, dp_consumer: 0.18, flow: 9, flow_min: 0.4}
  - {variant: 10, temp: 65, p_static: 6, dp_available: 0.39, dp_pipe: 0.14, dp_consumer: 0.19, flow: 10, flow_min: 0.4}
  - {variant: 11, temp: 70, p_static: 6, dp_available: 0.4, dp_pipe: 0.15, dp_consumer: 0.2, flow: 11, flow_min: 0.4}
  - {variant: 12, temp: 75, p_static: 6, dp_available: 0.41, dp_pipe: 0.16, dp_consumer: 0.19, flow: 12, flow_min: 0.4}
  - {variant: 13, temp: 80, p_static: 6, dp_available: 0.42, dp_pipe: 0.17, dp_consumer: 0.18, flow: 13, flow_min: 0.4}
  - {variant: 14, temp: 85, p_static: 6, dp_available: 0.43, dp_pipe: 0.18, dp_consumer: 0.17, flow: 14, flow_min: 0.4}
  - {variant: 15, temp: 90, p_static: 6, dp_available: 0.44, dp_pipe: 0.19, dp_consumer: 0.16, flow: 15, flow_min: 0.4}
  - {variant: 16, temp: 95, p_static: 6, dp_available: 0.45, dp_pipe: 0.2, dp_consumer: 0.15, flow: 16, flow_min: 0.4}
  - {variant: 17, temp: 100, p_static: 6, dp_available: 0.46, dp_pipe: 0.21, dp_consumer: 0.16, flow: 17, flow_min: 0.4}
  - {variant: 18, temp: 105, p_static: 6, dp_available: 0.47, dp_pipe: 0.22, dp_consumer: 0.17, flow: 18, flow_min: 0.4}
  - {variant: 19, temp: 110, p_static: 6, dp_available: 0.48, dp_pipe: 0.23, dp_consumer: 0.18, flow: 19, flow_min: 0.4}
  - {variant: 20, temp: 115, p_static: 6, dp_available: 0.49, dp_pipe: 0.24, dp_consumer: 0.19, flow: 20, flow_min: 0.4}
