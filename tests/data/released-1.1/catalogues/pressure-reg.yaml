format: 1
series:
  - name: RD 103 V
    kind: pressure-reg
    source: &source >-
      «Арматура трубопроводных систем» (ВГТУ, 2023), tables 1.2 and 1.3;
      «Регулирующая арматура» (LDM, 2003), table 4.5
    pn: 16
    temp_max: 140
    guide_temps: [40]
    sizes: &sizes
      - {dn: 15, kvs: 2}
      - {dn: 20, kvs: 3.2}
      - {dn: 25, kvs: 5}
      - {dn: 32, kvs: 8}
      - {dn: 40, kvs: 12.5}
      - {dn: 50, kvs: 20}
    ranges: &ranges
      - {code: 1, min: 0.025 MPa, max: 0.1 MPa}
      - {code: 2, min: 0.08 MPa, max: 0.3 MPa}
      - {code: 3, min: 0.2 MPa, max: 0.65 MPa}
      - {code: 4, min: 0.3 MPa, max: 1.0 MPa}
    code:
      pattern: &pattern "{valve} {connection} {function}{inlet}{range} {pn}/{temp}-{dn}"
      fields: &fields
        valve: {RD: direct-acting}
        connection: {103: flanged}
        function: {V: outlet-pressure}
        inlet: {1: direct, 2: tap}

  - name: RD 102 V
    kind: pressure-reg
    source: *source
    pn: 16
    temp_max: 140
    guide_temps: [40]
    sizes: *sizes
    ranges: *ranges
    code:
      pattern: *pattern
      fields:
        <<: *fields
        connection: {102: threaded}
