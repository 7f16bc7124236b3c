# yaml-language-server: $schema=errbar.schema.json
# Check this file:  errbar verify FILE
# Try it out:       errbar learn --set FILE    (it reloads each time you save)
format: 1
title: Week 1
method: quadrature      # or max-error, weakest-link, one-at-a-time, min-max, monte-carlo, any
coverage: standard      # what ± means: standard, 95 or limits
rounding: one-or-two    # significant figures in an uncertainty

exercises:
  # These five lines are enough for marking, diagnosis, hints, fresh numbers and a solution.
  - id: density
    prompt: A pebble of mass {m} displaces {V} of water. What is its density?
    formula: rho = m / V
    inputs:
      m: 42.1 ± 0.9 g       # you can type ± as +-
      V: 16.0 ± 0.4 mL

  - id: pendulum
    title: g from a pendulum
    prompt: A pendulum {L} long has a period of {T}. What is g?
    formula: g = 4*pi^2*L / T^2
    inputs:
      L:
        value: 0.950 ± 0.008 m
        range: [0.93, 0.97]   # each student's own value is drawn from here
      T:
        value: 1.96 ± 0.01 s
        range: [1.94, 1.98]
    unit: m/s^2
    answer: 9.76 ± 0.13 m/s^2   # your own result: verify checks it, and it is never used to mark
    points: 2
