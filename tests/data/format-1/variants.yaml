# Frozen: a table in format 1 that every later release must read. Do not edit.
format: 1
method: two-way
variants:
  - variant: 1
    student: Студент А
    flow: 3,5
    flow_min: 400 l/h
    dp_available: 40 kPa
    dp_pipe: 0.07
    dp_consumer: 0.15
    p_static: 0.6 MPa
    temp: 8
    connection: F
  - {variant: B2, flow: 6, dp_available: 1, dp_pipe: 0, dp_consumer: 0.45, margin: "1.3:1.5"}
