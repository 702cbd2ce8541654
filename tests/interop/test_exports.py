"""asyncua reads what the OPC UA server gives, and Oxigraph the Turtle."""

import json
import math
import subprocess
from pathlib import Path

import pyoxigraph
import pytest
from asyncua import ua
from asyncua.sync import Client

from . import nacre

# Type and text in the document, and what a client must get. None stands for no value.
VALUES = [
    ("int", None, None),
    ("boolean", None, None),
    ("dateTime", None, None),
    ("double", "", None),
    ("string", "", ""),
    ("string", "  a <&>\n b ", "  a <&>\n b "),
    ("double", "INF", math.inf),
    ("float", "-INF", -math.inf),
    ("double", "0.1", 0.1),
    ("int", "0", 0),
    ("boolean", "false", False),
    ("long", "-9007199254740993", -9007199254740993),
    ("unsignedLong", "18446744073709551615", 18446744073709551615),
    ("dateTime", "2024-04-22T14:30:59.999876+02:00", "2024-04-22T12:30:59.999876+00:00"),
    ("hexBinary", "00FF", b"\x00\xff"),
]


@pytest.fixture(scope="module")
def served(folder):
    elements = [
        {"modelType": "Property", "idShort": f"V{number}", "valueType": f"xs:{kind}"}
        | ({} if text is None else {"value": text})
        for number, (kind, text, _) in enumerate(VALUES)
    ]
    submodel = {
        "modelType": "Submodel",
        "id": "urn:sm",
        "description": [{"language": "en", "text": " spaced "}],
        "submodelElements": elements,
    }
    file = folder / "values.json"
    file.write_text(json.dumps({"submodels": [submodel]}))
    command = [nacre.CLI, "serve", "--host", "127.0.0.1", "--port", "0", file]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            with Client(server.stdout.readline().strip()) as client:
                index = client.get_namespace_index("urn:nacre:opcua:instances")
                yield lambda name: client.get_node(ua.NodeId(name, index)).read_data_value(False)
        finally:
            server.terminate()


@pytest.mark.parametrize("number", range(len(VALUES)), ids=lambda number: repr(VALUES[number][:2]))
def test_a_served_value_is_exact_or_has_a_bad_status(served, number):
    kind, _, expected = VALUES[number]
    read = served(f"urn:sm|V{number}@value")
    assert read.StatusCode.is_good() == (expected is not None)
    value = read.Value.Value
    assert (value.isoformat() if kind == "dateTime" and value else value) == expected


def test_a_served_translation_keeps_its_spaces(served):
    assert served("urn:sm@description").Value.Value == [ua.LocalizedText(" spaced ", "en")]


def ids_in_turtle(source: Path, base: str | None = None) -> set[str]:
    turtle = source.with_suffix(".ttl")
    nacre.run("convert", source, turtle)
    triples = pyoxigraph.parse(path=turtle, base_iri=base)
    return {
        each.object.value for each in triples if each.predicate.value.endswith("Identifiable/id")
    }


def test_the_nameplate_needs_no_base(folder):
    nacre.run("new", folder / "plate.json", "--template", "nameplate", "--all-optional")
    assert any(each.count("#") == 2 for each in ids_in_turtle(folder / "plate.json"))


def test_any_id_is_read(folder):
    ids = {"a b", "1:2", "urn:%", "http://a:b@c@d:e/[f]#g#h", 'x"\\<\u0085\ue000>', "größe", "//"}
    file = folder / "ids.json"
    file.write_text(json.dumps({"submodels": [{"modelType": "Submodel", "id": id} for id in ids]}))
    assert ids_in_turtle(file, "http://example.com/") == ids
