"""For each kind of refusal, a file that shows it. The JSON schema of 3.0 allows them all."""

from dataclasses import dataclass

from .environments import (
    SUBMODEL_ID,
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
    reference,
    texts,
)

BASYX = {"basyx-1", "basyx-2"}
AAS4J = {"aas4j-1", "aas4j-3"}
CORE = {"aas-core3.0", "aas-core3.1"}
ENGINES = {"test-engines"}
MANUAL = "aasx/files/manual.txt"


@dataclass(frozen=True)
class Refusal:
    """`by` names exactly the receivers that refuse the content as a package with JSON."""

    by: set[str]
    content: Json
    attachments: tuple[str, ...] = ()


def _of(by: set[str], *elements: Json) -> Refusal:
    return Refusal(by, environment(*elements))


def _red(**attributes: object) -> Json:
    return prop("string", "red", "Colour", **attributes)


def _item(semantic_id: Json) -> Json:
    return element("Capability", None, semanticId=semantic_id)


_COLOUR = reference("ModelReference", ("ConceptDescription", "urn:example:colour"))
_SERIAL = [{"name": "serialNumber", "value": "4711"}]

_TEXTS = {
    "language-upper-case": _of({"basyx-1"}, _red(description=texts(EN="Colour"))),
    "language-three-letters": _of({"basyx-1"}, _red(description=texts(deu="Farbe"))),
    "language-two-spellings": _of({"basyx-1"}, _red(description=texts(en="Colour", EN="Hue"))),
    "language-repeated": _of(CORE, _red(description=texts(en="Colour") + texts(en="Hue"))),
    "display-name": _of({"basyx-1"}, _red(displayName=texts(en="Colour " * 9 + "of"))),
    "id-short-one-letter": _of({"aas-core3.1"}, prop("int", "1", "X")),
    "element-category": _of(ENGINES | {"aas-core3.0"}, _red(category="PROPERTY")),
    "extension-type": _of(BASYX, _red(extensions=[{"name": "origin", "value": "catalogue"}])),
    "template-qualifier": _of(
        ENGINES | CORE,
        _red(qualifiers=[{"kind": "TemplateQualifier", "type": "Hint", "valueType": "xs:string"}]),
    ),
}

_VALUES = {
    "value-with-unit": _of(BASYX | ENGINES | CORE, prop("float", "48 V")),
    "value-empty": _of(BASYX | ENGINES | CORE, prop("int", "")),
    "value-with-blank": _of(CORE, prop("int", " 1")),
    "unsigned-int": _of({"basyx-1"}, prop("unsignedInt", "7")),
    "date-before-year-one": _of(BASYX, prop("date", "-0044-03-15")),
    "year-of-five-digits": _of({"basyx-1"}, prop("gYear", "12000")),
    "hour-24": _of({"basyx-1"}, prop("dateTime", "2024-05-01T24:00:00Z")),
    "leap-day-with-zone": _of(BASYX, prop("gMonthDay", "--02-29Z")),
    "largest-float": _of(ENGINES, prop("float", "3.4028235E38")),
    "uri-with-blank": _of(ENGINES | CORE, prop("anyURI", "https://example.com/a b")),
    "uri-with-umlaut": _of({"aas-core3.1"}, prop("anyURI", "https://example.com/tür")),
    "empty-blob": _of(ENGINES, element("Blob", contentType="text/plain", value="")),
}

_LISTS = {
    "list-abstract": _of(BASYX | ENGINES, element_list("SubmodelElement", prop("int", "1", None))),
    "list-mixed": _of(
        BASYX | ENGINES,
        element_list("SubmodelElement", prop("int", "1", None), element("Capability", None)),
    ),
    "list-of-subclass": _of(
        BASYX | ENGINES,
        element_list(
            "RelationshipElement",
            element("AnnotatedRelationshipElement", None, first=external(), second=external()),
        ),
    ),
    "list-value-type": _of(BASYX | {"aas-core3.0"}, element_list("Property")),
    "list-semantics": Refusal(
        BASYX | ENGINES,
        environment(
            element_list(
                "Capability", _item(_COLOUR), semanticIdListElement=external("urn:example:colour")
            ),
            concepts=[concept()],
        ),
    ),
    "list-id-short": _of(
        BASYX | ENGINES | {"aas-core3.0"},
        element_list("Capability", element("Capability"), element("Capability")),
    ),
}

_REFERENCES = {
    "external-reference-key": Refusal(
        BASYX | ENGINES | CORE,
        environment(_red(semanticId=_COLOUR | {"type": "ExternalReference"}), concepts=[concept()]),
    ),
    "extension-reference": _of(
        BASYX, _red(extensions=[{"name": "origin", "refersTo": [external()]}])
    ),
    "key-type": _of(
        BASYX,
        element(
            "ReferenceElement", value=reference("ModelReference", ("Identifiable", SUBMODEL_ID))
        ),
    ),
    "event-observed": _of(BASYX | ENGINES | CORE, event(observed=external())),
    "event-broker": _of(ENGINES | CORE, event(messageBroker=external())),
    "event-interval": _of(BASYX | CORE, event(direction="input", maxInterval="PT1S")),
    "entity-ids": _of(
        CORE,
        element(
            "Entity",
            entityType="SelfManagedEntity",
            globalAssetId="urn:example:motor",
            specificAssetIds=_SERIAL,
        ),
    ),
    "co-managed-entity": _of(
        BASYX | ENGINES | {"aas-core3.0"},
        element("Entity", entityType="CoManagedEntity", globalAssetId="urn:example:motor"),
    ),
    "global-asset-id": Refusal(
        ENGINES,
        environment(specificAssetIds=[{"name": "globalAssetId", "value": "urn:example:pump"}]),
    ),
    "external-subject": Refusal(
        BASYX | ENGINES | CORE,
        environment(specificAssetIds=[_SERIAL[0] | {"externalSubjectId": into_submodel()}]),
    ),
}

_CONCEPTS = {
    name: Refusal(by, environment(concepts=[description]))
    for name, by, description in (
        ("concept-category", ENGINES, concept(category="PROPERTY")),
        ("concept-definition", ENGINES | CORE, concept(definition=None)),
        ("concept-english", ENGINES | CORE, concept(preferredName=texts(de="Farbe"))),
        ("concept-unit", ENGINES | CORE, concept(dataType="REAL_MEASURE")),
        ("data-specification", {"basyx-2"}, concept(template=_COLOUR)),
    )
}

_CONCEPTS["concept-repeated"] = Refusal(
    BASYX, environment(concepts=[concept(), concept(definition=texts(en="The paint."))])
)

_FILES = {
    "url-with-blank": _of(ENGINES | CORE, file("https://example.com/a b.txt")),
    "missing-part": _of(BASYX | AAS4J, file(f"/{MANUAL}")),
    "missing-part-as-uri": _of(AAS4J, file(f"file:///{MANUAL}")),
    "missing-thumbnail": Refusal(
        AAS4J | {"basyx-2"}, environment(defaultThumbnail={"path": "/pump.png"})
    ),
    "part-without-slash": Refusal(BASYX, environment(file(MANUAL)), (MANUAL,)),
    "part-relative": Refusal(AAS4J, environment(file("./files/manual.txt")), (MANUAL,)),
    "part-as-host": Refusal(AAS4J, environment(file(f"file://{MANUAL}")), (MANUAL,)),
    "part-name-with-blank": Refusal(
        {"aas4j-1"}, environment(file("/aasx/data%20sheet.txt")), ("aasx/data%20sheet.txt",)
    ),
}

REFUSALS = _TEXTS | _VALUES | _LISTS | _REFERENCES | _CONCEPTS | _FILES
