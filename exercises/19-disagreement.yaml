format: 1
title: When methods disagree
decimal: point
skills: comparing
lesson: |
  With small uncertainties and one input in the lead, every method that applies gives about the same answer. When
  they differ, the difference tells you something about the problem.

  - Several inputs matter. Max-error comes out high, because it has them all at their worst together. The
    weakest link comes out low, because it keeps only one. Quadrature lies between.
  - The formula is not a product of powers. The weakest-link rule does not apply, and may be far out either way.
  - The uncertainties are large, so the formula bends across them. The results are lopsided, and no single ±
    describes them. Trust Monte Carlo, and quote an interval.
  - The slope is zero, as at the top of a curve. Quadrature gives zero, though the result can still move.

  Where the methods differ, the solution draws them side by side. Read why they came out as they did.
example:
  id: example
  title: A rough box
  prompt: You guess a box to be {a} by {b} by {c}. What is its volume?
  formula: V = a*b*c
  inputs: {a: 50 ± 5 cm, b: 40 ± 4 cm, c: 30 ± 3 cm}
  unit: L
exercises:
  - id: which-is-largest
    title: Predict the largest
    prompt: A room is {l} by {w} by {h}. Without working it out, which method gives its volume the largest uncertainty?
    formula: V = l*w*h
    inputs: {l: 5.0 ± 0.1 m, w: 4.0 ± 0.1 m, h: 2.50 ± 0.05 m}
    ask: largest-method
    answer: max-error
  - id: gasoline
    title: A nation's gasoline
    prompt: >-
      Estimate how much gasoline a large country's cars burn in a year. It has {P} and {c}. Each car goes {d}
      and gets {e}.
    formula: G = c*P*d/e
    inputs:
      c: {value: 0.7 ± 0.4 cars a person, range: [0.7, 0.8]}
      P: {value: 275 ± 30 million people, range: [240 million, 340 million]}
      d: {value: "15,000 ± 3,000 mi a year", range: [14000, 18000]}
      e: {value: 23 ± 5 mi/gal, range: [21, 24]}
    unit: gal/yr
    also_unit: gal
    coverage: 95
    method: weakest-link
    compare: full
    why: The rough count of cars for each person matters most, so a better count of cars would help most.
    answer: (1.3 ± 0.7)e11 gal/yr
  - id: gasoline-better
    title: Gasoline, all else known to 1%
    prompt: >-
      A costly survey pins down everything in the gasoline estimate except the number of cars. The country has
      {P} and {c}. Each car goes {d} and gets {e}. How much gasoline is burnt in a year?
    formula: G = c*P*d/e
    inputs:
      c: {value: 0.7 ± 0.4 cars a person, vary: no}
      P: 275 million people ± 1%
      d: 15000 mi a year ± 1%
      e: 23 mi/gal ± 1%
    unit: gal/yr
    also_unit: gal
    coverage: 95
    why: The survey gained little, because it left the weakest link alone.
    answer: (1.3 ± 0.7)e11 gal/yr
  - id: gasoline-follow-up
    title: Gasoline, what to measure better
    prompt: Return to the country with {P} and {c}, where each car goes {d} and gets {e}.
    formula: G = c*P*d/e
    inputs:
      c: {value: 0.7 ± 0.4 cars a person, vary: no}
      P: {value: 275 ± 30 million people, range: [240 million, 340 million]}
      d: {value: "15,000 ± 3,000 mi a year", range: [14000, 18000]}
      e: 23 ± 5 mi/gal
    unit: gal/yr
    coverage: 95
    rounding: two
    parts:
      - prompt: The weakest-link rule keeps only c. What percentage uncertainty do all four inputs give together?
        ask: percent
        answer: 65%
      - prompt: Suppose that P, d and e were each known to one percent. What would the percentage uncertainty be?
        inputs: {P: ± 1%, d: ± 1%, e: ± 1%}
        ask: percent
        answer: 57%
      - prompt: You can afford to measure just one input better. Which should it be?
        ask: dominant
        answer: c
  - id: top-of-the-curve
    title: At the top of a curve
    prompt: >-
      A panel exactly {A} in area faces the sun, tilted from square on by {theta}. Quadrature gives no
      uncertainty at all for the area it presents. What is the uncertainty really, from 5000 trials?
    formula: S = A*cos(theta)
    inputs: {A: 2 m^2, theta: {value: 0 ± 10 deg, uncertainty_range: [6, 15]}}
    method: monte-carlo
    ask: uncertainty
    answer: 0.04 m²
  - id: lopsided
    title: A lopsided result
    prompt: >-
      For one result, quadrature gives 10 ± 6. Monte Carlo finds that 95% of trials lie between 3 and 31.
      What should the report say?
    choices:
      - 10 ± 6, since quadrature is the standard method.
      - 17 ± 14, to cover the interval evenly.
      - 10, with a 95% interval from 3 to 31.
    correct: c
    answer: c
    why: A ± claims the same reach both ways. When the results are lopsided, give the interval itself.
