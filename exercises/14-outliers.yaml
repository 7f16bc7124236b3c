format: 1
title: Stray readings and weighted means
decimal: point
skills: combining-results
introduces: [outlier, weighted-mean]
pages:
  - title: One stray reading
    text: Six timings lie near 2.50 s. A seventh says 2.90 s. A reading so far from the rest is called an outlier.
    predict:
      ask: Which does the stray reading change by the larger factor?
      choices: [The mean, The standard deviation, Neither changes much]
      correct: b
      why: Its distance from the mean is squared, so it swamps the others in s. Whether you keep it matters.
    figure: {kind: readings, value: 2.50 ± 0.04 s, stray: 2.9, show: [mean, sd], start: 6}
  - title: May you leave it out?
    text: |
      First look for a cause. If your notes say that the ball hit the table, leave that reading out. If not, use a test
      that you chose beforehand.

      Chauvenet's criterion asks how many of n normal readings should lie so far out. That is n·P, where P is the chance
      for one reading. Reject it if n·P is under 0.5. For 10 readings, P = 1/20 puts the limit at 1.96 standard deviations.

      - Find the mean and s from all the readings, the suspect included.
      - Divide the suspect's distance from the mean by s.
      - Reject it only if that is over the limit, which the question gives.

      Test once only, and report what you left out. Chemists often use the Q test in the same way, with Q = (gap to the
      nearest reading)/(whole range).
  - title: Two results, one better
    text: Two sound measurements of one resistor give 104 ± 4 Ω and 100 ± 2 Ω. They agree, and you want one best value.
    predict:
      ask: Where should the best value lie?
      choices: ["At 102 Ω, halfway", "At 100 Ω, ignoring the rougher one", "Between them, nearer to 100 Ω"]
      correct: c
      why: So long as they agree, both tell you something, but the narrow bar pins the value down more. The next page finds how much more.
    figure: {kind: agreement, inputs: {rough: 104 ± 4 Ω, fine: 100 ± 2 Ω}, show: discrepancy}
  - title: Why the weight is 1/u²
    text: |
      It takes four readings to halve an uncertainty. So 100 ± 2 Ω is worth four readings of ± 4 Ω, and 104 ± 4 Ω is
      worth one. Average all five:

        (4 × 100 + 1 × 104)/5 = 100.8 Ω
        uncertainty = 4/√5 = 1.8 Ω

      A result's worth goes as 1/u². Call that its weight w, and the same sums become the weighted mean. Σ means "add
      them all up".

        weighted mean = Σ(w·x)/Σw
        uncertainty = 1/√(Σw)

      Combine only independent results that agree. If they disagree, something is wrong, and averaging would hide it.
example:
  id: example
  title: Two values for a focal length
  prompt: Two methods give a lens's focal length as {f}. What is the best value?
  formula: best = f
  inputs:
    f: {results: [15.2 ± 0.2 cm, 15.7 ± 0.4 cm]}
exercises:
  - id: odd-one-out
    title: An odd reading
    prompt: One of your eight readings is far from the rest, and you know of nothing that went wrong. What should you do?
    choices:
      - Rub it out, since it spoils the standard deviation.
      - Reject the furthest reading again and again, until the rest look tidy.
      - Keep it only if it brings the mean nearer to the accepted value.
      - Apply a test once, and report the reading and what you did with it.
    correct: d
    answer: d
    feedback:
      a: The scatter may really be that large. And a reader cannot judge a reading that has been rubbed out.
      b: Some reading is always the furthest. Each round shrinks s, until your ± is far better than your experiment.
      c: Then the answer that you expect chooses the data, and the experiment tests nothing.
    hints: Which way would give the same decision whatever result you were hoping for?
    why: A rule fixed beforehand keeps your hopes out of it. If there is time, more readings are better still.
  - id: late-thumb
    title: Chauvenet's criterion
    prompt: Six timings of a trolley give {t}. Should one be left out?
    inputs:
      t: {readings: [3.4, 3.5, 3.3, 4.3, 3.4, 3.1], unit: s, range: [2.8, 4.2]}
    ask: outlier
    answer: 4.3 s
  - id: looks-odd
    title: Odd enough?
    prompt: A spring gun fires a ball {d} in five shots. Should one be left out?
    inputs:
      d: {readings: [152, 148, 155, 140, 150], unit: cm, range: [130, 170]}
    ask: outlier
    why: In a small set, one reading often looks odd by chance alone.
    answer: none
  - id: overshot-titre
    title: The Q test
    prompt: Five titrations take {V}. Should one be left out?
    inputs:
      V: {readings: [23.45, 23.30, 24.25, 23.40, 23.25], unit: mL, range: [20, 27]}
    ask: outlier
    test: q
    answer: 24.25 mL
  - id: two-meters
    title: A good meter and a rough one
    prompt: Two meters give a coil's resistance as {R}. What is the best value?
    formula: best = R
    inputs:
      R: {results: [47.0 ± 0.3 Ω, 48.0 ± 0.6 Ω], range: [30, 70]}
    rounding: two
    hints: The better result counts for more. What is the weight 1/u² of each?
    feedback:
      47.5 Ω: That value is the plain mean, which trusts both meters equally. Weight each result by 1/u².
    answer: 47.20 ± 0.27 Ω
  - id: equal-weights
    title: Equally good results
    prompt: Two independent measurements of a wavelength give {L}. What is the best value?
    formula: best = L
    inputs:
      L: {results: [630 ± 6 nm, 638 ± 6 nm], range: [625, 660]}
    why: With equal weights the weighted mean is the plain mean, and its uncertainty is that of one result over √2.
    feedback:
      ± 6 nm: That is the uncertainty of one result. Two independent results together are better than either.
    answer: 634 ± 4 nm
  - id: three-benches
    title: Three benches
    prompt: Three groups, each with its own apparatus, find the speed of sound to be {v}. What is the best value?
    formula: best = v
    inputs:
      v: {results: [341 ± 2 m/s, 345 ± 3 m/s, 350 ± 8 m/s], range: [338, 346]}
    feedback:
      345.3 m/s: That value is the plain mean, which lets the roughest result count as much as the best. Weight each by 1/u².
    answer: 342.6 ± 1.6 m/s
  - id: pooled-g
    title: Combine, then compare
    prompt: A pendulum and a falling ball give g as {g}.
    inputs:
      g: {results: [9.74 ± 0.04 m/s^2, 9.86 ± 0.08 m/s^2], range: [9.72, 9.78]}
      accepted: 9.81 m/s^2
    parts:
      - prompt: What is the best value?
        formula: best = g
        rounding: two
        feedback:
          9.780 m/s^2: That value comes of weights of 1/u. Square each uncertainty first.
        answer: 9.764 ± 0.036 m/s²
      - prompt: How many uncertainties is that from the accepted {accepted}?
        formula: d = best - accepted
        ask: discrepancy
        answer: 1.3
  - id: do-not-average
    title: Results that disagree
    prompt: Two groups measure the same block's density as 7.20 ± 0.05 g/cm³ and 7.90 ± 0.05 g/cm³. What should the class report?
    choices:
      - Both results, and that they disagree for a reason not yet found.
      - The weighted mean, 7.55 ± 0.04 g/cm³.
      - The second, since it is nearer the density of iron.
    correct: a
    answer: a
    feedback:
      b: That claims great precision for a value that both measurements rule out. Each is 7 of its own ± away from it.
      c: The block may not be iron. Picking by the answer that you expect tests nothing.
    hints: Before you combine two results, how many uncertainties apart are they?
    why: They are about 10 uncertainties apart, so at least one has an error that its ± leaves out. No average can mend that.
