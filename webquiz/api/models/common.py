"""What all requests and responses share: strictness, pages and errors."""

from collections.abc import Callable, Sequence
from typing import Annotated, Any, Generic, Literal, Self, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

MAX_PAGE = 200

Code = Literal[
    "malformed",
    "no-token",
    "bad-token",
    "forbidden",
    "not-found",
    "wrong-method",
    "refused",
    "too-large",
    "not-json",
    "invalid-request",
    "cannot-draw",
    "unknown-part",
    "unreadable",
    "blank",
    "key-reused",
    "too-fast",
    "server-fault",
    "unavailable",
]

_Item = TypeVar("_Item")
_Row = TypeVar("_Row")


def whole(value: Any) -> Any:
    """JSON makes no difference between 2 and 2.0."""
    return int(value) if isinstance(value, float) and value.is_integer() else value


Version = Annotated[int, Field(ge=1, le=1_000_000), BeforeValidator(whole)]


class Request(BaseModel):
    """A misspelt name is refused, since ignoring it might mark against the wrong numbers."""

    model_config = ConfigDict(extra="forbid", strict=True, use_attribute_docstrings=True)


class Result(BaseModel):
    model_config = ConfigDict(use_attribute_docstrings=True, json_schema_serialization_defaults_required=True)


class NoQuery(Request):
    model_config = ConfigDict(strict=False)  # a query holds only text


class Paging(NoQuery):
    limit: int = Field(default=50, ge=1, le=MAX_PAGE)
    """The most items on a page."""
    cursor: str | None = Field(default=None, pattern="^[0-9]{1,9}$")
    """The `next_cursor` of the page before."""

    @property
    def after(self) -> int:
        return int(self.cursor or 0)


class Page(Result, Generic[_Item]):
    items: list[_Item]
    next_cursor: str | None
    """Null on the last page."""

    @classmethod
    def of(
        cls,
        rows: Sequence[_Row],
        query: Paging,
        key: Callable[[_Row], object],
        item: Callable[[_Row], _Item],
        **more: Any,
    ) -> Self:
        """`rows` follow the cursor in order of `key`, and run past the limit if there is another page."""
        shown = rows[: query.limit]
        following = str(key(shown[-1])) if len(rows) > query.limit else None
        return cls(items=list(map(item, shown)), next_cursor=following, **more)


class Fault(Result):
    detail: str
    pointer: str | None = None
    """A JSON Pointer into the body, such as `/answers/R_A`."""
    parameter: str | None = None
    """The name of a query parameter or a header."""


class Problem(Result):
    """An error, as in RFC 9457."""

    type: str = "about:blank"
    title: str
    status: int
    code: Code
    """For a program to tell the errors of one status apart."""
    detail: str
    errors: list[Fault]
