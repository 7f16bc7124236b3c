format: 1
title: Distributions and coverage
decimal: point
skills: distributions
introduces: [distribution-shapes, expanded-uncertainty]
pages:
  - title: Three meanings of ±
    text: |
      A bare ± can mean three things, so a good report says which.

      - A standard uncertainty, u, is one standard deviation. For a normal distribution, the range holds the truth
        68% of the time.
      - An expanded uncertainty is U = k·u. The coverage factor k is usually 2, which gives about 95%. Certificates
        quote these.
      - A limit is never passed, like a maker's tolerance or the rounding of a display.

      Put every input on the same footing before you combine them. To get from U back to u, divide by k.
  - title: From a limit to u
    text: |
      A display that rounds is equally likely to be off by anything within ± a. That shape is called uniform. Take
      five errors spread evenly in size: 0.1, 0.3, 0.5, 0.7 and 0.9 of a. Their squares average 0.33·a², and with
      finer steps exactly a²/3. The root of that is the standard deviation.

      | Shape | u | The error is |
      | --- | --- | --- |
      | uniform | a/√3 | anywhere within the limits |
      | triangular | a/√6 | likelier near the middle |
      | arcsine | a/√2 | swinging, and lingering at the ends |

      Here a is half the whole width. A display in steps of 1 g has a = 0.5 g, so u = 0.29 g.
  - title: Shapes do not last
    text: |
      Here is the sum of two uniform errors. One is small to begin with, so the pile of results is nearly flat. Make it
      grow until it matches the other.
    predict:
      ask: What shape do two equal uniform errors make when they add?
      choices: [Flat and twice as wide, A triangle, Two humps]
      correct: b
      why: As with two dice, there are many ways to land in the middle and few at the ends. Add more, and it nears a bell.
    figure:
      kind: methods
      formula: h = a + b
      inputs:
        a: {value: 10.00 ± 0.50 mm, distribution: uniform}
        b: {value: 6.00 ± 0.10 mm, distribution: uniform}
      methods: monte-carlo
      vary: b
      up_to: 0.5
      show: histogram
  - title: Choosing k
    text: |
      Turn every input into a standard uncertainty, combine them, and multiply by k at the end.

      Several errors of similar size add up to nearly a normal distribution, so k = 2 serves; more exactly, 1.96. It
      fails in two cases:

      - One uniform error dominates. Then 2·u is 1.15·a, which is beyond the limit itself. Take the interval from
        Monte Carlo.
      - The main input rests on a few readings. Then k comes from Student's t: 2.78 for five readings. For a mix of
        inputs, the lab works out which t to use.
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
    prompt: A workshop certifies two steel sleeves as {a} and {b} long, both at 95%. How long are they together, at 95%?
    formula: L = a + b
    inputs:
      a: {value: 25.000 ± 0.006 mm, range: [24.98, 25.02], uncertainty_range: [0.004, 0.009]}
      b: {value: 40.000 ± 0.008 mm, range: [39.98, 40.02], uncertainty_range: [0.005, 0.012]}
    coverage: 95
    answer: 65.000 ± 0.010 mm
  - id: probe-and-display
    title: A certificate and a display
    prompt: >-
      A thermometer's display rounds, so its reading means {T}. Its certificate says to add a correction of {dT}.
    formula: Tc = T + dT
    inputs:
      T: {value: 37.20 ± 0.05 °C, distribution: uniform, vary: no}
      dT: {value: 0.14 ± 0.08 °C, k: 2, range: [0.05, 0.30], uncertainty_range: [0.05, 0.12]}
    parts:
      - prompt: What is the temperature, with a standard uncertainty?
        why: Divide the limit by √3, and the certificate's ± by its k. Only then are the two on the same footing.
        answer: 37.340 ± 0.049 °C
      - prompt: What expanded uncertainty would you quote?
        ask: uncertainty
        expand: 2
        answer: 0.099 °C
  - id: hard-limits
    title: Parts within tolerance
    prompt: >-
      Two spacers of {a} and {b} are stacked. Each is equally likely to be anywhere within its limits.
      Within what half-width do 95% of stacks lie? Use 5000 trials.
    formula: h = a + b
    inputs:
      a: {value: 10.0 ± 0.3 mm, range: [8, 12], uncertainty_range: [0.2, 0.5]}
      b: {value: 6.0 ± 0.3 mm, range: [4, 7], uncertainty_range: [0.2, 0.4]}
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
    hints: What share of results lie within one standard deviation of the true value?
    answer: c
    feedback:
      a: That would be so if each ± were a hard limit. A standard uncertainty is passed about one time in three.
      b: That is one in twenty, which is how often a 95% range misses. A standard uncertainty is only half as wide.
    why: One standard deviation covers about two results in three. A miss is no sign of a blunder.
