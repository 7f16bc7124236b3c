format: 1
title: Correlated inputs
decimal: point
skills: correlation
introduces: [correlation]
pages:
  - title: Errors that move together
    text: |
      Quadrature takes errors to be independent. But two readings from one badly set balance tend to be off the same
      way. The correlation ρ says how closely: 0 if independent, 1 if locked together, −1 if opposed.
    predict:
      ask: Each weighing is good to 0.3 g. As ρ goes from 0 to 1, what does the ± of their difference do? (↑ will raise ρ.)
      choices: [It falls to nothing, It stays at 0.42 g, It grows to 0.6 g]
      correct: a
      why: If both are off by the same amount, subtracting removes it. Try ρ = −1 too.
    figure:
      kind: cancelling
      formula: m = full - empty
      inputs: {full: 182.6 ± 0.3 g, empty: 97.1 ± 0.3 g}
      correlation: 0
      start: 40
  - title: One more term
    text: |
      Say that two errors move the result by e₁ and e₂. Square their total:

        (e₁ + e₂)² = e₁² + e₂² + 2·e₁·e₂

      Now average over many repeats. If the errors are independent, the last term is as often negative as positive.
      It averages to nothing, which leaves quadrature. If they move together, it stays:

        u(f) = √(c₁² + c₂² + 2·ρ·c₁·c₂)

      Each contribution c = ∂f/∂x·u(x) now keeps its sign. In a difference one is negative, so a positive ρ makes
      u(f) smaller. In a sum it makes it larger.
  - title: Where it comes from
    text: |
      One measurement used twice has ρ = 1. Two rods, each measured to ± 1 mm, total ± 1.4 mm. One rod doubled is
      ± 2 mm.

      One instrument used twice shares its systematic error:

      - If it shifts both readings by the same amount, that cancels in their difference.
      - If it stretches both by the same percentage, that cancels in their ratio.

      A fit's slope and intercept come from the same points. If those lie at positive x, a steeper line must cross
      the axis lower to pass through them, so ρ is negative. Ignore it, and a prediction among the points looks
      worse than it is.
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
    inputs:
      a: {value: 215 ± 3 mm, range: [211, 219]}
      b: {value: 213 ± 3 mm, range: [211, 219]}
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
    inputs:
      T1: {value: 62.4 ± 0.8 °C, range: [59, 68]}
      T2: {value: 51.1 ± 0.8 °C, range: [46, 54]}
    correlations: {"T1, T2": 0.9}
    answer: 11.3 ± 0.4 °C
  - id: one-tape-area
    title: One tape, both sides
    prompt: A cloth tape, which may have stretched, gives the sides of a lawn as {l} and {w}. What is its area?
    formula: A = l * w
    inputs:
      l: {value: 24.0 ± 0.3 m, range: [18, 30]}
      w: {value: 15.0 ± 0.2 m, range: [11, 17]}
    correlations: {"l, w": 0.7}
    rounding: two
    why: A stretched tape reads short on both sides, so the two errors seldom get the chance to cancel.
    answer: 360.0 ± 8.6 m²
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
    hints: Take masses of 100 g and 50 g, make both 2% too high, and try each result.
    answer: c
    feedback:
      a: If both masses read 2% high, so does their sum.
      b: That would cancel a fixed amount. Try 2% on 100 g and 50 g, which gives 102 − 51 = 51 g, still 2% high.
    why: The same factor stands above and below the line. In a sum or a difference it scales the whole result.
