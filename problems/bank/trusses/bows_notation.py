from problems.authoring import Problem, Tolerance, lift, listed, solve, sqrt, template
from problems.drawings.force_diagrams import reading, truss_and_diagram
from problems.methods.force_diagrams import construct
from problems.methods.truss_forms import spanning, upper_joints, warren
from problems.methods.trusses import Force

BACKWARDS = "Go clockwise round one of the member's joints. A line that then runs toward that joint is compression."


@template("trusses.bows-notation", title="Reading a force diagram in Bow's notation", level=2)
def bows_notation(p: Problem) -> None:
    count = p.choose("panels", [2, 3])
    # Loads are whole squares. So must the reactions be, which puts every point on a corner of the ruling.
    squares = [p.choose(f"squares{i + 1}", range(2, 11 if count == 2 else 7)) for i in range(count)]
    left, over = divmod(sum(load * (2 * (count - i) - 1) for i, load in enumerate(squares)), 2 * count)
    p.require(not over, "the reactions must be whole squares")
    # The joints start at J, to keep them apart from the letters of the spaces.
    truss = spanning(p, "Warren truss", [lift(2)] * count, [lift(1)], warren(count, "JKLMNPQ"))
    diagram = construct(truss, squares, left)
    p.require(len(set(diagram.points.values())) == len(diagram.points), "no two points of the diagram may coincide")
    scale = p.pick("s", "kN", [2, 2.5, 3, 4, 5, 6, 8, 10], us=[0.4, 0.5, 0.6, 0.8, 1, 1.5, 2, 2.5])
    for joint, load in zip(upper_joints(truss), squares, strict=True):
        truss.loads.append(Force(joint, p.given(f"W_{joint}", "kN", load * scale)))
    chords = [name for name in truss.members if truss.grid[name[0]][1] == truss.grid[name[1]][1]]
    asked = p.sample("chord", chords, 2) + p.sample("diagonal", sorted(set(truss.members) - set(chords)), 2)

    p.figure(truss_and_diagram(truss, diagram, scale))
    p.say(
        f"A pin-jointed Warren truss {truss.held}. Its diagonals slope at 45°. In Bow's notation, the spaces between"
        " its loads and reactions have small letters, and the spaces inside it have numbers. Below it is its force"
        f" diagram, in which the side of a square stands for {scale:=} and every point is on a corner of a square."
    )
    p.say(f"Spaces are named in clockwise order round each joint. Read from the diagram the forces in {listed(asked)}.")

    p.note(
        "A member's force is the line that joins the points of the two spaces beside it. Name the spaces in clockwise"
        " order round a joint, as the loads are named: the line then runs the way that the member acts on that joint."
    )
    result = solve(p.model(truss.model()))
    for name in asked:
        start, end = diagram.sides[name]
        run = diagram.points[end][0] - diagram.points[start][0]
        joint, sign = min(name, key=truss.grid.__getitem__), 1 if run > 0 else -1
        acts = f"away from {joint}: tension" if run > 0 else f"toward {joint}: compression"
        words = f"Going clockwise round {joint}, cross {name} from {start} to {end}. That line runs {acts}."
        p.show(words, reading(diagram, name))
        across = sign * abs(run) * scale
        why = f"It is {abs(run)} square{'s' * (abs(run) > 1)} " + ("long." if name in chords else "across, at 45°.")
        force = p.step(f"F_{name}", why, across if name in chords else across * sqrt(2), "kN")
        if name not in chords:
            p.mistake(force, across, "A sloping line is longer than the squares it crosses: use its true length.")
        p.mistake(force, -across if name in chords else -across * sqrt(2), BACKWARDS)
        # Wide enough for a length that is scaled off the page.
        p.ask(
            force,
            f"Force in {name}",
            sign="tension positive",
            key=result.force(name[0], name[1]),
            tolerance=Tolerance(percent=3),
        )
