import math
from random import Random

import pytest
from scipy.optimize import linprog

from engine.bodies.simplex import Tableau


@pytest.mark.parametrize("seed", range(5))
def test_agrees_with_scipy_on_degenerate_programmes(seed):
    random, outcomes = Random(seed), set()
    for _ in range(40):
        height, width = random.randint(1, 5), random.randint(2, 9)
        columns = [[random.choice([-1, 0, 0, 0.5, 1]) for _ in range(height)] for _ in range(width)]
        right = [random.choice([-1, 0, 0, 1]) for _ in range(height)]
        cost = [random.choice([-1, 0, 1, 2]) for _ in range(width)]
        peer = linprog(cost, A_eq=list(zip(*columns, strict=True)), b_eq=right, options={"presolve": False})
        tableau = Tableau.start(columns, right)
        assert bool(tableau.unbalanced()) == (peer.status == 2)
        if peer.status != 2:
            least, _ = tableau.span(dict(enumerate(cost)))
            assert least == pytest.approx(-math.inf if peer.status == 3 else peer.fun, abs=1e-9)
        outcomes.add(peer.status)
    assert outcomes == {0, 2, 3}
