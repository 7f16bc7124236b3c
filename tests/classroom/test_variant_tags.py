from tests.support import exercise
from tutor.classroom.variant_tags import Tag, tags_in, variant_tag


def test_every_exercise_of_the_course_reads_back(course):
    for written in course.values():
        (tag,) = tags_in(f"12: {variant_tag(written)} A question.")
        assert (tag.name, tag.numbers or {}) == (written.id, written.numbers)


def test_the_coding_never_changes():
    # By hand: L is f4c, then e, 1a5, b for the ±, 0a1, d for the space, f6d for m, and f to fill the byte.
    (tag,) = tags_in(variant_tag(exercise("L", {"L": "1.5 ± 0.1 m"}), "rod.b"))
    assert tag.code.replace("-", "").startswith("6thbuwykdx3n")  # f4ce1a5b0a1df6df in base 32
    assert (tag.name, tag.numbers) == ("rod.b", {"L": "1.5 ± 0.1 m"})


def test_wrapping_and_capitals_do_no_harm_and_any_other_change_is_noticed():
    (tag,) = tags_in(variant_tag(exercise("L", {"L": "1.5 ± 0.1 m"})))
    assert Tag("x", tag.code.upper().replace("-", "-\n ")).numbers == {"L": "1.5 ± 0.1 m"}
    for code in ("", tag.code[:-2], tag.code[1:], "7" + tag.code[1:], "é"):
        assert Tag("x", code).numbers is None
