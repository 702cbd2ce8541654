"""aas-submodel-validate, without its opinion of a submodel's content."""

import sys

from aas_submodel_validate import validate

from .batch import Job, run_batch


def receive(job: Job) -> list[str]:
    # It relays aas-core3.0's findings as warnings, and aas-core3.0 is a receiver of its own.
    findings = validate(job.file, allow_unmatched=True).as_dict()["findings"]
    return [
        f"{finding['rule']}: {finding['message']}: {finding['subject']}: {finding['detail']}"
        for finding in findings
        if finding["kind"] == "container"
    ]


if __name__ == "__main__":
    run_batch(receive, sys.argv[1:])
