format: 1
title: On your own
decimal: point
skills: judgement
pages:
  - title: Nobody names the rule
    text: |
      In a real experiment you choose the formula and the rule. Start with where each ± comes from.

      | You have | Its uncertainty |
      |---|---|
      | One reading | The instrument's step or tolerance, or what you can judge |
      | The mean of n readings | s/√n |
      | A count of random events | √N |
      | A slope | From the fit, or from the worst lines |

      Then write the result in terms of what you measured, with each measurement appearing once if you can.
  - title: Choosing the rule
    text: |
      The formula tells you what each input passes on.

      - A sum or difference passes on amounts.
      - A product or power passes on percentages, each times its power.
      - Anything else passes on slope × uncertainty, with angles in radians.

      The purpose tells you how to combine them.

      - For the likely error from independent inputs, use quadrature.
      - For a guarantee from hard limits, use max-error.
      - If the formula bends within the ±, use min-max or Monte Carlo.
      - If two inputs share an error, allow for their correlation.
  - title: Check it in your head
    text: Before you trust a calculator, find the largest term. Here m passes on 3%, and v, which is squared, passes on 4%.
    predict:
      ask: The errors are independent. Which of these could be the uncertainty of the energy?
      choices: [1%, 3.6%, 5%, 25%]
      correct: c
      why: Whatever the terms, the total lies between the largest and their sum. For 3% and 4% that is from 4% to 7%, and anything else is a slip.
    figure:
      kind: weakest-link
      formula: E = m*v^2/2
      inputs: {m: 2.00 ± 0.06 kg, v: 5.0 ± 0.1 m/s}
      unit: J
      show: percent
  - title: Say what you found
    text: |
      A conclusion gives the result, compares it, and claims no more than the ± allows.

      "We found g = 9.62 ± 0.04 m/s² (standard uncertainty). That is nearly 5 uncertainties below the accepted 9.81 m/s²,
      so they disagree. Measuring to the top of the bob, and not to its centre, would make L and so g too small."

      - Name a cause only if it pushes the result the right way, and far enough.
      - "Human error" names nothing.
      - Agreement proves nothing equal. It says that you could not tell them apart.
      - To suggest an improvement, go to the largest line of the budget.
example:
  id: example
  title: Checking a partner's working
  prompt: Your partner works out the power in a heater.
  formula: P = I^2 * R
  inputs: {I: 1.50 ± 0.03 A, R: 80.0 ± 1.2 Ω}
  unit: W
  ask: find-slip
  slip: exponent-dropped
exercises:
  - id: will-they-fit
    title: Will they fit?
    prompt: >-
      Three cupboards are sold as {a}, {b} and {c} wide. Each ± is a limit that the maker guarantees. What is their total width, with a ± that you can guarantee?
    formula: w = a + b + c
    inputs:
      a: {value: 600 ± 2 mm, range: [580, 620]}
      b: {value: 450 ± 3 mm, uncertainty_range: [3, 4]}
      c: {value: 800 ± 4 mm, uncertainty_range: [3, 5]}
    method: [max-error, min-max]
    hide: [formula, method]
    hints: A guarantee must hold even if all three are too wide at once.
    why: A guarantee must cover the worst case, so the limits add. Quadrature would give a smaller ± that some sets of cupboards exceed.
    answer: 1850 ± 9 mm
  - id: evaporated
    title: How much evaporated?
    prompt: >-
      A dish of water weighs {before} in the morning and {after} at night. Each ± is the standard uncertainty from that weighing's own random error. How much water has gone, and with what standard uncertainty?
    formula: lost = before - after
    inputs:
      before: {value: 184.62 ± 0.05 g, range: [182, 188], uncertainty_range: [0.04, 0.06]}
      after: {value: 179.35 ± 0.04 g, range: [175, 180], uncertainty_range: [0.03, 0.05]}
    hide: [formula, method]
    hints: Is this a sum or a product? And is the likely error wanted, or the worst case?
    why: It is a difference, so amounts combine. The errors are independent and the likely error is wanted, so they go in quadrature.
    answer: 5.27 ± 0.06 g
  - id: steel-ball
    title: A ball's density
    prompt: >-
      A ball has a mass of {m} and a diameter of {d}. These are independent standard uncertainties. What is its density, with its standard uncertainty?
    formula: rho = 6*m/(pi*d^3)
    inputs:
      m: {value: 16.7 ± 0.3 g, range: [16.3, 17.0]}
      d: {value: 1.60 ± 0.01 cm, range: [1.59, 1.61]}
    unit: g/cm^3
    hide: [formula, method]
    hints: Density is mass over volume, and a ball's volume is π·d³/6.
    why: It is a product of powers, so percentages combine, and the diameter's counts three times. Independent standard uncertainties go in quadrature.
    answer: 7.79 ± 0.20 g/cm³
  - id: kite-height
    title: How high is the kite?
    prompt: >-
      A kite's straight string is {L} long, and rises at {theta} to the level. These are independent standard uncertainties. How far above your hand is the kite, with its standard uncertainty?
    formula: h = L*sin(theta)
    inputs:
      L: {value: 40.0 ± 1.5 m, range: [34, 46]}
      theta: {value: 35 ± 2 deg, range: [30, 42]}
    hide: [formula, method]
    hints: Draw the right-angled triangle. The string is its longest side.
    why: A sine follows neither the rule for sums nor the rule for powers. It needs its slope, and the angle's uncertainty in radians.
    answer: 22.9 ± 1.4 m
  - id: slip-in-a-difference
    title: Find the slip in a difference
    prompt: A student finds how much liquid ran out of a burette.
    formula: V = last - first
    inputs:
      last: {value: 31.46 ± 0.08 mL, range: [25, 40]}
      first: {value: 2.18 ± 0.06 mL, range: [1, 5]}
    ask: find-slip
    skills: checking
    answer: d
  - id: slip-in-a-product
    title: Find the slip in a product
    prompt: A student finds the force that keeps a whirling bung on its circle.
    formula: F = m*v^2/r
    inputs:
      m: {value: 0.050 ± 0.001 kg, range: [0.04, 0.06]}
      v: {value: 6.0 ± 0.1 m/s, range: [5, 7]}
      r: {value: 0.80 ± 0.02 m, range: [0.6, 0.9]}
    unit: N
    ask: find-slip
    skills: checking
    answer: c
  - id: slip-with-an-angle
    title: Find the slip with an angle
    prompt: A student finds the forward pull of a rope on a sledge.
    formula: P = F*cos(theta)
    inputs:
      F: {value: 85 ± 2 N, range: [70, 99]}
      theta: {value: 40 ± 2 deg, range: [32, 50]}
    ask: find-slip
    skills: checking
    answer: c
  - id: slip-with-readings
    title: Find the slip with readings
    prompt: A student times a trolley over a track four times, and finds its speed.
    formula: v = D/t
    inputs:
      D: {value: 2.00 ± 0.02 m, range: [1.8, 2.2]}
      t: {readings: [2.4, 2.6, 2.5, 2.7], unit: s, range: [2.2, 3.0]}
    ask: find-slip
    slip: [sd-for-sem, relative-as-absolute, square-or-root-missing, other-method]
    skills: checking
    answer: g
  - id: pendulum-experiment
    title: "An experiment: g from a pendulum"
    prompt: You hang a bob on a thread, and measure {L} from the clamp to the top of the bob. Five timings of ten swings give {t}.
    inputs:
      L: {value: 0.785 ± 0.002 m, range: [0.782, 0.787]}
      t: {readings: [17.92, 18.03, 17.88, 18.01, 17.96], unit: s, range: [17.95, 18.00]}
      accepted: 9.81 m/s^2
    parts:
      - prompt: What is the period T of one swing?
        formula: T = t/10
        hide: formula
        rounding: two
        answer: 1.7960 ± 0.0028 s
      - prompt: A pendulum's period is 2π·√(L/g). What value of g do you get?
        formula: g = 4*pi^2*L/T^2
        hide: formula
        unit: m/s^2
        answer: 9.61 ± 0.04 m/s²
      - prompt: How many uncertainties is that from the accepted {accepted}?
        formula: d = g - accepted
        hide: formula
        ask: discrepancy
        answer: 5.3
      - prompt: The bob is a ball about 3 cm across. Which conclusion do the data support?
        choices:
          - The result agrees with the accepted value, since it is only about 2% away.
          - It is too low. L should reach the centre of the bob, which would raise g by about 2%.
          - It is too low, because of the random error in starting the watch. More timings would mend it.
          - It is too low. The watch must run slow, so that the times are too short.
        correct: b
        answer: b
        feedback:
          a: A gap is judged against the ±, and this one is several times the ±.
          c: That error is already in your ±, through the scatter. More timings would only make the gap stand out more.
          d: T is underneath in the formula, so times that were too short would make g too high.
        hints: Ask of each cause which way it would push g, and by how much.
        why: The missing radius makes L too short by about one part in fifty, and g too small by the same share. The cause has the right direction and the right size.
  - id: wire-experiment
    title: "An experiment: what is the wire made of?"
    prompt: You measure the resistance R of five lengths L of one wire. The leads add a little resistance of their own. A micrometer gives the wire's diameter at five places as {d}.
    fit:
      x: L
      y: R
      columns: {L: "[0.2, 0.4, 0.6, 0.8, 1.0] m", R: "[1.12, 1.86, 2.69, 3.42, 4.23] ± 0.03 Ω"}
      vary: no
    inputs:
      d: "[0.39, 0.41, 0.40, 0.42, 0.38] mm"
      constantan: 0.49 µΩ m
    parts:
      - prompt: What is the wire's resistance for each metre?
        formula: r = m
        answer: 3.89 ± 0.05 Ω/m
      - prompt: What is the area of its cross-section?
        formula: A = pi*d^2/4
        hide: formula
        unit: mm^2
        answer: 0.126 ± 0.004 mm²
      - prompt: Resistivity is the resistance for each metre, times that area. What is it?
        formula: rho = r*A
        hide: formula
        unit: µΩ m
        rounding: two
        answer: 0.489 ± 0.018 µΩ m
      - prompt: Tables give {constantan} for the alloy constantan. Does your result agree with that?
        formula: gap = rho - constantan
        hide: formula
        ask: agree
        answer: yes
      - prompt: Tables also give 0.48 µΩ m for manganin, and 1.10 µΩ m for nichrome. Which conclusion do the data support?
        choices:
          - The wire is constantan, since the result agrees with it.
          - Nothing can be said, since the leads added to every resistance.
          - It is not nichrome. To tell constantan from manganin, first measure more lengths.
          - It is not nichrome. To tell constantan from manganin, first measure the diameter better.
        correct: d
        answer: d
        feedback:
          a: Manganin differs from constantan by less than your ±, so the data cannot choose between them.
          b: The leads add the same amount to every point. That moves the intercept, and you used the slope.
          c: That would better the slope, which is the smaller line of the budget. Compare the percentages in parts a and b.
        hints: Which of the alloys lie within two uncertainties of your result? Which input passed on most of that uncertainty?
        why: A measurement rules things out, and leaves whatever lies within its reach. The diameter passes on most of the uncertainty, so it is the first thing to improve.
