format: 1
title: Monte Carlo
decimal: point
method: monte-carlo
skills: monte-carlo
lesson: |
  If you could repeat an experiment a thousand times, the scatter of the results would be its uncertainty.
  Monte Carlo has a computer do the repeating.

  - Draw each input at random from a bell curve, centred on its value, with its ± as the standard deviation.
  - Work out the formula with those numbers. That is one trial.
  - Do many trials, and take the standard deviation of the results.

  In a spreadsheet one draw is NORM.INV(RAND(), value, uncertainty). Fill a row for each trial and use STDEV on
  the results. Or type the formula into the lab, which does it as you type.

  No derivatives are needed, and nothing is assumed to be small. You also see the shape of the results, which
  may be lopsided.

  The price is chance: two runs differ. With N trials of a bell-shaped result, the standard deviation is itself
  uncertain by about 1/√(2N) of its size, which is 16% for 20 trials and 2% for 1000. The marking allows for that.
example:
  id: example
  title: A square tile
  prompt: A square tile has sides of {a}. What is its area?
  formula: A = a^2
  inputs: {a: 20 ± 2 cm}
exercises:
  - id: how-many-trials
    title: More trials
    prompt: You rerun a simulation with a hundred times as many trials. What happens to the uncertainty it reports?
    choices:
      - It becomes ten times smaller.
      - It stays about the same size, but changes less from run to run.
      - It grows, because more extreme results turn up.
    correct: b
    answer: b
    why: More trials pin the spread down. Only better measurements make it smaller.
  - id: simulate-sum
    title: A check on quadrature
    prompt: Two planks of {a} and {b} are laid end to end. Find their total length with 1000 trials.
    formula: L = a + b
    inputs: {a: 120 ± 3 cm, b: 85 ± 4 cm}
    answer: 205 ± 5 cm
  - id: simulate-range
    title: A javelin's range
    prompt: A javelin leaves at {v} and {theta} above the horizontal, with g = {g}. Find its range with 1000 trials.
    formula: R = v^2*sin(2*theta)/g
    inputs: {v: 24.0 ± 0.3 m/s, theta: 42 ± 6 deg, g: 9.81 m/s^2}
    unit: m
    answer: 58.4 ± 2.6 m
  - id: simulate-growth
    title: Uncertain growth
    prompt: A weed covers {A0} of a pond and spreads at {k}. Find its area after {t}, with 2000 trials.
    formula: A = A0*exp(k*t)
    inputs: {A0: 2.0 ± 0.1 m^2, k: 0.10 ± 0.02 1/day, t: 20 day}
    answer: 15 ± 7 m²
