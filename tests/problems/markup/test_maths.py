"""Authors' mathematics. The expected text is written by hand."""

import random
import re
from xml.etree import ElementTree

import pytest

from tests.support import exercise
from tutor.errors import TutorError
from tutor.problems.markup.latex import read_latex
from tutor.problems.markup.rich_text import plainly


@pytest.mark.parametrize(
    "text",
    [
        *("costs $5 and $7", "$5.00 ± $0.10", "$5-$7", "$5,$6", "5$ and 7$", "$5 or 7$", "US$5 or US$7", "$5 in US$"),
        *("$ 4 = 4 $", "in $ for 2 m^2 ($)", "$(5.0 ± 0.1) and 5$"),
        *("$5 (in $)", "in $/kg or $/m", "cost ($) = 3 ($)", "$ 5 and $ 7", "5 $ and x = 7 $", "$5.00±$.10", "$5+$x"),
        *(
            "$A$1:$B$2",
            "$A1+$B1",
            "$$ or $$$",
            "rated $$ and $$ too",
            "$5 for x_1 and $7",
            r"a \$ sign",
            "5![m](so)",
        ),
    ],
)
def test_money_is_left_alone(text):
    assert plainly(text) == text


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        (r"$\theta_1$ costs $5, or \$6", "θ₁ costs $5, or $6"),
        (r"5$\pm$1 m$^2$, $x$-axis, \(2\pi r\), $ x = 1 $", "5±1 m², x-axis, 2πr, x = 1"),
        (r"$\frac{a+b}{2c}$", "(a + b)/(2c)"),
        (r"$\frac12mv^2$", "½mv²"),
        (r"$2\frac{3}{7}$", "2(3/7)"),
        (r"$x/\frac{a}{b}$", "x/(a/b)"),
        (r"$\frac{a}{b}^2$", "(a/b)²"),
        (r"$\frac{\Delta x}{\sqrt{N}}$", "Δx/√N"),
        (r"$\sqrt{2}x + \sqrt{2x} - \sqrt[3]{V}$", "(√2)x + √(2x) − ∛V"),
        (r"$e^{-t/\tau}x$", "e^(−t/τ) x"),
        (r"$v_{\text{max}}t$", "v_max t"),
        (r"$9.8\,\text{m/s}^2$", "9.8 m/s²"),
        (r"$\sin^2 30^\circ$", "sin² 30°"),
        (r"$\sum_{i=1}^{N}(x_i-\bar{x})^2$", "∑ᵢ₌₁^N (xᵢ − x̄)²"),
        (r"$1,000 \ne 9{,}81$", "1,000 ≠ 9,81"),
        (r"$\SI{9.81 \pm 0.02}{\metre\per\second\squared}$", "(9.81 ± 0.02) m s⁻²"),
        (r"$\qty{1.2e-3}{\kilo\gram\per\cubic\metre}$", "1.2 × 10⁻³ kg m⁻³"),
        (r"$\SIrange{1}{2}{\micro\ampere}$", "1 μA to 2 μA"),
        (r"$$\begin{pmatrix} 1 & 2 \\ 3 & 4 \end{pmatrix}$$", "(1, 2; 3, 4)"),
    ],
)
def test_the_nearest_unicode(typed, shown):
    assert plainly(typed) == shown


@pytest.mark.parametrize(
    "source",
    [r"\href{a}{b}", r"\input{a}", r"\style{a}{b}", r"\def\a{b}", r"\frac{a}", "{a", "a}", "a^", r"\left(a", "{" * 900],
)
def test_bad_latex_is_shown_as_typed(source):
    with pytest.raises(TutorError):
        read_latex(source)
    assert plainly(rf"\({source}\)") == rf"\({source}\)"


def test_any_latex_is_refused_or_gives_only_mathml():
    chance = random.Random(1)
    words = r"""x 12 { } { } ^ _ & \\ \frac \sqrt [ ] ( \left \right \text{ <b> </math> " &lt; \SI \si \num{ \ang{ \rm
        \over \begin{cases} \end{cases} \, \bar \mathbf \operatorname{ \lt \degree \big \ ](a) \% \per e5 ; \hspace"""
    tags = r"m(row|i|n|o|text|space|frac|sqrt|root|sub|sup|subsup|over|table|tr|td)|math"
    for _ in range(6000):
        try:
            maths = read_latex("".join(chance.choices([*words.split(), " "], k=chance.randint(1, 7))))
        except TutorError:
            continue
        assert all(re.fullmatch(tags, node.tag) for node in ElementTree.XML(f"<math>{maths.mathml}</math>").iter())
        assert not re.search(r"<[a-z/]|\]\(", maths.latex)


@pytest.mark.parametrize(
    ("prompt", "shown", "placed"),
    [
        ("$D = {D}$", "D = 6.0 ± 0.1 m", "D"),
        (r"$\frac{D}{T^{2}} + \Delta{T} + {q} + x_{D}$", "D/T² + ΔT + q + x_D", "q"),
        (r"$\frac{{D}}{{T}}$", "(6.0 ± 0.1 m)/(2.0 ± 0.1 s)", "DT"),
        (r"$2\times{D} - {T}^2$", "2 × (6.0 ± 0.1 m) − (2.0 ± 0.1 s)²", "DT"),
        (r"$\sqrt[3]{D} \approx {T}$", "∛D ≈ 2.0 ± 0.1 s", "T"),
        ("${formula}$", "v = D/T", ["formula"]),
        ("${D} and ${T}, or ${D}/${T}", "$6.0 ± 0.1 m and $2.0 ± 0.1 s, or $6.0 ± 0.1 m/$2.0 ± 0.1 s", "DT"),
    ],
)
def test_placeholders_in_mathematics(prompt, shown, placed):
    question = exercise("v = D/T", {"D": "6.0 ± 0.1 m", "T": "2.0 ± 0.1 s"}, prompt=prompt)
    assert (plainly(question.wording), question.placed) == (shown, set(placed))
