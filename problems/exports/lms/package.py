"""An IMS content package: a zip of files, with a manifest at its root."""

from collections.abc import Iterable, Mapping
from hashlib import sha256
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from problems.exports.lms.markup import document, tag
from problems.exports.lms.pools import Pool
from problems.quiz import Quiz

_UNIX = 3


def digest(*texts: str) -> str:
    return sha256(ascii(texts).encode()).hexdigest()[:16]


def identifier(quiz: Quiz, pools: Iterable[Pool]) -> str:
    """Unlike any other export's, since an import overwrites its namesakes. No seed or key goes into it."""
    variants = [entry.variant for pool in pools for entry in pool.entries]
    shown = [(each.statement, each.figure, [part.label for part in each.parts]) for each in variants]
    return f"fb{digest(ascii(quiz), ascii(shown))}"


def resource(name: str, kind: str, files: list[str], needs: Iterable[str] = ()) -> str:
    """An entry of a manifest. The first of `files` is the one to open."""
    return tag(
        "resource",
        *[tag("file", href=path) for path in files],
        *[tag("dependency", identifierref=each) for each in needs],
        identifier=name,
        type=kind,
        href=files[0],
    )


def manifest(name: str, namespace: str, schema: str, version: str, resources: Iterable[str]) -> bytes:
    about = tag("metadata", tag("schema", schema), tag("schemaversion", version))
    contents = tag("organizations"), tag("resources", *resources)
    return document(tag("manifest", about, *contents, xmlns=namespace, identifier=f"{name}_manifest"))


def zipped(files: Mapping[str, bytes]) -> bytes:
    """With no times in it, so that the same files give the same bytes."""
    packed = BytesIO()
    with ZipFile(packed, "w") as archive:
        for path, content in files.items():
            entry = ZipInfo(path)
            entry.create_system, entry.external_attr = _UNIX, 0o100644 << 16
            archive.writestr(entry, content, ZIP_DEFLATED)
    return packed.getvalue()
