sheet: 1
formula: a+b
rows:
- name: a
  value: 2.0 +- 0.4
- name: b
  value: 3.0 +- 0.4
coverage: standard
method: quadrature
rounding: one-or-two
readings: sem
