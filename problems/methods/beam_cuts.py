"""Shear and moment at one section of a beam, from the balance of the piece on one side of it."""

from collections.abc import Mapping

from problems.authoring import Expr, Quantity, total
from problems.drawings.beams import cut_piece
from problems.methods.beams import Beam, Couple, PointLoad, letter, side

SAGGING = "sagging positive"


class Cut:
    """Keeps the piece to the right of a station if `way` is 1, or to the left. `reactions` are upward, by station."""

    def __init__(self, beam: Beam, station: int, way: int, reactions: Mapping[int, Quantity]) -> None:
        self.p, self.station, self.way = beam.p, station, way
        self.piece = beam.part(station, len(beam.gaps) if way > 0 else 0)
        self.upward: list[tuple[int, Expr]] = [(each.at, reactions[each.at]) for each in self.piece.supports]
        self.upward += [(load.at, -load.size) for load in self.piece.loads if isinstance(load, PointLoad)]

    def show(self, where: str = "at") -> None:
        self.p.show(
            f"Cut the beam {where} {letter(self.station)} and keep the piece on the {side(self.way)}."
            " Draw the shear V and the moment M on the cut in their positive senses.",
            cut_piece(self.piece, self.station),
        )

    def shear(self, name: str) -> Quantity:
        spread = [-load.size * self.piece.distance(load.start, load.end) for load in self.piece.uniform_loads]
        forces = [*(force for _, force in self.upward), *spread]
        return self.p.step(name, "Resolve vertically.", total(-self.way * force for force in forces), "kN")

    def moment(self, name: str) -> Quantity:
        p, piece = self.p, self.piece
        points = total(force * piece.length(at, self.station) for at, force in self.upward)
        couples = total(self.way * load.sense * load.size for load in piece.loads if isinstance(load, Couple))
        spread, at_far_end = [], []
        for load in piece.uniform_loads:
            length = piece.distance(load.start, load.end)
            clear = piece.length(load.start if self.way > 0 else load.end, self.station)
            spread.append(-load.size * length * (clear + length / 2) if clear else -load.size * length**2 / 2)
            at_far_end.append(-load.size * length * (clear + length))
        why = "Take moments about the cut. An upward force makes the beam sag there, and a downward one makes it hog."
        if spread:
            why += " The distributed load on the piece acts at the middle of its length."
        moment = p.step(name, why, points + total(spread) + couples, "kN*m")
        if spread:
            wrong = points + total(at_far_end) + couples
            p.mistake(moment, wrong, "The distributed load on the piece acts at its middle, not at its far end.")
        if couples:
            p.mistake(moment, points + total(spread), "The couple on the piece belongs in the moment at the cut.")
        return moment
