# For each slip: what it is in plain words, a problem with easy numbers that shows it, and why it is wrong there.
# A skill is not mastered until an answer has ruled out each `common` slip that its exercises would show.
other-method:max-error:
  common: yes
  plain: adding the ± as they stand, where they should be squared, added and rooted
  why: >-
    Both rods would have to be off by their full ±, the same way, for the total to be off by 7 mm. More often one
    error partly undoes the other. Square each, add, and take the root: √(9 + 16) = 5 mm.
  prompt: Two rods, {a} and {b} long, are laid end to end. How long are they together?
  formula: L = a + b
  inputs: {a: 200 ± 3 mm, b: 100 ± 4 mm}
other-method:quadrature:
  common: yes
  plain: squaring the ± and taking the root, where the worst case is wanted
  why: >-
    The rods could be 203 mm and 104 mm at once, which is 307 mm. A worst case has to reach that far, so the ± are
    simply added: 3 + 4 = 7 mm.
  prompt: Two rods, {a} and {b} long, are laid end to end. How long are they together?
  formula: L = a + b
  inputs: {a: 200 ± 3 mm, b: 100 ± 4 mm}
  method: max-error
square-or-root-missing:
  common: yes
  plain: leaving out a square, or the square root
  why: >-
    There are three moves. Square each ±: 9 and 16. Add them: 25, which is in mm². Take the root, which brings it back
    to a length: 5 mm.
  prompt: Two rods, {a} and {b} long, are laid end to end. How long are they together?
  formula: L = a + b
  inputs: {a: 200 ± 3 mm, b: 100 ± 4 mm}
  method: quadrature
signed-sum:
  common: yes
  plain: subtracting one uncertainty from another
  why: >-
    Either weighing may be too high or too low, and you do not know which. A second doubtful number can never make the
    result surer than the first was. So the ± combine in a difference just as they do in a sum.
  prompt: A jar weighs {full} full and {empty} empty. What do its contents weigh?
  formula: m = full - empty
  inputs: {full: 500 ± 4 g, empty: 200 ± 3 g}
relatives-added-in-sum:
  common: yes
  plain: combining percentages in a sum or a difference
  why: >-
    The clip is 10% uncertain, but that is only 4 g, and putting it on a heavy book does not make it more. In a sum or a
    difference, combine the ± themselves.
  prompt: A clip of {c} is put on a book of {b}. What do they weigh together?
  formula: m = b + c
  inputs: {b: 600 ± 3 g, c: 40 ± 4 g}
absolutes-added-in-product:
  common: yes
  plain: combining the ± themselves in a product or a quotient
  why: >-
    An extra 3 cm on the length adds a strip 3 cm by 50 cm, which is 150 cm² and not 3. What carries over is the
    percentage: 3% from the length and 4% from the width. Combine those, and take that share of the area.
  prompt: A shelf is {l} long and {w} wide. What is its area?
  formula: A = l * w
  inputs: {l: 100 ± 3 cm, w: 50 ± 2 cm}
relative-as-absolute:
  common: yes
  plain: mixing up a percentage, or a fraction, with the ± itself
  why: >-
    The side is 1% uncertain, so the area is 2% uncertain. That is a share, with no unit. One more step turns it into
    a ±: 2% of 400 cm² is 8 cm².
  prompt: A square tile has sides of {s}. What is its area?
  formula: A = s^2
  inputs: {s: 20.0 ± 0.2 cm}
exponent-dropped:
  common: yes
  plain: leaving out a power
  why: >-
    Try it: 10.1³ is 1030. The side grew by 1% and the volume by 3%, because the side is used three times. Multiply the
    percentage by the power.
  prompt: A cube has sides of {s}. What is its volume?
  formula: V = s^3
  inputs: {s: 10.0 ± 0.1 cm}
repeated-variable-independent:
  common: yes
  plain: counting one measurement as two separate ones
  why: >-
    If the one measurement is 5 cm too long, it is too long both times, so the total is 10 cm too long. Nothing can
    cancel. Collect the terms first: x + x is 2x.
  prompt: A path is measured once, as {x}. How far is it there and back?
  formula: d = x + x
  inputs: {x: 400 ± 5 cm}
  method: quadrature
degrees-not-converted:
  common: yes
  plain: leaving an angle's ± in degrees
  why: >-
    Try it: sin 61° − sin 60° is under 0.01. The rule for a sine works only in radians, and 1° is 0.0175 rad. Convert
    the ± before you use it.
  prompt: An angle is {theta}. What is its sine?
  formula: y = sin(theta)
  inputs: {theta: 60 ± 1°}
sd-for-sem:
  common: yes
  plain: mixing up the spread of the readings with the uncertainty of their mean
  why: >-
    One reading is typically s = 2 mm from the mean. But high and low readings offset each other, so the mean of four
    is better than any one of them: s/√4 = 1 mm.
  prompt: Four readings of a length are {L}. What is the length?
  formula: L
  inputs: {L: "[49, 49, 49, 53] mm"}
correlation-ignored:
  common: yes
  plain: treating linked errors as if they were independent
  why: >-
    When one reading is too high the other usually is too, so most of the error drops out of the difference. The term
    for that is −2ρ·u(a)·u(b), which makes √(25 + 25 − 46) = 2 g.
  prompt: One balance gives {a} and {b}. What is the difference?
  formula: d = a - b
  inputs: {a: 300 ± 5 g, b: 200 ± 5 g}
  correlations: {"a, b": 0.92}
  method: quadrature
full-range:
  common: yes
  plain: giving the whole range, where a ± is half of it
  why: The mass may be anything from 245 to 255 g. That range is 10 g wide, but a ± reaches both ways from the middle.
  prompt: A balance goes in steps of 10 g, and shows {m}. What is the mass?
  formula: m
  inputs: {m: {value: 250 g, resolution: 10 g}}
formula-applied-to-uncertainties:
  plain: putting the ± into the formula in place of the values
  why: >-
    Try it: 20.2² is 408, so the area moves by 8 cm², and not by 0.2². How much a ± matters depends on the value that
    it belongs to.
  prompt: A square tile has sides of {s}. What is its area?
  formula: A = s^2
  inputs: {s: 20.0 ± 0.2 cm}
function-not-propagated:
  plain: passing a ± through a function unchanged
  why: "Try it: ln 105 − ln 100 is about 0.05, and not 5. A function stretches or shrinks the ± that goes into it."
  prompt: A count is {N}. What is its natural logarithm?
  formula: y = ln(N)
  inputs: {N: 100 ± 5}
constant-mishandled:
  plain: mishandling an exact number in the formula
  why: If one side is 2 cm too long, all four are, and the whole way round is 8 cm too long. An exact factor scales the ± too.
  prompt: A square has sides of {s}. How far is it round?
  formula: P = 4 * s
  inputs: {s: 50 ± 2 cm}
input-ignored:
  plain: leaving one input's ± out
  why: Any of the rods may be off, and the total is off by whatever they are. List every input's ± before you combine them.
  prompt: Three rods, {a}, {b} and {c} long, are laid end to end. How long are they together?
  formula: L = a + b + c
  inputs: {a: 200 ± 2 mm, b: 100 ± 3 mm, c: 300 ± 6 mm}
weights-misused:
  plain: combining results without the weights 1/u²
  why: >-
    The weights are 1/3² and 1/4², so the better result counts for more: 16 parts to 9. Two results together are surer
    than either. Add the weights, and take one over the root: 1/√(1/9 + 1/16) = 2.4 mm.
  prompt: Two separate measurements of one rod give {L}. What is the best value?
  formula: best = L
  inputs: {L: {results: [200 ± 3 mm, 205 ± 4 mm]}}
  method: quadrature
root-of-uncounted:
  plain: taking the root of a number that was not itself counted
  why: >-
    The counter counted 100, so the root belongs to that: 100 ± 10 clicks. Then divide both by the 4 s, which gives
    25 ± 2.5 each second. The root of 25 would forget how long you counted.
  prompt: A counter records {N} clicks in exactly {t}. What is the count rate?
  formula: R = N / t
  inputs: {N: {value: 100, distribution: poisson}, t: 4 s}
  unit: 1/s
count-taken-as-read:
  plain: taking a random count as good to ± 1
  why: >-
    You did not miscount, but the clicks come by chance, and the next minute might well give 92 or 109. Such a count
    scatters by its square root: √100 = 10.
  prompt: A counter records {N} clicks in a minute. From this alone, what is the average number in a minute?
  formula: N
  inputs: {N: {value: 100, distribution: poisson}}
