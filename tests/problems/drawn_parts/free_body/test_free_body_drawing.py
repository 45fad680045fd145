"""Reading a drawing, and picturing it."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from engine.reading import Unreadable
from tests.problems.drawn_parts.free_body.cases import BOOM, SIMPLE, drawing


def force(fields):
    return f'{{"forces": [{{"at": "A", "angle": 0}}, {{{fields}}}]}}'


def test_a_drawing_is_read_back_in_words():
    assert SIMPLE.read("\ufeff" + drawing("A360 B-30 C90 D-") + "\r\n") == (
        "A force at A, to the right; a force at B, down and to the right at 30° to the horizontal; a force at C, up;"
        " a clockwise couple at D."
    )


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("up at A", "not JSON"),
        ('{"forces": [', "not JSON"),
        ("[" * 5000 + "]" * 5000, "nested too deeply"),
        (" " * 10_001, "longer than 10,000"),
        ("[]", "must be a JSON object"),
        ("{}", "no forces or couples yet"),
        ('{"force": []}', "unknown key 'force'"),
        ('{"forces": [], "forces": []}', "gives 'forces' twice"),
        ('{"couples": {}}', "couples must be a list"),
        ('{"forces": [[]]}', "Force 1 must be a JSON object"),
        (force('"at": "Z", "angle": 0'), "Force 2 is at 'Z', which is not a point of this body. Choose from A, B,"),
        (force('"at": "\\ud800", "angle": 0'), "not a point"),
        (force('"at": ["A"], "angle": 0'), "Force 2 needs a point"),
        (force('"at": "A"'), "Force 2 needs an angle"),
        *[(force(f'"at": "A", "angle": {bad}'), "needs an angle") for bad in ("NaN", "1e999", "361", "true", '"9"')],
        (force(f'"at": "A", "angle": {"9" * 400}'), "needs an angle"),
        (force(f'"at": "A", "angle": {"9" * 5000}'), "damaged"),
        (force('"at": "A", "angle": 0, "tip": 1'), "neither true nor false"),
        ('{"couples": [{"at": "A", "sense": []}]}', "Couple 1 needs a sense"),
        (drawing("A0 " * 21), "the limit is 20"),
    ],
    ids=lambda text: text[:50],
)
def test_a_malformed_drawing_is_refused_with_its_cause(text, said):
    with pytest.raises(Unreadable) as refusal:
        SIMPLE.read(text)
    assert said in str(refusal.value).encode().decode()


@given(
    st.lists(st.tuples(st.sampled_from("ABCDE"), st.sampled_from("+-") | st.floats(-360, 360)), min_size=1, max_size=20)
)
def test_any_drawing_is_marked_and_pictured(arrows):
    text = drawing(" ".join(f"{at}{rest}" for at, rest in arrows))
    marked = SIMPLE.mark({"fbd": text}, [SIMPLE])
    assert 0 <= marked.credit <= 1
    assert (marked.credit == 1) == (not marked.faults)
    picture = etree.fromstring(SIMPLE.svg(text, key=True))
    assert not picture.xpath("//@style")


def labels(svg):
    return sorted("".join(text.itertext()) for text in etree.fromstring(svg).iter("{*}text"))


def test_a_picture_shows_the_key_only_when_asked():
    theirs = drawing("A0 A90 C270 E330 B90")
    assert labels(BOOM.svg()) == labels(BOOM.svg(theirs)) == list("ABCDE")
    assert BOOM.svg(theirs) == SIMPLE.svg(theirs)
    assert labels(BOOM.svg(key=True)) == sorted([*"ABCDEWT", "HA", "VA"])
    both = labels(BOOM.svg(theirs, key=True))
    assert both == sorted([*"ABCDE" * 2, *"WT××", "HA", "VA", "Your diagram", "A right diagram"])
