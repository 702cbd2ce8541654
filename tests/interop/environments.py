"""Builds small environments as JSON, and packages of them, without Nacre's help."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any
from zipfile import ZipFile

Json = dict[str, Any]

SUBMODEL_ID = "urn:example:submodel"
IEC_61360 = "https://admin-shell.io/DataSpecificationTemplates/DataSpecificationIec61360/3"
OPC = "http://schemas.openxmlformats.org/package/2006"
CONTENT_TYPES = f"""<Types xmlns="{OPC}/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="json" ContentType="application/json"/>
<Default Extension="xml" ContentType="application/xml"/>
<Default Extension="pdf" ContentType="application/pdf"/>
<Default Extension="txt" ContentType="text/plain"/>
<Override PartName="/aasx/aasx-origin" ContentType="text/plain"/>
</Types>"""


def members(**values: Any) -> Json:
    """None leaves a member out."""
    return {name: value for name, value in values.items() if value is not None}


def reference(kind: str, *keys: tuple[str, str]) -> Json:
    return {"type": kind, "keys": [{"type": key, "value": value} for key, value in keys]}


def external(value: str = "urn:example:outside") -> Json:
    return reference("ExternalReference", ("GlobalReference", value))


def into_submodel(*keys: tuple[str, str]) -> Json:
    return reference("ModelReference", ("Submodel", SUBMODEL_ID), *keys)


def texts(**by_language: str) -> list[Json]:
    return [{"language": language, "text": text} for language, text in by_language.items()]


def element(model_type: str, name: str | None = "Item", **attributes: Any) -> Json:
    return members(modelType=model_type, idShort=name, **attributes)


def prop(value_type: str, value: str, name: str | None = "Item", **attributes: Any) -> Json:
    return element("Property", name, valueType=f"xs:{value_type}", value=value, **attributes)


def file(value: str, name: str = "Manual") -> Json:
    return element("File", name, contentType="text/plain", value=value)


def element_list(item_type: str, *items: Json, **attributes: Any) -> Json:
    attributes |= {"typeValueListElement": item_type, "value": list(items) or None}
    return element("SubmodelElementList", "Items", **attributes)


def event(**attributes: Any) -> Json:
    defaults = {"observed": into_submodel(), "direction": "output", "state": "on"}
    return element("BasicEventElement", "Alarm", **defaults | attributes)


def concept(category: str | None = None, template: Json | None = None, **content: Any) -> Json:
    defaults = {
        "modelType": "DataSpecificationIec61360",
        "preferredName": texts(en="Colour"),
        "definition": texts(en="The colour of the housing."),
        "dataType": "STRING",
    }
    specification = {
        "dataSpecification": template or external(IEC_61360),
        "dataSpecificationContent": members(**defaults | content),
    }
    return element(
        "ConceptDescription",
        "Colour",
        id="urn:example:colour",
        category=category,
        embeddedDataSpecifications=[specification],
    )


def environment(*elements: Json, concepts: Sequence[Json] = (), **asset: Any) -> Json:
    shell = element(
        "AssetAdministrationShell",
        "Pump",
        id="urn:example:shell",
        assetInformation={"assetKind": "Instance", "globalAssetId": "urn:example:pump", **asset},
        submodels=[into_submodel()],
    )
    submodel = element("Submodel", "Data", id=SUBMODEL_ID, submodelElements=list(elements) or None)
    return members(
        assetAdministrationShells=[shell],
        submodels=[submodel],
        conceptDescriptions=list(concepts) or None,
    )


def write_package(path: Path, content: Json | Path, attachments: Sequence[str] = ()) -> Path:
    """An attachment is the name of a zip entry for text or a PDF. It holds its own name."""
    if isinstance(content, Path):
        payload, data = f"data{content.suffix}", content.read_bytes()
    else:
        payload, data = "data.json", json.dumps(content).encode()
    entries = {
        "[Content_Types].xml": CONTENT_TYPES,
        "_rels/.rels": _relationships("aasx-origin", ["aasx/aasx-origin"]),
        "aasx/aasx-origin": "",
        "aasx/_rels/aasx-origin.rels": _relationships("aas-spec", [f"aasx/{payload}"]),
        f"aasx/_rels/{payload}.rels": _relationships("aas-suppl", attachments),
    }
    with ZipFile(path, "w") as package:
        for name, text in (entries | {name: name for name in attachments}).items():
            package.writestr(name, text)
        package.writestr(f"aasx/{payload}", data)
    return path


def _relationships(kind: str, entries: Sequence[str]) -> str:
    rows = "".join(
        f'<Relationship Id="R{number}" Target="/{entry}"'
        f' Type="http://admin-shell.io/aasx/relationships/{kind}"/>'
        for number, entry in enumerate(entries)
    )
    return f'<Relationships xmlns="{OPC}/relationships">{rows}</Relationships>'
