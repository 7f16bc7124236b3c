format: 1
title: Reporting and rounding
decimal: point
skills: reporting
introduces: [significant-figures]
pages:
  - title: Which digits mean something?
    text: An experiment finds g, the acceleration of a falling ball, to ± 0.03 m/s². The calculator shows 9.84372.
    predict:
      ask: You do the whole experiment again, many times. Which digits will mostly stay the same?
      choices: [The 9.8, The 9.843, All of 9.84372]
      correct: a
      why: The ± is in the hundredths, so that digit wobbles. The digits after it are pure chance, and not worth writing.
    figure: {kind: rounding, value: 9.84372 ± 0.03 m/s^2}
  - title: Significant figures
    text: |
      To count a number's significant figures, start at the first digit that is not zero. Zeros before it only place the
      decimal point. A final zero after the point does count: somebody chose to write it.

      | Number | Figures | To one figure | To two |
      |---|---|---|---|
      | 0.0372 | 3 | 0.04 | 0.037 |
      | 0.6140 | 4 | 0.6 | 0.61 |
      | 283 | 3 | 300 | 280 |

      To round, look at the first digit that you drop. If it is 5 or more, go up.
  - title: Three moves
    text: |
      Say that your calculator gives 5.2973 ± 0.0621 cm.

      - Round the uncertainty first, to one or two significant figures. It is only an estimate, so more would be pretence.
        Here it becomes 0.06.
      - Round the value to the same decimal place, which here is the hundredths. Keep a final zero: 5.30, and not 5.3.
      - Give the unit.

      So you report 5.30 ± 0.06 cm. With two figures it is 5.297 ± 0.062 cm.

      Round only at the very end. While you are still calculating, keep more digits.
  - title: Three cases to watch
    text: |
      A first figure of 1. Rounding 0.14 to 0.1 throws away almost a third of it, so many courses keep two figures then.
      Each question states its rule.

      A large uncertainty. If it ends at the tens, so does the value:

        4862.7 ± 31.2 m becomes 4860 ± 30 m

      A very large or small value. Put both numbers under one power of ten, so that you can see their places line up:

        6.412 × 10⁻⁵ ± 2.9 × 10⁻⁶ m becomes (6.4 ± 0.3) × 10⁻⁵ m

      You can type that as (6.4 +- 0.3)e-5 m.
example:
  id: example
  title: A falling ball
  prompt: A calculation gives g = {g}. Report it.
  inputs: {g: 9.79634 ± 0.03712 m/s^2}
  ask: report
exercises:
  - id: count-figures
    title: Which zeros count?
    prompt: A grain of rice weighs {m}. How many significant figures is that?
    inputs:
      m: {value: 0.0250 g, vary: no}  # the final zero is the point
    ask: figures
    figures: count
    hints: Start counting at the first digit that is not zero, and go on to the last digit written.
    answer: 3
  - id: round-current
    title: Too many digits
    prompt: Your calculator gives a current of {I}. Report it.
    inputs:
      I: {value: 2.34718 ± 0.06291 A, range: [1.2, 4.8], uncertainty_range: [0.025, 0.085]}
    ask: report
    answer: 2.35 ± 0.06 A
  - id: round-final-zero
    title: A zero worth keeping
    prompt: A spreadsheet gives the length of a spring as {L}. Report it.
    inputs:
      L: {value: 7.2981 ± 0.0417 cm, range: [7.2951, 7.3049], uncertainty_range: [0.026, 0.084]}
    ask: report
    rounding: one
    hints: The value must show as many decimal places as the uncertainty, even if it ends in a zero.
    answer: 7.30 ± 0.04 cm
  - id: round-leading-one
    title: When the first figure is 1
    prompt: A titration works out to {V}. Report it.
    inputs:
      V: {value: 24.6031 ± 0.1387 mL, range: [18, 32], uncertainty_range: [0.115, 0.144]}
    ask: report
    rounding: leading-one
    answer: 24.60 ± 0.14 mL
  - id: round-large
    title: Rounding left of the point
    prompt: A spreadsheet gives a pressure of {p}. Report it.
    inputs:
      p: {value: 101372.6 ± 428.3 Pa, range: [98500, 103500], uncertainty_range: [260, 840]}
    ask: report
    rounding: one
    answer: 101400 ± 400 Pa
  - id: round-small
    title: One power of ten for both
    prompt: An oil-drop run gives a charge of {q}. Report it.
    inputs:
      q: {value: 1.63482e-19 ± 4.317e-21 C, range: [1.56e-19, 1.65e-19], uncertainty_range: [3e-21, 8e-21]}
    ask: report
    answer: (1.63 ± 0.04)e-19 C
  - id: ready-to-hand-in
    title: Ready to hand in
    prompt: Four students work out the same time, 12.4683 ± 0.3127 s. Who reports it properly?
    choices: [12.4683 ± 0.3 s, 12 ± 0.3 s, 12.4 ± 0.3 s, 12.5 ± 0.3 s]
    correct: d
    answer: d
    feedback:
      a: The uncertainty is well rounded. But if the tenths are in doubt, the digits after them mean nothing.
      b: Rounding to 12 moves the value by almost 0.5 s, which is more than its uncertainty. Keep the tenths.
      c: It ends at the right place, but the digits were cut off. Is 12.4683 nearer to 12.4 or to 12.5?
    hints: The uncertainty ends at the tenths. Round the value to the nearest tenth.
    why: The uncertainty rounds to 0.3 s, which ends at the tenths, and the nearest tenth to 12.4683 is 12.5.
