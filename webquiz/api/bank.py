"""Automated grading of any template, outside the course's quizzes."""

import problems
from webquiz.api import answers
from webquiz.api.models.common import Paging, Problem
from webquiz.api.models.questions import Answers, Key, Submission, asked
from webquiz.api.models.variants import (
    Draw,
    Submissions,
    Template,
    TemplateQuery,
    Templates,
    Variant,
    VariantEntry,
    Variants,
)
from webquiz.api.operations import Area
from webquiz.services.enrolment.tokens import Bearer, Scope
from webquiz.services.practising import loose_variants
from webquiz.services.sitting import papers, release
from webquiz.services.sitting.submissions import NotReady
from webquiz.storage.tokens import LooseVariant
from webquiz.views.context import db

area = Area("Bank")

_VARIANT = "/variants/<variant:variant_id>"


@area.operation("GET", "/templates")
def list_templates(bearer: Bearer, query: TemplateQuery) -> Templates:
    """List the bank's templates"""
    following = (each for each in problems.templates().values() if each.id > (query.cursor or ""))
    found = [each for each in following if query.topic in (None, each.topic) and query.level in (None, each.level)]
    return Templates.of(
        found, query, lambda each: each.id, lambda each: Template.model_validate(each, from_attributes=True)
    )


@area.operation("POST", "/variants", Scope.VARIANTS, status=201, refusals=(429,))
def draw_variant(bearer: Bearer, body: Draw) -> Variant:
    """Draw a variant

    It is stored whole, so a later change to its template cannot alter it. A student can use variants only while the
    course's practice is open.
    """
    drawn = loose_variants.draw(
        db(), bearer, body.template, body.units, seed=body.seed, version=body.version, pins=body.pins
    )
    return _variant(bearer, drawn)


@area.operation("GET", "/variants", Scope.VARIANTS)
def list_variants(bearer: Bearer, query: Paging) -> Variants:
    """List the variants that this user drew, oldest first"""
    found = loose_variants.listing(db(), bearer, query.after, query.limit + 1)
    return Variants.of(found, query, lambda each: each.id, _entry)


@area.operation("GET", _VARIANT, Scope.VARIANTS)
def read_variant(bearer: Bearer, variant_id: str) -> Variant:
    """Read a variant"""
    return _variant(bearer, loose_variants.own(db(), bearer, variant_id))


@area.operation("POST", f"{_VARIANT}/submissions", Scope.VARIANTS, status=201, refusals=(429,))
def mark_answers(bearer: Bearer, variant_id: str, body: Answers) -> Submission | Problem:
    """Submit answers to a variant

    They are marked with follow-through and diagnosis, and kept. A part that is left out is blank. If any answer cannot
    be read, none is marked.
    """
    loose = loose_variants.own(db(), bearer, variant_id)
    typed = answers.typed(body, [part.id for part in loose_variants.variant_of(loose).parts])
    outcome = loose_variants.submit(db(), bearer, loose, typed)
    return answers.not_ready(outcome) if isinstance(outcome, NotReady) else answers.submission(outcome, outcome.marks)


@area.operation("GET", f"{_VARIANT}/submissions", Scope.VARIANTS)
def list_submissions(bearer: Bearer, variant_id: str, query: Paging) -> Submissions:
    """List a variant's submissions, oldest first"""
    found = loose_variants.submissions(db(), loose_variants.own(db(), bearer, variant_id), query.after, query.limit + 1)
    return Submissions.of(found, query, lambda each: each.number, lambda each: answers.submission(each, each.marks))


def _entry(loose: LooseVariant) -> VariantEntry:
    return VariantEntry(id=loose.public_id, template=loose.template, drawn_at=loose.drawn_at)


def _variant(bearer: Bearer, loose: LooseVariant) -> Variant:
    variant = loose_variants.variant_of(loose)
    paper = papers.paper(variant, release.NOTHING, tension_side=bearer.enrolment.course.tension_side)
    key = Key.of(variant) if Scope.KEYS in bearer.scopes else None
    return Variant(**vars(_entry(loose)), **asked(paper), version=variant.version, units=variant.units, key=key)
