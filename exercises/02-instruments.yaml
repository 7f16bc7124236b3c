format: 1
title: Reading an instrument
decimal: point
skills: instruments
introduces: [resolution, tolerance]
pages:
  - title: Where does a ± come from?
    text: First, from the instrument. The smallest step that it shows is called its resolution. This balance goes in steps of 0.1 g, and shows 36.2 g.
    predict:
      ask: You add 0.02 g of salt. What will it show?
      choices: [36.22 g, 36.3 g, Probably still 36.2 g]
      correct: c
      why: It rounds to the nearest step, so anything from 36.15 g to 36.25 g shows as 36.2 g.
    figure: {kind: instrument, value: 36.20 g, resolution: 0.1, scale: digital}
  - title: Half a step
    text: |
      A ruler is the same. Find what one step is worth, and read the nearest mark. The nearest mark is never more than
      half a step away, so that is the uncertainty. With marks every 0.1 cm, it is ± 0.05 cm.
    figure: {kind: instrument, value: 4.32 cm, resolution: 0.1}
  - title: Writing it down
    text: |
      Give the reading, then half the step, then the unit. Let both numbers end at the same decimal place, adding a zero
      if you need one.

        4.3 cm, in steps of 0.1 cm, is 4.30 ± 0.05 cm
        36.2 g, in steps of 0.1 g, is 36.20 ± 0.05 g

      One more zero on both, as in 4.300 ± 0.050 cm, is accepted too.

      Half a step is the most that rounding can do, so this ± is a cautious one. Some courses are more cautious still,
      and take a whole step. Each question here says which rule to use.
  - title: What the maker promises
    text: |
      An instrument can show fine steps and still be off. Its maker states the most that it should be off by, which is
      called its tolerance. A flask may be marked ± 0.1 mL. A meter's handbook may say "1% + 2 digits".

      The 1% is of the reading. A digit is one step in the last place shown. So if that meter shows 5.00 V:

        1% of 5.00 V = 0.05 V
        2 digits = 2 × 0.01 V = 0.02 V
        uncertainty = 0.05 V + 0.02 V = 0.07 V

      That is 14 times as much as half a step.
  - title: The instrument is only the start
    text: |
      Half a step allows for rounding, and for nothing else. Before you settle for it, ask what else limits you.

      - The thing itself. A cushion has no sharp edge, and a wire is not equally thick all along.
      - You. A stopwatch shows hundredths of a second, but your thumb can be 0.2 s early or late.
      - The surroundings. A draught makes a balance flicker.

      If one of these is much larger than the step, it sets the uncertainty. To find out, measure again from the start,
      and see how much the reading changes.
example:
  id: example
  title: A kitchen balance
  prompt: A kitchen balance shows {m}. Give the mass with its uncertainty.
  formula: mass = m
  inputs:
    m: {value: 128.6 g, resolution: 0.1 g}
exercises:
  - id: balance-display
    title: A digital balance
    prompt: You put a coin on a digital balance, and it shows {m}. Give the coin's mass with its uncertainty.
    formula: mass = m
    inputs:
      m: {value: 7.48 g, resolution: 0.01 g, range: [3, 12]}
    feedback:
      ± 0.01: That is a whole step. The display rounds to the nearest one, so it is never more than half a step out.
    hints: The display rounds to its nearest step. How far can the mass be from the number shown, before it shows another?
    answer: 7.480 ± 0.005 g
  - id: ruler-reading
    title: Reading a ruler
    prompt: A rod lies along a ruler, with one end at zero. Its other end is drawn below. How long is the rod?
    formula: length = x
    inputs:
      x: {value: 6.3 cm, resolution: 0.1 cm, scale: ruler, range: [3, 14]}
    feedback:
      ± 0.1: That is a whole step. The nearest mark is never more than half a step away.
    answer: 6.30 ± 0.05 cm
  - id: cylinder-reading
    title: A measuring cylinder
    prompt: Water in a measuring cylinder stands at {V}. What is its volume?
    formula: volume = V
    inputs:
      V: {value: 64 mL, resolution: 2 mL, range: [22, 96]}
    feedback:
      ± 2: That is a whole step. The nearest mark is never more than half a step away.
      ± 0.5: That would be right for a mark every 1 mL. What is one step worth here?
    answer: 64 ± 1 mL
  - id: dial-reading
    title: What is one step worth?
    prompt: Read the current from this ammeter.
    formula: current = I
    inputs:
      I: {value: 0.34 A, resolution: 0.02 A, scale: dial, range: [0.12, 0.88]}
    feedback:
      ± 0.02: That is a whole step. The nearest mark is never more than half a step away.
      ± 0.005: That would be right for a mark every 0.01 A. Count the steps between two numbered marks.
    answer: 0.34 ± 0.01 A
  - id: small-pour
    title: A little in a big cylinder
    prompt: You measure out {V} of water in a large cylinder. What is the percentage uncertainty of the volume?
    formula: volume = V
    inputs:
      V: {value: 30 mL, resolution: 5 mL, range: [20, 60]}
    ask: percent
    feedback:
      17%: That uses the whole 5 mL step. The uncertainty is half of it.
    hints: First find the uncertainty in mL from the step. Then divide it by the volume.
    why: The ± in mL is the same however little you pour, so choose the smallest cylinder that holds the amount.
    answer: 8.3%
  - id: clamp-meter
    title: The maker's word
    prompt: A meter shows a current of {I}. What is the uncertainty in amps?
    formula: current = I
    inputs:
      I: {value: 6.40 A, tolerance: 2.5%, range: [3, 9.5]}
    ask: uncertainty
    rounding: any
    feedback:
      0.025 A: That is 2.5% as a fraction. Now multiply it by the reading.
      0.005 A: That is half a step of the display. The maker's tolerance is far larger, so use that.
      0.08 A: It is a step that you halve. A tolerance is already a ±.
    hints: The percentage is a share of the reading.
    answer: 0.16 A
  - id: multimeter
    title: A percentage plus digits
    prompt: A multimeter across a battery shows {V}. What is the uncertainty in volts?
    formula: voltage = V
    inputs:
      V: {value: 9.20 V, tolerance: 0.5% + 3 digits, range: [7.5, 9.6]}
    ask: uncertainty
    rounding: any
    feedback:
      0.046 V: That is the 0.5%. Now add the 3 digits.
      0.03 V: That is the 3 digits. Now add 0.5% of the reading.
      3.046 V: You added 3 whole volts. A digit is one step in the last place that the display shows.
    hints: A digit is one step in the last place of the display. Turn both pieces into volts, and add them.
    answer: 0.076 V
  - id: hand-timing
    title: A stopwatch in the hand
    prompt: You time a falling ball by hand, and the stopwatch shows 1.37 s. What is a sensible uncertainty?
    choices:
      - No uncertainty, since a digital watch is exact
      - 0.005 s, which is half the watch's step
      - About 0.2 s, for your reactions
    correct: c
    answer: c
    feedback:
      a: The watch rounds to 0.01 s, and it only knows when you pressed the button, not when the ball landed.
      b: That is how well the watch times your two presses. Can you press within 0.005 s of the ball landing?
    hints: If you timed the same fall again, which digits would you expect to change?
    why: Half a step allows only for rounding. Here the person is far rougher than the instrument.
  - id: same-every-time
    title: The same every time
    prompt: Bathroom scales with a step of 1 kg show 68 kg five times running. What can you say about your mass?
    choices:
      - It could still be 0.5 kg off, since the scales round.
      - It is exactly 68 kg, since the readings never change.
      - It is known to 0.1 kg, since five readings are five times as good as one.
    correct: a
    answer: a
    feedback:
      b: Someone of 67.6 kg and someone of 68.4 kg would both see 68 every time.
      c: The scales round the same way each time, so the last four readings told you nothing new.
    hints: What would the scales show for 68.3 kg? And the second time?
    why: Identical readings mean that the step is too coarse to show the differences, and not that there is no uncertainty.
