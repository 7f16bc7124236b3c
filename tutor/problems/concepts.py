"""The ideas that a lesson can introduce, in the order of the bundled course.

An entry's words use no idea from further down, and none names quadrature or max-error but their own.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Concept:
    id: str
    name: str
    terms: str  # a pattern for the words that give it away, each matched from the start of a word
    meaning: str
    rule: str = ""  # its line on the rule card
    notations: str = ""  # how other books write it


_TABLE = (
    Concept(
        "uncertainty",
        "Uncertainty",
        "",
        "The ± beside a value, u(x): how far from it the true value may well lie.",
        "x ± u(x): the true value is probably within u(x) of x.",
        "σ, δx, Δx, U[x]",
    ),
    Concept(
        "percent-uncertainty",
        "Fractional uncertainty",
        "(percent(age)?|fractional|relative) uncertaint",
        "The uncertainty divided by the size of the value. Times 100, it is the percentage uncertainty.",
        "Fractional uncertainty = u(x)/|x|. To go back, multiply it by |x|.",
        "Q[x], δx/x, relative uncertainty",
    ),
    Concept(
        "resolution",
        "Resolution",
        "resolution",
        "The smallest step that an instrument shows.",
        "One reading is good to half the instrument's step, unless the question gives another rule.",
        "least count, scale division",
    ),
    Concept(
        "tolerance",
        "Tolerance",
        "tolerance",
        "The most that the maker says an instrument or a part is off by.",
        "A tolerance of 0.5% + 2 digits is 0.5% of the reading, plus 2 steps of its last digit.",
    ),
    Concept(
        "significant-figures",
        "Significant figures",
        r"significant (figure|digit)|sig\.? figs?\b",
        "The digits of a number, counted from the first that is not zero: 0.0370 has three.",
        "Round the uncertainty first, and end the value at the same decimal place.",
        "s.f., significant digits",
    ),
    Concept(
        "random-systematic",
        "Random and systematic error",
        "systematic|random error",
        "A random error changes from one reading to the next. A systematic one pushes every reading the same way.",
        "Repeating shows up a random error, but not a systematic one.",
        "bias or offset, for a systematic error",
    ),
    Concept(
        "accuracy-precision",
        "Accuracy and precision",
        r"accuracy|precision\b",
        "Precise readings lie close to one another. Accurate ones lie close to the true value.",
    ),
    Concept(
        "mean",
        "Mean",
        r"(the|a|their|its|your) mean\b",
        "The sum of the readings, divided by how many there are.",
        "Mean = (sum of the readings)/n",
        "x̄, ⟨x⟩, average",
    ),
    Concept(
        "standard-deviation",
        "Standard deviation",
        "standard deviation",
        "How far one reading typically falls from the mean, s.",
        "s = √(sum of (reading − mean)²/(n − 1))",
        "σ, SD",
    ),
    Concept(
        "standard-error",
        "Standard error",
        "standard error",
        "The uncertainty of a mean. It shrinks as readings are added, while s does not.",
        "u(mean) = s/√n",
        "SEM, standard deviation of the mean",
    ),
    Concept(
        "independent-errors",
        "Independent errors",
        "independent",
        "Knowing that one came out high tells you nothing about the other.",
    ),
    Concept(
        "quadrature",
        "Quadrature",
        "quadrature",
        "Combining independent errors, which partly cancel: square each, add, and take the root.",
        "In quadrature, u(a + b) = u(a − b) = √(u(a)² + u(b)²). For an exact k, u(k·a) = |k|·u(a).",
        "root sum of squares, RSS",
    ),
    Concept(
        "discrepancy",
        "Discrepancy",
        "discrepanc",
        "The gap between two results, best measured in the uncertainty of that gap.",
        "To compare a with b, find |a − b|/u(a − b). The question says how large that may be.",
        "z, t′",
    ),
    Concept(
        "power-rule",
        "Product and power rules",
        "(power|product) rule",
        "In a product or quotient it is the fractional uncertainties that combine, each times the size of its power.",
        "For a·b or a/b, combine u(a)/|a| and u(b)/|b| as you would a sum's ±. For aⁿ, the fraction is |n|·u(a)/|a|.",
    ),
    Concept(
        "one-at-a-time",
        "One-at-a-time",
        "one-at-a-time",
        "Raising one input by its ±, with the rest left alone, to see how far the result moves.",
        "The change from a is |f(a + u(a)) − f(a)|. Combine the changes as you would a sum's ±.",
        "the functional approach, perturbation",
    ),
    Concept(
        "slope",
        "Slope",
        r"slope|tangent|derivative|differentiat|function rule",
        "How far the result moves for each unit that an input moves, df/dx.",
        "u(f) = |slope|·u(a). So ln a has u(a)/a, e^(ka) has |k|·e^(ka)·u(a), and 1/a has u(a)/a².",
        "f′(x), derivative, gradient",
    ),
    Concept(
        "radians",
        "Radians",
        "radian",
        "The measure of angle in which the slope of sin is cos. 180° is π radians.",
        "u(sin ka) = |k·cos ka|·u(a), with the angle in radians: degrees × π/180.",
        "rad",
    ),
    Concept(
        "partial-derivative",
        "Partial derivative",
        "partial derivative|∂|general formula",
        "The slope for one input while every other is held fixed, ∂f/∂x.",
        "For any formula, combine the terms |∂f/∂x|·u(x), one for each input, as you would a sum's ±.",
        "sensitivity coefficient",
    ),
    Concept(
        "contribution",
        "Contribution",
        "contribution|variance",
        "The uncertainty that one input alone gives the result. The square of an uncertainty is a variance.",
    ),
    Concept(
        "max-error",
        "Max-error",
        "max-error|maximum error",
        "The worst case, with every error at its largest and all pushing the same way: the terms simply add.",
        "By max-error, u(a + b) = u(a − b) = u(a) + u(b). For an exact k, u(k·a) = |k|·u(a).",
        "worst case, linear addition",
    ),
    Concept(
        "min-max",
        "Min-max",
        "min-max",
        "Working out the highest and lowest results that the inputs allow.",
        "By min-max, u = (highest − lowest)/2.",
        "upper and lower bounds",
    ),
    Concept(
        "weakest-link",
        "Weakest link",
        "weakest.link",
        "In a product, the input that passes on the largest fractional uncertainty.",
        "By the weakest link, keep only the largest of the fractional uncertainties, each times its power.",
    ),
    Concept(
        "normal-distribution",
        "Normal distribution",
        r"normal(ly)? (distribut|curve|draw|error)|gaussian|bell.(curve|shape)",
        "The bell-shaped curve that readings follow when many small errors add up.",
        "About 68% of normal readings lie within s of the mean, and 95% within 2s.",
        "Gaussian",
    ),
    Concept(
        "coverage",
        "Coverage",
        "coverage|confidence (interval|level)",
        "How often an interval such as x ± u(x) holds the true value.",
        "For a normal error, a 95% interval is ± 1.96 standard deviations.",
        "confidence level",
    ),
    Concept(
        "students-t",
        "Student's t",
        "student['’]s t\\b|degrees? of freedom",
        "The factor that replaces 1.96 when s comes from only a few readings.",
        "A mean's 95% interval is ± t·s/√n, with t for n − 1 degrees of freedom.",
    ),
    Concept(
        "outlier",
        "Outlier",
        "outlier|chauvenet|grubbs",
        "A reading so far from the rest that it may be a blunder.",
        "Reject a reading only by a test chosen beforehand, and say that you did.",
    ),
    Concept(
        "weighted-mean",
        "Weighted mean",
        "weighted (mean|average)",
        "A mean of several results in which the more precise count for more.",
        "With weights w = 1/u², the weighted mean is Σw·x/Σw, and its uncertainty is 1/√(Σw).",
    ),
    Concept(
        "counting",
        "Counting uncertainty",
        "poisson",
        "The scatter in a count of events that come at random.",
        "A count of N has the uncertainty √N.",
        "Poisson statistics",
    ),
    Concept("error-bar", "Error bar", "error.bar", "A line through a plotted point that reaches its ± each way."),
    Concept(
        "linearising",
        "Linearising",
        "lineari[sz]",
        "Choosing what to plot, such as T² against L, so that the points should fall on a straight line.",
    ),
    Concept(
        "worst-lines",
        "Worst lines",
        "worst.line",
        "The steepest and the shallowest lines that the error bars allow.",
        "By worst lines, u(slope) = (steepest − shallowest)/2.",
    ),
    Concept("residual", "Residual", "residual", "How far a point lies above the line; negative if it is below."),
    Concept(
        "least-squares",
        "Least squares",
        "least.squares",
        "Choosing the line that makes the sum of the squared residuals smallest.",
        notations="regression",
    ),
    Concept(
        "chi-squared",
        "Chi-squared",
        "χ|chi.squared?",
        "The sum of the squared residuals, each first divided by its error bar, χ².",
        "A good fit has χ² near the number of points less the number of fitted constants.",
    ),
    Concept(
        "monte-carlo",
        "Monte Carlo",
        "monte.carlo|simulation",
        "Drawing every input at random, many times, and looking at the spread of the results.",
        "By Monte Carlo, the standard uncertainty is the standard deviation of the trials. Do not divide it by √N.",
    ),
    Concept(
        "nonlinearity",
        "Nonlinearity",
        "non-?linear",
        "A formula's bending within the ± of an input, so that one slope no longer describes it.",
        "Where the formula bends within the ±, check the slope's result by min-max or Monte Carlo.",
    ),
    Concept(
        "correlation",
        "Correlation",
        "(un)?correlat|covariance",
        "How closely two errors move together, ρ: from −1 (opposite), through 0, to 1 (in step).",
        "For correlated errors, add 2·ρ·c₁·c₂ to the sum of squares, where c = slope × uncertainty, with its sign.",
        "r",
    ),
    Concept(
        "distribution-shapes",
        "Shapes of error",
        "(uniform|triangular|rectangular) (distribut|error|draw)|arcsine",
        "How an error is spread within its limits: evenly (uniform), mostly mid-way (triangular) or at the ends "
        "(arcsine).",
        "Divide a half-width by √3 if uniform, √6 if triangular, √2 if arcsine.",
        "rectangular, for uniform",
    ),
    Concept(
        "expanded-uncertainty",
        "Expanded uncertainty",
        r"expanded (uncertaint|±|with)",
        "A standard uncertainty times a factor k, often 2, to cover more.",
        "U = k·u. Divide a certificate's ± by its k before you combine it.",
        "U",
    ),
    Concept(
        "budget",
        "Uncertainty budget",
        "budget",
        "A table of each input's contribution, which shows what is worth measuring better.",
        "Improve the largest contribution first.",
    ),
)
CONCEPTS = {concept.id: concept for concept in _TABLE}


def met_by_lesson(introduced: Sequence[Sequence[str]]) -> Iterator[frozenset[str] | None]:
    """What a student has met in each lesson of a set; None, for everything, if no lesson introduces anything.

    A set may start part of the way through a course, as one lesson on its own does. So what the table lists before
    the set's first concepts is taken as met, unless the set goes on to introduce it.
    """
    first = next(filter(None, introduced), None)
    if first is None:
        yield from (None for _ in introduced)
        return
    order = list(CONCEPTS)
    met = frozenset(order[: min(map(order.index, first))]).difference(*introduced)
    for names in introduced:
        met = met.union(names)
        yield met
