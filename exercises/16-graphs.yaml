format: 1
title: Graphs and error bars
decimal: point
skills: graphs
introduces: [error-bar, linearising, worst-lines]
pages:
  - title: Points with error bars
    text: You load a spring and plot its length. Each point gets an error bar, a line that reaches its ± above and below.
    predict:
      ask: How many straight lines can pass through all five bars?
      choices: ["None: the points are not in line", Exactly one, "Many, with a range of slopes"]
      correct: c
      why: Tilt the line both ways until it leaves a bar. The data allow all those slopes, so the slope has a ± too.
    figure:
      kind: line
      fit: {x: "[1, 2, 3, 4, 5] N", y: "[5.2, 6.8, 9.1, 10.8, 13.1] cm", y_uncertainty: 0.8}
      axes: [load, length]
  - title: The slope and its uncertainty
    text: |
      Draw the best line, with the points scattered evenly about it. Take two places far apart on the line itself:

        slope = (change upwards)/(change across)

      Then draw the worst lines: the steepest and the shallowest that still touch every bar. The slope lies between
      theirs, and a ± reaches half that gap each way:

        u(slope) = (steepest − shallowest)/2

      Slopes of 2.3 and 1.7 cm/N give ± 0.3 cm/N. The intercept, where the line crosses x = 0, gets its ± from the same
      two lines in the same way.
  - title: Why not just divide?
    text: Suppose that your ruler's zero is off, so that every length is 3 cm too large. Put the line through these points.
    predict:
      ask: What has the zero error done to the line?
      choices: [Lifted it and left its slope alone, Made it steeper, Bent it]
      correct: a
      why: The same error in every point goes into the intercept. One point's y/x would be wrong, but the slope is not.
    figure:
      kind: line
      fit: {x: "[1, 2, 3, 4, 5] N", y: "[8.2, 9.8, 12.1, 13.8, 16.1] cm", y_uncertainty: 0.8}
      axes: [load, length]
  - title: Make it straight
    text: |
      The eye can judge a straight line, but not a curve. So rearrange the law into y = slope·x + intercept, and plot
      that y against that x. This is called linearising.

      | Law | Plot | Slope |
      |---|---|---|
      | T = 2π·√(L/g) | T² against L | 4π²/g |
      | p = k/V | p against 1/V | k |
      | V = A·e^(−k·t) | ln V against t | −k |
      | y = A·xⁿ | ln y against ln x | n |

      The error bars change too, by the rules that you know: u(T²) = 2·T·u(T), and u(ln V) = u(V)/V. Last, treat the
      slope as one more measurement, and carry its ± into the quantity that you want.
example:
  id: example
  title: A spring's stretch
  prompt: A spring's length s is measured under five loads F. How far does it stretch for each newton?
  formula: stretch = m
  fit:
    x: F
    y: s
    columns: {F: "[1, 2, 3, 4, 5] N", s: "[5.2, 6.8, 9.1, 10.8, 13.1] ± 0.8 cm"}
    lines: worst
exercises:
  - id: what-to-plot
    title: What to plot
    prompt: A ball falls a height h in a time t, where h = g·t²/2. Which graph should be a straight line?
    choices: [h against t, h against t², h² against t, ln h against t]
    correct: b
    answer: b
    feedback:
      a: Doubling t makes h four times as large, so this one curves upwards.
      c: Squaring h gives t⁴ on the other side, which bends more than before.
      d: That straightens a law with t in the exponent. Here t is raised to a power.
    hints: Write the law as (something) = constant × (something else).
    why: h = (g/2)·t², so h against t² is a line through the origin, with slope g/2.
  - id: slope-in-symbols
    title: What the slope means
    prompt: A mass M on a spring of stiffness k bounces with period T. You plot T² against M. What should the slope be?
    formula: T = 2*pi*sqrt(M/k)
    ask: formula
    expression: 4*pi^2/k
    hints: Square both sides. What then multiplies M?
    feedback:
      2*pi/sqrt(k): That is the slope of T against √M. Square both sides, the 2π too.
      k/(4*pi^2): That is the slope of M against T². Here T² goes up the side.
    answer: 4*pi^2/k
  - id: bar-of-a-square
    title: An error bar for T²
    prompt: A period is {T}, and you plot its square. How far should the error bar reach each way?
    formula: y = T^2
    inputs:
      T: {value: 1.80 ± 0.04 s, range: [1.4, 2.4], uncertainty_range: [0.02, 0.05]}
    ask: uncertainty
    feedback:
      0.08 s²: That is twice the ± of T. Squaring doubles the percentage, so find that first.
    answer: 0.14 s²
  - id: bar-of-a-log
    title: An error bar for ln V
    prompt: A voltage V, in volts, is {V}. You plot ln V. How far should the error bar reach each way?
    formula: y = ln(V)
    inputs:
      V: {value: 8.0 ± 0.2, range: [5.0, 9.5]}
    ask: uncertainty
    why: The same ± in volts gives a longer bar where the voltage is small, so the bars on such a graph are not all alike.
    answer: 0.025
  - id: toy-car
    title: A speed from a graph
    prompt: A toy car's position x is noted at five times t. How fast is it going?
    formula: v = m
    fit:
      x: t
      y: x
      columns: {t: "[1, 2, 3, 4, 5] s", x: "[31, 44, 61, 74, 91] ± 5 cm"}
      lines: worst
    answer: 15.0 ± 2.5 cm/s
  - id: flat-battery
    title: An intercept
    prompt: A battery's voltage V falls as it gives more current I. What would its voltage be with no current?
    formula: E = b
    fit:
      x: I
      y: V
      columns: {I: "[0.2, 0.4, 0.6, 0.8, 1.0] A", V: "[1.39, 1.27, 1.19, 1.07, 0.99] ± 0.04 V"}
      lines: worst
      vary: scatter
    feedback:
      1.39 V: That is the first point, where a current already flows. Follow the line back to no current.
    answer: 1.48 ± 0.06 V
  - id: g-from-a-graph
    title: g from a straightened graph
    prompt: A pendulum's period T is measured at five lengths L, and T² is plotted against L. The slope should be 4π²/g. What is g?
    formula: g = 4*pi^2/m
    fit:
      x: L
      y: T^2
      columns: {L: "[0.20, 0.40, 0.60, 0.80, 1.00] m", T: "[0.91, 1.26, 1.56, 1.79, 2.01] ± 0.04 s"}
      lines: worst
      vary: scatter
    unit: m/s^2
    answer: 9.9 ± 0.7 m/s²
  - id: misses-the-origin
    title: A line that misses the origin
    prompt: Theory says that y is proportional to x. Your points lie on a good line, but both worst lines cross x = 0 well above the origin. What is the likeliest reason?
    choices:
      - Random error in the readings.
      - Every y is too large by the same percentage.
      - Every y is too large by the same amount, as from a zero error.
    correct: c
    answer: c
    feedback:
      a: The worst lines already allow for random error, and even they miss the origin.
      b: That would tilt the line, but a percentage of zero is zero. It would still go through the origin.
    hints: Which kind of error would lift the whole line?
    why: Do not force the line through the origin. The intercept has found the error, and the slope is free of it.
