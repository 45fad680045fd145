"""Bending by the three-moment method, widened to hinges, clamps and supports that sink.

The unknowns are the moment at each end of each span, and the kink at each hinge inside one. Unlike a
stiffness matrix, these equations stay well conditioned when a load or a hinge lies very near a support.
EI is taken as 1 throughout.
"""

from dataclasses import dataclass
from itertools import pairwise

from engine.beam.nodes import Node

State = tuple[float, float, float, float]  # shear, moment, slope, deflection
Terms = dict[int, float]  # coefficients, by unknown
Equation = tuple[Terms, float]  # the terms and the constant add up to zero

_AT_REST = (0.0, 0.0, 0.0, 0.0)


def carry(node: Node, state: State) -> State:
    """The state just short of the next node, from the state just past `node`."""
    shear, moment, slope, deflection = state
    h, load, rate = node.run, node.load, node.load_rate
    return (
        shear + h * (load + h * rate / 2),
        moment + h * (shear + h * (load / 2 + h * rate / 6)),
        slope + h * (moment + h * (shear / 2 + h * (load / 6 + h * rate / 24))),
        deflection + h * (slope + h * (moment / 2 + h * (shear / 6 + h * (load / 24 + h * rate / 120)))),
    )


def _march(nodes: list[Node], state: State, kinks: dict[float, float]) -> list[State]:
    """The states just past each node but the last, then the state just short of the last."""
    states = [state]
    for node, following in pairwise(nodes):
        state = carry(node, state)
        if following is not nodes[-1]:
            shear, moment, slope, deflection = state
            state = (
                shear + following.fy,
                moment - following.couple,
                slope + kinks.get(following.x, 0.0),
                deflection,
            )
        states.append(state)
    return states


@dataclass(slots=True)
class _Span:
    nodes: list[Node]
    length: float
    left: int  # the unknown that is the moment at its left end
    right: int
    hinges: dict[float, int]  # the unknown that is each hinge's kink, over the span's length
    load_moment: float  # of its own loads, about its right end
    left_slope: Equation
    right_slope: Equation
    equations: list[Equation]  # no moment at a hinge


def _span(nodes: list[Node], left: int, rise: float) -> _Span:
    length = nodes[-1].x - nodes[0].x
    states = _march(nodes, _AT_REST, {})
    _, moment, slope, deflection = states[-1]
    inner = [index for index in range(1, len(nodes) - 1) if nodes[index].hinge]
    right = left + len(inner) + 1
    left_terms, right_terms = {left: -length / 3, right: -length / 6}, {left: length / 6, right: length / 3}
    hinges, equations = {}, []
    for unknown, index in enumerate(inner, left + 1):
        before, after = nodes[index].x - nodes[0].x, nodes[-1].x - nodes[index].x
        hinges[nodes[index].x] = unknown
        left_terms[unknown], right_terms[unknown] = -after, before
        equations.append(({left: after, right: before}, states[index][1] * length - moment * before))
    chord = (rise - deflection) / length
    left_slope = left_terms, chord + moment * length / 6
    right_slope = right_terms, chord - moment * length / 3 + slope
    return _Span(nodes, length, left, right, hinges, moment, left_slope, right_slope, equations)


def bend(nodes: list[Node], lifts: dict[float, float]) -> list[State]:
    """The state just past each node but the last. `lifts` raises the supports at the places that it names."""
    props = [index for index, node in enumerate(nodes) if node.propped]
    spans: list[_Span] = []
    for first, last in pairwise(props):
        rise = lifts.get(nodes[last].x, 0.0) - lifts.get(nodes[first].x, 0.0)
        spans.append(_span(nodes[first : last + 1], spans[-1].right + 1 if spans else 0, rise))

    # Statics alone settles the overhangs.
    head, tail = nodes[: props[0] + 1], nodes[props[-1] :]
    tip = (head[0].fy, -head[0].couple, 0.0, 0.0) if len(head) > 1 else _AT_REST
    _, head_moment, head_slope, head_deflection = _march(head, tip, {})[-1]
    tail_shear = tail_moment = 0.0
    if len(tail) > 1:
        shear, moment, _, _ = _march(tail, _AT_REST, {})[-1]
        tail_shear = -shear - tail[-1].fy
        tail_moment = tail[-1].couple - moment - tail_shear * (tail[-1].x - tail[0].x)

    values = _solve_banded(_equations(spans, head_moment, tail_moment))
    states: list[State] = []
    slope = 0.0
    for span in spans:
        left, right = values[span.left], values[span.right]
        terms, slope = span.left_slope
        slope += sum([coefficient * values[unknown] for unknown, coefficient in terms.items()])
        start = (right - left - span.load_moment) / span.length, left, slope, lifts.get(span.nodes[0].x, 0.0)
        kinks = {x: values[unknown] * span.length for x, unknown in span.hinges.items()}
        states += _march(span.nodes, start, kinks)
        slope = states.pop()[2]
    tip_slope = (states[0][2] if spans else 0.0) - head_slope
    tip_deflection = lifts.get(head[-1].x, 0.0) - head_deflection - tip_slope * head[-1].x
    return [
        *_march(head, (tip[0], tip[1], tip_slope, tip_deflection), {})[:-1],
        *states,
        *_march(tail, (tail_shear, tail_moment, slope, lifts.get(tail[0].x, 0.0)), {})[:-1],
    ]


def _equations(spans: list[_Span], head_moment: float, tail_moment: float) -> list[Equation]:
    equations: list[Equation] = []
    for before, after in pairwise([None, *spans, None]):
        if before and after:
            equations += _over_support(before, after)
        elif after:
            node = after.nodes[0]
            known = {after.left: after.length}, (node.couple - head_moment) * after.length
            equations.append(after.left_slope if node.clamped else known)
        elif before:
            node = before.nodes[-1]
            known = {before.right: before.length}, -(node.couple + tail_moment) * before.length
            equations.append(before.right_slope if node.clamped else known)
        if after:
            equations += after.equations
    return equations


def _over_support(before: _Span, after: _Span) -> list[Equation]:
    node = after.nodes[0]
    weight = before.length + after.length  # gives every equation the same dimension, for fair pivots
    if node.clamped:
        return [before.right_slope, after.left_slope]
    if node.hinge:
        return [({before.right: weight}, 0.0), ({after.left: weight}, 0.0)]
    same_slope = before.right_slope[0] | {unknown: -value for unknown, value in after.left_slope[0].items()}
    return [
        ({before.right: -weight, after.left: weight}, node.couple * weight),
        (same_slope, before.right_slope[1] - after.left_slope[1]),
    ]


def _solve_banded(equations: list[Equation]) -> list[float]:
    """Gaussian elimination with partial pivoting, in linear time: no equation reaches past two spans."""
    starting: list[list[Equation]] = [[] for _ in equations]
    for terms, constant in equations:
        starting[min(terms)].append((dict(terms), constant))
    pivots = []
    for unknown, rows in enumerate(starting):
        if len(rows) > 1:
            rows.sort(key=lambda row: abs(row[0][unknown]))
        pivot_terms, pivot_constant = rows.pop()
        pivot = pivot_terms.pop(unknown)
        pivots.append((pivot, pivot_terms, pivot_constant))
        for terms, constant in rows:
            factor = terms.pop(unknown) / pivot
            for other, coefficient in pivot_terms.items():
                terms[other] = terms.get(other, 0.0) - factor * coefficient
            starting[min(terms)].append((terms, constant - factor * pivot_constant))
    values = [0.0] * len(equations)
    for unknown in reversed(range(len(equations))):
        pivot, terms, constant = pivots[unknown]
        for other, coefficient in terms.items():
            constant += coefficient * values[other]
        values[unknown] = -constant / pivot
    return values
