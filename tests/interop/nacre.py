"""Runs the nacre-cli that is built, or the one that NACRE_CLI names."""

import json
import os
import subprocess
from collections.abc import Sequence
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
CLI = Path(os.environ.get("NACRE_CLI", ROOT / "build/release/bin/nacre-cli"))
METAMODELS = ("3.0", "3.1")
PAYLOADS = ("xml", "json")


def run(*arguments: str | Path, findings_allowed: bool = False) -> str:
    done = subprocess.run(
        [CLI, *arguments],
        capture_output=True,
        encoding="utf-8",
        env=os.environ | {"LANGUAGE": "en", "LC_ALL": "C.UTF-8"},
    )
    if done.returncode not in ((0, 1) if findings_allowed else (0,)):
        raise RuntimeError(f"{done.args} exits with {done.returncode}: {done.stdout}{done.stderr}")
    return done.stdout


def ask(*arguments: str | Path) -> Any:
    """The JSON that a command prints."""
    return json.loads(run(*arguments, "--json", findings_allowed=True))


def repack(files: Sequence[Path], payload: str, folder: Path, metamodel: str) -> list[Path]:
    """The files as packages with this kind of payload."""
    folder.mkdir(parents=True)
    options = ("--to", "aasx", "--payload", payload, "--metamodel", metamodel)
    run("convert", *options, "--out-dir", folder, *files)
    return [folder / f"{file.stem}.aasx" for file in files]
