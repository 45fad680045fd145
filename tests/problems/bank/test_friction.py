import pytest

from engine import load_model, solve
from problems import generate
from problems.bank.friction import does_it_slip, slip_or_tip, wedge
from tests.problems.bank.textbook import assert_reproduces

STACK = {"W_A": "weight_A", "W_B": "weight_B", "mu_1": "mu_between_blocks", "mu_2": "mu_floor"}
LADDER = {"L": "length", "W": "ladder_weight", "mu_A": "mu_floor", "mu_B": "mu_wall"}
ALL_SURFACES = {"mu_1": "mu_all_surfaces", "mu_2": "mu_all_surfaces"}
POSED = [
    (
        "friction-stacked-blocks-level-pull",
        "friction.stacked-level",
        STACK | {"pull": "level"},
        {"P": "P", "T": "tension"},
    ),
    (
        "friction-stacked-blocks-inclined-pull",
        "friction.stacked-level",
        STACK | {"pull": "inclined", "alpha": "pull_angle"},
        {"P": "P", "T": "tension"},
    ),
    (
        "friction-stacked-blocks-on-incline",
        "friction.stacked-incline",
        ALL_SURFACES | {"W_A": "upper_weight", "W_B": "lower_weight"},
        {"theta": "slope"},
    ),
    (
        "friction-find-slope-and-coefficient",
        "friction.slope-from-forces",
        {"W": "weight", "P1": "smaller_force", "P2": "larger_force"},
        {"theta": "slope", "mu": "mu"},
    ),
    (
        "friction-two-blocks-over-pulley",
        "friction.pulley-blocks",
        {"W_A": "level_block", "W_B": "slope_block", "theta": "slope", "alpha": "pull_angle", "mu": "mu"},
        {"T": "tension", "P": "P"},
    ),
    (
        "friction-linked-blocks-least-weight",
        "friction.linked-blocks",
        {"W_B": "weight_B", "theta": "slope", "phi": "friction_angle_B", "mu_A": "mu_A"},
        {"C": "link_compression", "W_A": "weight_A"},
    ),
    (
        "friction-two-inclines-weight-range",
        "friction.two-inclines",
        {"W_A": "load", "alpha": "load_slope", "mu_A": "mu_load", "beta": "block_slope", "mu_B": "mu_block"},
        {"W_min": "least", "W_max": "greatest"},
    ),
    (
        "friction-twin-wedges",
        "friction.double-wedge",
        ALL_SURFACES | {"W": "load", "alpha": "wedge_angle"},
        {"R": "face_reaction", "P": "P"},
    ),
    (
        "friction-ladder-holding-force",
        "friction.ladder-force",
        LADDER | {"theta": "angle_to_floor", "Q": "person", "s": "person_from_foot_along_ladder"},
        {"P": "P", "N_A": "floor_normal", "N_B": "wall_normal"},
    ),
    (
        "friction-ladder-least-angle",
        "friction.ladder-angle",
        LADDER | {"Q": "load", "d": "load_from_top_along_ladder"},
        {
            "theta": "angle",
            "N_A": "floor_normal",
            "F_A": "floor_friction",
            "N_B": "wall_normal",
            "F_B": "wall_friction",
        },
    ),
]


@pytest.mark.parametrize("posed", POSED, ids=lambda posed: posed[0])
def test_textbook_case(posed):
    assert_reproduces(*posed)


def crate_motion(variant):
    result = solve(load_model(variant.model))
    if result.at_rest:
        return does_it_slip.REST
    # Friction up the ramp turns the reaction clockwise from the normal.
    uphill = result.contacts["ramp"].angle < variant.working["theta"].value + 90
    return does_it_slip.DOWN if uphill else does_it_slip.UP


def wedge_without_its_push(variant):
    bodies = variant.model["bodies"] | {"wedge": {"particle": True}}
    result = solve(load_model(variant.model | {"bodies": bodies, "greatest": None}))
    return wedge.STAYS if result.at_rest else wedge.SLIPS


def first_motion(variant):
    return slip_or_tip.TIPS if solve(load_model(variant.model)).contacts["floor"].tipping else slip_or_tip.SLIDES


@pytest.mark.parametrize(
    ("template", "by_engine"),
    [
        ("friction.does-it-slip", crate_motion),
        ("friction.wedge", wedge_without_its_push),
        ("friction.slip-or-tip", first_motion),
    ],
)
def test_choices_agree_with_the_engine_and_every_option_is_common(template, by_engine):
    answers = []
    for seed in range(100):
        variant = generate(template, seed)
        (choice,) = (part for part in variant.parts if part.type == "choice")
        assert choice.answer == by_engine(variant), seed
        answers.append(choice.answer)
    assert min(answers.count(option) for option in choice.options) >= 15
