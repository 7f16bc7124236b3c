"""Playing a figure ends on what its page asked about."""

from tutor.teaching.lessons.leaves import leaves_of
from tutor.teaching.lessons.walk import Stop


def watched(course, kind):
    """The captions before and after, for each prediction in the course with such a figure."""
    leaves = [leaf for section in course.sections for leaf in leaves_of(section, section.pages)]
    for leaf in leaves:
        if leaf.page.predict and leaf.page.figure and leaf.page.figure.kind == kind:
            figure = Stop(leaf, picked=0).figure
            opening = figure.caption()
            figure.finish()
            yield opening, figure.caption()


def test_an_agreement_stays_on_the_verdict_that_was_predicted(course):
    captions = list(watched(course, "agreement"))
    assert [last.split()[-1] for _, last in captions[:4]] == ["disagree.", "agree.", "disagree.", "agree."]
    assert all(first == last for first, last in captions)


def test_a_tangent_moves_along_its_curve(course):
    (_, logarithm), (_, sine), *_ = watched(course, "tangent")
    assert ("3.5 ± 0.4" in logarithm, "80" in sine) == (True, True)


def test_the_bars_end_on_the_case_that_was_asked_about(course):
    # By hand, in the course's order: the tray, the post, the cyclist, √(1² + 3²), the stone, the pendulum, √(3² + 4²).
    wanted = ["gives 5%"] * 2 + ["gives 2%"] * 2 + ["gives 1 m/s"] * 2
    wanted += ["give 3.16%", "v is the weakest link", "gives 4%", "give 5%"]
    for (_, last), words in zip(watched(course, "weakest-link"), wanted, strict=True):
        assert words in last
    assert any("40.0 ± 2.4 cm" in last for _, last in watched(course, "methods"))
