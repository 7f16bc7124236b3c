format: 1
title: Correlated inputs
decimal: point
skills: correlation
lesson: |
  Quadrature lets errors partly cancel because it takes them to be independent. Sometimes they are not.

  Measure two rods separately, each to ± 1 mm, and their total a + b is good to √2 mm. Measure one rod and
  double it, and a + a = 2a is good only to 2 mm: the same error enters twice.

  The correlation ρ says how closely two errors move together. It is 1 when they are locked, 0 when they are
  independent, and −1 when they are opposed. It adds one term under the root, in which the contributions
  c = ∂f/∂x·u(x) keep their signs.

    u(f) = √(c₁² + c₂² + 2·ρ·c₁·c₂)

  Two readings from one badly calibrated instrument are positively correlated. The shared error adds up in
  their sum. If it shifts both by the same amount, it cancels in their difference. If it stretches both by the same
  percentage, it cancels in their ratio.

  The slope and intercept of a fitted line are correlated too. If the points lie at positive x, a steeper line
  must cross the axis lower to pass through them, so ρ is negative. Ignore it and a prediction among the points
  looks far worse than it is.
example:
  id: example
  title: One tape, two lengths
  prompt: The same stretched tape gives two lengths, {a} and {b}. What is their sum?
  formula: L = a + b
  inputs: {a: 12.40 ± 0.03 m, b: 15.10 ± 0.04 m}
  correlations: {"a, b": 0.8}
exercises:
  - id: twice-or-two
    title: a + a against a + b
    prompt: One brick is measured as {a} long. A second is measured separately, as {b}.
    inputs: {a: 215 ± 3 mm, b: 213 ± 3 mm}
    parts:
      - prompt: How long are the two, end to end?
        formula: L = a + b
        answer: 428 ± 4 mm
      - prompt: You lay off the first brick's measured length twice. How long is that?
        formula: D = a + a
        answer: 430 ± 6 mm
  - id: shared-calibration
    title: A shared calibration
    prompt: >-
      One thermometer reads {T1} going into a radiator and {T2} coming out. Most of its uncertainty is a
      calibration error common to both readings. What is the drop in temperature?
    formula: ΔT = T1 - T2
    inputs: {T1: 62.4 ± 0.8 °C, T2: 51.1 ± 0.8 °C}
    correlations: {"T1, T2": 0.9}
    answer: 11.3 ± 0.4 °C
  - id: calibration-line
    title: Slope and intercept
    prompt: A spring's length y is fitted against its load x. Predict its length under a load of exactly {F}.
    formula: L = m*F + b
    fit:
      x: "[1, 2, 3, 4, 5, 6] N"
      y: "[12.1, 14.3, 15.9, 18.4, 20.1, 21.9] cm"
      show: [table, parameters]
    inputs: {F: {value: 4.5 N, range: [4.2, 5.8]}}
    rounding: one
    answer: 19.1 ± 0.1 cm
  - id: ratio-cancels
    title: When a shared error cancels
    prompt: A balance reads high by some unknown percentage, the same every time. Which result is unaffected?
    choices: [The sum of two masses, The difference of two masses, The ratio of two masses]
    correct: c
    answer: c
    why: The same factor stands above and below the line. In a sum or a difference it scales the whole result.
