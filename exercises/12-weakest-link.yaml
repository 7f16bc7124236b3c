format: 1
title: The weakest link
decimal: point
method: weakest-link
skills: weakest-link
lesson: |
  Add 3% and 1% in quadrature and you get 3.2%. The smaller term hardly shows, because squaring makes it nine
  times smaller than the larger. The weakest-link rule takes the hint: find the largest term and ignore the rest.

  - Turn each input's ± into a percentage.
  - Multiply each by the power that the input carries.
  - Keep the largest. That is the result's percentage uncertainty.

  The weakest link is not always the input with the largest ±, nor even the largest percentage: a power can
  promote a small one.

  The rule needs three things. The formula must be only products, quotients and powers. The percentages must
  be small. And the largest term should be at least three times the next; if it is not, the rule comes out more
  than 5% below quadrature.

  Its best use is in planning. To improve an experiment, work on the weakest link, since nothing else matters much.
example:
  id: example
  title: A swinging weight
  prompt: A pendulum {L} long has a period of {T}. What is g?
  formula: g = 4*pi^2*L/T^2
  inputs: {L: 0.800 ± 0.004 m, T: 1.80 ± 0.02 s}
exercises:
  - id: speed
    title: A sprinter's speed
    prompt: A sprinter covers {D} in {T}. How fast is that, on average?
    formula: v = D / T
    inputs:
      D: 100.00 ± 0.05 m
      T: {value: 11.52 ± 0.08 s, range: [10.2, 14.5]}
    unit: m/s
    coverage: 95
    compare: full
    answer: 8.68 ± 0.06 m/s
  - id: average-speed
    title: A thrown ball
    prompt: A ball flies {D} in {T}. What is its average speed?
    formula: v = D / T
    inputs: {D: 12.12 ± 0.02 m, T: 0.82 ± 0.05 s}
    coverage: 95
    answer: 14.8 ± 0.9 m/s
  - id: cylinder
    title: A drum of oil
    prompt: A drum has a diameter of {d} and a height of {h}. What is its volume?
    formula: V = pi*d^2*h/4
    inputs: {d: 0.200 ± 0.002 m, h: 0.600 ± 0.003 m}
    coverage: 95
    answer: (1.88 ± 0.04)e-2 m³
  - id: wire-resistivity
    title: Which input matters most?
    prompt: A wire {L} long and {d} in diameter has a resistance of {R}. You want its resistivity.
    formula: rho = pi*d^2*R/(4*L)
    inputs: {d: 0.460 ± 0.020 mm, R: 6.50 ± 0.15 Ω, L: 980 ± 5 mm}
    unit: µΩ m
    parts:
      - prompt: Which measurement adds most to its uncertainty?
        ask: dominant
        answer: d
      - prompt: What is the resistivity?
        answer: 1.10 ± 0.10 µΩ m
      - prompt: A better micrometer gives the diameter as {d}. Which measurement is the weakest link now?
        inputs: {d: ± 0.002 mm}
        ask: dominant
        answer: R
  - id: shower
    title: A year of showers
    prompt: A shower runs at {q}. You take {n} showers a year, each lasting {t}. How much water do they use?
    formula: V = q * n * t
    inputs: {q: 9.0 ± 0.4 L/min, n: 340 ± 10, t: 7 ± 2 min}
    unit: m^3
    answer: 21 ± 6 m^3
  - id: weakest-where
    title: Where the rule holds
    prompt: For which of these formulas can the weakest-link rule be used?
    choices: ["a − b", "a·√b/c³", "a·sin(b)", "ln(a·b)"]
    correct: b
    answer: b
    why: Only products, quotients and powers pass percentages on. A square root is a power; a difference, a sine and a logarithm are not.
