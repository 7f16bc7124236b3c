format: 1
title: First steps
decimal: point
rounding: any  # rounding is taught in "Reporting and rounding"
skills: percentages
introduces: [uncertainty, percent-uncertainty]
pages:
  - title: No measurement is exact
    text: A ball rolls down a ramp, and you time it with a stopwatch. It shows 2.52 seconds. That number is one reading.
    predict:
      ask: You time it again and again, just as carefully. What will you get?
      choices: [2.52 s every time, "Times near 2.5 s, but not all the same", Times that could be anything at all]
      correct: b
      why: Nobody did anything wrong. Each reading is a little off, so an honest result says by about how much.
    figure: {kind: readings, value: 2.50 ± 0.05 s}
  - title: Saying how sure you are
    text: |
      The gap between a reading and the true value is called its error. It does not mean a mistake. You never know the
      error itself, or you would take it off. But you can say how large it is likely to be. That is the uncertainty.

        time = 2.50 ± 0.05 s

      Read ± as "plus or minus". The best value is 2.50 s, and the uncertainty is 0.05 s. So the true time is probably
      between 2.45 s and 2.55 s. Probably, but not certainly: it may be a little outside.

      To type ±, use +- and add the unit, like 2.50 +- 0.05 s.
  - title: Is that a lot?
    text: |
      Being 1 cm out is nothing for a road, and hopeless for a key. So compare the uncertainty with the value, by
      dividing. For 2.50 ± 0.05 s:

        fractional uncertainty = 0.05/2.50 = 0.02
        percentage uncertainty = 0.02 × 100% = 2%

      Both numbers must be in the same unit before you divide. The ± itself, 0.05 s, is called the absolute uncertainty.
      To get it back from a percentage, multiply by the value:

        2% of 2.50 s = 0.02 × 2.50 s = 0.05 s
  - title: One idea, many symbols
    text: |
      We write u(x) for the uncertainty in x. It is one symbol, and not u times x. If t = 2.50 ± 0.05 s, then u(t) is
      0.05 s. Your own course may write it another way.

      | Uncertainty | Here | Elsewhere |
      |---|---|---|
      | Absolute | u(x) | σ (sigma), δx or Δx (delta x), U[x] |
      | Fractional, or relative | u(x)/x | σ/x, δx/x, Δx/x, Q[x] |

      Courses also differ in how sure "probably" is. With σ it is about 2 times in 3, and with U often 19 times in 20.
      Here it is about 2 in 3, unless a question says otherwise.
example:
  id: example
  title: A paper bag
  prompt: A paper bag is {L} wide. What is the percentage uncertainty of its width?
  formula: width = L
  inputs: {L: 20.0 ± 0.3 cm}
  ask: percent
exercises:
  - id: plus-minus
    title: What ± says
    prompt: A label gives the mass of a sample as 52.4 ± 0.3 g. What does that claim?
    choices:
      - The mass is either 52.1 g or 52.7 g.
      - The best estimate is 52.4 g, and the true mass is probably within about 0.3 g of it.
      - Somebody made a mistake of 0.3 g when weighing it.
    correct: b
    answer: b
    feedback:
      a: In algebra ± gives two answers. Here it marks out a whole range, and the mass could be anywhere in it.
      c: If they knew they were 0.3 g out, they would correct it. Even a careful weighing has a ±.
    hints: Does ± stand for two numbers, for a range of numbers, or for something that went wrong?
    why: An uncertainty is no blunder. It says how far off a careful measurement may still be.
  - id: pencil
    title: A pencil, in percent
    prompt: A pencil is {L} long. What is the percentage uncertainty of its length?
    formula: length = L
    inputs:
      L: {value: 12.5 ± 0.2 cm, range: [8, 18], uncertainty_range: [0.1, 0.3]}
    ask: percent
    hints: The number after the ± is the uncertainty. What share of the whole length is it?
    answer: 1.6%
  - id: flour-range
    title: From ± to a range
    prompt: Kitchen scales give the mass of some flour as {m}. Between which two masses does it probably lie?
    formula: mass = m
    inputs:
      m: {value: 453 ± 4 g, range: [220, 780], uncertainty_range: [2, 6]}
    ask: interval
    hints: Go down from the best value by the uncertainty, and then up from it by the same amount.
    answer: 449 to 457 g
  - id: lap-fraction
    title: A lap, as a fraction
    prompt: You time a swimmer's length of the pool as {t}. What is the fractional uncertainty of the time?
    formula: time = t
    inputs:
      t: {value: 25.0 ± 0.3 s, range: [16, 38], uncertainty_range: [0.2, 0.4]}
    ask: fraction
    hints: A fractional uncertainty is a percentage uncertainty before you multiply by 100.
    answer: 0.012
  - id: resistor-band
    title: From percent to ohms
    prompt: A resistor is sold as {R}. What is its uncertainty in ohms (Ω)?
    formula: resistance = R
    inputs:
      R: {value: 680 Ω ± 5%, vary: no}  # resistors come only in standard sizes
    ask: uncertainty
    hints: The percentage is a share of the value. How many ohms is that share?
    answer: 34 Ω
  - id: cycle-ride
    title: A cycle ride
    prompt: A cycle computer gives the length of a ride as {d}. What is the uncertainty in kilometres?
    formula: distance = d
    inputs:
      d: {value: 42.0 km ± 2%, range: [15, 60], uncertainty_range: [2, 4]}
    ask: uncertainty
    feedback:
      2 km: 2 is the percentage. How many kilometres is 2% of this ride?
    hints: One percent is a hundredth of the distance.
    answer: 0.84 km
  - id: shelf-units
    title: Metres and millimetres
    prompt: A shelf is {L} long. What is the percentage uncertainty of its length?
    formula: length = L
    inputs:
      L: {value: 1.250 m ± 5 mm, range: [0.6, 1.9]}
    ask: percent
    feedback:
      400%: You divided millimetres by metres. How many metres is 5 mm?
    hints: Put both numbers into the same unit before you divide. There are 1000 mm in a metre.
    answer: 0.4%
  - id: best-for-its-size
    title: Best for its size
    prompt: Which of these is known best, for its size?
    choices:
      - A running track, 400 ± 1 m
      - A screw, 20 ± 1 mm
      - A book, 25.0 ± 0.5 cm
    correct: a
    answer: a
    feedback:
      b: 1 mm is the smallest ± here, but the screw is small too. 1 in 20 is 5%.
      c: 0.5 looks like the smallest number, but 0.5 in 25 is 2%. Work out the other two.
    hints: Turn each ± into a percentage of its own value.
    why: The track is known to 0.25%, the book to 2% and the screw to 5%. The largest ± belongs to the best measurement.
  - id: other-symbols
    title: Another book's symbols
    prompt: A lab sheet says "L = 80 cm, δL = 2 cm". What is δL/L, which some sheets call Q[L]?
    choices:
      - 2 cm, the absolute uncertainty
      - 40, the length divided by its uncertainty
      - 78 cm, the least that the length is likely to be
      - 0.025, the fractional uncertainty
    correct: d
    answer: d
    feedback:
      a: That is δL alone, which we write u(L). It has still to be divided by L.
      b: That is L/δL, which is upside down. The uncertainty goes on top.
      c: That is L − δL. The stroke in δL/L means divide.
    hints: δL is one symbol, and means the same as u(L).
    why: δL is u(L), so δL/L is 2/80 = 0.025, or 2.5%. The centimetres cancel.
