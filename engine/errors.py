"""The engine's refusal of a model."""

from typing import Literal

Code = Literal["invalid", "unstable", "indeterminate", "too-large"]


class ModelError(ValueError):
    """A model that cannot be solved. An `invalid` message starts with the field at fault."""

    def __init__(self, code: Code, message: str) -> None:
        super().__init__(code, message)
        self.code = code
        self.message = message

    def __str__(self) -> str:
        return self.message

    def to_json(self) -> dict[str, dict[str, str]]:
        return {"error": {"code": self.code, "message": self.message}}
