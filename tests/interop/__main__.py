"""Hands files to the receivers, and prints what each refuses. Exits with 1 if any does."""

import argparse
import sys
import tempfile
from pathlib import Path

from .payload import read_payload
from .receivers import RECEIVERS, UNREADABLE, Receiver, Verdict, hand_over


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./dev interop", description=__doc__)
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE", help=".aasx, .xml or .json")
    parser.add_argument(
        "--metamodel",
        choices=sorted({receiver.metamodel for receiver in RECEIVERS}),
        help="ask the receivers of this version; by default XML goes by its namespace, JSON to all",
    )
    parser.add_argument(
        "--receiver",
        action="append",
        choices=[receiver.name for receiver in RECEIVERS],
        help="ask this receiver, whatever the version; may be repeated",
    )
    parser.add_argument("--show", type=int, default=3, help="complaints per receiver and file")
    options = parser.parse_args()
    for file in options.files:
        if not file.is_file():
            parser.error(f"there is no file {file}")
    return options


def receivers_of(file: Path, options: argparse.Namespace) -> list[Receiver]:
    if options.receiver:
        return [receiver for receiver in RECEIVERS if receiver.name in options.receiver]
    try:
        metamodel = options.metamodel or read_payload(file).metamodel
    except UNREADABLE:
        metamodel = None
    matching = [receiver for receiver in RECEIVERS if receiver.metamodel == metamodel]
    return matching or list(RECEIVERS)


def print_report(verdicts: list[Verdict], show: int) -> None:
    for verdict in sorted(verdicts, key=lambda verdict: verdict.file):
        for fault in verdict.faults[:show]:
            print(f"{verdict.file}: {verdict.receiver.name}: {fault[:400]}")
    for receiver in RECEIVERS:
        if accepted := [not each.faults for each in verdicts if each.receiver == receiver]:
            print(f"{receiver.name} accepts {sum(accepted)} of {len(accepted)}")


def main() -> int:
    options = parse_options()
    batches: dict[Receiver, list[Path]] = {}
    for file in options.files:
        for receiver in receivers_of(file, options):
            batches.setdefault(receiver, []).append(file)
    with tempfile.TemporaryDirectory() as scratch:
        verdicts = hand_over(batches, Path(scratch))
    print_report(verdicts, options.show)
    return int(any(verdict.faults for verdict in verdicts))


if __name__ == "__main__":
    sys.exit(main())
