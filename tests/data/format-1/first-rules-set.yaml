format: 1
title: Week 3
exercises:
  - id: drop
    prompt: A ball's fall is timed as {t}. How long does it take?
    formula: T = t
    inputs: {t: "[1.42, 1.48, 1.39, 1.45, 1.51] s"}
    coverage: 95
    rounding: two
  - id: charge
    prompt: Report {q}.
    inputs: {q: 1.63482e-19 ± 4.317e-21 C}
    ask: report
  - id: angular
    prompt: A wheel turns at {f}. What is its angular frequency?
    formula: omega = 2*pi*f
    inputs: {f: 12.0 ± 0.2 Hz}
  - id: heat
    prompt: Warming {m} of water, with c = {c}, by {T} takes how much heat?
    formula: Q = m*c*T
    inputs: {m: 100 g, c: 4.18 J/(g °C), T: 10.0 ± 0.5 °C}
    unit: J
