format: 1
title: Repeated readings
decimal: point
skills: readings
introduces: [mean, standard-deviation, standard-error]
pages:
  - title: Why repeat?
    text: Time the same thing five times and you get five answers. Add them and divide by five, and you have their mean, or average. It is your best value.
    predict:
      ask: You go on to take 200 readings. What happens?
      choices: [The readings bunch closer together, "They scatter as before, but the mean steadies", The mean jumps about as much as ever]
      correct: b
      why: Each new reading is as rough as the first. But highs and lows partly cancel in the mean.
    figure: {kind: readings, value: 2.50 ± 0.05 s, show: mean, start: 5}
  - title: Measuring the scatter
    text: |
      The standard deviation s says how far one reading typically falls from the mean. Take the n = 3 readings 4, 8 and
      9 cm, whose mean is 7 cm.

      - Find their distances from the mean: −3, 1 and 2. These always add to zero.
      - So square them, to lose the signs, and then add: 9 + 1 + 4 = 14.
      - Divide by n − 1, which gives 14/2 = 7.
      - Take the root, to undo the squaring: s = √7 = 2.6 cm.

      Why n − 1? The mean is made from these same readings, so they sit closer to it than to the true value. Dividing by
      one less makes up for that.
  - title: How good is the mean?
    text: s describes one reading. The mean has an uncertainty of its own, which is called the standard error.
    predict:
      ask: You go from 50 readings to 200. What does the standard error do?
      choices: [It falls to about a half, It falls to about a quarter, It stays about the same]
      correct: a
      why: Four times the work makes the mean only twice as good, while s hardly changes. The next page shows why.
    figure: {kind: readings, value: 43.0 ± 0.7 cm, show: [mean, sd, sem], start: 50}
  - title: Why it is s/√n
    text: |
      Picture each reading as off by +s or −s, on the toss of a coin. You are adding the readings up, and so far their
      errors total E. One more makes that E + s or E − s. Square both, and average:

        (E + s)² = E² + 2·E·s + s²
        (E − s)² = E² − 2·E·s + s²
        average  = E² + s²

      So on average each reading adds s² to the square of the total error. After n readings that square is n·s², and the
      total is typically off by s·√n. The mean is the total divided by n, so

        standard error = (s·√n)/n = s/√n
  - title: What to report
    text: |
      Report the mean, with the standard error as its uncertainty. For 4, 8 and 9 cm:

        u(mean) = s/√n = 2.6/√3 = 1.5 cm, so 7.0 ± 1.5 cm

      - Use s for how far one more reading is likely to fall from the mean.
      - Use s/√n for how well you know the mean itself.

      Repeating shrinks only random error. A slow stopwatch is just as slow after a thousand readings, and s/√n will not
      warn you.

      Some courses use a rougher rule: half the range, (largest − smallest)/2. A question that wants it will say so.
example:
  id: example
  title: A rolling marble
  prompt: A marble's time down a ramp is measured five times, as {t}. Report the time.
  formula: time = t
  inputs: {t: "[1.42, 1.48, 1.39, 1.45, 1.51] s"}
exercises:
  - id: why-repeat
    title: Why measure again?
    prompt: A ball rolls off a table and lands 43.6 cm away. You roll it again in the same way, and get 42.6 cm. What next?
    choices:
      - Roll it several more times. Report the mean, with a ± from the scatter.
      - Keep rolling until one distance comes up twice, and report that one.
      - Report 42.6 cm, since you had more practice by then.
    correct: a
    answer: a
    feedback:
      b: Two readings can match by luck, and both be high. You would also be throwing away all the others.
      c: Nothing went wrong with the first roll. Both have a random error, and you cannot tell whose is smaller.
    hints: Is any single roll the right one? What could several tell you that one cannot?
    why: Repeating does two jobs. The mean is better than any one reading is likely to be, and the scatter tells you how good it is.
  - id: reaction-mean
    title: The mean of readings
    prompt: Your reaction time in six tries is {t}. What is the mean?
    inputs: {t: "[231, 254, 219, 247, 262, 238] ms"}
    ask: mean
    answer: 241.8 ms
  - id: four-bounces
    title: A first standard deviation
    prompt: A ball is dropped four times from the same height, and bounces to {h}. What is the standard deviation s?
    inputs: {h: "[58, 66, 67, 69] cm"}
    ask: sd
    answer: 4.83 cm
  - id: pipette
    title: A pipette's scatter
    prompt: Five deliveries from a pipette have masses m = {m}.
    inputs:
      m: {readings: [9.96, 10.03, 9.99, 10.06, 9.94], unit: g, range: [9.93, 10.03]}
    parts:
      - prompt: What is the standard deviation s of one delivery?
        ask: sd
        answer: 0.0493 g
      - prompt: What is the standard error of the mean?
        ask: sem
        answer: 0.022 g
  - id: pendulum-period
    title: A pendulum's period
    prompt: A pendulum's period is timed six times, as {T}. Report the period.
    formula: period = T
    inputs: {T: "[2.03, 1.95, 2.08, 1.99, 2.11, 1.97] s"}
    answer: 2.022 ± 0.026 s
  - id: paper-helicopter
    title: Nine drops
    prompt: A paper helicopter is dropped down a stairwell nine times, and takes {t}. Report its time of fall.
    formula: time = t
    inputs: {t: "[4.6, 5.1, 4.8, 5.3, 4.4, 4.9, 5.2, 4.7, 5.1] s"}
    rounding: two
    answer: 4.90 ± 0.10 s
  - id: wire-half-range
    title: Half the range
    prompt: A micrometer gives a wire's diameter at five places as {d}. Report the diameter.
    formula: diameter = d
    inputs: {d: "[0.71, 0.75, 0.69, 0.73, 0.72] mm"}
    readings: half-range
    method: any
    answer: 0.72 ± 0.03 mm
  - id: more-readings
    title: Four times the readings
    prompt: You take 40 readings in place of 10, in the same way. What should you expect?
    choices:
      - Both s and the standard error halve.
      - s stays about the same, and the standard error falls to a quarter.
      - s stays about the same, and the standard error halves.
    correct: c
    answer: c
    feedback:
      a: s is the scatter of single readings. The fortieth is taken just as the first was, so why would it scatter less?
      b: You are right about s. But the standard error is s/√n, and not s/n.
    hints: Which of the two has √n under it? What happens to √n when n is four times as large?
    why: s belongs to the method of measuring. The standard error is s/√n, and √4 is 2.
  - id: next-reading
    title: One more reading
    prompt: From 25 timings you find a mean of 8.40 s, a standard deviation of 0.30 s and a standard error of 0.06 s. About how far from 8.40 s is the next timing likely to be?
    choices: [0.06 s, 0.30 s, 0.012 s]
    correct: b
    answer: b
    feedback:
      a: That is how well you know the mean. One new timing has no others to cancel its error.
      c: That is s/n, which describes neither one timing nor the mean.
    hints: One of the numbers describes single readings, and the other describes their mean.
    why: Use s for where one reading will fall, and s/√n for how well you know the mean.
