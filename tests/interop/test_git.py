"""Git compares and merges packages through the lines that the manual gives."""

import os
import re
import subprocess
from pathlib import Path

import pytest

from . import nacre

MANUAL = (nacre.ROOT / "docs/compare.md").read_text(encoding="utf-8")


class Repository:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.package = folder / "pump.aasx"

    def shell(self, line: str) -> subprocess.CompletedProcess[str]:
        who = {"NAME": "Test", "EMAIL": "test@example.com"}
        settings = {
            f"GIT_{role}_{k}": v for role in ("AUTHOR", "COMMITTER") for k, v in who.items()
        }
        settings |= {"PATH": f"{nacre.CLI.parent}:{os.environ['PATH']}", "LC_ALL": "C.UTF-8"}
        settings |= {"GIT_CONFIG_GLOBAL": os.devnull, "LANGUAGE": "en"}
        return subprocess.run(
            ["sh", "-ec", line],
            cwd=self.folder,
            env=os.environ | settings,
            capture_output=True,
            text=True,
        )

    def commit(self, branch: str, rows: str) -> None:
        assert self.shell(f"git checkout -q -b {branch} main").returncode == 0
        table = self.folder / "values.csv"
        table.write_text(f"Name;Value\n{rows}\n")
        nacre.run("table", "import", self.package, table, self.package)
        assert self.shell("git commit -qam Change").returncode == 0

    def values(self) -> list[str]:
        return [each["value"] for each in nacre.ask("show", self.package)[0]["technicalData"]]


@pytest.fixture
def repository(tmp_path: Path) -> Repository:
    made = Repository(tmp_path)
    facts = ("--maker", "Acme", "--designation", "Pump", "--order-code", "P-1")
    nacre.run("product", made.package, *facts, "--value", "Weight=68 kg", "--value", "Head=32 m")
    lines = re.findall(r"^(?:git config|echo) .*$", MANUAL, re.MULTILINE)
    setup = ["git init -q -b main", *lines, "git add .", "git commit -qm Begin"]
    assert made.shell("\n".join(setup)).returncode == 0
    made.commit("theirs", "Weight;70")
    return made


def test_diff_names_the_value(repository: Repository) -> None:
    assert "Weight: 68 kg → 70 kg" in repository.shell("git diff main").stdout
    assert "Added" in repository.shell("git show --ext-diff main").stdout


def test_changes_in_two_places_merge(repository: Repository) -> None:
    repository.commit("ours", "Head;40")
    assert repository.shell("git merge --no-edit theirs").returncode == 0
    assert repository.values() == ["70", "40"]


def test_a_conflict_leaves_a_package_with_our_side(repository: Repository) -> None:
    repository.commit("ours", "Weight;69")
    assert "69 kg → 70 kg" in repository.shell("git merge --no-edit theirs").stdout
    assert "UU pump.aasx" in repository.shell("git status --short").stdout
    assert repository.values() == ["69", "32"]
