format: 1
title: Monte Carlo
decimal: point
method: monte-carlo
skills: monte-carlo
introduces: [monte-carlo]
pages:
  - title: Let a computer repeat it
    text: |
      If you could repeat an experiment a thousand times, the scatter of the results would be its uncertainty. Monte
      Carlo has a computer pretend to. For a square tile with sides of 20 ± 2 cm, it draws a side at random from a
      normal distribution, and works out the area. That is one trial.

      | Trial | Side (cm) | Area (cm²) |
      | --- | --- | --- |
      | 1 | 21.3 | 454 |
      | 2 | 17.6 | 310 |
      | 3 | 19.5 | 380 |
      | 4 | 22.9 | 524 |

      The standard deviation of the last column is the uncertainty. These four give 92 cm². Thousands settle near
      80 cm².
  - title: The shape of the results
    text: |
      No slopes are needed, and nothing has to be small. You also see how the results are spread. Here are the tile's
      areas. Make the ± of its side larger, and watch the pile.
    predict:
      ask: The sides scatter evenly about 20 cm. With a large ±, how do the areas scatter about 400 cm²?
      choices: [Evenly, Further below than above, Further above than below]
      correct: c
      why: A side of 26 cm adds 276 cm², but one of 14 cm takes away only 204 cm². A slope alone cannot show that.
    figure:
      kind: methods
      formula: A = a^2
      inputs: {a: 20 ± 2 cm}
      methods: [quadrature, monte-carlo]
      up_to: 6
      show: histogram
  - title: Running your own
    text: |
      The tutor's simulator will run the trials for you. To build your own, in a spreadsheet:

      - Give each input a column of NORM.INV(RAND(), value, uncertainty).
      - Work out the formula in the next column, with angles in radians.
      - Fill down, one row for each trial.
      - Take STDEV of the results.

      Do not divide by √N. Trials are not new measurements, so more of them cannot make your result better.

      For a 95% interval, sort the results and cut 2.5% off each end. PERCENTILE at 0.025 and 0.975 does that.
  - title: How many trials?
    text: |
      The price is chance: no two runs agree exactly. With N trials of a bell-shaped result, the standard deviation
      is itself uncertain by about 1/√(2N) of its size.

      | N | The ± is good to |
      | --- | --- |
      | 20 | 16% |
      | 1000 | 2.2% |
      | 100,000 | 0.22% |

      A long tail needs more. The marking allows for this, so your answer need not match ours digit for digit.

      If the formula is nearly straight across the ±, the trials only bear quadrature out. They earn their keep when
      it bends.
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
    hints: Where does the spread of the trials come from? Does running more of them change that?
    answer: b
    feedback:
      a: That is what more readings do to the standard error of a mean. Trials are not readings, and tell you nothing new about the inputs.
      c: More extreme results do turn up, but so do more ordinary ones, in the same proportion.
    why: More trials pin the spread down. Only better measurements make it smaller.
  - id: when-to-simulate
    title: When trials are worth it
    prompt: For which of these would Monte Carlo tell you most that quadrature does not?
    choices: ["1/x, with x = 2.0 ± 0.4", "1/x, with x = 2.00 ± 0.01", "3·x, with x = 2.0 ± 0.4"]
    correct: a
    hints: Quadrature swaps the formula for a straight line. Over which ± range is that a poor swap?
    answer: a
    feedback:
      b: The formula is a curve, but over so small a ± it is as good as straight. The slope serves.
      c: The ± is large, but 3·x is a straight line, so its slope is right however far you go.
    why: It takes both a formula that bends and a ± wide enough to feel the bend.
  - id: simulate-sum
    title: A check on quadrature
    prompt: Two planks of {a} and {b} are laid end to end. Find their total length with 1000 trials.
    formula: L = a + b
    inputs:
      a: {value: 120 ± 3 cm, range: [100, 140], uncertainty_range: [2, 5]}
      b: {value: 85 ± 4 cm, range: [70, 100], uncertainty_range: [2, 6]}
    why: A sum does not bend, so the trials must bear quadrature out. That makes this a good test of your simulation.
    answer: 205 ± 5 cm
  - id: simulate-range
    title: A javelin's range
    prompt: A javelin leaves at {v} and {theta} above the horizontal, with g = {g}. Find its range with 1000 trials.
    formula: R = v^2*sin(2*theta)/g
    inputs:
      v: {value: 24.0 ± 0.3 m/s, range: [21, 27]}
      theta: {value: 42 ± 6 deg, range: [42, 45]}
      g: 9.81 m/s^2
    unit: m
    rounding: two
    why: The range is near its peak, where the slope in θ is almost zero. So quadrature misses much of the spread.
    answer: 58.4 ± 2.6 m
  - id: simulate-growth
    title: Uncertain growth
    prompt: A weed covers {A0} of a pond and spreads at {k}. Find its area after {t}, with 2000 trials.
    formula: A = A0*exp(k*t)
    inputs: {A0: 2.0 ± 0.1 m^2, k: 0.10 ± 0.02 1/day, t: 20 day}
    answer: 15 ± 7 m²
  - id: crossed-filters
    title: Nearly crossed filters
    prompt: >-
      Polarised light of exactly {I0} meets a filter that is turned by {theta}, so very little gets through.
      Find the uncertainty of what does, with 2000 trials.
    formula: I = I0*cos(theta)^2
    inputs:
      I0: 800 lx
      theta: {value: 89 ± 3 deg, range: [88, 89], uncertainty_range: [3, 5]}
    unit: lx
    ask: uncertainty
    why: The curve is almost flat at the angle measured, but climbs on both sides of it. The trials feel that, and a slope cannot.
    answer: 3.4 lx
  - id: raindrop
    title: A lopsided raindrop
    prompt: A blurred photograph gives a raindrop's diameter as {d}. Between what volumes do 95% of 2000 trials lie?
    formula: V = pi*d^3/6
    inputs:
      d: {value: 2.0 ± 0.3 mm, range: [1.6, 2.4]}
    unit: mm^3
    ask: interval
    trials: 2000
    why: Cubing stretches the large diameters more than the small ones, so the interval reaches further up than down.
    answer: 1.5 to 9.1 mm³
