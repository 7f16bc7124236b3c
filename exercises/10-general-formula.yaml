format: 1
title: The general formula
decimal: point
skills: general-formula
lesson: |
  Every rule so far is one idea. Hold all the inputs still but one, and ask how fast the result f changes with
  that one. The answer is the partial derivative, ∂f/∂x. Multiply it by u(x) to get that input's contribution,
  and add the contributions in quadrature.

    u(f) = √((∂f/∂x·u(x))² + (∂f/∂y·u(y))² + …)

  To find ∂f/∂x, differentiate as usual while treating every other letter as a constant.

  A nested formula can also be taken from the inside out, using the sum, product and function rules in turn.
  The two ways give the same answer, provided that each input is written only once.

  If an input appears twice, those rules treat it as two independent measurements, which it is not: its
  error is the same in both places. Use the general formula, or first rewrite the formula so that it appears once.
example:
  id: example
  title: An efficiency
  prompt: A motor does {W} of work and loses {Q} as heat. What fraction of the energy is useful?
  formula: eta = W / (W + Q)
  inputs: {W: 300 ± 12 J, Q: 200 ± 15 J}
exercises:
  - id: final-speed
    title: Speed after braking
    prompt: A train at {v0} slows at {a} for {t}. How fast is it going then?
    formula: v = v0 - a*t
    inputs: {v0: 32.0 ± 0.5 m/s, a: 0.80 ± 0.04 m/s^2, t: 20.0 ± 0.5 s}
    answer: 16.0 ± 1.0 m/s
  - id: heating-water
    title: Heating water
    prompt: You warm {m} of water from {T1} to {T2}. Its specific heat is {c}. How much heat did it take in?
    formula: Q = m*c*(T2 - T1)
    inputs: {m: 0.250 ± 0.005 kg, c: 4186 J/(kg K), T2: 34.6 ± 0.3 °C, T1: 19.2 ± 0.3 °C}
    unit: kJ
    skills: nested-formulas
    answer: 16.1 ± 0.5 kJ
  - id: nested
    title: Rules inside rules
    prompt: Find {formula} for a = {a}, b = {b} and c = {c}. The constants α = {alpha} and β = {beta} are exact.
    formula: f = alpha*a^2 + sqrt(b^2 + beta*exp(c))
    inputs: {alpha: 2, beta: 3, a: 1.50 ± 0.02, b: 4.0 ± 0.1, c: 1.20 ± 0.05}
    skills: nested-formulas
    answer: 9.60 ± 0.15
  - id: snell
    title: Refraction
    prompt: A ray enters a block at {i} to the normal and goes on at {r}. What is the refractive index?
    formula: n = sin(i) / sin(r)
    inputs: {i: {value: 45 ± 1 deg, range: [43, 49]}, r: {value: 28 ± 1 deg, range: [26, 31]}}
    answer: 1.51 ± 0.06
  - id: parallel
    title: Resistors in parallel
    prompt: Resistors of {R1} and {R2} are joined in parallel. What is their combined resistance?
    formula: R = R1*R2/(R1 + R2)
    inputs: {R1: 220 ± 8 Ω, R2: 330 ± 15 Ω}
    answer: 132 ± 4 Ω
