"""The IDTA's test engines, without their opinion of a submodel's content."""

import sys
from typing import Any

from aas_test_engines import file as engines

from .batch import Job, run_batch


def faults(result: Any) -> list[str]:
    if result.ok() or result.message.startswith("Check submodel '"):
        return []
    failed = [step for step in result.sub_results if not step.ok()]
    return [fault for step in failed for fault in faults(step)] if failed else [result.message]


def receive(job: Job) -> list[str]:
    checks = {".json": engines.check_json_file, ".xml": engines.check_xml_file}
    with job.file.open("rb") as stream:
        return faults(checks.get(job.file.suffix, engines.check_aasx_file)(stream))


if __name__ == "__main__":
    run_batch(receive, sys.argv[1:])
