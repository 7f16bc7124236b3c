# Sixty-two problems of the sorts that lab manuals, textbooks and exam boards set, reworded.
# Each `answer` is typed as the source prints it. Where it is not, a comment says why.
format: 1
title: Problems from real courses
exercises:
  - id: df-series
    prompt: Three groups each repeat a measurement. Summarise what each found.
    parts:
      - {prompt: "The first group reads {x}. What is their mean?", inputs: {x: "[0.10, 0.15, 0.18, 0.13]"}, ask: mean, answer: 0.14}
      - {prompt: "What is the standard deviation of {x}?", inputs: {x: "[0.10, 0.15, 0.18, 0.13]"}, ask: sd, answer: 0.034}
      - {prompt: "What is the standard error of {x}?", inputs: {x: "[0.10, 0.15, 0.18, 0.13]"}, ask: sem, answer: 0.02}
      - {prompt: "The second group reads {y}. What is their mean?", inputs: {y: "[25, 26, 30, 27, 19]"}, ask: mean, answer: 25.4}
      - {prompt: "What is the standard deviation of {y}?", inputs: {y: "[25, 26, 30, 27, 19]"}, ask: sd, answer: 4.0}
      - {prompt: "What is the standard error of {y}?", inputs: {y: "[25, 26, 30, 27, 19]"}, ask: sem, answer: 2}
      - {prompt: "The third group reads {z}. What is their mean?", inputs: {z: "[3.05, 2.75, 3.28, 2.88]"}, ask: mean, answer: 2.99}
      - {prompt: "What is the standard deviation of {z}?", inputs: {z: "[3.05, 2.75, 3.28, 2.88]"}, ask: sd, answer: .23}
      - {prompt: "What is the standard error of {z}?", inputs: {z: "[3.05, 2.75, 3.28, 2.88]"}, ask: sem, answer: 0.1}
  - id: df-wmean
    prompt: Three teams report {g} for the acceleration of free fall. What is the best single value?
    inputs:
      g: {results: [9.814 ± 0.007 m/s^2, 9.807 ± 0.003 m/s^2, 9.813 ± 0.004 m/s^2], vary: no}
    answer: 9.810 ± 0.002 m/s²  # the source cuts 9.8097 short, to 9.809
  - id: df-chauvenet
    prompt: A group reads {x}.
    inputs: {x: "[25, 26, 30, 27, 19]"}
    parts:
      - {prompt: Which reading is the suspect one?, choices: [25, 26, 30, 27, 19], correct: 19, answer: 19}
      - {prompt: Should it go?, ask: outlier, answer: "N·P = 0.548 > 0.5, keep it"}
  - id: df-box
    prompt: A solid cube has mass {m} and edge {s}.
    inputs: {m: 56 ± 2 g, s: 3.0 ± 0.1 cm}
    parts:
      - {prompt: "What does it weigh, where g is {g}?", formula: W = m * g, inputs: {g: 9.81 m/s^2}, unit: N, answer: (0.55 ± 0.02) N}
      - {prompt: What is its volume?, formula: V = s^3, answer: (27 ± 3) cm^3}
      - {prompt: What is its density?, formula: rho = m / V, answer: (2.1 ± 0.2) g/cm^3}
  - id: df-lamp
    prompt: With {V} across it, a lamp draws a current of {I}.
    inputs: {V: 6.0 ± 0.2 V, I: 0.25 ± 0.1 mA}
    parts:
      - {prompt: What power does it take?, formula: P = V * I, unit: W, answer: P = (1.5 ± 0.6)·10^-3 W}
      - {prompt: What is its resistance?, formula: R = V / I, unit: Ω, answer: R = (2 ± 1)·10^4 Ω}
      - {prompt: Which measurement would you improve first?, formula: R = V / I, ask: dominant, answer: the current}
      - {prompt: Why that one?, ask: text, why: Its fractional uncertainty is by far the larger.}
  - id: df-abc
    prompt: Take $A = {A}$, $B = {B}$ and $C = {C}$.
    inputs: {A: 5.0 ± 0.1, B: 500 ± 2, C: 1 ± 0.1}
    parts:
      - {prompt: "Evaluate {formula}.", formula: A / (B * C^2), answer: 0.010 ± 0.002}
      - {prompt: "Evaluate {formula}.", formula: A / (B * C^4), answer: 0.010 ± 0.004}
      - {prompt: "Evaluate {formula}.", formula: C * sqrt(A * B), answer: 50 ± 5}
  - id: df-power
    prompt: A force law {formula} has $a = {a}$. You measure $x = {x}$.
    formula: F = a * x^-4
    inputs: {a: 5e-8 ± 1e-9, x: 5e-3 ± 1e-3}
    parts:  # the source has 50 for 80 in both
      - {prompt: Find F., answer: F = (8 ± 6)·10^1}
      - {prompt: Find it again with a far better x., inputs: {x: ± 1e-10}, answer: F = (80.0 ± 1.6)}
      - {prompt: What do the two results show?, ask: text, why: "The fourth power makes x dominate, until x is so good that only a is left."}
  - id: df-derive
    prompt: Work out the rule for the relative uncertainty of a product of powers.
    ask: formula
    formula: f = c * y^n * x^m
    exact: [n, m]
    answer: (uf/f)² = (uc/c)² + n²(uy/y)² + m²(ux/x)²
  - id: df-gap
    prompt: Two towns lie {a} and {b} along the same road. How far apart are they?
    formula: s = b - a
    inputs: {a: 10.0 ± 0.1 km, b: 30.0 ± 0.9 km}
    answer: s = (20.0 ± 0.9) km
  - id: df-beam
    prompt: A beam is {L} long, {w} wide and {h} deep.
    inputs: {L: 7.5 ± 0.1 m, w: 12.5 ± 0.2 cm, h: 15.0 ± 0.3 cm}
    ask: uncertainty
    parts:
      - {prompt: How uncertain is its cross-section?, formula: A = w * h, answer: u(A) = 5 cm^2}
      - {prompt: How uncertain is its volume?, formula: V = A * L, unit: m^3, answer: u(V) = 0.004 m^3}
  - id: df-pendulum
    prompt: A simple pendulum of length {L} has a period of {T}.
    inputs: {L: {value: 64.0 ± 0.8 cm, range: [63.5, 64.5]}, T: {value: 1.60 ± 0.03 s, range: [1.58, 1.62]}}
    hide: formula
    parts:
      - {prompt: How does the period depend on the length?, ask: formula, expression: T = 2*pi*sqrt(L/g), symbols: [L, g], answer: T = 2π√(L/g)}
      - {prompt: Make g the subject., ask: formula, expression: g = 4*pi^2*L/T^2, answer: g = 4π²L/T²}
      - {prompt: How uncertain is g?, ask: formula, formula: g = 4*pi^2*L/T^2, answer: u(g) = g √((u(L)/L)² + (2u(T)/T)²)}
      - {prompt: Put in the numbers to find g., formula: g = 4*pi^2*L/T^2, unit: m/s^2, answer: g = (9.9 ± 0.4) m/s^2}
      - {prompt: Which measurement limits it?, ask: dominant, formula: g = 4*pi^2*L/T^2, answer: T}
  - id: df-sphere
    prompt: A spherical tank has radius {R}.
    inputs: {R: 3.02 ± 0.06 m}
    parts:
      - {prompt: Find its surface area., formula: A = 4*pi*R^2, answer: A = (115 ± 5) m^2}
      - {prompt: Find its volume., formula: V = 4/3*pi*R^3, answer: V = (115 ± 7) m^3}
  - id: df-linearise
    prompt: You have measured V at several U. Each law below can be plotted as a straight line.
    symbols: [U, V, a, b]
    parts:
      - {prompt: 'For $V = aU^2$, what do you plot against U?', ask: formula, expression: sqrt(V), answer: √V}
      - {prompt: What is that line's slope?, ask: formula, expression: sqrt(a), answer: √a}
      - {prompt: 'For $V = a\sqrt{U}$, what do you plot against U?', ask: formula, expression: V^2, answer: V²}
      - {prompt: What is that line's slope?, ask: formula, expression: a^2, answer: a²}
      - {prompt: 'For $V = a e^{-bU}$, what do you plot against U?', ask: formula, expression: ln(V), answer: ln V}
      - {prompt: What is that line's slope?, ask: formula, expression: -b, answer: -b}
      - {prompt: What is its intercept?, ask: formula, expression: ln(a), answer: ln a}  # the source has 0
      - {prompt: 'For $1/U + 1/V = 1/a$, what do you plot against $1/U$?', ask: formula, expression: 1/V, answer: 1/V}
      - {prompt: What is that line's slope?, ask: formula, expression: "-1", answer: "-1"}
      - {prompt: What is its intercept?, ask: formula, expression: 1/a, answer: 1/a}
      - {prompt: Which of these four lines pass through the origin?, choices: [The first, The second, The third, The fourth], correct: [a, b], answer: a and b}
  - id: os-watch
    prompt: A coach's stopwatch gives {a} for one runner and {b} for another.
    inputs: {a: 12.04 ± 0.05 s, b: 12.07 ± 0.05 s}
    parts:
      - {prompt: Can it tell who was faster?, choices: ["Yes", "No"], correct: b, answer: "No"}
      - {prompt: Give your reason., ask: text, why: The gap between the times is less than the uncertainty of either.}
  - id: os-words
    prompt: What has uncertainty to do with precision, and discrepancy with accuracy?
    ask: text
    why: Uncertainty puts a number on precision, and discrepancy puts one on accuracy.
  - id: os-scale
    prompt: Bathroom scales give your mass as {m}. How many kilograms might they be out?
    inputs: {m: 65 kg ± 3%}
    ask: uncertainty
    answer: 2 kg
  - id: os-can
    prompt: You pour {out} from a can that held {full}. How much remains?
    formula: full - out
    inputs: {full: 375 mL, out: 308 mL}
    ask: figures
    answer: 67 mL
  - id: os-99
    prompt: Two neighbouring numbers can look unequally precise.
    parts:
      - {prompt: "How many significant figures has {a}?", inputs: {a: 99}, ask: figures, figures: count, answer: 2}
      - {prompt: "How many has {b}, with its point?", inputs: {b: 100.}, ask: figures, figures: count, answer: 3}
      - {prompt: "What percentage is the uncertainty of {a}?", inputs: {a: 99 ± 1}, ask: percent, answer: 1.01%}  # the source gives only the next
      - {prompt: "And that of {b}?", inputs: {b: 100 ± 1}, ask: percent, answer: 1.00%}
      - {prompt: Which says more about precision?, choices: [Significant figures, Percent uncertainties], correct: b, answer: percent uncertainties}
  - id: os-bp
    prompt: A blood pressure is read as {p}.
    inputs: {p: {value: 120 ± 2 mmHg, vary: no}}
    parts:
      - {prompt: What is the percentage uncertainty?, ask: percent, answer: 2%}
      - prompt: The same gauge reads 80 mmHg, to the same percentage. How uncertain is that reading?
        formula: q
        inputs: {q: 80 mmHg ± 1.667%}
        hide: q
        ask: uncertainty
        answer: 1 mm Hg
  - id: oc-bounds
    prompt: A cube's edge is {s}.
    formula: V = s^3
    inputs: {s: 5 ± 0.1 cm}
    parts:
      - {prompt: Estimate the error in its volume by differentials., ask: uncertainty, method: max-error, answer: ±7.5}
      - {prompt: What are the least and greatest volumes that it could have?, ask: interval, method: min-max, answer: 117.649 to 132.651}
  - id: oc-cube
    prompt: A cube's edge is {s}. How far out might its volume be?
    formula: V = s^3
    inputs: {s: 6 ± 0.2 cm}
    ask: uncertainty
    rounding: any
    answer: 21.6 cm3
  - id: oc-earth
    prompt: Treat the Earth as a ball of radius {r}. What is the percentage error in its volume?
    formula: V = 4/3*pi*r^3
    inputs: {r: {value: 3950 ± 100 mi, range: [3900, 4000]}}
    ask: percent
    answer: 7.6%
  - id: oc-cyl
    prompt: A cylinder's radius is good to {r} and its height to {h}. At worst, what is the percentage error in its volume?
    formula: V = pi * r^2 * h
    inputs: {r: ± 4%, h: ± 5%}
    method: max-error
    answer: 13% or 0.13
  - id: oc-parallel
    prompt: Resistors of {R1} and {R2} are joined in parallel. At worst, how far out is their combined resistance?
    formula: R = 1 / (1/R1 + 1/R2)
    inputs: {R1: 7 ± 0.05 Ω, R2: 6 ± 0.05 Ω}
    ask: uncertainty
    method: max-error
    answer: 0.025
  - id: oc-period
    prompt: A pendulum's length is good to {L}, and g to {g}. At worst, what is the percentage error in its period?
    formula: T = 2*pi*sqrt(L/g)
    inputs: {L: ± 0.5%, g: ± 0.1%}
    method: max-error
    answer: 0.3%
  - id: ww-41
    prompt: A crate is a cube of edge {x}.
    inputs: {x: 30 ± 0.1 cm}
    ask: percent
    parts:
      - {prompt: Find the percentage error in its volume., formula: V = x^3, answer: 1}
      - {prompt: Find that in its surface area., formula: A = 6*x^2, answer: .67}
  - id: ww-42
    prompt: A round table top has radius {r}.
    formula: A = pi * r^2
    inputs: {r: {value: 24 ± 0.2 cm, range: [20, 30]}}
    rounding: any
    weights: {presentation: 0}  # the source takes arithmetic for an answer
    parts:
      - {prompt: How far out might its area be?, ask: uncertainty, answer: 2*24*0.2*pi}
      - {prompt: What is the relative error?, ask: fraction, answer: 0.0166667}
      - {prompt: What is that as a percentage?, ask: percent, answer: 1.66667}
  - id: ww-45
    prompt: A pipe has length h, inner radius r and a thin wall of thickness s.
    ask: formula
    symbols: [h, r, s]
    parts:
      - {prompt: Use a differential to estimate the volume of the wall., expression: 2*pi*r*h*s, answer: 2πrhs}
      - {prompt: By how much does that fall short of the true volume?, expression: pi*s^2*h, answer: πs²h}
  - id: ax-tank
    prompt: A round tank is 2 ft high, with a radius of 1 ft. Which changes its volume more, a small error in the radius or the same error in the height?
    choices: [The radius, The height]
    correct: a
    why: '$dV = 2\pi r h\,dr + \pi r^2\,dh$, and here the first factor is four times the second.'
    answer: the radius
  - id: ax-throw
    prompt: 'A shell leaves at $v = 250$ ft/s and $\theta = 60°$, and after $t = 3$ s has gone $x = v t \cos\theta$. Per ft/s and per radian, which is x more sensitive to?'
    choices: [The speed, The angle of elevation]
    correct: b
    answer: the angle of elevation
  - id: ax-wall
    prompt: 'From $x = 30$ ft away, the top of a wall is $\theta = 85°$ up, so its height is $x \tan\theta$. Per foot and per radian, which is the height more sensitive to?'
    choices: [$x$, $\theta$]
    correct: b
    answer: θ
  - id: ty-3-6
    prompt: You have measured $a = {a}$, $b = {b}$ and $c = {c}$.
    inputs: {a: 3.5 ± 0.1, b: 8.0 ± 0.2, c: 5.0 ± 0.4}
    method: max-error
    parts:
      - {prompt: "Evaluate {formula}.", formula: a + b - c, answer: 6.5 ± 0.7}
      - {prompt: "Evaluate {formula}.", formula: a * b, answer: 28.0 ± 1.5}
      - {prompt: "Evaluate {formula}.", formula: b / c, answer: 1.60 ± 0.17}  # the source has 0.18 for 0.168
      - {prompt: "Evaluate {formula}.", formula: a * b / c, answer: 5.6 ± 0.7}
  - id: ty-3-12
    prompt: You have measured $x = {x}$.
    inputs: {x: 4.0 ± 0.1}
    parts:
      - {prompt: Square it., formula: x^2, answer: 16.0 ± 0.8 (5%)}  # the source has 0.08
      - {prompt: Cube it., formula: x^3, answer: 64 ± 5 (7.5%)}
  - id: ty-3-22
    prompt: A resistor carries {I} with {V} across it.
    inputs: {I: 2.10 ± 0.02 A, V: 1.02 ± 0.01 V}
    parts:
      - {prompt: What power does it take?, formula: P = I * V, answer: 2.14 ± 0.03W}
      - {prompt: What is its resistance?, formula: R = V / I, answer: 0.486 ± 0.007Ω}  # the source cuts 0.4857 short
  - id: fr-16
    prompt: A balance shows {m}. State the mass.
    inputs: {m: {value: 38.45 g, resolution: 0.01 g}}
    instrument: uniform
    expand: 2
    answer: m = (38,450 ± 0,006) g
  - id: fr-17
    prompt: You find a length by reading a rule at both ends. How uncertain is it?
    formula: L = b - a
    inputs: {a: {resolution: 1 mm}, b: {resolution: 1 mm}}
    ask: uncertainty
    instrument: uniform
    expand: 2
    answer: U = 0,82 mm
  - id: fr-18
    prompt: You find a period by reading an oscilloscope's screen at two crests. How uncertain is it?
    formula: T = b - a
    inputs: {a: {resolution: 0.2 division}, b: {resolution: 0.2 division}}
    ask: uncertainty
    instrument: uniform
    expand: 2
    rounding: any
    answer: U = 0,163 division
  - id: fr-19
    prompt: A pipette is marked {V}. State the volume that it delivers.
    inputs: {V: {value: 10.00 mL, tolerance: 0.02 mL, vary: no}}
    instrument: uniform
    expand: 2
    rounding: one-up
    answer: (10,00 ± 0,03) mL
  - id: fr-21
    prompt: A resistor has {U} across it and carries {I}. Find its resistance.
    formula: R = U / I
    inputs: {U: 19.8 ± 0.3 V, I: 0.120 ± 0.005 A}
    rounding: one-up
    answer: R = (165 ± 8) Ω
  - id: fr-22
    prompt: A burette is read before and after a titration.
    rounding: any
    ask: uncertainty
    instrument: uniform
    expand: 2
    parts:
      - prompt: How uncertain is the volume, from the two readings alone?
        formula: V = b - a
        inputs: {a: {resolution: 0.1 mL}, b: {resolution: 0.1 mL}}
        answer: 0,0816 mL
      - prompt: The glass adds an error e of its own. How uncertain is that?
        formula: G = e
        inputs: {e: {tolerance: 0.05 mL}}
        answer: 0,0577 mL
      - prompt: Combine the two.
        formula: V + G
        answer: 0,1 mL
  - id: fr-doppler
    prompt: A line seen at {l0} in the laboratory is at {l} in a galaxy's light. How fast is the galaxy receding?
    formula: v = c * (l / l0 - 1)
    inputs: {l: {value: 507 ± 1 nm, range: [500, 515]}, l0: 486 ± 1 nm, c: 3.00e8 m/s}
    answer: v = (1,30 ± 0,09)e7 m/s
  - id: al-1
    prompt: Five tries at a bench's length give {L}. State the length.
    inputs: {L: "[1.52, 1.53, 1.51, 1.52, 1.54] m"}
    readings: half-range
    answer: L = 1.524 ± 0.015 m ≈ 1.52 ± 0.02 m
  - id: al-2
    prompt: A pebble of mass {m} displaces {V} of water. Find its density.
    formula: rho = m / V
    inputs: {m: 25.0 ± 0.3 g, V: 10.0 ± 0.5 cm^3}
    method: max-error
    answer: ρ = 2.50 ± 0.16 g cm^-3 (6.2%)
  - id: al-4
    prompt: For a pendulum, a graph of $T^2$ against $L$ has gradient {k}. Find g.
    formula: g = 4*pi^2 / k
    inputs: {k: {value: 4.05 ± 0.10 s^2/m, range: [3.95, 4.10]}}
    answer: g = 9.75 ± 0.24 m s^-2
  - id: al-5
    prompt: Find {formula} when $a = {a}$, $x = {x}$ and $b = {b}$.
    formula: y = a * x^3 / b
    inputs: {a: 4.0 ± 0.2, x: 3.0 ± 0.1, b: 2.0 ± 0.1}
    method: max-error
    answer: y = 54 ± 11 (20%)
  - id: al-6
    prompt: How does a systematic error differ from a random one? Give one of each from timing a pendulum.
    ask: text
    why: A systematic error, such as a slow watch, is the same every time. A random one, such as your reaction, scatters, and averaging reduces it.
  - id: al-7
    prompt: A pendulum {L} long has a period of {T}. Find g.
    formula: g = 4*pi^2 * L / T^2
    inputs: {L: 0.800 ± 0.002 m, T: {value: 1.80 ± 0.05 s, range: [1.76, 1.83]}}
    method: max-error
    answer: g = 9.8 ± 0.6 m s^-2
  - id: al-8
    prompt: Your best line has gradient {b} and your worst {w}. Taking half their difference as the uncertainty, what percentage is it?
    formula: p = (b - w) / 2 / b
    inputs: {b: 1.34, w: 1.28}
    unit: "%"
    ask: value
    hide: formula
    answer: 2.2%
  - id: al-fit
    prompt: A pendulum is timed at five lengths. Plot $T^2$ against $L$, draw the best and worst lines, and find g.
    formula: g = 4*pi^2 / m
    fit:
      x: L
      y: T^2
      columns: {L: "[0.400, 0.600, 0.800, 1.000, 1.200] m", T: "[1.26, 1.55, 1.80, 2.01, 2.20] ± 0.03 s"}
      lines: worst
      show: table
      vary: scatter
    answer: g = 9.7 ± 0.6 m s^-2  # the source's ± 0.15 is a quarter of what lines through its bars give
  - id: aqa-spots
    prompt: Two spots lie {a} and {b} to either side of the centre of a screen. What is the percentage uncertainty of the distance between them?
    formula: d = a + b
    inputs: {a: 289 ± 2 mm, b: 255 ± 2 mm}
    ask: percent
    method: max-error
    answer: 0.74 or 0.7
  - id: ib-index
    prompt: A pool {d} deep looks {a} deep.
    formula: n = d / a
    inputs: {d: 1.15 ± 0.04 m, a: 0.76 ± 0.04 m}
    method: max-error
    parts:
      - {prompt: What is the refractive index?, ask: value, answer: 1.5}
      - {prompt: How uncertain is it?, ask: uncertainty, answer: 0.1}
  - id: ib-which
    prompt: Two rods measure $a = {a}$ and $b = {b}$. Which of these has the largest percentage uncertainty?
    inputs: {a: 51 ± 1 cm, b: 49 ± 1 cm}
    choices: [$a + b$, $a - b$, $ab$, '$\frac{a}{b}$']
    correct: b
    answer: B
  - id: ib-rings  # the source's points are in a figure, so these are made up to give its line
    prompt: The graph has the squared diameter S of each dark ring against its number n. Find the gradient from the steepest and shallowest lines.
    formula: k = m
    fit:
      x: n
      y: S
      columns: {n: "[1, 2, 3, 4, 5, 6, 7]", S: "[0.24, 0.45, 0.70, 0.91, 1.16, 1.37, 1.62] ± 0.09 cm^2"}
      lines: worst
      show: graph
    weights: {unit: 0}
    answer: k = 0.23 ± 0.03
  - id: jee-ohm
    prompt: A wire carries {I} with {V} across it. What is the percentage error in its resistance?
    formula: R = V / I
    inputs: {V: 50 ± 2 V, I: 20 ± 0.2 A}
    ask: percent
    method: max-error
    answer: 5
  - id: ege-dial
    prompt: The voltage is {U}. Write it down with its uncertainty.
    inputs: {U: {value: 2.0 V, resolution: 0.2 V, scale: dial}}
    answer: 2,0±0,1 В
  - id: nv-2
    prompt: A cone has height {h} and radius {r}.
    formula: V = pi * r^2 * h / 3
    inputs: {h: 6.00 ± 0.01 cm, r: 5.00 ± 0.02 cm}
    parts:
      - {prompt: Find its volume., rounding: any, answer: 157.0796 ± 1.2836 cm^3}
      - {prompt: You can halve one of the two uncertainties. Which should it be?, ask: dominant, answer: reduce u(r)}
  - id: nv-sound
    prompt: Sound in air at {T} travels at {formula}, where k is {k}. Find that speed.
    formula: V = k * sqrt(T)
    inputs: {T: 300 ± 0.4 K, k: 20.04 m/s/K^0.5}
    rounding: any
    weights: {unit: 0}
    answer: V = 347.1029 ± 0.2314  # the source drops the root's half, and has 0.4627
  - id: nv-plan
    prompt: Two rods are laid end to end. One reading of the first scatters by {s1}, and one of the second by {s2}.
    inputs: {s1: 0.02 cm, s2: 0.08 cm}
    hide: formula
    parts:
      - prompt: You average {n1} readings of the first and {n2} of the second. How uncertain is the total length?
        formula: u = sqrt(s1^2/n1 + s2^2/n2)
        inputs: {n1: 4, n2: 12}
        ask: value
        answer: 0.0252 cm  # the source cuts 0.02517 short
      - prompt: What if you take n readings of the first, and the rest of 16 of the second?
        ask: formula
        expression: u = sqrt(s1^2/n + s2^2/(16 - n))
        answer: √(s1²/n + s2²/(16 − n))
      - {prompt: Which n is best?, choices: [2, 3, 4, 8], correct: 3, answer: 3}
  - id: nm-counts
    prompt: A source gives {G} counts in {t}. The background gives {B} in the same time.
    formula: R = (G - B) / t
    inputs: {G: {value: 8000, distribution: poisson}, B: {value: 3000, distribution: poisson}, t: 5 min}
    unit: cpm
    parts:
      - {prompt: What is the net count rate?, answer: 1000 ±21 cpm}
      - {prompt: What is its percentage uncertainty?, ask: percent, answer: 2.1%}
  - id: me-string  # the source gives only the mean and s, so these readings are made up to have them
    prompt: A string's length L is read ten times from a calibrated tape. The string may also sag, which adds an error s.
    formula: l = L + s
    inputs:
      L:
        readings: "[5.014, 5.018, 5.015, 5.017, 5.021, 5.016, 5.019, 5.015, 5.017, 5.018] m"
        resolution: 1 mm
        tolerance: 0.1%
        k: 2
      s: {tolerance: 10 mm}
    instrument: uniform
    unit: mm
    ask: uncertainty
    rounding: any
    parts:
      - {prompt: Find the combined standard uncertainty., answer: u = 6.4 mm}
      - {prompt: Expand it., expand: 2, answer: U = 12.8 mm}
  - id: me-slope  # the source's error bars are in a figure, so these points are made up to give its lines
    prompt: A sensor's current is measured at six voltages. Find its sensitivity from the best, steepest and shallowest lines.
    formula: S = m
    fit:
      x: V
      y: I
      columns: {V: "[4.5, 6, 7, 8, 9, 10] V", I: "[107, 119, 124, 133, 139, 147] ± 5 mA"}
      lines: worst
    answer: 7.3 ± 1.9 mA/V
  - id: me-hole
    prompt: A hole {d} across is bored right through a cube of edge {s}. How uncertain is the volume that is left?
    formula: V = s^3 - pi * d^2 * s / 4
    inputs: {s: 5 ± 0.2 in, d: 3 ± 0.1 in}
    ask: uncertainty
    rounding: any
    answer: 13.7891 in.3
