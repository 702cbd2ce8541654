"""Every receiver reads what comes of catalogues and dictionaries."""

from collections.abc import Callable
from pathlib import Path

import pytest

from . import nacre
from .conftest import Complaints

DATA = nacre.ROOT / "tests/data"
NAMES = ["bmecat-2005", "bmecat-1.2", "with-dictionary", "class"]


@pytest.fixture(scope="module")
def complaints(folder: Path, deliver: Callable[..., Complaints]) -> Complaints:
    files = [folder / f"{name}.aasx" for name in NAMES]
    new, old, explained, classified = files
    nacre.run("product", classified, "--maker", "M", "--designation", "Lamp", "--order-code", "L")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("NACRE_DATA_DIR", str(folder / "dictionaries"))
        nacre.run("catalogue", "import", DATA / "catalogues/bmecat-2005.xml", new)
        nacre.run("catalogue", "import", DATA / "catalogues/bmecat-1.2.xml", old)
        nacre.run("dictionary", "add", DATA / "dictionaries/eclass-xml")
        nacre.run("catalogue", "import", DATA / "catalogues/bmecat-2005.xml", explained)
        nacre.run("dictionary", "insert", classified, classified, "--class", "27999901")
    return deliver(dict.fromkeys(nacre.METAMODELS, files))


@pytest.mark.parametrize("name", NAMES)
def test_every_receiver_accepts(name: str, complaints: Complaints) -> None:
    assert not complaints[name], "\n".join(complaints[name])
