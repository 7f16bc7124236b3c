format: 1
title: Sums and differences
decimal: point
skills: sums
introduces: [quadrature, independent-errors]
pages:
  - title: Two errors at once
    only: quadrature
    text: Whatever you calculate from measurements inherits their errors. Two parcels weigh 50 ± 3 g and 80 ± 4 g, so together they weigh about 130 g.
    predict:
      ask: You weigh both again and again. How far off is the total, typically?
      choices: ["1 g, which is 4 − 3", About 5 g, "7 g, which is 3 + 4"]
      correct: b
      why: In some trials the two errors add, and in others they partly cancel. So it is more than either, but less than their sum.
    figure: {kind: cancelling, formula: total = light + heavy, inputs: {light: 50 ± 3 g, heavy: 80 ± 4 g}}
  - title: Where the 5 comes from
    only: quadrature
    text: |
      Errors are independent if one's being high tells you nothing about the other. Picture each parcel as off by just
      its ±, up or down on the toss of a coin. Half the time they go the same way, and the total is off by 3 + 4 = 7.
      Otherwise it is off by 4 − 3 = 1. Average the squares and take the root, much as for a standard deviation:

        (7² + 1²)/2 = 25, and √25 = 5

      Notice that 25 is also 3² + 4². That is no accident: (x + y)² and (x − y)² always average to x² + y², because the
      +2·x·y and the −2·x·y cancel. So

        u(a + b) = √(u(a)² + u(b)²)

      Square each, add, and take the root. This is called adding in quadrature.
  - title: What about a difference?
    only: quadrature
    text: A beaker weighs 97 ± 3 g empty and 182 ± 3 g with water in it. The water weighs 182 − 97 = 85 g.
    predict:
      ask: How uncertain is the 85 g?
      choices: ["Not at all, since 3 − 3 = 0", "3 g, like each weighing", About 4 g]
      correct: c
      why: One weighing may be high while the other is low. The rule is the same as for a sum, and √(3² + 3²) is 4.2.
    figure: {kind: cancelling, formula: water = full - empty, inputs: {full: 182 ± 3 g, empty: 97 ± 3 g}, show: quadrature}
  - title: Two errors at once
    only: max-error
    text: Whatever you calculate from measurements inherits their errors. Two parcels weigh 50 ± 3 g and 80 ± 4 g, so together they weigh about 130 g.
    predict:
      ask: If each is off by no more than its ±, how far off could the total be?
      choices: [1 g, 4 g, 7 g]
      correct: c
      why: The errors often partly cancel, but you cannot count on it. Both could be high, and 3 + 4 is 7.
    figure: {kind: cancelling, formula: total = light + heavy, inputs: {light: 50 ± 3 g, heavy: 80 ± 4 g}, show: max-error}
  - title: The worst case
    only: max-error
    text: |
      Your course asks how far off a result could be if every error went the wrong way. For the parcels:

        highest total = 53 + 84 = 137 g
        lowest total  = 47 + 76 = 123 g

      That is 130 ± 7 g. The uncertainties have simply added, which is the max-error rule:

        u(a + b) = u(a) + u(b)

      It is cautious. Errors are independent if one's being high tells you nothing about the other, and then they often
      partly cancel. Some courses allow for that with a smaller ±, by a rule called quadrature.
  - title: What about a difference?
    only: max-error
    text: A beaker weighs 97 ± 3 g empty and 182 ± 3 g with water in it. The water weighs 182 − 97 = 85 g.
    predict:
      ask: How far off could the 85 g be?
      choices: ["Not at all, since 3 − 3 = 0", "6 g, which is 3 + 3", "3 g, like each weighing"]
      correct: b
      why: The most is 185 − 94 = 91 g, and the least is 179 − 100 = 79 g. The uncertainties add, just as for a sum.
    figure: {kind: cancelling, formula: water = full - empty, inputs: {full: 182 ± 3 g, empty: 97 ± 3 g}, show: max-error}
  - title: Exact numbers
    text: |
      A count, or the 2 in a formula, is exact: it has no uncertainty. Adding an exact number moves the value, and leaves
      the ± alone.

      Multiplying by an exact number multiplies the error too. If one side of a square is measured 1 mm too long, four
      times that side is 4 mm too long. It is the same error four times over, so nothing can cancel.

        u(4·a) = 4·u(a)
        u(a/10) = u(a)/10

      So time ten swings of a pendulum, and divide by ten. Your thumb's ± 0.2 s becomes ± 0.02 s for one swing.
  - title: Putting it together
    text: |
      - Put every value and every ± into the same unit.
      - Work out the value.
      - Multiply each ± by any exact number that multiplies its measurement.
      - Combine them in the same way, whether the formula adds or subtracts. Use the ± themselves, and not percentages.
      - Round, and give the unit.

      Beware of a small difference between two large numbers. The value shrinks but the ± does not. Take 99 ± 1 g from
      101 ± 1 g: each is good to 1%, but the 2 g that is left is uncertain by more than half of itself.
example:
  id: example
  title: Water in a beaker
  prompt: A beaker weighs {empty} empty and {full} with water in it. What is the mass of the water?
  formula: m = full - empty
  inputs: {full: 182.6 ± 0.4 g, empty: 97.1 ± 0.3 g}
exercises:
  - id: two-planks
    title: Two planks, end to end
    prompt: Two planks, {a} and {b} long, are laid end to end. How long are they together?
    formula: L = a + b
    inputs:
      a: {value: 842 ± 3 mm, range: [600, 950], uncertainty_range: [2, 5]}
      b: {value: 615 ± 4 mm, range: [400, 750], uncertainty_range: [3, 6]}
    answer: 1457 ± 5 mm
  - id: two-marks
    title: Two marks on a rule
    prompt: Two scratches on a metre rule lie at {X} and {Y}. How far apart are they?
    formula: d = Y - X
    inputs:
      Y: {value: 84.91 ± 0.05 cm, range: [60, 95], uncertainty_range: [0.03, 0.06]}
      X: {value: 23.10 ± 0.05 cm, range: [10, 35], uncertainty_range: [0.03, 0.06]}
    answer: 61.81 ± 0.07 cm
  - id: burette
    title: A burette reading
    prompt: A burette reads {V1} before a titration and {V2} after it. What volume was delivered?
    formula: V = V2 - V1
    inputs:
      V2: {value: 27.85 ± 0.03 mL, range: [18, 42], uncertainty_range: [0.02, 0.05]}
      V1: {value: 3.40 ± 0.03 mL, range: [0.5, 6], uncertainty_range: [0.02, 0.05]}
    answer: 24.45 ± 0.04 mL
  - id: luggage
    title: Packing a suitcase
    prompt: A suitcase of {case} is packed with {clothes} of clothes and {books} of books. What does it weigh?
    formula: M = case + clothes + books
    inputs:
      case: {value: 3.8 ± 0.2 kg, range: [2.8, 4.6], uncertainty_range: [0.1, 0.3]}
      clothes: {value: 11.4 ± 0.5 kg, range: [8, 14], uncertainty_range: [0.4, 0.8]}
      books: {value: 2600 ± 300 g, range: [1800, 3900], uncertainty_range: [200, 400]}
    unit: kg
    answer: 17.8 ± 0.6 kg
  - id: twenty-swings
    title: Twenty swings
    prompt: A running clock shows {start} as you let go of a pendulum, and {stop} exactly 20 swings later. How long does one swing take?
    formula: T = (stop - start) / 20
    inputs:
      stop: {value: 41.6 ± 0.3 s, range: [32, 48], uncertainty_range: [0.2, 0.4]}
      start: {value: 5.2 ± 0.3 s, range: [2, 9], uncertainty_range: [0.2, 0.4]}
    hints: Find the time for all the swings, with its ±. The number of swings is exact, so divide both by it.
    why: You read the clock no worse for many swings than for one, and the error is shared among them all.
    answer: 1.820 ± 0.021 s
  - id: fence
    title: A fence round a garden
    prompt: A rectangular garden is {l} long and {w} wide. How long is the fence around it?
    formula: P = 2*l + 2*w
    inputs:
      l: {value: 18.4 ± 0.3 m, range: [14, 24], uncertainty_range: [0.3, 0.4]}
      w: {value: 7.6 ± 0.2 m, range: [5, 11], uncertainty_range: [0.1, 0.3]}
    answer: 52.0 ± 0.7 m
  - id: crucible
    title: A small difference
    prompt: A crucible weighs {before} before heating and {after} after.
    formula: loss = before - after
    inputs:
      before: {value: 25.64 ± 0.02 g, range: [25.55, 25.9], uncertainty_range: [0.01, 0.02]}
      after: {value: 25.31 ± 0.02 g, range: [25.1, 25.35], uncertainty_range: [0.01, 0.02]}
    parts:
      - prompt: What mass was lost?
        answer: 0.330 ± 0.028 g
      - prompt: Each weighing is good to under a tenth of a percent. What is the loss's percentage uncertainty?
        ask: percent
        answer: 8.6%
  - id: minus-the-uncertainty
    title: Does the ± subtract?
    prompt: A spring is 12.0 ± 0.3 cm long, and 15.0 ± 0.3 cm with a load. A friend says that it stretched by 3.0 ± 0 cm. What do you say?
    choices:
      - Right, since 0.3 − 0.3 is 0.
      - It should be ± 0.3 cm, like each of the lengths.
      - It should be more than ± 0.3 cm.
    correct: c
    answer: c
    feedback:
      a: That needs both readings to be off by the same amount in the same direction. One could as well be high and the other low.
      b: That would be so if one of the lengths were exact. Here the second adds some doubt of its own.
    hints: Suppose that the first reading was 0.3 cm too low, and the second 0.3 cm too high. How far off is the stretch?
    why: The values subtract, but the uncertainties combine just as they do in a sum.
  - id: same-tape
    title: Are the errors independent?
    prompt: You add two lengths to get a total. In which case are their errors not independent?
    choices:
      - Both were measured with one tape, which has stretched by an unknown amount.
      - Both were read to the nearest millimetre of a good ruler.
      - Two people measured one each, with their own rulers.
    correct: a
    answer: a
    feedback:
      b: The ruler is shared, but its error is not. Rounding one length up tells you nothing about which way the other rounds.
      c: Nothing links these two errors, so one is as likely to undo the other as to add to it.
    hints: If you learned that the first length was too short, when would that tell you something about the second?
    why: The stretched tape makes both lengths too short, so their errors cannot cancel in the total. They simply add.
