# Гасанов, Аралов, «Арматура трубопроводных систем» (ВГТУ, 2023), table 1.4.
# Pressures are in bar (gauge), flows in m³/h, temperatures in °C.
format: 1
method: pressure-reg
variants:
  - {variant: 1, temp: 5, p1: 9, p2: 6, dp: 0.9, flow: 15}
  - {variant: 2, temp: 6, p1: 9, p2: 6, dp: 0.91, flow: 14}
  - {variant: 3, temp: 7, p1: 9, p2: 6, dp: 0.92, flow: 13}
  - {variant: 4, temp: 8, p1: 9, p2: 6, dp: 0.93, flow: 12}
  - {variant: 5, temp: 9, p1: 9, p2: 6, dp: 0.94, flow: 11}
  - {variant: 6, temp: 11, p1: 9, p2: 6, dp: 0.95, flow: 10}
  - {variant: 7, temp: 12, p1: 9, p2: 6, dp: 0.96, flow: 9}
  - {variant: 8, temp: 13, p1: 9, p2: 6, dp: 0.97, flow: 8}
  - {variant: 9, temp: 14, p1: 9, p2: 6, dp: 0.98, flow: 7}
  - {variant: 10, temp: 15, p1: 9, p2: 6, dp: 0.99, flow: 6}
  - {variant: 11, temp: 16, p1: 9, p2: 6, dp: 1, flow: 5}
  - {variant: 12, temp: 17, p1: 9, p2: 6, dp: 1.01, flow: 4}
  - {variant: 13, temp: 18, p1: 9, p2: 6, dp: 1.02, flow: 3}
  - {variant: 14, temp: 19, p1: 9, p2: 6, dp: 1.03, flow: 2}
  - {variant: 15, temp: 20, p1: 9, p2: 6, dp: 1.04, flow: 1}
  - {variant: 16, temp: 21, p1: 9, p2: 6, dp: 1.05, flow: 2}
  - {variant: 17, temp: 22, p1: 9, p2: 6, dp: 1.1, flow: 4}
  - {variant: 18, temp: 23, p1: 9, p2: 6, dp: 1.11, flow: 6}
  - {variant: 19, temp: 24, p1: 9, p2: 6, dp: 1.12, flow: 8}
  - {variant: 20, temp: 25, p1: 9, p2: 6, dp: 1.13, flow: 9}
