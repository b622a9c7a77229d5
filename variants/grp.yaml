# The project's own variants: the gas station method gives an example but no table.
# Variants 1-10 have a low outlet pressure (up to 5 kPa) and 11-20 a medium one.
# Pressures are in bar (gauge) unless marked, flows in m³/h at normal conditions.
format: 1
method: grp
variants:
  - {variant: 1, flow: 700, flow_min: 70, p_in_max: 8, p_in_min: 1, p_out: 40 mbar}
  - {variant: 2, flow: 750, flow_min: 100, p_in_max: 6, p_in_min: 1, p_out: 20 mbar}
  - {variant: 3, flow: 800, flow_min: 70, p_in_max: 12, p_in_min: 1, p_out: 40 mbar}
  - {variant: 4, flow: 950, flow_min: 100, p_in_max: 7, p_in_min: 1.5, p_out: 20 mbar}
  - {variant: 5, flow: 1150, flow_min: 100, p_in_max: 10, p_in_min: 2, p_out: 30 mbar}
  - {variant: 6, flow: 1400, flow_min: 70, p_in_max: 12, p_in_min: 3, p_out: 45 mbar}
  - {variant: 7, flow: 1650, flow_min: 70, p_in_max: 7, p_in_min: 4, p_out: 40 mbar}
  - {variant: 8, flow: 2150, flow_min: 60, p_in_max: 9, p_in_min: 5.5, p_out: 20 mbar}
  - {variant: 9, flow: 2650, flow_min: 300, p_in_max: 11, p_in_min: 7, p_out: 40 mbar}
  - {variant: 10, flow: 2800, flow_min: 200, p_in_max: 12, p_in_min: 7.5, p_out: 40 mbar}
  - {variant: 11, flow: 750, flow_min: 40, p_in_max: 3, p_in_min: 2, p_out: 1.5}
  - {variant: 12, flow: 800, flow_min: 70, p_in_max: 5, p_in_min: 2, p_out: 1.5}
  - {variant: 13, flow: 900, flow_min: 70, p_in_max: 8, p_in_min: 2.5, p_out: 2}
  - {variant: 14, flow: 1150, flow_min: 100, p_in_max: 9, p_in_min: 3, p_out: 2}
  - {variant: 15, flow: 1300, flow_min: 50, p_in_max: 6, p_in_min: 3, p_out: 1.5}
  - {variant: 16, flow: 1650, flow_min: 100, p_in_max: 5, p_in_min: 4, p_out: 1}
  - {variant: 17, flow: 2150, flow_min: 100, p_in_max: 10, p_in_min: 5.5, p_out: 1.5}
  - {variant: 18, flow: 2650, flow_min: 200, p_in_max: 12, p_in_min: 7, p_out: 0.5}
  - {variant: 19, flow: 2800, flow_min: 80, p_in_max: 11, p_in_min: 7.5, p_out: 0.5}
  - {variant: 20, flow: 3150, flow_min: 500, p_in_max: 12, p_in_min: 8, p_out: 2}
