format: 1
title: Comparing two results
decimal: point
skills: agreement
introduces: [discrepancy]
pages:
  - title: How close is close enough?
    only: quadrature
    text: You measure g as 9.60 ± 0.05 m/s². The accepted value, from far better experiments, is 9.81 m/s². You are only 2% away.
    predict:
      ask: Does your result agree with the accepted value?
      choices: ["Yes: 2% is very close", "No: the gap is too large for that ±", "No: only 9.81 itself would agree"]
      correct: b
      why: At 9.60 the gap is over four times your ±. Now widen the ± with ↑. The same 2% gap can agree or disagree.
    figure: {kind: agreement, inputs: {yours: 9.60 ± 0.05 m/s^2, accepted: 9.81 m/s^2}, show: discrepancy}
  - title: Count the gap in uncertainties
    only: quadrature
    text: |
      The gap between two results is called their discrepancy. To judge it, see how many times its uncertainty fits into
      it. An accepted value is usually so well known that only your own ± counts:

        (9.81 − 9.60)/0.05 = 4.2 uncertainties apart

      A ± is a typical error, and not the largest possible. By chance alone, a sound result is more than 1 uncertainty
      off about one time in 3, more than 2 about one time in 20, and more than 3 hardly ever.

      So the usual test is that results agree if they are at most 2 uncertainties apart. It is no sharp line: 1.9 and 2.1
      both say "measure again".
  - title: When both have a ±
    only: quadrature
    text: |
      The gap is a difference, so its uncertainty comes from adding in quadrature. For 20 ± 3 cm and 28 ± 4 cm, the gap is
      8 cm and its uncertainty is √(3² + 4²) = 5 cm.
    predict:
      ask: One range ends at 23 cm, and the other starts at 24 cm. Do the results agree?
      choices: ["Yes: they are under 2 uncertainties apart", "No: the ranges must overlap"]
      correct: a
      why: At 20 and 28 cm they are 8/5 = 1.6 uncertainties apart. Chance does that quite often, so bars can just miss and still agree.
    figure: {kind: agreement, inputs: {yours: 20 ± 3 cm, theirs: 28 ± 4 cm}, show: discrepancy}
  - title: How close is close enough?
    only: max-error
    text: You measure g as 9.60 ± 0.05 m/s². The accepted value, from far better experiments, is 9.81 m/s². You are only 2% away.
    predict:
      ask: Does your result agree with the accepted value?
      choices: ["Yes: 2% is very close", "No: the gap is too large for that ±", "No: only 9.81 itself would agree"]
      correct: b
      why: From 9.60 your range reaches only 9.65. Now widen the ± with ↑. The same 2% gap can agree or disagree.
    figure: {kind: agreement, inputs: {yours: 9.60 ± 0.05 m/s^2, accepted: 9.81 m/s^2}, show: [discrepancy, max-error]}
  - title: Count the gap in uncertainties
    only: max-error
    text: |
      The gap between two results is called their discrepancy. To judge it, see how many times its uncertainty fits into
      it. An accepted value is usually so well known that only your own ± counts:

        (9.81 − 9.60)/0.05 = 4.2 uncertainties apart

      In your course a ± is the worst case, so it should cover the whole gap. Results agree if they are at most
      1 uncertainty apart.

      Courses whose ± is only a typical error allow up to 2. Each question says which test to use.
  - title: When both have a ±
    only: max-error
    text: |
      The gap is a difference, so by max-error the two uncertainties add. For 20 ± 3 cm and 26 ± 4 cm, the gap is 6 cm and
      its uncertainty is 3 + 4 = 7 cm.
    predict:
      ask: Neither value lies inside the other's range. Do the results agree?
      choices: ["Yes: the gap is less than its uncertainty", "No: each range must hold the other value"]
      correct: a
      why: At 20 and 26 cm, a true length of 22.5 cm would fit both. By max-error, results agree whenever their ranges meet.
    figure: {kind: agreement, inputs: {yours: 20 ± 3 cm, theirs: 26 ± 4 cm}, show: [discrepancy, max-error]}
  - title: What the verdict means
    text: |
      Agreeing does not prove that two things are equal. It says that your measurement could not tell them apart. With a
      large enough ±, you would agree with anything.

      If they disagree, check in this order.

      - A slip in the arithmetic or the units.
      - An uncertainty that you left out, or judged too small.
      - A systematic error. Which way would it push your result?
      - A real difference. Perhaps your sample is not the pure metal in the tables.

      Never stretch the ± or drop readings to make them agree. Report what you found.
example:
  id: example
  title: Two measurements of a spring
  prompt: You find that a spring's stiffness is {a}, and your partner finds {b}. Do you agree?
  inputs: {a: 24.6 ± 0.4 N/m, b: 23.9 ± 0.3 N/m}
  ask: agree
exercises:
  - id: g-accepted
    title: Against an accepted value
    prompt: You measure g as {g}. The accepted value is {accepted}, which you can take as exact. How many uncertainties apart are they?
    inputs:
      g: {value: 9.69 ± 0.08 m/s^2, range: [9.58, 9.76], uncertainty_range: [0.05, 0.09]}
      accepted: 9.81 m/s^2
    ask: discrepancy
    answer: 1.5
  - id: is-it-copper
    title: Is it copper?
    prompt: A metal block has a density of {block}. Tables give {copper} for pure copper, which you can take as exact. Do they agree?
    inputs:
      block: {value: 8.71 ± 0.06 g/cm^3, range: [8.68, 9.04], uncertainty_range: [0.05, 0.09]}
      copper: 8.96 g/cm^3
    ask: agree
    hints: Two numbers can look close and still be many uncertainties apart. How many times does the ± fit into the gap?
    answer: no
  - id: two-thermometers
    title: Two uncertain results
    prompt: Two students find the boiling point of ethanol. One gets {a}, and the other {b}. How many uncertainties apart are they?
    inputs:
      a: {value: 79.0 ± 0.4 °C, range: [78.6, 79.2], uncertainty_range: [0.3, 0.5]}
      b: {value: 77.8 ± 0.3 °C, range: [77.6, 78.2], uncertainty_range: [0.3, 0.5]}
    ask: discrepancy
    answer: 2.4
  - id: two-groups
    title: Do two groups agree?
    prompt: One group measures the speed of sound as {a}, and another as {b}. Do they agree?
    inputs: {a: 338 ± 3 m/s, b: 345 ± 4 m/s}
    ask: agree
    answer: yes
  - id: two-trolleys
    title: Before and after a collision
    prompt: Two trolleys have a total momentum of {before} before they collide, and {after} after. How many uncertainties apart are the two?
    inputs:
      before: {value: 0.512 ± 0.012 kg m/s, range: [0.505, 0.525], uncertainty_range: [0.008, 0.014]}
      after: {value: 0.497 ± 0.015 kg m/s, range: [0.480, 0.498], uncertainty_range: [0.010, 0.016]}
    ask: discrepancy
    why: Even if momentum is conserved, two measurements of it will differ. The test is whether they differ by more than their uncertainties explain.
    answer: 0.78
  - id: short-measure
    title: Short measure?
    prompt: A machine should pour exactly {label} into each bottle. Five bottles hold {V}. How many uncertainties is their mean from what it should be?
    formula: d = V - label
    inputs:
      V: {readings: [497, 494, 499, 495, 496], unit: mL, range: [495, 498]}
      label: 500 mL
    ask: discrepancy
    hints: You are testing the mean, so its uncertainty is the standard error.
    answer: 4.4
  - id: closer-but-wrong
    title: Closer, but does it agree?
    prompt: The accepted value of g is 9.81 m/s². One student gets 9.75 ± 0.01 m/s², and another 9.6 ± 0.3 m/s². Whose result agrees with it?
    choices:
      - Only the first, which is less than 1% away.
      - Only the second, which is less than one uncertainty away.
      - Both, since both are within 5%.
      - Neither, since neither is 9.81.
    correct: b
    answer: b
    feedback:
      a: It is closer, but it claims to be good to 0.01 and is 0.06 away. That is six uncertainties.
      c: No fixed percentage can decide it. Each result must be judged by its own ±.
      d: No measurement is expected to hit the value exactly. The ± says how large a miss to expect.
    hints: Divide each result's distance from 9.81 by its own uncertainty.
    why: The first is 6 uncertainties away, and the second 0.7. The first is the more precise, but something is missing from its ±.
  - id: after-disagreeing
    title: When they disagree
    prompt: Your result is five uncertainties below the accepted value. You have checked the arithmetic. What should you do?
    choices:
      - Make the ± larger until the two agree.
      - Drop your lowest readings until the two agree.
      - Take many more readings in the same way, so that the gap closes.
      - Report it, and look for an error that you left out.
    correct: d
    answer: d
    feedback:
      a: A ± must come from how you measured. One chosen to fit the answer tests nothing.
      b: Choosing readings by the answer you want could make any experiment agree with anything.
      c: Chance hardly ever makes a gap so large. More readings would shrink your ±, and leave a systematic error where it is.
    hints: Which kind of error pushes every reading the same way?
    why: A disagreement is a finding. It says that something is going on that your ± does not yet allow for.
