"""The command line that all adapters share: `read|copy FOLDER FILE...`.

For the file number N, from 0, an adapter leaves in FOLDER/N:
- `faults`, with a line for each complaint of the receiver;
- `copy.json`, the environment as the receiver holds it, if the receiver can write;
- with `copy`, also `copy.xml`, `copy.xml.aasx` and `copy.json.aasx`, as far as it can write them.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Job:
    file: Path
    folder: Path
    wants_copies: bool


def run_batch(receive: Callable[[Job], Iterable[str]], arguments: list[str]) -> None:
    mode, output, *files = arguments
    for number, file in enumerate(files):
        job = Job(Path(file), Path(output, str(number)), mode == "copy")
        job.folder.mkdir()
        try:
            faults = list(receive(job))
        except Exception as refusal:  # Receivers refuse with exceptions of any class.
            faults = [f"{type(refusal).__name__}: {refusal}"]
        lines = "".join(" ".join(fault.split()) + "\n" for fault in faults)
        (job.folder / "faults").write_text(lines, "utf-8", "backslashreplace")
