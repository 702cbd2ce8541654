"""Every receiver reads a package whose old submodels were moved to the newest templates."""

from collections.abc import Callable
from pathlib import Path

from . import nacre
from .conftest import Complaints


def test_every_receiver_accepts(folder: Path, deliver: Callable[..., Complaints]) -> None:
    migrated = folder / "migrated.aasx"
    old = nacre.ROOT / "tests/data/migration/old-valve.json"
    assert "Nameplate 3.0" in nacre.run("migrate", old, migrated, findings_allowed=True)
    complaints = deliver(dict.fromkeys(nacre.METAMODELS, [migrated]))["migrated"]
    assert not complaints, "\n".join(complaints)
