"""Runs Typst on the layouts in this folder. Whatever a user wrote reaches it as JSON, never as source."""

import json
from collections.abc import Mapping
from pathlib import Path

import typst

from problems.exports.formats import ExportError

_FOLDER = Path(__file__).parent
_TYPST_PAPERS = {"a4": "a4", "letter": "us-letter"}
_PROBE = b"#set document(date: datetime.today())\n#sys.inputs.text"


class Typesetter:
    def __init__(self, paper_size: str) -> None:
        self._paper = _TYPST_PAPERS[paper_size]
        self._fonts = typst.Fonts()

    def pdf(self, layout: str, data: Mapping[str, object], *, tagged: bool = False) -> bytes:
        """A `tagged` document can be read aloud by a screen reader, and is about twice the size."""
        inputs = {"data": json.dumps(data, ensure_ascii=False), "paper": self._paper}
        try:
            return typst.compile(_FOLDER / f"{layout}.typ", font_paths=self._fonts, sys_inputs=inputs, pdf_tags=tagged)
        except typst.TypstError as error:
            raise ExportError(f"the {layout} could not be typeset: {error.message}") from error

    def missing_glyphs(self, text: str) -> set[str]:
        """The characters of `text` that no font has."""
        characters = {each for each in set(text) if not each.isascii() and each.isprintable()}
        # Typst prints an empty box without a word, unless it is asked for PDF/A, which forbids that.
        try:
            inputs = {"text": " ".join(characters)}
            typst.compile(_PROBE, font_paths=self._fonts, sys_inputs=inputs, pdf_standards="a-2b")
        except typst.TypstError as error:
            return characters.intersection(error.diagnostic)
        return set()
