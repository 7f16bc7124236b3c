format: 1
title: Reporting and rounding
decimal: point
skills: reporting
lesson: |
  A calculator shows ten digits, but an uncertainty is itself only an estimate. Reporting takes three moves.

  - Round the uncertainty first, to one or two significant figures. Leading zeros do not count, so 0.0372
    becomes 0.04 or 0.037.
  - End the value at the same decimal place. Keep a final zero if it falls there: 7.30 ± 0.04, not 7.3 ± 0.04.
  - Give the unit, and put both numbers under one power of ten: (6.4 ± 0.3) × 10⁻⁵ m. You can type that as
    (6.4 +- 0.3)e-5 m.

  Courses differ on whether to keep one figure or two. Many keep two when the first is 1, because rounding
  0.14 to 0.1 throws away almost a third of it. Each question states its rule. Round only at the very end.

  Two results agree if their difference is small beside the uncertainty of that difference. For independent
  results with uncertainties u₁ and u₂ it is √(u₁² + u₂²), which is called adding in quadrature. A common test
  allows a difference of up to twice that.
example:
  id: example
  title: A falling ball
  prompt: A calculation gives g = {g}. Report it.
  inputs: {g: 9.79634 ± 0.03712 m/s^2}
  ask: report
exercises:
  - id: round-current
    title: Too many digits
    prompt: Your calculator gives a current of {I}. Report it.
    inputs: {I: 2.34718 ± 0.06291 A}
    ask: report
    answer: 2.35 ± 0.06 A
  - id: round-leading-one
    title: When the first figure is 1
    prompt: A titration works out to {V}. Report it.
    inputs: {V: 24.6031 ± 0.1387 mL}
    ask: report
    rounding: leading-one
    answer: 24.60 ± 0.14 mL
  - id: round-large
    title: Rounding left of the point
    prompt: A spreadsheet gives a pressure of {p}. Report it.
    inputs: {p: 101372.6 ± 428.3 Pa}
    ask: report
    rounding: one
    answer: 101400 ± 400 Pa
  - id: round-small
    title: One power of ten for both
    prompt: An oil-drop run gives a charge of {q}. Report it.
    inputs: {q: 1.63482e-19 ± 4.317e-21 C}
    ask: report
    answer: (1.63 ± 0.04)e-19 C
  - id: two-groups
    title: Do two groups agree?
    prompt: One group measures the speed of sound as {a}, and another as {b}. Do they agree?
    inputs: {a: 338 ± 3 m/s, b: 345 ± 4 m/s}
    ask: agree
    answer: yes
