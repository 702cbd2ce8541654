from collections.abc import Callable, Iterator
from pathlib import Path

import pytest

from . import nacre
from .receivers import RECEIVERS, hand_over

Complaints = dict[str, list[str]]


@pytest.fixture(scope="session", autouse=True)
def _empty_template_library(tmp_path_factory: pytest.TempPathFactory) -> Iterator[None]:
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("NACRE_DATA_DIR", str(tmp_path_factory.mktemp("home")))
        yield


@pytest.fixture(scope="module")
def folder(tmp_path_factory: pytest.TempPathFactory) -> Path:
    return tmp_path_factory.mktemp("files")


@pytest.fixture(scope="module")
def deliver(folder: Path) -> Callable[[dict[str, list[Path]]], Complaints]:
    """Takes files by metamodel, and gives each to its receivers with XML and with JSON.

    The complaints are listed by the files' stems.
    """

    def complaints(files: dict[str, list[Path]]) -> Complaints:
        packages = {
            metamodel: [
                package
                for payload in nacre.PAYLOADS
                for package in nacre.repack(made, payload, folder / metamodel / payload, metamodel)
            ]
            for metamodel, made in files.items()
        }
        batches = {receiver: packages[receiver.metamodel] for receiver in RECEIVERS}
        found: Complaints = {}
        for verdict in hand_over(batches, folder / "delivered"):
            place = f"{verdict.receiver.name}, {verdict.file.parent.name}"
            found.setdefault(verdict.file.stem, []).extend(
                f"{place}: {fault[:300]}" for fault in verdict.faults[:2]
            )
        return found

    return complaints
