format: 1
title: First steps
decimal: point
skills: percentages
lesson: |
  No measurement is exact. Writing 2.50 ± 0.05 m says two things: the best value is 2.50 m, and the true
  length is probably within about 0.05 m of it. The 0.05 m is the absolute uncertainty. Where a question calls
  it a 95% interval, "probably" means 19 times in 20.

  Is 0.05 m a lot? That depends on the length. Divide the uncertainty by the value to get the fractional
  uncertainty, which is usually given as a percentage. We write u(x) for the uncertainty in x.

    u(x)/x = 0.05/2.50 = 0.02 = 2%

  Anything you calculate from measurements inherits their uncertainty. Working out how much is called
  propagating it. When you only multiply and divide, there is a quick way to a first answer: the result is
  about as uncertain, in percent, as the worst of its inputs. That is the weakest-link rule.

  Round the uncertainty to one or two significant figures, and stop the value at the same decimal place.
  Type ± as +- and add the unit, like 12.3 +- 0.4 cm.
example:
  id: example
  title: A printer
  prompt: A printer feeds {L} of paper in {t}. How fast does the paper move?
  formula: v = L / t
  inputs: {L: 29.7 ± 0.1 cm, t: 4.0 ± 0.2 s}
  method: weakest-link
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
    why: An uncertainty is no blunder. It says how far off a careful measurement may still be.
  - id: pencil
    title: A pencil, in percent
    prompt: A pencil is {L} long. What is the percentage uncertainty of its length?
    formula: length = L
    inputs:
      L: {value: 12.5 ± 0.2 cm, range: [8, 18]}
    ask: percent
    answer: 1.6%
  - id: resistor-band
    title: A resistor's tolerance
    prompt: A resistor is sold as {R}. What is its uncertainty in ohms?
    formula: resistance = R
    inputs:
      R: {value: 680 Ω ± 5%, range: [220, 820]}
    ask: uncertainty
    answer: 34 Ω
