"""Looks into an AAS file with the standard library alone, apart from Nacre and the receivers."""

import json
import posixpath
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote
from xml.etree import ElementTree
from zipfile import ZipFile

REFERABLES = {
    "AnnotatedRelationshipElement",
    "AssetAdministrationShell",
    "BasicEventElement",
    "Blob",
    "Capability",
    "ConceptDescription",
    "Entity",
    "File",
    "MultiLanguageProperty",
    "Operation",
    "Property",
    "Range",
    "ReferenceElement",
    "RelationshipElement",
    "Submodel",
    "SubmodelElementCollection",
    "SubmodelElementList",
}


@dataclass(frozen=True)
class Payload:
    data: bytes

    @property
    def is_json(self) -> bool:
        return self.data.lstrip(b"\xef\xbb\xbf \t\r\n").startswith((b"{", b"["))

    @property
    def metamodel(self) -> str | None:
        """The version that the XML namespace names. JSON does not say."""
        found = re.search(rb"""["']https://admin-shell\.io/aas/3/(\d)["']""", self.data)
        return f"3.{found[1].decode()}" if found and not self.is_json else None

    def census(self) -> Counter[str]:
        """How many identifiables and elements there are of each class."""
        if self.is_json:
            names = _model_types(json.loads(self.data))
        else:
            tags = (node.tag.rpartition("}")[2] for node in ElementTree.XML(self.data).iter())
            names = (tag[0].upper() + tag[1:] for tag in tags)
        return Counter(name for name in names if name in REFERABLES)


def read_payload(file: Path) -> Payload:
    """The file itself, or the first payload of a package."""
    if file.suffix != ".aasx":
        return Payload(file.read_bytes())
    with ZipFile(file) as package:
        origin = _related_part(package, "/", "aasx-origin")
        return Payload(_read_part(package, _related_part(package, origin, "aas-spec")))


def read_attachment(file: Path, part: str) -> bytes:
    with ZipFile(file) as package:
        return _read_part(package, part)


def _model_types(value: object) -> Iterator[str]:
    if isinstance(value, dict):
        yield str(value.get("modelType"))
        value = list(value.values())
    if isinstance(value, list):
        for member in value:
            yield from _model_types(member)


def _read_part(package: ZipFile, part: str) -> bytes:
    for entry in package.namelist():
        if unquote("/" + entry).lower() == unquote(part).lower():
            return package.read(entry)
    raise LookupError(f"The package has no part {part}.")


def _related_part(package: ZipFile, source: str, kind: str) -> str:
    folder, name = posixpath.split(source)
    relationships = _read_part(package, posixpath.join(folder, "_rels", f"{name}.rels"))
    for relationship in ElementTree.XML(relationships):
        if relationship.attrib["Type"].endswith(f"/{kind}"):
            return posixpath.normpath(posixpath.join(folder, relationship.attrib["Target"]))
    raise LookupError(f"{source} has no relationship {kind}.")
