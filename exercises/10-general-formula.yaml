format: 1
title: The general formula
decimal: point
skills: general-formula
introduces: [partial-derivative, contribution]
pages:
  - title: One input at a time
    only: quadrature
    text: |
      A cyclist at v = 6.0 ± 0.3 m/s speeds up at a = 0.50 ± 0.02 m/s² for t = 8.0 ± 1.0 s. The final speed is
      f = v + a·t, which is neither a plain sum nor a plain product. Each input gets a bar, for what it alone does to f.
    predict:
      ask: You double the ± of t. What happens to the bars?
      choices: [All three double, Only the bar for t doubles, The bar for t grows four times]
      correct: b
      why: Each bar is that input's own ±, times a slope. It is called the input's contribution.
    figure:
      kind: weakest-link
      formula: f = v + a*t
      inputs: {v: 6.0 ± 0.3 m/s, a: 0.50 ± 0.02 m/s^2, t: 8.0 ± 1.0 s}
      vary: t
      up_to: 2
  - title: One input at a time
    only: max-error
    text: |
      A cyclist at v = 6.0 ± 0.3 m/s speeds up at a = 0.50 ± 0.02 m/s² for t = 8.0 ± 1.0 s. The final speed is
      f = v + a·t, which is neither a plain sum nor a plain product. Each input gets a bar, for what it alone does to f.
    predict:
      ask: You double the ± of t. What happens to the bars?
      choices: [All three double, Only the bar for t doubles, The bar for t grows four times]
      correct: b
      why: Each bar is that input's own ±, times a slope. It is called the input's contribution.
    figure:
      kind: weakest-link
      formula: f = v + a*t
      inputs: {v: 6.0 ± 0.3 m/s, a: 0.50 ± 0.02 m/s^2, t: 8.0 ± 1.0 s}
      vary: t
      up_to: 2
      show: max-error
  - title: A slope for each input
    text: |
      Hold every input still but x, and ask how fast the result f changes with x. That slope is the partial
      derivative, ∂f/∂x. To find it, differentiate as usual, and treat every other letter as a constant.

      Multiply it by u(x) to get the contribution of x. For the cyclist, f = v + a·t:

      | Slope | Contribution |
      | --- | --- |
      | ∂f/∂v = 1 | 1 × 0.3 = 0.30 m/s |
      | ∂f/∂a = t | 8.0 × 0.02 = 0.16 m/s |
      | ∂f/∂t = a | 0.50 × 1.0 = 0.50 m/s |

      The three ± had different units. Their contributions all have the unit of the result, so they can be combined.
  - title: The general formula
    only: quadrature
    text: |
      Small errors move the result by the sum of what each does alone. So, for independent inputs, the contributions
      combine as the parts of any sum do:

        u(f) = √((∂f/∂x·u(x))² + (∂f/∂y·u(y))² + …)

      For the cyclist that is √(0.30² + 0.16² + 0.50²) = 0.60 m/s.

      Every rule so far is a case of this. In a + b both slopes are 1, which gives the sum rule. In a·b they are b
      and a, and dividing through by a·b gives the product rule.
  - title: The general formula
    only: max-error
    text: |
      Small errors move the result by the sum of what each does alone. Your course allows for the worst, with all of
      them pushing the same way, so drop the signs and add:

        u(f) = |∂f/∂x|·u(x) + |∂f/∂y|·u(y) + …

      For the cyclist that is 0.30 + 0.16 + 0.50 = 0.96 m/s.

      Every rule so far is a case of this. In a + b both slopes are 1, which gives the sum rule. In a·b they are b
      and a, and dividing through by a·b gives the product rule.
  - title: From the inside out
    text: |
      You can often avoid derivatives by using the earlier rules in turn. For v + a·t, find the ± of a·t by the
      product rule, and then bring in v by the sum rule. The answer is the same, if each input appears only once.

      If one appears twice, those rules take it for two separate measurements. Think of x/x. It is exactly 1, however
      badly x is known, yet the product rule would give it an uncertainty.

      So when an input appears twice, use the general formula, which gives each input one slope. Or first rewrite the
      formula so that it appears once.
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
  - id: liquid-in-a-beaker
    title: A difference, then a quotient
    prompt: A beaker weighs {m1} empty, and {m2} with {V} of syrup in it. What is the syrup's density?
    formula: rho = (m2 - m1)/V
    inputs:
      m2: {value: 83.1 ± 0.3 g, range: [81.5, 84.0]}
      m1: {value: 48.6 ± 0.3 g, range: [48.3, 49.2]}
      V: {value: 25.0 ± 0.2 mL, uncertainty_range: [0.1, 0.5]}
    unit: g/mL
    skills: nested-formulas
    why: Find the syrup's mass and its ± first. It is that mass's percentage that goes into the quotient.
    answer: 1.380 ± 0.020 g/mL
  - id: heating-water
    title: Heating water
    prompt: You warm {m} of water from {T1} to {T2}. Its specific heat is {c}. How much heat did it take in?
    formula: Q = m*c*(T2 - T1)
    inputs: {m: 0.250 ± 0.005 kg, c: 4186 J/(kg K), T2: 34.6 ± 0.3 °C, T1: 19.2 ± 0.3 °C}
    unit: kJ
    skills: nested-formulas
    answer: 16.1 ± 0.5 kJ
  - id: focal-length
    title: A lens
    prompt: A lamp {p} from a lens is in focus on a screen {q} beyond it. What is the focal length?
    formula: f = 1/(1/p + 1/q)
    inputs:
      p: {value: 24.0 ± 0.3 cm, range: [21, 28]}
      q: {value: 40.0 ± 1.2 cm, range: [34, 46]}
    skills: nested-formulas
    why: Written this way, p and q each appear once, so the rules can be used in turn. In p·q/(p + q) they cannot.
    answer: 15.00 ± 0.21 cm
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
    rounding: two
    answer: 1.506 ± 0.056
  - id: parallel
    title: Resistors in parallel
    prompt: Resistors of {R1} and {R2} are joined in parallel. What is their combined resistance?
    formula: R = R1*R2/(R1 + R2)
    inputs: {R1: 220 ± 8 Ω, R2: 330 ± 15 Ω}
    answer: 132 ± 4 Ω
  - id: two-masses-on-a-pulley
    title: Each input twice
    prompt: Masses of {M} and {m} hang on either side of a pulley. With g = {g}, what is their acceleration?
    formula: a = g*(M - m)/(M + m)
    inputs:
      g: 9.81 m/s^2
      M: {value: 3.00 ± 0.05 kg, range: [2.7, 3.8]}
      m: {value: 1.00 ± 0.01 kg, range: [0.8, 1.2]}
    unit: m/s^2
    rounding: two
    why: If M is too high, the top and the bottom are both too high, and part of the error cancels.
    answer: 4.905 ± 0.072 m/s²
  - id: rule-for-growth
    title: Write the rule for growth
    prompt: A colony starts at a known size A, and grows at a known rate k for a measured time t.
    ask: formula
    formula: N = A*exp(k*t)
    exact: [A, k]
    why: The slope is k times N itself, so the fractional uncertainty of N is k·u(t), however large N has grown.
    answer: u(N)/N = k*u(t)
  - id: rule-for-a-trolley
    title: Write the general formula
    prompt: A trolley starts at a speed v, and gains speed at an exactly known rate a. It goes a distance x in a time t.
    ask: formula
    formula: x = v*t + a*t^2/2
    exact: [a]
    why: The time appears twice but is one measurement, so it has one contribution, with the slope v + a·t.
    answer: u(x) = sqrt((t*u(v))^2 + ((v + a*t)*u(t))^2)
