format: 1
title: Sums and differences
decimal: point
skills: sums
lesson: |
  When you add or subtract measurements, it is their absolute uncertainties that combine. If the errors are
  independent, one is as likely to undo the other as to add to it, so the total is less than their plain sum.
  Square each, add, and take the root. This is called adding in quadrature.

    u(a + b) = u(a − b) = √(u(a)² + u(b)²)

  Subtracting the values does not subtract the uncertainties, because you do not know which way either error
  goes. So a small difference between two large numbers can be very uncertain, in percent.

  An exact number has no uncertainty. Adding one changes nothing. Multiplying by one scales the uncertainty
  along with the value.

    u(3a) = 3·u(a)

  Put everything into the same unit before you combine it.
example:
  id: example
  title: Water in a beaker
  prompt: A beaker weighs {empty} empty and {full} with water in it. What is the mass of the water?
  formula: m = full - empty
  inputs: {full: 182.6 ± 0.4 g, empty: 97.1 ± 0.3 g}
exercises:
  - id: two-marks
    title: Two marks on a rule
    prompt: Two scratches on a metre rule lie at {X} and {Y}. How far apart are they?
    formula: d = Y - X
    inputs:
      Y: {value: 84.91 ± 0.05 cm, range: [60, 95]}
      X: {value: 23.10 ± 0.05 cm, range: [10, 35]}
    answer: 61.81 ± 0.07 cm
  - id: burette
    title: A burette reading
    prompt: A burette reads {V1} before a titration and {V2} after it. What volume was delivered?
    formula: V = V2 - V1
    inputs: {V2: 27.85 ± 0.03 mL, V1: 3.40 ± 0.03 mL}
    answer: 24.45 ± 0.04 mL
  - id: luggage
    title: Packing a suitcase
    prompt: A suitcase of {case} is packed with {clothes} of clothes and {books} of books. What does it weigh?
    formula: M = case + clothes + books
    inputs: {case: 3.8 ± 0.2 kg, clothes: 11.4 ± 0.5 kg, books: 2600 ± 300 g}
    unit: kg
    answer: 17.8 ± 0.6 kg
  - id: fence
    title: A fence round a garden
    prompt: A rectangular garden is {l} long and {w} wide. How long is the fence around it?
    formula: P = 2*l + 2*w
    inputs: {l: 18.4 ± 0.3 m, w: 7.6 ± 0.2 m}
    answer: 52.0 ± 0.7 m
  - id: crucible
    title: A small difference
    prompt: A crucible weighs {before} before heating and {after} after.
    formula: loss = before - after
    inputs: {before: 25.64 ± 0.02 g, after: 25.31 ± 0.02 g}
    parts:
      - prompt: What mass was lost?
        answer: 0.330 ± 0.028 g
      - prompt: Each weighing is good to under a tenth of a percent. What is the loss's percentage uncertainty?
        ask: percent
        answer: 8.6%
