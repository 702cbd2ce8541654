"""What a receiver refuses, `validate --portable` reports and `fix --portable` repairs."""

from collections.abc import Callable
from pathlib import Path

import pytest

from . import nacre
from .conftest import Complaints
from .environments import environment, prop, write_package
from .payload import read_payload
from .receivers import RECEIVERS, hand_over
from .refusals import REFUSALS

each_refusal = pytest.mark.parametrize("name", REFUSALS)


@pytest.fixture(scope="module")
def originals(folder: Path) -> dict[str, Path]:
    return {
        name: write_package(folder / f"{name}.aasx", refusal.content, refusal.attachments)
        for name, refusal in REFUSALS.items()
    }


@pytest.fixture(scope="module")
def refusers(folder: Path, originals: dict[str, Path]) -> set[tuple[str, str]]:
    verdicts = hand_over(dict.fromkeys(RECEIVERS, list(originals.values())), folder / "before")
    return {(verdict.file.stem, verdict.receiver.name) for verdict in verdicts if verdict.faults}


@pytest.fixture(scope="module")
def repaired(folder: Path, originals: dict[str, Path]) -> dict[str, dict[str, Path]]:
    files: dict[str, dict[str, Path]] = {}
    for metamodel in nacre.METAMODELS:
        output = folder / f"repaired-{metamodel}"
        output.mkdir()
        files[metamodel] = {name: output / file.name for name, file in originals.items()}
        for name, file in originals.items():
            fix = ("fix", "--portable", "--metamodel", metamodel)
            nacre.run(*fix, file, files[metamodel][name], findings_allowed=True)
    return files


@pytest.fixture(scope="module")
def complaints(
    repaired: dict[str, dict[str, Path]], deliver: Callable[..., Complaints]
) -> Complaints:
    return deliver({metamodel: list(files.values()) for metamodel, files in repaired.items()})


def problems(file: Path) -> list[dict[str, object]]:
    return nacre.ask("validate", "--portable", file)[0]["problems"]


def test_a_harmless_file_has_no_problem(folder: Path) -> None:
    assert problems(write_package(folder / "harmless.aasx", environment(prop("int", "1")))) == []


@each_refusal
def test_the_named_receivers_refuse(name: str, refusers: set[tuple[str, str]]) -> None:
    assert {receiver for case, receiver in refusers if case == name} == REFUSALS[name].by


@each_refusal
def test_validate_reports_it(name: str, originals: dict[str, Path], tmp_path: Path) -> None:
    file = originals[name]
    if all(each.metamodel == "3.1" for each in RECEIVERS if each.name in REFUSALS[name].by):
        # JSON names no version, and Nacre takes it for 3.0 where it can.
        (file,) = nacre.repack([file], "xml", tmp_path / "declared", "3.1")
    assert any(problem["severity"] == "error" for problem in problems(file))


@each_refusal
def test_every_receiver_accepts_the_repair(name: str, complaints: Complaints) -> None:
    assert not complaints[name], "\n".join(complaints[name])


@each_refusal
def test_the_repair_keeps_every_element(
    name: str, originals: dict[str, Path], repaired: dict[str, dict[str, Path]]
) -> None:
    count = read_payload(originals[name]).census().total()
    for files in repaired.values():
        assert read_payload(files[name]).census().total() == count
