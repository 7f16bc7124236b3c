format: 1
title: Max-error
decimal: point
method: max-error
coverage: limits
skills: max-error
lesson: |
  Quadrature asks how far off the result is likely to be. Max-error asks how far off it could be if every input
  were off by its whole ±, all in the unluckiest direction. Many school courses teach only this method.

  The contributions are the same as before, but you simply add them, with no squares and no root.

  - In a sum or difference, add the absolute uncertainties.
  - In a product or quotient, add the percentages, each times its power.

  Never subtract an uncertainty, even when the formula subtracts or divides.

  Max-error suits hard limits, such as a maker's tolerance, and every ± in this lesson is one. It is never smaller
  than quadrature. It overstates the likely error, because several inputs are seldom all at their worst together.

  A close relative is min-max. Work out the highest and the lowest result that the inputs allow, and take half
  the gap between them.
example:
  id: example
  title: Pressure under a block
  prompt: A block presses with a force of {F} on an area of {A}. What is the pressure?
  formula: p = F / A
  inputs: {F: 60 ± 3 N, A: 0.200 ± 0.006 m^2}
  unit: Pa
exercises:
  - id: resistors
    title: Resistors in series
    prompt: Resistors of {R1} and {R2} are joined in series. What is the total resistance?
    formula: R = R1 + R2
    inputs: {R1: 100 ± 3 Ω, R2: 150 ± 2 Ω}
    answer: 250 ± 5 Ω
  - id: temperature-rise
    title: A rise in temperature
    prompt: A water bath warms from {T1} to {T2}. By how much does its temperature rise?
    formula: ΔT = T2 - T1
    inputs: {T2: 50.0 ± 0.5 °C, T1: 20.0 ± 0.5 °C}
    answer: 30 ± 1 °C
  - id: rectangle
    title: A piece of card
    prompt: A piece of card is {l} long and {b} broad. What is its area?
    formula: A = l * b
    inputs: {l: 5.7 ± 0.1 cm, b: 3.4 ± 0.2 cm}
    answer: 19.4 ± 1.5 cm²
  - id: ohms-law
    title: Ohm's law
    prompt: A voltage of {V} drives a current of {I} through a heater. What is its resistance?
    formula: R = V / I
    inputs: {V: 100 ± 5 V, I: 10.0 ± 0.2 A}
    unit: Ω
    answer: 10.0 ± 0.7 Ω
  - id: percentages
    title: Percentages only
    prompt: The quantities a, b, c and d are known to {a}, {b}, {c} and {d}. How well is {formula} known?
    formula: P = a^2*b^3/(c*sqrt(d))
    inputs: {a: ± 4%, b: ± 2%, c: ± 3%, d: ± 1%}
    ask: percent
    answer: 17.5%
  - id: journey
    title: Best case and worst case
    prompt: You have {D} to cycle, at {v}. How long will it take?
    formula: t = D / v
    inputs: {D: 42 ± 2 km, v: 18 ± 2 km/h}
    unit: min
    method: min-max
    answer: 140 ± 23 min
