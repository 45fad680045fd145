from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine import units
from engine.reading import Unreadable, read_answer, read_quantity, read_unit

PIECES = [
    *"0123456789.,'\" ()[]{}+-*/^=%°·×√π½²⁻⁰⁄−±eEx_",
    *("10", "000", "999", "1e30", "1e-30", "sqrt", "pi", "sin", "tan", "per", "sq", "k", "C"),
    *units.SYMBOLS,
]
ANSWER_LIKE = st.lists(st.sampled_from(PIECES), max_size=12).map(lambda pieces: "1" + "".join(pieces))
SHOWN = st.sampled_from(["", "kN", "kip*ft", "mm^4", "deg", "1/K", "%"])
SIZES = st.builds(lambda figures, decade: Decimal(figures).scaleb(decade), st.integers(1, 10**9), st.integers(-9, 3))


def _joined(parts):
    (left, left_value), operator, (right, right_value) = parts
    values = {"+": left_value + right_value, "−": left_value - right_value, "×": left_value * right_value}
    if operator == "/" and right_value:
        return f"({left}/{right})", left_value / right_value
    operator = operator.replace("/", "+")
    return f"({left} {operator} {right})", values[operator]


SUMS = st.recursive(
    st.integers(11, 99).map(lambda number: (str(number), Fraction(number))),
    lambda inner: st.tuples(inner, st.sampled_from("+−×/"), inner).map(_joined),
    max_leaves=8,
)


@settings(max_examples=600)
@given(st.text(st.characters(), max_size=40) | ANSWER_LIKE, SHOWN)
def test_any_text_is_read_or_refused_with_a_short_message(typed, shown):
    for read in (
        lambda: read_answer(typed, shown),
        lambda: read_quantity(typed),
        lambda: read_unit(typed[1:]),
    ):
        try:
            assert read()
        except Unreadable as refusal:
            assert 0 < len(str(refusal).encode()) < 300


@given(SIZES, st.sampled_from([",.", " .", " ,", "'.", "\u202f,"]), st.sampled_from("+-−–"))
def test_grouping_and_sign_are_kept(size, marks, sign):
    digits = f"{size:,.10f}".translate(str.maketrans(",.", marks))
    assert read_answer(f"{sign}{digits} kN", "N").value == size * (1000 if sign == "+" else -1000)


@given(SIZES, SHOWN)
def test_an_echo_typed_back_means_the_same(size, shown):
    reading = read_answer(f"-{size}", shown)
    assert read_answer(reading.echo, shown).value == reading.value == -size


@given(SUMS)
def test_bracketed_arithmetic_is_exact(sum_and_value):
    typed, value = sum_and_value
    assert read_answer(typed, "").value == value


@given(SIZES, st.sampled_from(["T", "(C)", "up", "left", "↓", "N of E", "S", "ccw"]), SHOWN)
def test_a_word_of_direction_is_never_dropped(size, word, shown):
    with pytest.raises(Unreadable):
        read_answer(f"{size} {units.unit(shown or 'N').printed} {word}", shown or "N")
