format: 1
title: When methods disagree
decimal: point
skills: comparing
introduces: [nonlinearity]
pages:
  - title: Several inputs matter
    text: |
      With small uncertainties and one input well in the lead, every method that applies gives about the same answer.
      When they differ, that tells you something. Here is a box whose length is the only rough side, so far.
    predict:
      ask: The width becomes as rough as the length. Which method's ± grows most?
      choices: [Max-error, Quadrature, The weakest link]
      correct: a
      why: Max-error has both at their worst together, and the weakest link keeps only one. Quadrature lies between, with the trials.
    figure:
      kind: methods
      formula: V = length*width*height
      inputs: {length: 50 ± 3 cm, width: 40.0 ± 0.4 cm, height: 30.0 ± 0.1 cm}
      unit: L
      methods: [weakest-link, quadrature, max-error, monte-carlo]
      vary: width
      up_to: 2.4
  - title: The formula bends
    text: |
      Quadrature and max-error both swap the curve for a straight line. That fails if the curve bends within the ±,
      which is called nonlinearity. This is the speed over exactly 100 m. Widen the ± of the time.
    predict:
      ask: The time is 10 ± 5 s, so the slope gives 10 ± 5 m/s. What speeds do 15 s and 5 s really give?
      choices: [5 and 15 m/s, 6.7 and 20 m/s, 6.7 and 13.3 m/s]
      correct: b
      why: The speed can rise by 10 m/s but fall by only 3.3. No single ± describes that, so quote an interval.
    figure:
      kind: tangent
      formula: v = D / t
      inputs: {D: 100 m, t: 10 ± 2 s}
      up_to: 5
  - title: The slope is zero
    text: |
      At the top of a curve the slope is zero, so quadrature gives no uncertainty at all. Here is cos θ, for an angle
      measured as 0°.
    predict:
      ask: The angle is 0° ± 20°. What may its cosine be?
      choices: [Exactly 1, A little above or below 1, "1, or a little below"]
      correct: c
      why: The straight line is level, but the curve drops on both sides, to 0.94. Use Monte Carlo or min-max here.
    figure:
      kind: tangent
      formula: y = cos(theta)
      inputs: {theta: 0 ± 20 deg}
      up_to: 45
  - title: Which to believe
    text: |
      Ask why they differ, and what the result is for.

      - Several inputs matter. Use quadrature for the likely error, and max-error for a limit.
      - The formula is not a product of powers. The weakest-link rule does not apply, and may be far out either way.
      - The formula bends, or its slope is zero. Use Monte Carlo for the likely error, and min-max for a limit. If the
        results are lopsided, give the value and both ends.

      A quick test for bending: move an input up by its ±, and then down. If the result does not move by about the
      same amount in opposite directions, do not trust the slope.
example:
  id: example
  title: A rough box
  prompt: You guess a box to be {a} by {b} by {c}. Find its volume in three ways.
  formula: V = a*b*c
  inputs: {a: 50 ± 5 cm, b: 40 ± 4 cm, c: 30 ± 3 cm}
  unit: L
  parts:
    - prompt: By the weakest-link rule.
      method: weakest-link
    - prompt: By max-error.
      method: max-error
    - prompt: By quadrature.
      why: >-
        So the three give 6, 18 and 10 L. No side leads, so keeping one is too hopeful, and all three are seldom at
        their worst together. Monte Carlo gives 10 L too, so report quadrature's.
exercises:
  - id: which-is-largest
    title: Predict the largest
    prompt: A room is {l} by {w} by {h}. Without working it out, which method gives its volume the largest uncertainty?
    formula: V = l*w*h
    inputs: {l: 5.0 ± 0.1 m, w: 4.0 ± 0.1 m, h: 2.50 ± 0.05 m}
    ask: largest-method
    hints: Each method starts from the same three percentages. What does each one do with them?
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
  - id: tall-mast
    title: A steep sighting
    prompt: Seen from the ground exactly {d} away, the top of a mast is {theta} above the horizontal.
    formula: h = d*tan(theta)
    inputs:
      d: 10 m
      theta: {value: 78 ± 4 deg, range: [75, 80]}
    coverage: limits
    compare: brief
    parts:
      - prompt: What does max-error, which uses the slope, give for its height?
        method: max-error
        answer: 47 ± 16 m
      - prompt: How short and how tall might the mast really be, by min-max?
        ask: interval
        method: min-max
        why: The curve steepens, so the slope at the middle falls short of the true upper limit. Standing further back would help.
        answer: 35 to 71 m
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
    hints: The report should keep the best value, and be true to both ends. How far is each end from 10?
    answer: c
    feedback:
      a: Two of those ± reach from −2 to 22. The trials go from 3 to 31, so that is wrong at both ends.
      b: That has the right ends, but it says the best value is 17. Your measurements gave 10.
    why: A ± claims the same reach both ways. When the results are lopsided, give the interval itself.
