format: 1
title: Functions
decimal: point
skills: functions
method: [quadrature, one-at-a-time]
introduces: [slope, radians, one-at-a-time]
pages:
  - title: A curve stretches a ±
    text: |
      This is the graph of y = ln x. A range of x along the bottom becomes a range of y up the side. How wide it
      comes out depends on how steep the curve is there: on its slope.
    predict:
      ask: The curve flattens to the right. If x moves that way and keeps its ±, what does the ± of y do? (↑ will move it.)
      choices: [It shrinks, It stays the same, It grows]
      correct: a
      why: A flatter curve turns the same step in x into a smaller step in y. The straight line fits only while the ± is small.
    figure:
      kind: tangent
      formula: y = ln(x)
      inputs: {x: 2.0 ± 0.4}
      up_to: 1.6
      move_to: 3.5
  - title: Slope times uncertainty
    text: |
      Close up, a smooth curve is nearly a straight line, and on a straight line the rise is the slope times the
      step. So, for a small u(x):

        u(f) = |slope|·u(x)

      The slope is the derivative of f. These are the ones you will need most, with k an exact number:

        f = 1/A        u(f) = u(A)/A²
        f = ln A       u(f) = u(A)/A
        f = log₁₀ A    u(f) = 0.434·u(A)/A
        f = e^(kA)     u(f) = |k|·e^(kA)·u(A)

      The first is the power rule again. The 0.434 is 1/ln 10.
  - title: Logarithms and exponentials
    text: |
      A logarithm turns a fraction into an amount. If A is 4% too high, then

        ln(1.04·A) = ln A + ln 1.04 ≈ ln A + 0.04

      So u(ln A) is 0.04, whatever A is. That is already the answer: do not multiply it by ln A.

      An exponential does the reverse. If kA is too high by 0.04, then

        e^(kA + 0.04) ≈ e^(kA) × 1.04

      So the result is 4% too high. The k is there because an error in A is multiplied by k before the exponential
      sees it.
  - title: Angles
    text: |
      The sine climbs fastest at 0° and levels off towards 90°. Its slope is the cosine. Move the angle along this
      curve, and watch what its ± 3° does.
    predict:
      ask: An angle is good to ± 3°. Where is its sine known best? (↑ and ↓ will move it.)
      choices: [Near 20°, Near 45°, Near 70°]
      correct: c
      why: The curve is flattest there, so 3° moves the sine least. It is the slope that decides.
    figure:
      kind: tangent
      formula: y = sin(theta)
      inputs: {theta: 45 ± 3 deg}
      up_to: 25
      move_to: 80
  - title: An angle's ± goes in radians
    text: |
      As with e^(kA), an exact k in front of the angle multiplies its error:

        f = sin(kθ)    u(f) = |k·cos(kθ)|·u(θ)
        f = cos(kθ)    u(f) = |k·sin(kθ)|·u(θ)
        f = tan θ      u(f) = u(θ)/cos²θ

      These slopes are per radian, so multiply a ± in degrees by π/180. For sin θ at 60° ± 2°:

        u(θ) = 2 × π/180 = 0.0349 rad
        u(f) = cos 60° × 0.0349 = 0.017

      Leave it in degrees and you get ± 1, which is absurd for a sine.
  - title: Without calculus
    only: quadrature
    text: |
      You can always find out what a ± does by trying it. Work the formula out at x, then at x + u(x), and see how
      far the result moved. For the logarithm of 50 ± 2:

        ln 52 − ln 50 = 3.951 − 3.912 = 0.039

      The rule gave 2/50 = 0.040, which is as good as the same. This is the one-at-a-time method. It needs no slopes
      and no radians, so it makes a good check. Keep plenty of figures until you have subtracted.

      With several inputs, raise each in turn, and combine the changes in quadrature.
  - title: Without calculus
    only: max-error
    text: |
      You can always find out what a ± does by trying it. Work the formula out at x, then at x + u(x), and see how
      far the result moved. For the logarithm of 50 ± 2:

        ln 52 − ln 50 = 3.951 − 3.912 = 0.039

      The rule gave 2/50 = 0.040, which is as good as the same. This is the one-at-a-time method. It needs no slopes
      and no radians, so it makes a good check. Keep plenty of figures until you have subtracted.

      With several inputs, raise each in turn. Your course allows for the worst, so add the sizes of the changes.
example:
  id: example
  title: A ladder
  prompt: A ladder exactly {L} long leans at {theta} to the ground. How far is its foot from the wall?
  formula: d = L*cos(theta)
  inputs: {L: 4 m, theta: 72 ± 2 deg}
exercises:
  - id: ln-n
    title: Counting bacteria
    prompt: A culture holds {N}. To plot its growth you need the natural logarithm of that count. What is it?
    formula: y = ln(N)
    inputs:
      N: {value: "305,000 ± 15,000 bacteria", range: [180000, 600000]}
    coverage: 95
    method: one-at-a-time
    compare: full
    answer: 12.63 ± 0.05
  - id: ph
    title: pH from a concentration
    prompt: A solution's hydrogen-ion concentration is {c}. What is its pH?
    formula: pH = -log10(c)
    inputs: {c: 0.00042 ± 0.00006 mol/L}
    answer: 3.38 ± 0.06
  - id: ramp-height
    title: The height of a ramp
    prompt: A ramp exactly {L} long rises at {theta}. How high is its top?
    formula: h = L*sin(theta)
    inputs: {L: 3 m, theta: 24 ± 1 deg}
    rounding: two
    answer: 1.220 ± 0.048 m
  - id: water-jet
    title: The sine of twice an angle
    prompt: A jet of water reaches at most {R0}, which you may take as exact. How far does it reach when aimed at {theta}?
    formula: R = R0*sin(2*theta)
    inputs:
      R0: 8 m
      theta: {value: 32 ± 2 deg, range: [27, 37]}
    method: quadrature
    why: An error in θ is doubled before the sine acts on it, so the slope has a factor of 2.
    answer: 7.19 ± 0.24 m
  - id: decay
    title: What is left of a tracer
    prompt: A tracer has a decay constant of {k}. What fraction of it is left after exactly {t}?
    formula: F = exp(-k*t)
    inputs: {k: 0.115 ± 0.006 1/h, t: 12 h}
    answer: 0.252 ± 0.018
  - id: critical-angle
    title: A critical angle
    prompt: A glass has a refractive index of {n}. What is its critical angle in air?
    formula: theta = asin(1/n)
    inputs:
      n: {value: 1.52 ± 0.02, range: [1.45, 1.75]}
    unit: deg
    method: one-at-a-time
    answer: 41.1 ± 0.6 deg
