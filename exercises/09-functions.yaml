format: 1
title: Functions
decimal: point
skills: functions
method: [quadrature, one-at-a-time]
lesson: |
  Picture the graph of a function. A small error along the bottom becomes an error up the side, stretched by
  the slope. So the uncertainty of a function of x is the size of its slope, times u(x). The slope of f is
  its derivative, which the solutions write as ∂f/∂x.

    u(ln x) = u(x)/x
    u(log₁₀ x) = 0.434·u(x)/x
    u(eˣ) = eˣ·u(x)
    u(sin x) = |cos x|·u(x)
    u(tan x) = u(x)/cos²x

  The 0.434 is 1/ln(10). A logarithm turns a fractional uncertainty into an absolute one, and an exponential does
  the reverse. For angles, u(x) must be in radians: multiply degrees by π/180.

  You can also do without calculus. Work the formula out at x, then again at x + u(x), and see how far the
  result moved. That is the one-at-a-time method. With several inputs, raise each in turn and add the changes
  in quadrature.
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
    answer: 1.22 ± 0.05 m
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
