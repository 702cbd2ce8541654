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

NAMES = [
    "sample",
    *TEMPLATES,
    *(f"{template}-all-optional" for template in TEMPLATES),
    *(f"upgraded-{Path(old).stem}" for old in OLD_FILES),
    *(f"part-with-{oddity}" for oddity in ODD_PARTS),
]


def make_files(folder: Path, metamodel: str) -> list[Path]:
    folder.mkdir()
    version = ("--metamodel", metamodel)
    nacre.run("sample", folder / "sample.aasx")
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
