format: 1
title: The bell curve, and few readings
decimal: point
skills: coverage
introduces: [normal-distribution, coverage, students-t]
pages:
  - title: Why readings make a bell
    text: |
      A reading is pushed about by many small errors. Picture just four, each +1 or −1 on the toss of a coin. There are
      16 ways for the coins to fall.

      | Total error | −4 | −2 | 0 | +2 | +4 |
      |---|---|---|---|---|---|
      | Ways to get it | 1 | 4 | 6 | 4 | 1 |

      A large error needs every push to go the same way, which is rare. A small one can happen in many ways. With more
      pushes the heap smooths into a bell, called the normal distribution. Its centre is the mean, and the standard
      deviation s sets its width.
  - title: How much does ± s hold?
    text: You time a swing again and again. The readings pile up into a bell.
    predict:
      ask: What share of the readings will lie within one standard deviation of the mean?
      choices: [Nearly all of them, About two thirds, About a third]
      correct: b
      why: About 68% lie within s, and 95% within 2s. So one good reading in three falls outside ± s.
    figure: {kind: readings, value: 2.50 ± 0.04 s, show: [normal, shares], start: 20}
  - title: A ± is not a fence
    text: |
      The same shares hold for a result with a normal error. The share of experiments whose range holds the true value
      is called the coverage.

      | Range | Coverage | It misses about |
      |---|---|---|
      | ± 1 uncertainty | 68% | 1 time in 3 |
      | ± 2 (more exactly, 1.96) | 95% | 1 time in 20 |
      | ± 3 | 99.7% | 1 time in 370 |

      That is why results are said to agree within 2 uncertainties. The 68% kind of ± is called a standard uncertainty.
      If yours is any other kind, say so: 9.8 ± 0.2 m/s² (95%).
  - title: With few readings, s is rough too
    text: These readings really scatter by 0.04 s. You do not know that, so you work out s from the few that you have.
    predict:
      ask: How close to 0.04 s will s be, from only three readings?
      choices: [It could easily be half as large, Within a few percent, It is always too large]
      correct: a
      why: Three readings can bunch together by luck. Then s is too small, and so is the ± that you make from it.
    figure: {kind: readings, value: 2.50 ± 0.04 s, show: [mean, sd], start: 3, seed: 2}
  - title: Student's t
    text: |
      Since s may be too small, ± 1.96·s/√n from three readings holds the true value only 81% of the time. To get back
      to 95%, use a larger factor, Student's t. Look it up by n − 1, which is called the degrees of freedom.

      | Readings, n | 2 | 3 | 4 | 5 | 6 | 10 | 30 |
      |---|---|---|---|---|---|---|---|
      | Degrees of freedom | 1 | 2 | 3 | 4 | 5 | 9 | 29 |
      | t for 95% | 12.7 | 4.30 | 3.18 | 2.78 | 2.57 | 2.26 | 2.05 |

        95% interval = mean ± t·s/√n

      With many readings s is well known, and t comes down to 1.96.
example:
  id: example
  title: Four titrations
  prompt: Four titrations take {V}. Report the volume, with a ± that has 95% coverage.
  formula: volume = V
  inputs: {V: "[24.6, 24.9, 24.4, 24.9] mL"}
  coverage: 95
exercises:
  - id: outside-the-bars
    title: How many fall outside?
    prompt: A class takes 200 readings that follow a normal distribution. About how many lie more than one standard deviation from the mean?
    choices: ["Not one, unless someone blundered", About 10, About 64, About 136]
    correct: c
    answer: c
    feedback:
      a: A standard deviation is a typical error, and not the largest. Many sound readings lie beyond it.
      b: That is 5% of them, the share beyond two standard deviations.
      d: That is 68% of them, the share that lies inside.
    hints: What share lies within one standard deviation? The rest lie outside.
    why: 68% lie inside, so 32% lie outside, and 32% of 200 is 64.
  - id: light-bag
    title: An unusual bag?
    prompt: A machine fills bags of rice. Their masses have a mean and standard deviation of {usual}. One bag holds {bag}. How many standard deviations is it from the mean?
    inputs:
      usual: {value: 1012 ± 5 g, range: [1008, 1016], uncertainty_range: [4, 7]}
      bag: {value: 998 g, range: [994, 1001]}
    ask: discrepancy
    why: Only about one bag in twenty is more than two standard deviations from the mean, counting both sides.
    answer: 2.8
  - id: nearly-every-egg
    title: Nearly every egg
    prompt: A great many eggs have masses that are normal, with mean {mean} and standard deviation {s}. Where does the middle 99.7% of them end, on the heavy side?
    formula: top = mean + 3*s
    inputs:
      mean: {value: 58 g, range: [54, 64]}
      s: {value: 4 g, range: [3, 6]}
    ask: value
    hide: formula
    hints: How many standard deviations each way does it take to hold 99.7%?
    answer: 70 g
  - id: three-titres
    title: Only three readings
    prompt: Three titrations take {V}. Report the volume, with a ± that has 95% coverage.
    formula: volume = V
    inputs:
      V: {readings: [18.20, 18.50, 18.30], unit: mL, range: [16, 24]}
    coverage: 95
    answer: 18.33 ± 0.38 mL
  - id: five-falls
    title: Five falls
    prompt: A cake case is dropped five times, and takes {T} to land. Report the time, with a ± that has 95% coverage.
    formula: time = T
    inputs:
      T: {readings: [1.62, 1.74, 1.55, 1.69, 1.60], unit: s, range: [1.4, 1.9]}
    coverage: 95
    answer: 1.64 ± 0.09 s
  - id: two-tablets
    title: The price of two readings
    prompt: You have time to test only two tablets, and find {m} of vitamin C. What is the uncertainty of their mean, with 95% coverage?
    formula: content = m
    inputs:
      m: {readings: [247.3, 251.7], unit: mg, range: [244, 254]}
    ask: uncertainty
    coverage: 95
    why: Two readings say almost nothing about the scatter, so t is very large. A third would cut t to about a third.
    answer: 28 mg
  - id: what-95-means
    title: What 95% promises
    prompt: You report a mean as 4.20 ± 0.06 s, with 95% coverage. What does that say?
    choices:
      - Ranges made in this way hold the true value about 19 times in 20, if there is no systematic error.
      - About 95% of your readings lie between 4.14 s and 4.26 s.
      - The true value cannot lie outside 4.14 s to 4.26 s.
    correct: a
    answer: a
    feedback:
      b: This range is for the mean, and narrows as you add readings. Single readings go on scattering by s.
      c: No coverage short of 100% rules anything out. This kind of range misses one time in twenty.
    hints: Is the ± about single readings, or about their mean? And can it ever miss?
    why: Coverage says how often the recipe works. It allows only for the random errors that show in the scatter.
