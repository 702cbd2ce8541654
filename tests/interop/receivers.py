"""The programs that receive Nacre's files, and how to ask them."""

import os
import subprocess
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from xml.etree.ElementTree import ParseError
from zipfile import BadZipFile

from .payload import read_payload

HERE = Path(__file__).resolve().parent
UNREADABLE = (BadZipFile, LookupError, ParseError, ValueError)


@dataclass(frozen=True)
class Receiver:
    name: str
    metamodel: str
    installation: str
    adapter: tuple[str, ...] = ()

    def command(self) -> list[str]:
        install = [str(HERE / "install"), self.installation]
        folder = subprocess.check_output(install, text=True).strip()
        if self.adapter:
            module, *arguments = self.adapter
            return [f"{folder}/bin/python", "-EB", "-m", f"interop.adapters.{module}", *arguments]
        return [
            f"{folder}/java",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Dlog4j.provider=org.apache.logging.log4j.simple.internal.SimpleProvider",
            "-cp",
            f"{folder}:{folder}/lib/*",
            "Aas4jAdapter",
        ]


RECEIVERS = (
    Receiver("aas4j-1", "3.0", "aas4j-1.0.5"),
    Receiver("aas4j-3", "3.1", "aas4j-3.0.1"),
    Receiver("basyx-1", "3.0", "deployed", ("basyx_sdk",)),
    Receiver("basyx-2", "3.1", "newest", ("basyx_sdk",)),
    Receiver("test-engines", "3.0", "deployed", ("engines",)),
    Receiver("aas-core3.0", "3.0", "newest", ("aas_core", "aas_core3")),
    Receiver("aas-core3.1", "3.1", "newest", ("aas_core", "aas_core3_1")),
    Receiver("submodel-validate", "3.0", "newest", ("submodel_validate",)),
)


@dataclass(frozen=True)
class Verdict:
    receiver: Receiver
    file: Path
    faults: list[str]
    copies: list[Path]


def hand_over(
    batches: Mapping[Receiver, Sequence[Path]], scratch: Path, *, copy: bool = False
) -> list[Verdict]:
    """Starts each receiver once, for all its files. With `copy` it also writes what it read."""

    def ask(receiver: Receiver) -> list[Verdict]:
        files, output = batches[receiver], scratch / receiver.name
        output.mkdir(parents=True)
        subprocess.run(
            [*receiver.command(), "copy" if copy else "read", output, *map(Path.resolve, files)],
            cwd=HERE.parent,
            env=os.environ | {"LC_ALL": "C.UTF-8"},
            check=True,
        )
        return [_verdict(receiver, file, output / str(n)) for n, file in enumerate(files)]

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        answers = pool.map(ask, [receiver for receiver, files in batches.items() if files])
        return [verdict for answer in answers for verdict in answer]


def _verdict(receiver: Receiver, file: Path, folder: Path) -> Verdict:
    faults = (folder / "faults").read_text("utf-8").splitlines()
    if (folder / "copy.json").exists() and not faults:
        faults = _dropped(file, folder / "copy.json")
    return Verdict(receiver, file, faults, sorted(folder.glob("copy.*")))


def _dropped(file: Path, copy: Path) -> list[str]:
    try:
        lost = read_payload(file).census() - read_payload(copy).census()
    except UNREADABLE as cause:
        return [f"Cannot tell whether it drops something: {cause}"]
    return [f"It silently drops {count} of class {name}." for name, count in lost.items()]
