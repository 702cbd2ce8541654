"""Receivers open packages with encrypted parts or a signing policy, and OpenSSL decrypts a part."""

import subprocess
from pathlib import Path
from zipfile import ZipFile

import pytest

from . import nacre
from .environments import element, environment, file, prop, write_package
from .receivers import RECEIVERS, hand_over

MANUAL = "aasx/files/manual.txt"


def openssl(*arguments: str | Path) -> bytes:
    return subprocess.run(["openssl", *arguments], capture_output=True, check=True).stdout


@pytest.fixture(scope="module")
def key(folder: Path) -> Path:
    """A key and its certificate in one file."""
    path = folder / "buyer.pem"
    request = ("req", "-x509", "-nodes", "-newkey", "rsa:2048", "-subj", "/CN=Buyer")
    openssl(*request, "-keyout", path, "-out", path)
    return path


def protect(folder: Path, key: Path, metamodel: str, payload: str) -> list[Path]:
    content = environment(file(f"/{MANUAL}"))
    paid = [prop("string", "a secret")]
    content["submodels"].append(
        element("Submodel", "Forecast", id="urn:example:forecast", submodelElements=paid)
    )
    sources = [
        write_package(folder / "source.aasx", content, [MANUAL]),
        write_package(folder / "bare.aasx", environment(prop("string", "text"))),
    ]
    source, bare = nacre.repack(sources, payload, folder / f"{metamodel}-{payload}", metamodel)
    locked, signed, amended, empty = (
        source.with_stem(name) for name in ("locked", "signed", "amended", "no-attachments")
    )
    parts = ("--submodel", "Forecast", "--attachment", "manual.txt")
    nacre.run("encrypt", source, locked, "--for", key, *parts)
    policy = ("--key", key, "--allow", "attachments,thumbnail,properties")
    nacre.run("sign", locked, signed, *policy)
    nacre.run("sign", bare, empty, *policy)
    note = folder / "note.txt"
    note.write_text("Delivered.")
    # Beside an encrypted submodel, no added file counts as allowed.
    nacre.run("attach", empty, amended, note)
    nacre.run("verify", "--accept-allowed", "--trust", key, amended)
    return [locked, signed, amended, empty]


@pytest.fixture(scope="module")
def packages(folder: Path, key: Path) -> dict[str, list[Path]]:
    return {
        metamodel: [
            each for payload in nacre.PAYLOADS for each in protect(folder, key, metamodel, payload)
        ]
        for metamodel in nacre.METAMODELS
    }


def test_basyx_and_aas4j_open_them(folder: Path, packages: dict[str, list[Path]]) -> None:
    batches = {
        receiver: packages[receiver.metamodel]
        for receiver in RECEIVERS
        if receiver.name.startswith(("aas4j", "basyx", "test-engines"))
    }
    verdicts = hand_over(batches, folder / "received")
    assert verdicts
    assert not [(each.receiver.name, each.file, each.faults) for each in verdicts if each.faults]


def test_openssl_decrypts_a_part(folder: Path, key: Path, packages: dict[str, list[Path]]) -> None:
    def decrypted(entry: str) -> bytes:
        with ZipFile(packages["3.0"][0]) as package:
            sealed = package.extract(entry, folder / "parts")
        return openssl("cms", "-decrypt", "-binary", "-inform", "DER", "-in", sealed, "-recip", key)

    assert decrypted(f"{MANUAL}.p7m") == MANUAL.encode()
    submodel = folder / "forecast.aasx"
    submodel.write_bytes(decrypted("aasx/files/Forecast.aasx.p7m"))
    with ZipFile(submodel) as package:
        assert b"a secret" in package.read("aasx/data.xml")
