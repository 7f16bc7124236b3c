format: 1
title: Planning an experiment
decimal: point
skills: planning
introduces: [budget]
pages:
  - title: Do the sums first
    text: You plan to find g from a pendulum, with L good to 1% and T to 2%. A list of what each input passes on is an uncertainty budget.
    predict:
      ask: You can borrow a laser that measures L ten times better. How much will g improve? (← will shrink the ± of L.)
      choices: [Ten times, About twice, Hardly at all]
      correct: c
      why: T is squared, so it passes on 4% however good L is. Spend your effort on the largest line of the budget.
    figure:
      kind: weakest-link
      formula: g = 4*pi^2*L/T^2
      inputs: {L: 1.00 ± 0.01 m, T: 2.00 ± 0.04 s}
      vary: L
      show: percent
  - title: Work back from a target
    only: quadrature
    text: |
      Say that you need g to 0.5%, and L passes on 0.3%. How well must you know T? Write the usual rule, with the target
      as its answer:

        (0.5%)² = (0.3%)² + (what T passes on)²

      - Take away the others, as squares: √(0.5² − 0.3²) = 0.4% is left for T.
      - Undo the power. T is squared, so it must be good to 0.4%/2 = 0.2%.
      - Turn that into an amount: 0.2% of 2.0 s is 0.004 s.

      Where the formula is not a product, work in amounts, and divide what is left by the slope. If the others alone
      exceed the target, no care over T can reach it.
  - title: Work back from a target
    only: max-error
    text: |
      Say that you need g to 0.5%, and L passes on 0.3%. How well must you know T? Write the usual rule, with the target
      as its answer:

        0.5% = 0.3% + (what T passes on)

      - Take away the others: 0.5% − 0.3% = 0.2% is left for T.
      - Undo the power. T is squared, so it must be good to 0.2%/2 = 0.1%.
      - Turn that into an amount: 0.1% of 2.0 s is 0.002 s.

      Where the formula is not a product, work in amounts, and divide what is left by the slope. If the others alone
      exceed the target, no care over T can reach it.
  - title: How many readings?
    text: One timing scatters by 0.06 s. You need the mean to 0.02 s, which is three times better.
    predict:
      ask: About how many timings will that take?
      choices: ["3", "9", "30"]
      correct: b
      why: Set s/√n equal to the target, and n = (s/target)² = 9. Always round up. Ten times better would take 100.
    figure: {kind: readings, value: 2.00 ± 0.06 s, show: [mean, sd, sem], start: 3}
  - title: Better than repeating
    text: |
      Repeating is slow, and shrinks only random error. A meter's tolerance is the same in every reading, so it sets a
      floor. Look for a better plan first.

      - Measure more at once. Time 20 swings in one go, and your reaction error is shared among 20. Timing single swings would take 400 tries to match that.
      - Avoid a small difference of large numbers. The difference is small, but its ± is not.
      - Spread a graph's points widely. Far points fix the slope best.
      - Stop when it no longer matters. In quadrature, a term a third of the largest adds only 5% to it.

      Take a few trial readings, draw up the budget, and then choose.
example:
  id: example
  title: Timing a pendulum
  prompt: A pendulum of length {L} has a period of about {T}. How well must the period be known?
  formula: g = 4*pi^2*L/T^2
  inputs: {L: 1.000 ± 0.003 m, T: 2.0 s}
  ask: needed
  of: T
  target: 0.5%
exercises:
  - id: what-to-improve
    title: Where to spend the effort
    prompt: A trial run for a rod's density gives its mass as {m}, its length as {L} and its diameter as {d}. Which should you measure better?
    formula: rho = 4*m/(pi*d^2*L)
    inputs:
      m: {value: 21.2 ± 0.3 g, range: [20.8, 21.6]}
      L: {value: 100.0 ± 0.5 mm, range: [99, 101]}
      d: 10.0 ± 0.1 mm
    unit: g/cm^3
    ask: dominant
    answer: d
  - id: cube-to-order
    title: Undoing a power
    prompt: You need the volume of a cube whose side is about {s}. How well must you measure the side?
    formula: V = s^3
    inputs:
      s: {value: 24 mm, range: [14, 48]}
    ask: needed
    target: 1.5%
    answer: 0.12 mm
  - id: what-is-left
    title: What the others leave
    prompt: You will find a liquid's mass by difference. The empty flask weighs {empty}, and full it will be about {full}. How good must the second weighing be?
    formula: m = full - empty
    inputs:
      empty: {value: 48.20 ± 0.06 g, range: [40, 55], uncertainty_range: [0.05, 0.07]}
      full: {value: 73 g, range: [68, 85]}
    ask: needed
    of: full
    target: 0.10 g
    answer: 0.080 g
  - id: timer-for-a-drop
    title: Is a stopwatch enough?
    prompt: You plan to find g by dropping a ball {h}, which takes about {t}. How well must the fall be timed?
    formula: g = 2*h/t^2
    inputs:
      h: {value: 1.500 ± 0.009 m, range: [1.47, 1.53], uncertainty_range: [0.007, 0.012]}
      t: 0.55 s
    ask: needed
    of: t
    target: 1%
    why: A thumb on a stopwatch is good to about a tenth of a second, so this plan needs an electronic timer.
    answer: 0.0022 s
  - id: enough-timings
    title: Enough timings
    prompt: One timing of a ball sinking through oil gives {t}, where the ± is the scatter of single timings. How many should you take?
    inputs:
      t: {value: 6.40 ± 0.18 s, range: [5, 8], uncertainty_range: [0.12, 0.28]}
    ask: repeats
    target: 0.05 s
    answer: 13
  - id: enough-diameters
    title: Enough diameters
    prompt: One reading of a wire's diameter gives {d}, where the ± is the scatter of single readings. You need the area of its cross-section. How many readings should you take?
    formula: A = pi*d^2/4
    inputs:
      d: {value: 0.460 ± 0.009 mm, range: [0.38, 0.56], uncertainty_range: [0.006, 0.009]}
    ask: repeats
    target: 1%
    answer: 16
  - id: best-use-of-time
    title: The best use of a minute
    prompt: A pendulum's period is about 2 s. Starting and stopping the watch gives any one timing a random error of 0.2 s. Which plan gives the best period?
    choices:
      - Time 25 swings in one go, and divide by 25.
      - Time one swing 25 times, and take the mean.
      - Time 5 swings five times, and divide the mean by 5.
      - They are equally good, since each uses 25 swings.
    correct: a
    answer: a
    feedback:
      b: That gives 0.2/√25 = 0.04 s. Every swing brings a new error from the watch.
      c: That gives 0.2/(5 × √5) = 0.018 s. One of the plans starts and stops the watch still less often.
      d: The error comes from starting and stopping the watch, and the plans do that different numbers of times.
    hints: Work out the uncertainty of one period under each plan.
    why: One timing of 25 swings gives 0.2/25 = 0.008 s. Dividing by n beats dividing by √n.
  - id: the-floor
    title: When repeating stops helping
    prompt: A thermometer may be off by 0.5 °C, by the same amount in every reading. Its readings also scatter by 0.2 °C. You need a temperature to 0.1 °C. What should you do?
    choices:
      - Take 4 readings.
      - Take about 30 readings.
      - Check it against a better thermometer and correct it, and then take several readings.
    correct: c
    answer: c
    feedback:
      a: That brings the scatter down to 0.1 °C, and leaves the 0.5 °C as it was.
      b: That would do if both errors were random. But the 0.5 °C is the same every time, so it stays in the mean.
    hints: Which of the two errors changes from one reading to the next?
    why: No number of readings gets below a systematic error. Deal with that first, and then average away the scatter.
