format: 1
title: Repeated readings
decimal: point
skills: readings
lesson: |
  Time the same thing five times and you get five answers. Their mean is your best value, and their scatter
  tells you its uncertainty.

  The standard deviation s measures the scatter. Take each reading's distance from the mean, square the
  distances, add them, divide by one less than the number of readings n, and take the root.

    s = √(sum of squares/(n − 1))

  That is how far one more reading is likely to fall from the mean. The mean itself is better known, because
  high and low readings partly cancel in it. Its uncertainty is the standard error.

    u(mean) = s/√n

  More readings leave s about the same, but shrink s/√n. They do nothing about an error that is the same every
  time, such as a slow stopwatch. Some school courses use half the range in place of s/√n; the question says so.
example:
  id: example
  title: A rolling marble
  prompt: A marble's time down a ramp is measured five times, as {t}. Report the time.
  formula: time = t
  inputs: {t: "[1.42, 1.48, 1.39, 1.45, 1.51] s"}
exercises:
  - id: reaction-mean
    title: The mean of readings
    prompt: Your reaction time in six tries is {t}. What is the mean?
    inputs: {t: "[231, 254, 219, 247, 262, 238] ms"}
    ask: mean
    answer: 241.8 ms
  - id: pipette
    title: A pipette's scatter
    prompt: Five deliveries from a pipette weigh {m}.
    inputs: {m: "[9.96, 10.03, 9.99, 10.06, 9.94] g"}
    parts:
      - prompt: What is the standard deviation s of one delivery?
        ask: sd
        answer: 0.0493 g
      - prompt: What is the standard error of the mean?
        ask: sem
        answer: 0.022 g
  - id: pendulum-period
    title: A pendulum's period
    prompt: A pendulum's period is timed six times, as {T}. Report the period.
    formula: period = T
    inputs: {T: "[2.03, 1.95, 2.08, 1.99, 2.11, 1.97] s"}
    answer: 2.022 ± 0.026 s
  - id: wire-half-range
    title: Half the range
    prompt: A micrometer gives a wire's diameter at five places as {d}. Report the diameter.
    formula: diameter = d
    inputs: {d: "[0.71, 0.75, 0.69, 0.73, 0.72] mm"}
    readings: half-range
    method: any
    answer: 0.72 ± 0.03 mm
  - id: more-readings
    title: Four times the readings
    prompt: You take 40 readings in place of 10, in the same way. What should you expect?
    choices:
      - Both s and the standard error halve.
      - s stays about the same, and the standard error falls to a quarter.
      - s stays about the same, and the standard error halves.
    correct: c
    answer: c
    why: s belongs to the method of measuring. The standard error is s/√n, and √4 is 2.
