format: 1
title: Max-error
decimal: point
method: max-error
coverage: limits
skills: max-error
introduces: [max-error, min-max]
pages:
  - title: Likely, or possible?
    text: |
      Quadrature asks how far off a result is likely to be. Max-error asks how far off it would be if every input were
      off by its whole ±, each in the unluckiest direction. Many school courses teach only this.
    predict:
      ask: A shelf of 800 ± 2 mm must go in a gap of 806 ± 3 mm. At worst, how far off is the 6 mm to spare?
      choices: [1 mm, 3.6 mm, 5 mm]
      correct: c
      why: The smallest gap with the longest shelf leaves 803 − 802 = 1 mm, which is 5 mm off. Few trials get near that.
    figure:
      kind: cancelling
      formula: spare = gap - shelf
      inputs:
        gap: {value: 806 ± 3 mm, distribution: uniform}
        shelf: {value: 800 ± 2 mm, distribution: uniform}
      start: 10
      show: max-error
  - title: Just add
    text: |
      The difference a − b is largest when a is high and b is low:

        (a + u(a)) − (b − u(b)) = (a − b) + u(a) + u(b)

      So the uncertainties add, though the values subtract. In any formula the worst case has every contribution
      pushing the same way. Add their sizes, with no squares and no root:

      - In a sum or difference, add the uncertainties.
      - In a product or quotient, add the percentages, each times the size of its power.

      Never subtract an uncertainty, even when the formula subtracts or divides.
  - title: Min-max
    text: |
      Min-max needs no rules. Work out the highest and the lowest result that the inputs allow. For a speed from
      100 ± 2 m in 20 ± 2 s:

        highest    102/18 = 5.67 m/s
        lowest      98/22 = 4.45 m/s

      The highest takes the longest distance with the shortest time. Ask of each input which way raises the result.

      Give those two ends, or take half the gap as the ±: 5.0 ± 0.6 m/s. The ends are not quite even about 5.0,
      because 1/t is a curve. Max-error goes by slopes, so it misses that.
  - title: Which to use
    text: |
      Max-error suits hard limits, such as a maker's tolerance, when the thing must work every time. Every ± in this
      lesson is such a limit.

      It is never smaller than quadrature, and the gap grows with the number of inputs. Stack nine washers, each
      ± 0.1 mm:

      | Method | The stack |
      | --- | --- |
      | max-error | 9 × 0.1 = 0.9 mm |
      | quadrature | √9 × 0.1 = 0.3 mm |

      Unless they share a fault, all nine will hardly ever be at their thickest together. So max-error is safe, but
      it overstates the likely error. Use what your course asks for, and say which it was.
example:
  id: example
  title: Pressure under a block
  prompt: A block presses with a force of {F} on an area of {A}. What is the pressure?
  formula: p = F / A
  inputs: {F: 60 ± 3 N, A: 0.200 ± 0.006 m^2}
  unit: Pa
exercises:
  - id: resistors
    title: Resistors in series
    prompt: Resistors of {R1} and {R2} are joined in series. What is the total resistance?
    formula: R = R1 + R2
    inputs:
      R1: {value: 100 ± 3 Ω, range: [85, 115], uncertainty_range: [2, 5]}
      R2: {value: 150 ± 2 Ω, range: [130, 170], uncertainty_range: [2, 4]}
    answer: 250 ± 5 Ω
  - id: temperature-rise
    title: A rise in temperature
    prompt: A water bath warms from {T1} to {T2}. By how much does its temperature rise?
    formula: ΔT = T2 - T1
    inputs:
      T2: {value: 50.0 ± 0.5 °C, range: [42, 60]}
      T1: {value: 20.0 ± 0.5 °C, range: [17, 23]}
    answer: 30 ± 1 °C
  - id: rectangle
    title: A piece of card
    prompt: A piece of card is {l} long and {b} broad. What is its area?
    formula: A = l * b
    inputs:
      l: {value: 5.7 ± 0.1 cm, range: [4.8, 6.6], uncertainty_range: [0.1, 0.2]}
      b: {value: 3.4 ± 0.2 cm, range: [2.9, 3.9], uncertainty_range: [0.1, 0.2]}
    rounding: two
    answer: 19.4 ± 1.5 cm²
  - id: ohms-law
    title: Ohm's law
    prompt: A voltage of {V} drives a current of {I} through a heater. What is its resistance?
    formula: R = V / I
    inputs: {V: 100 ± 5 V, I: 10.0 ± 0.2 A}
    unit: Ω
    answer: 10.0 ± 0.7 Ω
  - id: percentages
    title: Percentages only
    prompt: The quantities a, b, c and d are known to {a}, {b}, {c} and {d}. How well is {formula} known?
    formula: P = a^2*b^3/(c*sqrt(d))
    inputs: {a: ± 4%, b: ± 2%, c: ± 3%, d: ± 1%}
    ask: percent
    answer: 17.5%
  - id: journey
    title: Best case and worst case
    prompt: You have {D} to cycle, at {v}. How long will it take?
    formula: t = D / v
    inputs: {D: 42 ± 2 km, v: 18 ± 2 km/h}
    unit: min
    method: min-max
    rounding: two
    answer: 140 ± 23 min
  - id: current-limits
    title: The least and the most
    prompt: A battery of {V} is put across a lamp of {R}. How small and how large might the current be?
    formula: I = V / R
    inputs:
      V: {value: 9.0 ± 0.5 V, range: [8.4, 9.4]}
      R: {value: 50 ± 10 Ω, range: [40, 65]}
    unit: mA
    ask: interval
    method: min-max
    why: The current is greatest with the highest voltage and the lowest resistance, not with both at their highest.
    answer: 142 to 238 mA
