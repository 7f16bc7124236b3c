format: 1
title: Products and powers
decimal: point
skills: products
introduces: [power-rule]
pages:
  - title: Which side matters more?
    only: quadrature
    text: |
      A tray is 50 cm by 20 cm, and each side is measured to ± 1 cm. To find its area you multiply, so the rule for
      sums is no help. Think of the strip that one extra centimetre adds along each edge.
    predict:
      ask: Which side's ± 1 cm does more harm to the area?
      choices: [The long side's, The short side's, They do the same]
      correct: b
      why: 1 cm is 5% of the short side, and moves the area by 5%. It is only 2% of the long side.
    figure:
      kind: weakest-link
      formula: A = long * short
      inputs: {long: 50 ± 1 cm, short: 20 ± 1 cm}
      vary: short
      show: percent
  - title: Which side matters more?
    only: max-error
    text: |
      A tray is 50 cm by 20 cm, and each side is measured to ± 1 cm. To find its area you multiply, so the rule for
      sums is no help. Think of the strip that one extra centimetre adds along each edge.
    predict:
      ask: Which side's ± 1 cm does more harm to the area?
      choices: [The long side's, The short side's, They do the same]
      correct: b
      why: 1 cm is 5% of the short side, and moves the area by 5%. It is only 2% of the long side.
    figure:
      kind: weakest-link
      formula: A = long * short
      inputs: {long: 50 ± 1 cm, short: 20 ± 1 cm}
      vary: short
      show: [percent, max-error]
  - title: Why percentages pass through
    text: |
      Let f = a·b, and suppose that a is too high by a little, Δa. Then the result is

        (a + Δa)·b = a·b + Δa·b

      which is too high by Δf = Δa·b. Divide that by f = a·b, and the b cancels:

        Δf/f = Δa/a

      So a 2% error in one factor is a 2% error in the product, whatever the other factor is.

      Dividing works the same way. 1/1.02 is 0.98, so if A is 2% too high then 1/A is 2% too low. A ± covers both
      directions, so 1/A has the same percentage uncertainty as A.
  - title: The product rule
    only: quadrature
    text: |
      Each input passes its percentage on to the result. Their errors are independent and may partly cancel, so
      combine the percentages in quadrature. For f = a·b or f = a/b:

        u(f)/f = √((u(a)/a)² + (u(b)/b)²)

      For the tray, that is √(2² + 5²) = 5.4%.

      Do not stop there. 5.4% of 1000 cm² is 54 cm², so the area is 1000 ± 50 cm². That last step, back to an amount
      with a unit, is the one most often missed.

      Exact factors, such as π or ½, add nothing to a percentage.
  - title: The product rule
    only: max-error
    text: |
      Each input passes its percentage on to the result. Your course allows for the worst, with both errors pushing
      the same way, so add the percentages. Add them for a quotient too. For f = a·b or f = a/b:

        u(f)/f = u(a)/a + u(b)/b

      For the tray, that is 2% + 5% = 7%.

      Do not stop there. 7% of 1000 cm² is 70 cm², so the area is 1000 ± 70 cm². That last step, back to an amount
      with a unit, is the one most often missed.

      Exact factors, such as π or ½, add nothing to a percentage.
  - title: The same error twice
    only: quadrature
    text: |
      A square post has the volume V = s·s·h. You measure the width s once and use it twice. If it is too high the
      first time it is too high the second, so those two errors can never cancel.
    predict:
      ask: The width and the height are each good to 1%. What does the width alone do to V?
      choices: [1%, 1.4%, 2%]
      correct: c
      why: 1.01 × 1.01 is 1.02, near enough. Whatever the width's percentage is, V gets twice that.
    figure:
      kind: weakest-link
      formula: V = s^2 * h
      inputs: {s: 10.0 ± 0.1 cm, h: 200 ± 2 cm}
      unit: L
      show: percent
  - title: The same error twice
    only: max-error
    text: |
      A square post has the volume V = s·s·h. You measure the width s once and use it twice. If it is too high the
      first time it is too high the second, so those two errors can never cancel.
    predict:
      ask: The width and the height are each good to 1%. What does the width alone do to V?
      choices: [1%, 1.4%, 2%]
      correct: c
      why: 1.01 × 1.01 is 1.02, near enough. Whatever the width's percentage is, V gets twice that.
    figure:
      kind: weakest-link
      formula: V = s^2 * h
      inputs: {s: 10.0 ± 0.1 cm, h: 200 ± 2 cm}
      unit: L
      show: [percent, max-error]
  - title: The power rule
    text: |
      In xⁿ the same error enters n times, so the percentage is multiplied by n. For f = xⁿ:

        u(f)/f = |n|·u(x)/x

      A square root is the power ½. Squaring it must give back x and x's percentage, so the root has half of that.
      And 1/A is the power −1: the bars in |n| say to drop the sign.

      The routine is always the same, and it is good while the percentages are small:

      - Turn each ± into a percentage.
      - Multiply each by its power.
      - Combine them, as in the product rule.
      - Take that percentage of the result.
example:
  id: example
  title: Power in a heater
  prompt: A current of {I} flows through a heater of {R}. What power does it give?
  formula: P = I^2 * R
  inputs: {I: 2.50 ± 0.05 A, R: 40.0 ± 1.2 Ω}
  unit: W
exercises:
  - id: table-top
    title: A table top
    prompt: A table top measures {l} by {w}. What is its area?
    formula: A = l * w
    inputs: {l: 96.12 ± 0.07 cm, w: 25.04 ± 0.07 cm}
    answer: 2407 ± 7 cm²
  - id: density
    title: The density of a metal
    prompt: A metal block has a mass of {M} and a volume of {V}. What is its density?
    formula: rho = M / V
    inputs:
      M: {value: 121.03 ± 0.08 g, range: [108, 124]}
      V: {value: 13.60 ± 0.09 cm^3, range: [13.5, 14.8], uncertainty_range: [0.05, 0.20]}
    answer: 8.899 ± 0.059 g/cm³
  - id: one-over
    title: One over a measurement
    prompt: A coil has a resistance of {R}. What is its conductance, which is one over that?
    formula: G = 1 / R
    inputs:
      R: {value: 0.400 ± 0.008 Ω, range: [0.25, 0.60]}
    unit: S
    why: The percentage is the same for R and for 1/R. The ± itself is not, and it is not 1/u(R) either.
    answer: 2.50 ± 0.05 S
  - id: balloon
    title: A weather balloon
    prompt: A round weather balloon has a radius of {r}. What is its volume?
    formula: V = 4*pi*r^3/3
    inputs:
      r: {value: 0.85 ± 0.01 m, range: [0.6, 1.2]}
    unit: m^3
    coverage: 95
    method: any
    compare: full
    answer: 2.57 ± 0.09 m³
  - id: small-sphere
    title: A tiny bead
    prompt: Under a microscope a glass bead has a radius of {r}. What is its volume?
    formula: V = 4*pi*r^3/3
    inputs: {r: 0.141 ± 0.002 mm}
    answer: 0.0117 ± 0.0005 mm³
  - id: kinetic-energy
    title: A trolley's energy
    prompt: A trolley of mass {m} moves at {v}. What is its kinetic energy?
    formula: E = m*v^2/2
    inputs: {m: 0.85 ± 0.03 kg, v: 3.20 ± 0.08 m/s}
    unit: J
    answer: 4.35 ± 0.27 J
  - id: dropped-ball
    title: g from a dropped ball
    prompt: A steel ball falls {h} from rest in {t}. What is g?
    formula: g = 2*h/t^2
    inputs:
      h: {value: 1.50 ± 0.02 m, range: [1.47, 1.53]}
      t: {value: 0.553 ± 0.006 s, range: [0.548, 0.558], uncertainty_range: [0.004, 0.009]}
    unit: m/s^2
    rounding: two
    why: The time is squared, so its percentage counts double. Being below the line makes no difference.
    answer: 9.81 ± 0.25 m/s²
  - id: incline
    title: g from a tilted track
    prompt: >-
      One end of an air track {L} long is raised by {h}. From rest, a glider slides {x} in {t}. What is g?
    formula: g = 2*x*L/(h*t^2)
    inputs:
      x: {value: 74.11 ± 0.05 cm, range: [73.9, 74.4]}
      L: {value: 100.1 ± 0.2 cm, range: [99.9, 100.3]}
      h: {value: 1.10 ± 0.01 cm, range: [1.09, 1.11]}
      t: {value: 3.708 ± 0.003 s, range: [3.695, 3.720]}
    unit: cm/s^2
    answer: 981 ± 9 cm/s²
  - id: solution-strength
    title: Making up a solution
    prompt: You dissolve {m} of sodium chloride, of molar mass {M}, and make it up to {V}.
    inputs: {m: 1.46 ± 0.02 g, M: 58.44 g/mol, V: 50.0 ± 0.6 mL}
    parts:
      - prompt: What amount of salt is that?
        formula: n = m / M
        unit: mmol
        answer: 25.0 ± 0.3 mmol
      - prompt: What is the concentration?
        formula: c = n / V
        unit: mol/L
        answer: 0.500 ± 0.009 mol/L
  - id: rule-for-a-string
    title: Write the rule yourself
    prompt: A string of length L, with a mass μ for each metre, is pulled by a force F. It sounds a frequency f.
    ask: formula
    formula: f = sqrt(F/mu)/(2*L)
    why: The root halves the percentages of F and μ, but L is outside it. The exact 2 adds nothing.
    answer: u(f)/f = sqrt((u(F)/(2*F))^2 + (u(mu)/(2*mu))^2 + (u(L)/L)^2)
