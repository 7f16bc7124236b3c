format: 1
title: Products and powers
decimal: point
skills: products
lesson: |
  Make one side of a rectangle 2% longer and its area grows by 2%, whatever the other side is. So when you
  multiply or divide, it is the fractional uncertainties that combine, again in quadrature. For f = a·b or a/b:

    u(f)/f = √((u(a)/a)² + (u(b)/b)²)

  A power multiplies the fraction. A cube whose side is 1% too long is 3% too big, because the same error
  enters three times. A square root is the power ½, so it halves the fraction. For f = xⁿ:

    u(f)/f = |n|·u(x)/x

  Exact factors such as π or ½ do not change a fractional uncertainty.

  The routine is always the same. Turn each ± into a percentage, multiply each by its power, combine them, and
  then multiply by the result to get back to an amount with a unit. That last step is the one most often missed.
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
    inputs: {M: 121.03 ± 0.08 g, V: 13.60 ± 0.09 cm^3}
    answer: 8.899 ± 0.059 g/cm³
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
  - id: incline
    title: g from a tilted track
    prompt: >-
      One end of an air track {L} long is raised by {h}. From rest, a glider slides {x} in {t}. What is g?
    formula: g = 2*x*L/(h*t^2)
    inputs:
      x: {value: 74.11 ± 0.05 cm, range: [73.5, 75.0]}
      L: {value: 100.1 ± 0.2 cm, range: [99.5, 100.8]}
      h: {value: 1.10 ± 0.01 cm, range: [1.09, 1.11]}
      t: {value: 3.708 ± 0.003 s, range: [3.68, 3.74]}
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
