"""Joins the PDFs that Typst wrote into one. It relies on their plain structure, and is no general PDF reader."""

import re
from collections.abc import Sequence
from itertools import accumulate, pairwise

_REFERENCE = re.compile(rb"(\d+) 0 R\b")
_ENTRY = re.compile(rb"(\d{10}) \d{5} n")
_CATALOG, _ROOT = 1, 2


def bind(documents: Sequence[bytes]) -> bytes:
    """Every page, in order, with the first document's title."""
    if len(documents) == 1:
        return documents[0]
    objects: dict[int, bytes] = {}
    trees, pages, last = [], 0, _ROOT
    for document in documents:
        own = _objects(document)
        tree = _number(own[_number(document, b"/Root")], b"/Pages")
        pages += _number(own[tree], b"/Count")
        trees.append(b"%d 0 R" % (tree + last))
        info = _number(document, b"/Info")  # its strings are the user's, and it refers to nothing
        objects |= {number + last: body if number == info else _shifted(body, last) for number, body in own.items()}
        objects[tree + last] = objects[tree + last].replace(b"<<", b"<</Parent %d 0 R" % _ROOT, 1)
        last += len(own)
    objects[_CATALOG] = b"\n<</Type/Catalog/Pages %d 0 R>>\nendobj\n" % _ROOT
    objects[_ROOT] = b"\n<</Type/Pages/Count %d/Kids[%b]>>\nendobj\n" % (pages, b" ".join(trees))
    pieces = [b"%PDF-1.7\n%\x80\x80\x80\x80\n", *(b"%d 0 obj%b" % (n, objects[n]) for n in range(1, last + 1))]
    *offsets, table = accumulate(map(len, pieces))
    pieces += [b"xref\n0 %d\n0000000000 65535 f\r\n" % (last + 1), *(b"%010d 00000 n\r\n" % each for each in offsets)]
    trailer = b"trailer\n<</Size %d/Root %d 0 R/Info %d 0 R>>\nstartxref\n%d\n%%%%EOF\n"
    return b"".join([*pieces, trailer % (last + 1, _CATALOG, _number(documents[0], b"/Info") + _ROOT, table)])


def _objects(document: bytes) -> dict[int, bytes]:
    """By number: all that follows `obj`."""
    table = _number(document, b"startxref")
    starts = sorted(map(int, _ENTRY.findall(document, table)))
    halves = (document[start:end].split(b" 0 obj", 1) for start, end in pairwise([*starts, table]))
    return {int(number): body for number, body in halves}


def _number(source: bytes, key: bytes) -> int:
    """The number after the last `key`."""
    return int(re.split(rb"\D", source[source.rindex(key) + len(key) :].lstrip(), maxsplit=1)[0])


def _shifted(body: bytes, by: int) -> bytes:
    dictionary, keyword, stream = body.partition(b"\nstream")
    return _REFERENCE.sub(lambda found: b"%d 0 R" % (int(found[1]) + by), dictionary) + keyword + stream
