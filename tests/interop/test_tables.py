"""LibreOffice reads and writes the workbooks that Nacre exchanges, and the SDKs read a series."""

import json
import subprocess
from collections.abc import Callable
from pathlib import Path

import pytest

from . import nacre
from .conftest import Complaints
from .environments import environment

AWKWARD = {
    "Formula": ("xs:string", "=1+2"),
    "Code": ("xs:string", "007"),
    "Lines": ("xs:string", " one\r\ntwo _x0041_ "),
    "Long": ("xs:long", "12345678901234567"),
    "Zeros": ("xs:double", "1.10"),
    "Small": ("xs:double", "0.000013"),
    "Day": ("xs:date", "2026-04-22"),
    "Truth": ("xs:boolean", "true"),
}


def through_office(file: Path, form: str) -> Path:
    target = file.parent / "office"
    profile = f"-env:UserInstallation={(file.parent / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", form]
    subprocess.run([*command, "--outdir", target, file], check=True, capture_output=True)
    return target / f"{file.stem}.{form.partition(':')[0]}"


@pytest.fixture(scope="module")
def awkward(folder: Path) -> Path:
    elements = [
        {"modelType": "Property", "idShort": name, "valueType": kind, "value": value}
        for name, (kind, value) in AWKWARD.items()
    ]
    file = folder / "awkward.json"
    file.write_text(json.dumps(environment(*elements)))
    nacre.run("table", "export", file, file.with_suffix(".xlsx"))
    return file


def test_the_office_shows_each_value_as_it_is(awkward: Path) -> None:
    shown = through_office(awkward.with_suffix(".xlsx"), "csv").read_text(errors="replace")
    for value in ("=1+2", "007", "12345678901234567", "1.10", "2026-04-22", "_x0041_"):
        assert value in shown


def test_a_workbook_survives_the_office(awkward: Path, folder: Path) -> None:
    sample = folder / "sample.aasx"
    nacre.run("sample", sample)
    nacre.run("table", "export", sample, sample.with_suffix(".xlsx"))
    for file in (awkward, sample):
        saved = through_office(file.with_suffix(".xlsx"), "xlsx")
        assert nacre.run("table", "import", "--dry-run", file, saved) == ""


def test_a_series_from_the_office(folder: Path, deliver: Callable[..., Complaints]) -> None:
    table, master = folder / "items.csv", folder / "master.aasx"
    table.write_text("File,Serial number,Date of manufacture\nitem,=4700+11,2026-04-22\n")
    facts = ("--maker", "Acme", "--designation", "Pump", "--order-code", "P-1")
    nacre.run("product", master, *facts)
    book = through_office(table, "xlsx")
    nacre.run("series", master, book, "--out-dir", folder / "series")
    nacre.run("series", master, book, "--out", folder / "together.aasx")
    made = [folder / "series/item.aasx", folder / "together.aasx"]
    assert [nacre.ask("show", each)[0]["serialNumber"] for each in made] == ["4711"] * 2
    assert not any(deliver(dict.fromkeys(nacre.METAMODELS, made)).values())
