"""zbar reads the QR labels, and Poppler the data sheet, as a scanner and a PDF viewer would."""

import json
import subprocess
from pathlib import Path

import pytest

from . import nacre

LINK = "https://example.com/Pump?.1P=4711&.S=%23007"


def shell_file(folder: Path, kind: str) -> Path:
    shell = {
        "modelType": "AssetAdministrationShell",
        "id": "urn:example:shell",
        "assetInformation": {"assetKind": kind, "globalAssetId": LINK},
    }
    file = folder / "shell.json"
    file.write_text(json.dumps({"assetAdministrationShells": [shell]}))
    return file


def scan(file: Path) -> str:
    """What the code holds, after printing the file's first page at 300 dots per inch."""
    printed = file.with_name("printed.png")
    if file.suffix == ".svg":
        subprocess.check_call(["rsvg-convert", "-d", "300", "-p", "300", "-o", printed, file])
    elif file.suffix == ".pdf":
        stem = printed.with_suffix("")
        subprocess.check_call(["pdftoppm", "-r", "300", "-png", "-singlefile", file, stem])
    else:
        printed = file
    command = ["zbarimg", "--quiet", "--raw", "--nodbus", str(printed)]
    return subprocess.check_output(command, text=True).strip()


@pytest.mark.parametrize("suffix", [".svg", ".png", ".pdf"])
@pytest.mark.parametrize("kind", ["Instance", "Type"])
def test_zbar_reads_the_label(tmp_path: Path, kind: str, suffix: str) -> None:
    label = tmp_path / f"label{suffix}"
    assert nacre.run("label", shell_file(tmp_path, kind), label).strip() == LINK
    assert scan(label) == LINK


def test_poppler_reads_the_data_sheet(tmp_path: Path) -> None:
    sample, sheet = tmp_path / "sample.aasx", tmp_path / "sheet.pdf"
    nacre.run("sample", sample)
    nacre.run("report", sample, sheet)
    text = subprocess.check_output(["pdftotext", "-layout", sheet, "-"], encoding="utf-8")
    (pump,) = nacre.ask("show", sample)
    assert pump["serialNumber"] in text
    assert "68.5 kg" in text
    assert scan(sheet) == nacre.run("label", sample, tmp_path / "label.svg").strip()
