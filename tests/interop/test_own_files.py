"""Every receiver reads what Nacre itself makes, without `--portable`."""

from collections.abc import Callable
from pathlib import Path

import pytest

from . import nacre
from .conftest import Complaints
from .environments import environment, file, write_package

TEMPLATES = [each["name"] for each in nacre.ask("templates", "list") if each["builtIn"]]
# Each with the attachments that it names.
OLD_FILES = {"v1.xml": ["aasx/manual.pdf"], "v2.json": [], "rc01.json": [], "rc02.xml": []}
# Neither is a valid part name, so Nacre has to spell them another way.
ODD_PARTS = {"blank": "aasx/data sheet.txt", "umlaut": "aasx/Maße.txt"}
PRODUCTS = ("product", "instance", "battery", "with-rules")

NAMES = [
    "sample",
    *PRODUCTS,
    *TEMPLATES,
    *(f"{template}-all-optional" for template in TEMPLATES),
    *(f"upgraded-{Path(old).stem}" for old in OLD_FILES),
    *(f"part-with-{oddity}" for oddity in ODD_PARTS),
]


def make_products(folder: Path) -> None:
    product, instance, battery, ruled = (folder / f"{name}.aasx" for name in PRODUCTS)
    manual = folder / "Anleitung (Maße)_de.txt"
    manual.write_text("Text")
    facts = ("--maker", "Müller", "--designation", "Pump", "--order-code", "P-1")
    document = ("--document", f"03-02={manual}")
    values = ("--value", "Supply voltage=24 V", "--value", "Temperature=-10 … 120 °C")
    nacre.run("product", product, *facts, *document, *values, "--part", folder / "sample.aasx")
    nacre.run("product", instance, "--from", product, "--serial-number", "007")
    nacre.run("product", battery, *facts, *document, "--template", "battery-passport")
    nacre.run("rules", "battery", battery, folder / "rules.txt")
    nacre.run("rules", "attach", folder / "rules.txt", battery, ruled)


def make_files(folder: Path, metamodel: str) -> list[Path]:
    folder.mkdir()
    version = ("--metamodel", metamodel)
    nacre.run("sample", folder / "sample.aasx")
    make_products(folder)
    for template in TEMPLATES:
        new = ("new", *version, "--template", template)
        nacre.run(*new, folder / f"{template}.aasx")
        nacre.run(*new, "--all-optional", folder / f"{template}-all-optional.aasx")
    for old, attachments in OLD_FILES.items():
        source = write_package(folder / f"{old}.aasx", nacre.ROOT / "tests/data" / old, attachments)
        upgraded = folder / f"upgraded-{Path(old).stem}.aasx"
        nacre.run("fix", *version, source, upgraded, findings_allowed=True)
    for oddity, part in ODD_PARTS.items():
        content = environment(file(f"/{part}"), defaultThumbnail={"path": f"/{part}"})
        source = write_package(folder / f"{oddity}.aasx", content, [part])
        nacre.run("convert", *version, source, folder / f"part-with-{oddity}.aasx")
    return [folder / f"{name}.aasx" for name in NAMES]


@pytest.fixture(scope="module")
def complaints(folder: Path, deliver: Callable[..., Complaints]) -> Complaints:
    return deliver({each: make_files(folder / f"made-{each}", each) for each in nacre.METAMODELS})


@pytest.mark.parametrize("name", NAMES)
def test_every_receiver_accepts(name: str, complaints: Complaints) -> None:
    assert not complaints[name], "\n".join(complaints[name])
