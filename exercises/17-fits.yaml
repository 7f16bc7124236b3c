format: 1
title: Fitting a line
decimal: point
skills: fits
introduces: [residual, least-squares, chi-squared]
pages:
  - title: Which line is best?
    text: "A point's residual is its y less the line's y. The best line makes the sum of their squares smallest: least squares."
    predict:
      ask: Why square the residuals before adding them?
      choices: [To make them smaller, So that misses above and below cannot cancel, To get rid of the units]
      correct: b
      why: A badly tilted line can have residuals that add to zero. Their squares are small only if every miss is small.
    figure:
      kind: line
      fit: {x: "[1, 2, 3, 4, 5] N", y: "[2.4, 3.6, 6.3, 7.6, 10.1] cm"}
      axes: [load, stretch]
      show: residuals
  - title: The slope, without drawing
    text: |
      The best line goes through the mean of the points. Let dx and dy be how far a point lies from there, with signs.

      Each point suggests a slope dy/dx, good to s/|dx| if y scatters by s. So its weight is dx²/s², and far points
      count most. The weighted mean of these slopes is the least-squares slope m:

        m = Sxy/Sxx, where Sxy = Σ(dx·dy) and Sxx = Σdx²
        u(m) = s/√Sxx
        intercept b = (mean y) − m·(mean x)

      With no error bars, s = √(Σ(residual²)/(n − 2)), since any two points fit a line exactly and show no scatter.

      With equal error bars, s is the bar. With any bars, you can weight each term of the means and sums by w = 1/u², and
      then u(m) = 1/√Sxx.
  - title: Is the fit good enough?
    text: Divide each residual by its error bar, square, and add. The total is called chi-squared, χ². Make it as small as you can.
    predict:
      ask: With six honest error bars, about what is the best line's χ²?
      choices: [Zero, About 4, About 40]
      correct: b
      why: A point typically misses by about one bar, and adds about 1. Fitting a slope and an intercept takes off 2.
    figure:
      kind: line
      fit: {x: "[1, 2, 3, 4, 5, 6] N", y: "[2.3, 3.6, 6.3, 7.7, 10.4, 11.8] cm", y_uncertainty: 0.4}
      axes: [load, stretch]
      show: [residuals, chi-squared]
  - title: Reading χ²
    text: |
      Compare χ² with the degrees of freedom: the number of points, less the number of constants fitted. For a line,
      that is n − 2.

      | χ² is | It suggests |
      |---|---|
      | Near the degrees of freedom | The line and the error bars suit the data |
      | Many times larger | A wrong law, a stray point, or bars too small |
      | Many times smaller | Bars too large |

      "Near" is loose when the points are few. With 4 degrees of freedom, chance gives from 0.5 to 11 in 95% of
      experiments. With 20, it gives from 10 to 34.
  - title: Look at the residuals
    text: These points come from a ball that is speeding up. A computer will fit a line to them without complaint.
    predict:
      ask: What will the best line's residuals look like?
      choices: ["Above at both ends, and below in the middle", Above and below at random, All above the line]
      correct: a
      why: A pattern means that the law is not a straight line. No tilt mends it, and the slope's ± does not warn you.
    figure:
      kind: line
      fit: {x: "[1, 2, 3, 4, 5, 6] s", y: "[1, 4, 9, 16, 25, 36] cm", y_uncertainty: 1}
      axes: [time, distance]
      show: [residuals, chi-squared]
example:
  id: example
  title: A burning candle
  prompt: A candle's height h is measured at five times t. How fast does its height change?
  formula: rate = m
  fit:
    x: t
    y: h
    columns: {t: "[0, 1, 2, 3, 4] h", h: "[20.1, 17.8, 16.2, 13.8, 12.1] cm"}
exercises:
  - id: one-residual
    title: A residual
    prompt: A fitted line has slope {m} and intercept {b}. At a load of {x}, the measured length is {y}. What is that point's residual?
    formula: r = y - (m*x + b)
    inputs:
      m: 2.5 cm/N
      b: 12.0 cm
      x: 4.0 N
      y: {value: 21.4 cm, range: [21.0, 21.8]}
    ask: value
    hide: formula
    hints: Where is the line at that load? Take that away from what was measured.
    answer: -0.6 cm
  - id: add-up-chi-squared
    title: Adding up χ²
    prompt: Four points miss a fitted line by {r1}, {r2}, {r3} and {r4}. Each has an error bar of {e}. What is χ²?
    formula: total = (r1^2 + r2^2 + r3^2 + r4^2) / e^2
    inputs:
      r1: 0.1 mm
      r2: -0.3 mm
      r3: 0.3 mm
      r4: -0.1 mm
      e: {value: 0.25 mm, range: [0.20, 0.45]}
    ask: value
    hide: formula
    hints: Count each miss in error bars, and then square it.
    why: Four points leave two degrees of freedom, so a value of a few or less is no cause for worry.
    answer: 3.2
  - id: filling-a-tank
    title: A slope from points with bars
    prompt: The depth d of water in a tank is read at five times t. How fast is it rising?
    formula: rate = m
    fit:
      x: t
      y: d
      columns: {t: "[1, 2, 3, 4, 5] min", d: "[7.2, 9.8, 13.3, 15.7, 19.0] ± 0.3 cm"}
    answer: 2.95 ± 0.09 cm/min
  - id: warming-oil
    title: A slope from the scatter
    prompt: Oil is heated steadily, and its rise in temperature R is noted at five times t. The points have no error bars. How fast is it warming?
    formula: rate = m
    fit:
      x: t
      y: R
      columns: {t: "[2, 4, 6, 8, 10] min", R: "[4.5, 7.4, 12.6, 15.3, 20.2] K"}
    rounding: two
    answer: 1.97 ± 0.11 K/min
  - id: stiffness-from-a-fit
    title: From a slope to a stiffness
    prompt: A computer has fitted a line to a spring's length s under six loads F. The stiffness is one over the slope. What is it?
    formula: k = 1/m
    fit:
      x: F
      y: s
      columns: {F: "[1, 2, 3, 4, 5, 6] N", s: "[14.3, 17.6, 22.5, 25.7, 30.4, 33.6] cm"}
      show: [table, parameters]
    unit: N/m
    answer: 25.3 ± 0.7 N/m
  - id: time-constant
    title: A capacitor runs down
    prompt: A capacitor's voltage V falls as e^(−t/τ), so ln V against t has slope −1/τ. A computer has fitted the line. What is τ?
    formula: tau = -1/m
    fit:
      x: t
      y: ln(V)
      columns: {t: "[0, 10, 20, 30, 40, 50] s", V: "[9.1, 6.3, 4.7, 3.2, 2.4, 1.7] ± 0.1 V"}
      show: [table, parameters]
    unit: s
    answer: 29.6 ± 0.6 s
  - id: large-chi-squared
    title: A large χ²
    prompt: A line fitted to 12 points gives χ² = 85. The residuals fall above and below it with no pattern, and no one point stands out. What is the likeliest reason?
    choices:
      - The error bars are too small, by a factor of about 3.
      - The error bars are too small, by a factor of about 8.
      - The error bars are too large.
      - Nothing is wrong, since a larger χ² is a better fit.
    correct: a
    answer: a
    feedback:
      b: χ² is 8.5 times what it should be, but the bars are squared in it.
      c: Each residual is divided by its bar, so large bars would make χ² small.
      d: χ² adds up the misses. With 10 degrees of freedom it should be near 10.
    hints: What should χ² be for 12 points? How does it change if every bar is doubled?
    why: χ² should be near 12 − 2 = 10. It is 8.5 times that, so the points scatter √8.5 = 2.9 times as far as their bars say.
  - id: residual-pattern
    title: A pattern in the residuals
    prompt: From left to right, a line's residuals are +5, +1, −2, −4, −4, −2, +1 and +5 mm. Each error bar is 1 mm. What do you conclude?
    choices:
      - The fit is good, since the residuals add to zero.
      - The first and last points are outliers, and should go.
      - The line should be steeper.
      - The points follow a curve, so a straight line is the wrong law.
    correct: d
    answer: d
    feedback:
      a: A least-squares line with an intercept makes them add to zero, however bad the fit.
      b: They carry on the pattern of their neighbours. Without them, the rest would still bend.
      c: Tilting would help one end and harm the other, since both ends lie above the line.
    hints: Sketch the residuals in order. Would chance make that shape?
    why: Random errors change sign at random. A smooth run of residuals is something that the law has left out.
