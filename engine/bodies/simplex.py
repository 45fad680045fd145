"""The simplex method, for the few equations of a statics problem: A x = b with x ≥ 0.

A library's solver takes longer to call than this takes to finish. Entries must be scaled to about 1.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

__all__ = ["TOLERANCE", "Cost", "Tableau"]

TOLERANCE = 1e-9
# Wider, so that a state found at a limit to within TOLERANCE still counts as a single state.
_SAME = 1e-7
_ROUNDING = 1e-13

Cost = Mapping[int, float]  # a linear function of x: its coefficient for each column that has one


@dataclass(slots=True)
class Tableau:
    rows: list[list[float]]  # each ends with its right-hand side
    basis: list[int]  # the column that each row solves for; negative while it has none
    allowed: Sequence[int]  # the columns that may be other than zero

    @classmethod
    def start(cls, columns: Sequence[Sequence[float]], right: Sequence[float]) -> "Tableau":
        """Satisfy the equations as nearly as they allow; `unbalanced` tells whether that is exactly."""
        rows = [list(row) if row[-1] >= 0 else [-entry for entry in row] for row in zip(*columns, right, strict=True)]
        tableau = cls(rows, [-1 - index for index in range(len(rows))], range(len(columns)))
        tableau._descend([-sum(column) for column in zip(*rows, strict=True)])
        if not tableau.unbalanced():
            tableau._complete_basis()
        return tableau

    def unbalanced(self) -> list[int]:
        """The equations that are left unsatisfied."""
        return [i for i, row in enumerate(self.rows) if self.basis[i] < 0 and row[-1] > TOLERANCE]

    def value(self, cost: Cost) -> float:
        """The cost of the present solution."""
        return sum([cost[j] * row[-1] for j, row in zip(self.basis, self.rows, strict=True) if j in cost])

    def minimise(self, cost: Cost) -> bool:
        """Keep only the solutions of least cost. False if the cost has no least value."""
        reduced = self._reduce(cost)
        if not self._descend(reduced):
            return False
        self.allowed = [j for j in self.allowed if reduced[j] <= TOLERANCE]
        return True

    def span(self, cost: Cost) -> tuple[float, float]:
        """The least and the greatest cost over all the solutions."""
        reduced = self._reduce(cost)
        if all(abs(reduced[j]) <= TOLERANCE for j in self.allowed):
            return -reduced[-1], -reduced[-1]
        ends = []
        for sign in (1, -1):
            trial = Tableau([row[:] for row in self.rows], self.basis[:], self.allowed)
            bounded = trial._descend([sign * entry for entry in reduced])
            ends.append(trial.value(cost) if bounded else -sign * math.inf)
        return ends[0], ends[1]

    def settles(self, cost: Cost) -> bool:
        """Whether every solution has the same cost."""
        if len(self.allowed) == len(self.basis):
            return True
        least, greatest = self.span(cost)
        return math.isclose(least, greatest, rel_tol=_SAME, abs_tol=_SAME)

    def _reduce(self, cost: Cost) -> list[float]:
        reduced = [0.0] * (len(self.rows[0]) if self.rows else max([*self.allowed, *cost], default=0) + 2)
        for j, coefficient in cost.items():
            reduced[j] = coefficient
        for j, row in zip(self.basis, self.rows, strict=True):
            if factor := cost.get(j):
                reduced = [mine - factor * theirs for mine, theirs in zip(reduced, row, strict=True)]
        return reduced

    def _descend(self, reduced: list[float]) -> bool:
        """Pivot until the cost can fall no further. False if it falls for ever."""
        for step in range(10 * len(reduced)):
            entering = min(self.allowed, key=reduced.__getitem__, default=None)
            if entering is None or reduced[entering] >= -TOLERANCE:
                return True
            # The steepest column is quickest, but can cycle; Bland's rule of lowest indices cannot.
            if bland := step > len(reduced):
                entering = next(j for j in self.allowed if reduced[j] < -TOLERANCE)
            limits = [(row[-1], row[entering], i) for i, row in enumerate(self.rows) if row[entering] > TOLERANCE]
            if not limits:
                return False
            # Of the rows that tie but for rounding, the largest pivot loses the fewest figures.
            reach = min([(max(room, 0.0) + _ROUNDING) / entry for room, entry, _ in limits])
            ties = [(-self.basis[i] if bland else entry, i) for room, entry, i in limits if room / entry <= reach]
            pivot = self._pivot(max(ties)[1], entering)
            factor = reduced[entering]
            reduced[:] = [mine - factor * theirs for mine, theirs in zip(reduced, pivot, strict=True)]
        raise FloatingPointError("rounding keeps the simplex method from ending")

    def _pivot(self, leaving: int, entering: int) -> list[float]:
        size = self.rows[leaving][entering]
        pivot = self.rows[leaving] = [entry / size for entry in self.rows[leaving]]
        self.basis[leaving] = entering
        for i, row in enumerate(self.rows):
            if i != leaving and (factor := row[entering]):
                self.rows[i] = [mine - factor * theirs for mine, theirs in zip(row, pivot, strict=True)]
        return pivot

    def _complete_basis(self) -> None:
        """Give every row a column, and drop the rows that only repeat others."""
        for i in reversed(range(len(self.rows))):
            if self.basis[i] < 0:
                row = self.rows[i]
                size, column = max(((abs(row[j]), j) for j in self.allowed), default=(0.0, 0))
                if size > _SAME:
                    row[-1] = 0.0
                    self._pivot(i, column)
                else:
                    del self.rows[i], self.basis[i]
