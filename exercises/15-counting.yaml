format: 1
title: Counting random events
decimal: point
skills: counting
introduces: [counting]
pages:
  - title: A count that will not repeat
    text: A Geiger counter clicks at random, 100 times a minute on average. You count for a minute, again and again, and never miscount.
    predict:
      ask: By about how much will the counts scatter?
      choices: ["Not at all: counting is exact", By about 1, By about 10, By about 50]
      correct: c
      why: Each count is exact, but the clicks come by chance. The scatter is close to 10, which is √100.
    figure: {kind: readings, value: 100, show: [counts, mean, sd], start: 5}
  - title: Why it is √N
    text: |
      Cut the minute into 10,000 tiny slices. About 100 hold a click and the rest hold none, so the average slice holds
      0.01. Now see how far each slice is from that average.

      - About 100 slices are off by nearly 1. Their squares add to nearly 100.
      - The rest are off by 0.01. Their squares add to only about 1.

      The slices are independent, so the squares add, to about 100. The total is therefore uncertain by √100. The same
      goes for any count N:

        u(N) = √N

      This is called Poisson statistics. It is for events that come independently and at random, like decays or
      raindrops. The 12 eggs in a box are exactly 12.
  - title: Count for longer
    text: Now you count for four minutes each time, and get about 400.
    predict:
      ask: The scatter was 10 in 100, or 10%. What is it now?
      choices: ["About 20, or 5%", "About 40, still 10%", "About 10, or 2.5%"]
      correct: a
      why: The ± grows, but more slowly than the count. As a fraction it is √N/N = 1/√N, so 1% takes 10,000 counts.
    figure: {kind: readings, value: 400, show: [counts, mean, sd], start: 5}
  - title: Rates and background
    text: |
      Take the root of the count itself, before anything else is done to it. For 400 counts in 10 s:

        rate = (400 ± 20)/(10 s) = 40 ± 2 per second

      The root of the rate, √40 = 6.3, would be wrong. It forgets how long you counted.

      A counter also clicks with no source near. Count this background for the same time, and subtract it. Both counts
      are uncertain, so combine their ± as in any difference.

      For 400 with the source and 225 without, the difference is 175. Its uncertainty comes from 20 and 15, and is
      √(20² + 15²) = 25 in quadrature, or 35 by max-error. It is not √175 = 13.
example:
  id: example
  title: A count rate
  prompt: A counter records {N} clicks in exactly {t}. What is the count rate?
  formula: R = N / t
  inputs:
    N: {value: 900, distribution: poisson}
    t: 20 s
  unit: 1/s
exercises:
  - id: one-count
    title: One count
    prompt: A detector records {N} cosmic rays in an hour. From this alone, what is the average number in an hour?
    formula: average = N
    inputs:
      N: {value: 324, distribution: poisson, range: [150, 900]}
    feedback:
      ± 1: You may have counted perfectly, but the next hour would still give another number. A random count scatters by √N.
    answer: 324 ± 18
  - id: which-is-poisson
    title: When is it √N?
    prompt: Which of these counts of 64 should be given an uncertainty of 8?
    choices:
      - The squares on a chessboard.
      - The meteors seen in an hour, as a measure of their average rate.
      - The swings of a pendulum in a minute, as a measure of its rate.
    correct: b
    answer: b
    feedback:
      a: Count again and you get 64 again. Nothing here is left to chance.
      c: Swings come at regular times, so the next minute has 64 too, give or take one.
    hints: Which would come out quite differently if you counted again?
    why: √N is for events that come independently and at random.
  - id: yeast-cells
    title: Cells under a microscope
    prompt: Yeast cells lie scattered at random on a slide. To find how crowded they are, you count {N} in one square. What is the percentage uncertainty?
    formula: cells = N
    inputs:
      N: {value: 156, distribution: poisson, range: [40, 300]}
    ask: percent
    answer: 8.0%
  - id: count-rate
    title: From a count to a rate
    prompt: A Geiger counter records {N} clicks in exactly {t}. What is the count rate?
    formula: R = N / t
    inputs:
      N: {value: 1296, distribution: poisson, range: [700, 2500]}
      t: 60 s
    unit: 1/s
    hints: Which number did the counter actually count? Take the root of that one.
    feedback:
      ± 4.6 1/s: That is the root of the rate. Take the root of the count, and then divide by the time.
    answer: 21.6 ± 0.6 1/s
  - id: less-background
    title: Taking off the background
    prompt: In ten minutes a counter records {N} clicks beside a piece of granite. In ten minutes without it, it records {B}. How many are due to the granite?
    formula: S = N - B
    inputs:
      N: {value: 410, distribution: poisson, range: [360, 460]}
      B: {value: 265, distribution: poisson, range: [230, 290]}
    rounding: two
    hints: The background is a count too, with an uncertainty of its own.
    feedback:
      ± 12: That is the root of the difference, which nobody counted. Each count has its own √N, and both add uncertainty.
    answer: 145 ± 26
  - id: is-it-radioactive
    title: Is it radioactive?
    prompt: In five minutes a counter records {N} clicks beside an old tile, and in five minutes without it {B}. How many uncertainties apart are the two counts?
    inputs:
      N: {value: 148, distribution: poisson, range: [140, 156]}
      B: {value: 127, distribution: poisson, range: [120, 132]}
    ask: discrepancy
    why: A gap of under two uncertainties could well be chance. Only a longer count could show whether the tile adds anything.
    hints: Each count has its own √N. Combine those two to get the uncertainty of the gap.
    answer: 1.27
  - id: through-the-lead
    title: Through a lead sheet
    prompt: A detector counts {N0} gamma rays in a minute. Behind a lead sheet it counts {N} in a minute. The background is too small to matter. What fraction gets through?
    formula: f = N / N0
    inputs:
      N0: {value: 850, distribution: poisson, range: [750, 1000]}
      N: {value: 510, distribution: poisson, range: [420, 580]}
    rounding: two
    answer: 0.600 ± 0.034
  - id: how-long-to-count
    title: How long to count
    prompt: Counting for one minute gives a rate to 6%. How long must you count to get it to 2%?
    choices: [About 1.7 minutes, 3 minutes, 9 minutes]
    correct: c
    answer: c
    feedback:
      a: That is √3 times as long. The root works against you, so it takes more than 3 times, and not less.
      b: Three times the counts divides the percentage by only √3, which leaves 3.5%.
    hints: The fractional uncertainty is 1/√N. What must happen to N to make it three times smaller?
    why: To divide 1/√N by 3, multiply N by 9.
