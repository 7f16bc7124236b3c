format: 1
title: Distributions and coverage
decimal: point
skills: distributions
lesson: |
  A bare ± can mean three things, so a good report says which.

  - A standard uncertainty is one standard deviation. For a bell curve the truth lies within it 68% of the time.
  - A 95% interval is 1.96 standard deviations of a bell curve, often rounded to 2. That multiplier is called the
    coverage factor k, and the result an expanded uncertainty.
  - A limit is never exceeded, like a maker's tolerance or the rounding of a display.

  Put every input on the same footing before you combine them. If an error is equally likely anywhere within
  ± a, it is called uniform. If it is likelier near the middle, triangular. If it swings to and fro and lingers
  at the ends, arcsine. Their standard uncertainties are:

    uniform: a/√3
    triangular: a/√6
    arcsine: a/√2

  When several errors of similar size add up, the total is close to a bell curve whatever their shapes. When one
  uniform error dominates it is not, and Monte Carlo gives the better interval.

  An uncertainty estimated from only a few readings is itself doubtful, so k must be larger. It comes from
  Student's t: 2.78 for five readings, which have four degrees of freedom, one fewer than their number. For a
  result of several inputs the lab works out an effective number of degrees of freedom, and takes t from that.
example:
  id: example
  title: A reading and its display
  prompt: A gauge reads {x}. The rounding of its display adds an error of {r}. What is the length?
  formula: L = x + r
  inputs: {x: 12.40 ± 0.02 mm, r: {value: 0 ± 0.05 mm, distribution: uniform}}
exercises:
  - id: kitchen-scale
    title: A display that rounds
    prompt: A kitchen scale shows only multiples of ten grams, so a reading means {m}. What is its standard uncertainty?
    formula: mass = m
    inputs: {m: {value: 340 ± 5 g, distribution: uniform, vary: no}}
    ask: uncertainty
    answer: 2.9 g
  - id: flask
    title: Three errors in a flask
    prompt: >-
      A flask is certified as {V0}. Filling it to the mark adds an error of {f} (a standard uncertainty), and the
      room's temperature an error of {w}. What volume does it hold, with a standard uncertainty?
    formula: V = V0 + f + w
    inputs:
      V0: {value: 250.00 ± 0.15 mL, distribution: triangular}
      f: {value: 0 ± 0.05 mL, uncertainty_range: [0.03, 0.09]}
      w: {value: 0 ± 0.12 mL, distribution: uniform, uncertainty_range: [0.08, 0.20]}
    answer: 250.00 ± 0.11 mL
  - id: certificates
    title: Two certificates at 95%
    prompt: Certificates give two gauge blocks as {a} and {b}, both at 95%. How long are they together, at 95%?
    formula: L = a + b
    inputs: {a: 25.000 ± 0.006 mm, b: 40.000 ± 0.008 mm}
    coverage: 95
    answer: 65.000 ± 0.010 mm
  - id: hard-limits
    title: Parts within tolerance
    prompt: >-
      Two spacers of {a} and {b} are stacked. Each is equally likely to be anywhere within its limits.
      Within what half-width do 95% of stacks lie? Use 5000 trials.
    formula: h = a + b
    inputs: {a: 10.0 ± 0.3 mm, b: 6.0 ± 0.3 mm}
    coverage: limits
    method: monte-carlo
    ask: uncertainty
    rounding: two
    answer: 0.47 mm
  - id: how-often
    title: How often is ± wrong?
    prompt: Thirty students measure g well, and each quotes a standard uncertainty. About how many ranges miss the true value?
    choices: [None, One or two, About ten]
    correct: c
    answer: c
    why: One standard deviation covers about two results in three. A miss is no sign of a blunder.
