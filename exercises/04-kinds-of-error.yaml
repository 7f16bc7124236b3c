format: 1
title: Random and systematic error
decimal: point
skills: corrections
introduces: [random-systematic, accuracy-precision]
pages:
  - title: Errors that you can see
    text: |
      A random error is different each time: now a little high, now a little low. A draught on a balance causes one, and
      so does your thumb on a stopwatch. It shows as scatter when you repeat a reading.
    figure: {kind: readings, value: 50.0 ± 0.2 g, start: 5}
  - title: Errors that you cannot
    text: Here is a second balance. Unknown to its owner, it adds the same amount to everything that it weighs.
    predict:
      ask: Will the fault show if you take a great many readings?
      choices: ["Yes: they will scatter more", "Yes: they will creep towards the true mass", "No: they will look as good as before"]
      correct: c
      why: They pile up just as neatly, but in the wrong place. An error that pushes every reading the same way is called systematic.
    figure: {kind: readings, value: 50.0 ± 0.2 g, offset: 0.9, start: 5, seed: 2}
  - title: Precise is not the same as accurate
    text: |
      Readings are precise if they are close to each other. They are accurate if they are close to the true value. Here
      three balances each weigh a mass of exactly 50 g.

      | Readings in g | Verdict | Main trouble |
      |---|---|---|
      | 50.0, 50.1, 49.9 | Precise and accurate | None |
      | 52.0, 52.1, 51.9 | Precise, not accurate | Systematic error |
      | 48.1, 52.3, 49.6 | Not precise | Random error |

      You can judge precision from the readings alone. To judge accuracy you need something else to check them against.
  - title: Find it, then correct it
    text: |
      To catch a systematic error, measure something whose value you know. The easiest is nothing at all. An empty
      balance that shows 0.4 g has a zero error, and adds 0.4 g to every reading. So take it off again:

        corrected value = reading − zero reading

      Mind the sign. If it shows −0.4 g when empty, it reads too low, and taking off −0.4 g means adding 0.4 g.

      Then try a known standard, since some errors grow with the reading. A balance that shows 101 g for 100 g, and 202 g
      for 200 g, reads 1% high. Divide its readings by 1.01.

      Correcting moves the value. The scatter is still there, so the result still needs a ±.
example:
  id: example
  title: A balance that does not start at zero
  prompt: A balance shows {zero} with nothing on it, and {shown} with a stone on it. What is the stone's mass?
  formula: m = shown - zero
  inputs: {shown: 48.7 g, zero: 0.4 g}
  ask: value
exercises:
  - id: which-is-random
    title: Random or systematic?
    prompt: You time a pendulum by hand, several times over. Which of these is a random error?
    choices:
      - The stopwatch runs 1% slow.
      - You press the button now early, now late.
      - The stopwatch starts from 0.20 s each time, and not from zero.
    correct: b
    answer: b
    feedback:
      a: A slow watch makes every time too short. An error that always goes the same way is systematic.
      c: That adds the same 0.20 s to every time. It is a zero error, which is systematic.
    hints: Which one would be different the next time you tried?
    why: A random error changes from one reading to the next, so it shows as scatter. The other two shift every reading alike.
  - id: zero-error
    title: A zero error
    prompt: A force meter shows {zero} with nothing hanging from it, and {shown} with a block. What is the block's weight?
    formula: W = shown - zero
    inputs:
      shown: {value: 6.7 N, range: [3.5, 9.5]}
      zero: {value: 0.3 N, range: [0.2, 0.6]}
    ask: value
    feedback:
      6.7 N: That is the reading, and it still has the zero error in it.
    hints: The meter shows something when it should show nothing. Are its readings too high or too low?
    answer: 6.4 N
  - id: zero-below
    title: A zero error below zero
    prompt: Closed on nothing, a pair of calipers shows {zero}. Closed on a marble, it shows {shown}. How wide is the marble?
    formula: d = shown - zero
    inputs:
      shown: {value: 15.82 mm, range: [13, 17]}
      zero: {value: -0.14 mm, range: [-0.25, -0.06]}
    ask: value
    hide: formula
    feedback:
      15.82 mm: That is the reading, and it still has the zero error in it.
      15.68 mm: These calipers already read too low, and you have gone lower. Taking off a negative number means adding.
    hints: These calipers read too low, so the right answer is more than they show.
    answer: 15.96 mm
  - id: check-weight
    title: Checking against a standard
    prompt: A balance shows {shown} for a standard mass of exactly {known}. By what percentage does it read too high?
    formula: error = (shown - known) / known
    inputs:
      shown: {value: 203.2 g, range: [201.2, 207]}
      known: 200 g
    unit: "%"
    ask: value
    hide: formula
    feedback:
      3.2%: It reads 3.2 grams too high. What percentage of 200 g is that?
      0.016%: That is the fraction. Multiply it by 100 for a percentage.
    hints: Find how many grams too high it reads. What share of the standard mass is that?
    answer: 1.6%
  - id: stretched-tape
    title: A stretched tape
    prompt: An old tape has stretched, so that each metre marked on it is really {k} metres. By this tape a room is {shown} long. How long is it really?
    formula: L = k * shown
    inputs:
      shown: {value: 6.50 m, range: [4, 9]}
      k: {value: 1.02, range: [1.02, 1.03]}
    ask: value
    hide: formula
    feedback:
      6.5 m: That is what the tape says. It has still to be corrected.
      6.52 m: Every one of the tape's metres is 0.02 m too long, and not just the last.
    hints: Each of the tape's metres covers more than a metre of floor. Is the room longer or shorter than the tape says?
    why: Unlike a zero error, this one grows with the length. It is still systematic, since it goes the same way every time.
    answer: 6.63 m
  - id: precise-not-accurate
    title: Four thermometers
    prompt: Four thermometers are each read three times in melting ice, which is at 0.0 °C. Which is precise but not accurate?
    choices:
      - 0.1, −0.1 and 0.0 °C
      - 1.4, −1.6 and 0.2 °C
      - 2.1, 2.0 and 2.1 °C
      - 0.9, 4.2 and 2.4 °C
    correct: c
    answer: c
    feedback:
      a: These are close to each other and close to 0.0 °C, so this thermometer is both precise and accurate.
      b: These centre on 0.0 °C, but they are far from each other, so this one is not precise.
      d: These are all too high, so it is not accurate. But they are also far from each other, so it is not precise either.
    hints: Precise readings are close to each other. Accurate ones are close to the truth.
    why: Its readings are within 0.1 °C of each other, and all about 2 °C too high. Without the ice you would have trusted it.
  - id: find-the-offset
    title: Catching a systematic error
    prompt: You suspect that a balance always reads too high. What is the best way to find out?
    choices:
      - Weigh a standard mass, whose true value you know.
      - Weigh your sample twenty more times.
      - Ask a friend to weigh your sample on the same balance.
      - Write down more of the digits that it shows.
    correct: a
    answer: a
    feedback:
      b: All twenty would be too high by the same amount, and would look just as convincing.
      c: That could catch a habit of yours. A fault in the balance would be the same for your friend.
      d: More digits give a finer reading of the same wrong number.
    hints: The error is in every reading that this balance gives. What could you compare a reading with?
    why: A systematic error shows only against something from outside, such as a standard, another instrument or another method.
  - id: human-error
    title: Saying where it comes from
    prompt: You measure how high a ball bounces, against a metre rule. Which sentence belongs in your report?
    choices:
      - The uncertainty is due to human error.
      - The uncertainty is 0.5 mm, because the rule is marked in millimetres.
      - I may have copied a number down wrongly, so I allow 2 cm.
      - The ball is hard to follow, so my readings scatter by 2 cm.
    correct: d
    answer: d
    feedback:
      a: That names no cause and gives no size, so nobody could use it to do better.
      b: That would do for something lying still against the rule. Can you read a moving ball to half a millimetre?
      c: A miscopied number is a blunder. You check for it and put it right; it is not part of the ±.
    hints: A useful sentence names a cause, and gives evidence for its size.
    why: It names the cause and measures it. It also suggests the cure, which is to film the bounce.
