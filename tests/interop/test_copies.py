"""Nacre reads what the receivers write, and finds the values that they were given."""

import json
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path

import pytest

from . import nacre
from .environments import (
    Json,
    concept,
    element,
    element_list,
    environment,
    event,
    external,
    file,
    into_submodel,
    prop,
    texts,
    write_package,
)
from .payload import read_attachment, read_payload
from .receivers import RECEIVERS, hand_over

BARE = ["copy.json", "copy.xml"]
PACKAGES = ["copy.json.aasx", "copy.xml.aasx"]
WRITERS = {
    **dict.fromkeys(["aas4j-1", "aas4j-3", "basyx-1", "basyx-2"], BARE + PACKAGES),
    **dict.fromkeys(["aas-core3.0", "aas-core3.1"], BARE),
}
MANUAL = "aasx/files/manual.txt"
ENDS = {"first": into_submodel(("Property", "Note")), "second": external()}
EVERY_CLASS = environment(
    prop("string", ' Größe <5> & "泵" 🔧\nsecond line ', "Note"),
    prop("long", "-9223372036854775808", "Count"),
    prop("double", "0.1", "Flow"),
    prop("decimal", "12345678901234567890.125", "Price"),
    prop("boolean", "false", "Running"),
    prop("dateTime", "2024-02-29T23:59:59+01:00", "Built"),
    prop("duration", "P1Y2M", "Warranty"),
    element("MultiLanguageProperty", "Title", value=texts(en="Pump", de="Pumpe")),
    element("Range", "Temperature", valueType="xs:int", min="-20", max="80"),
    element("Blob", "Key", contentType="application/octet-stream", value="AAH+/w=="),
    file(f"/{MANUAL}"),
    element("ReferenceElement", "Link", value=into_submodel(("Range", "Temperature"))),
    element("RelationshipElement", "Drives", **ENDS),
    element("AnnotatedRelationshipElement", "Feeds", **ENDS, annotations=[prop("int", "3")]),
    element("Entity", "Motor", entityType="CoManagedEntity", statements=[prop("int", "4")]),
    element("Operation", "Start", inputVariables=[{"value": prop("int", "5")}]),
    element("Capability", "Pumping"),
    element("SubmodelElementCollection", "Housing", value=[prop("string", "steel")]),
    element_list(
        "Property", *(prop("int", value, None) for value in "312"), valueTypeListElement="xs:int"
    ),
    event(),
    concepts=[concept()],
)
SOURCES = ["sample", "every-class"]


def meaning(value: object, value_type: str | None) -> object:
    """BaSyx spells numbers and times its own way."""
    if isinstance(value, str) and value_type in ("xs:float", "xs:double"):
        return float(value)
    if isinstance(value, str) and value_type == "xs:dateTime":
        return datetime.fromisoformat(value)
    return value


def leaves(node: object, path: str = "") -> Iterator[tuple[str, object]]:
    """Every text in the JSON. Whatever has a name goes by that, since BaSyx keeps sets."""
    if isinstance(node, dict):
        for name, member in node.items():
            is_value = name in ("value", "min", "max")
            typed = meaning(member, node.get("valueType")) if is_value else member
            yield from leaves(typed, f"{path}/{name}")
    elif isinstance(node, list):
        for index, item in enumerate(node):
            yield from leaves(item, f"{path}/{label(item) or index}")
    else:
        yield path, node


def label(item: Json) -> str | None:
    if "keys" in item:
        return item["keys"][-1]["value"]
    names = ("id", "idShort", "language", "name")
    return next((item[name] for name in names if name in item), None)


def values(package: Path) -> dict[str, object]:
    found = leaves(json.loads(read_payload(package).data))
    # BaSyx leaves out a submodel's kind where it is the default.
    return {
        path: text for path, text in found if not (path.endswith("/kind") and text == "Instance")
    }


@pytest.fixture(scope="module")
def sources(folder: Path) -> dict[str, Path]:
    nacre.run("sample", folder / "made.aasx")
    nacre.run("convert", "--payload", "json", folder / "made.aasx", folder / "sample.aasx")
    write_package(folder / "every-class.aasx", EVERY_CLASS, [MANUAL])
    return {name: folder / f"{name}.aasx" for name in SOURCES}


@pytest.fixture(scope="module")
def copies(folder: Path, sources: dict[str, Path]) -> dict[tuple[str, str, str], Path]:
    writers = [receiver for receiver in RECEIVERS if receiver.name in WRITERS]
    verdicts = hand_over(dict.fromkeys(writers, list(sources.values())), folder / "out", copy=True)
    return {
        (verdict.file.stem, verdict.receiver.name, copy.name): copy
        for verdict in verdicts
        for copy in verdict.copies
    }


@pytest.mark.parametrize("source", SOURCES)
@pytest.mark.parametrize(
    ("writer", "kind"), [(writer, kind) for writer, kinds in WRITERS.items() for kind in kinds]
)
def test_nacre_reads_the_same_values(
    source: str,
    writer: str,
    kind: str,
    sources: dict[str, Path],
    copies: dict[tuple[str, str, str], Path],
    tmp_path: Path,
) -> None:
    read = tmp_path / "read.aasx"
    nacre.run("convert", "--payload", "json", copies[source, writer, kind], read)

    given, found = values(sources[source]), values(read)
    assert {path: found.get(path) for path in given} == given
    assert read_payload(read).census() == read_payload(sources[source]).census()
    if kind in PACKAGES and source == "every-class":
        assert read_attachment(read, f"/{MANUAL}") == MANUAL.encode()
