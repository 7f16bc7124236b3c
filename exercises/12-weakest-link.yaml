format: 1
title: The weakest link
decimal: point
method: weakest-link
skills: weakest-link
introduces: [weakest-link]
pages:
  - title: The largest term takes over
    text: |
      You find a speed from a distance that is good to 0.5% and a time that is good to 3%. In quadrature that makes
      3.04%. Change the ± of the distance, and watch the total.
    predict:
      ask: You grow careless, and the distance's 0.5% doubles. What does the total become?
      choices: [3.2%, 3.5%, 6.1%]
      correct: a
      why: The distance hardly counts until its percentage nears the time's 3%. Go on with →, and see it take over.
    figure:
      kind: weakest-link
      formula: v = D / T
      inputs: {D: 100.0 ± 0.5 m, T: 10.0 ± 0.3 s}
      up_to: 1
      show: [percent, weakest-link]
  - title: The weakest-link rule
    text: |
      Squaring is what does it. A term that is a third of the largest has only a ninth of its square:

        √(3² + 1²) = √(9 + 1) = 3.16

      That is 5% more than 3, and you seldom know an uncertainty so well. The weakest-link rule takes the hint, and
      ignores all but the largest term:

      - Turn each input's ± into a percentage.
      - Multiply each by the size of its power.
      - Keep the largest. That is the result's percentage uncertainty.

      Some courses write Q for the fraction u(x)/x, so the rule keeps the largest |n|·Q.
  - title: Powers count
    text: |
      A stone on a string is whirled in a circle. The pull is F = m·v²/r. The mass is good to 3%, the speed to 2% and
      the radius to 1%.
    predict:
      ask: Which is the weakest link?
      choices: [The mass, The speed, The radius]
      correct: b
      why: The speed is squared, so its 2% counts as 4%. The mass takes over only when it passes that.
    figure:
      kind: weakest-link
      formula: F = m*v^2/r
      inputs: {m: 0.200 ± 0.006 kg, v: 5.0 ± 0.1 m/s, r: 1.00 ± 0.01 m}
      unit: N
      vary: m
      show: [percent, weakest-link]
  - title: When it holds
    text: |
      The rule needs three things:

      - The formula has only products, quotients and powers.
      - The percentages are small.
      - The largest term is at least three times the next. If not, the rule comes out more than 5% below quadrature.

      The whirling stone fails the third: the rule gives 4%, and quadrature 5.1%.

      Even then it tells you where to start. To improve an experiment, work on its weakest link, until another takes
      over.
example:
  id: example
  title: A swinging weight
  prompt: A pendulum {L} long has a period of {T}. What is g?
  formula: g = 4*pi^2*L/T^2
  inputs: {L: 0.800 ± 0.004 m, T: 1.80 ± 0.02 s}
exercises:
  - id: speed
    title: A sprinter's speed
    prompt: A sprinter covers {D} in {T}. How fast is that, on average?
    formula: v = D / T
    inputs:
      D: 100.00 ± 0.05 m
      T: {value: 11.52 ± 0.08 s, range: [10.2, 14.5]}
    unit: m/s
    coverage: 95
    compare: full
    answer: 8.68 ± 0.06 m/s
  - id: average-speed
    title: A thrown ball
    prompt: A ball flies {D} in {T}. What is its average speed?
    formula: v = D / T
    inputs: {D: 12.12 ± 0.02 m, T: 0.82 ± 0.05 s}
    coverage: 95
    answer: 14.8 ± 0.9 m/s
  - id: cylinder
    title: A drum of oil
    prompt: A drum has a diameter of {d} and a height of {h}. What is its volume?
    formula: V = pi*d^2*h/4
    inputs: {d: 0.200 ± 0.002 m, h: 0.600 ± 0.003 m}
    coverage: 95
    answer: (1.88 ± 0.04)e-2 m³
  - id: wire-resistivity
    title: Which input matters most?
    prompt: A wire {L} long and {d} in diameter has a resistance of {R}. You want its resistivity.
    formula: rho = pi*d^2*R/(4*L)
    inputs: {d: 0.460 ± 0.020 mm, R: 6.50 ± 0.15 Ω, L: 980 ± 5 mm}
    unit: µΩ m
    parts:
      - prompt: Which measurement adds most to its uncertainty?
        ask: dominant
        answer: d
      - prompt: What is the resistivity?
        answer: 1.10 ± 0.10 µΩ m
      - prompt: A better micrometer gives the diameter as {d}. Which measurement is the weakest link now?
        inputs: {d: ± 0.002 mm}
        ask: dominant
        answer: R
  - id: narrow-tube
    title: A power promotes an input
    prompt: Oil of viscosity {eta} is pushed through a tube {L} long and {r} in radius, by a pressure of {p}.
    formula: flow = pi*r^4*p/(8*eta*L)
    inputs:
      r: {value: 1.00 ± 0.02 mm, range: [0.90, 1.15]}
      p: {value: 20.0 ± 0.5 kPa, range: [18, 21]}
      eta: 0.080 Pa s
      L: {value: 250 ± 1 mm, range: [200, 300]}
    unit: mL/s
    parts:
      - prompt: Which measurement is the weakest link in the rate of flow?
        ask: dominant
        answer: r
      - prompt: What is the rate of flow?
        why: The pressure has the largest percentage of its own, but the radius counts four times.
        answer: 0.393 ± 0.031 mL/s
  - id: shower
    title: A year of showers
    prompt: >-
      A shower runs at {q}, and you take {n} showers a year. You have never timed them, but you guess that their
      average length is {t}. How much water do they use?
    formula: V = q * n * t
    inputs: {q: 9.0 ± 0.4 L/min, n: 340 ± 10, t: 7 ± 2 min}
    unit: m^3
    answer: 21 ± 6 m^3
  - id: weakest-where
    title: Where the rule holds
    prompt: For which of these formulas can the weakest-link rule be used?
    choices: ["a − b", "a·√b/c³", "a·sin(b)", "ln(a·b)"]
    correct: b
    hints: The rule keeps one percentage. Which operations pass a percentage on to their result?
    answer: b
    feedback:
      a: A difference does not pass percentages on. 100 ± 1 less 98 is 2 ± 1, so 1% has become 50%.
      c: What a sine does to a ± depends on its slope at that angle, and not on the angle's percentage alone.
      d: The product inside is fine, but the logarithm then turns its percentage into an amount.
    why: Only products, quotients and powers pass percentages on. A square root is a power; a difference, a sine and a logarithm are not.
