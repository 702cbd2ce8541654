"""aas-core, whose module is the first argument. It knows no packages, so it gets the payload."""

import io
import json
import sys
from importlib import import_module

from ..payload import read_payload
from .batch import Job, run_batch


class AasCore:
    def __init__(self, module: str) -> None:
        self.jsonization = import_module(f"{module}.jsonization")
        self.xmlization = import_module(f"{module}.xmlization")
        self.verification = import_module(f"{module}.verification")

    def receive(self, job: Job) -> list[str]:
        payload = read_payload(job.file)
        try:
            if payload.is_json:
                environment = self.jsonization.environment_from_jsonable(json.loads(payload.data))
            else:
                text = io.StringIO(payload.data.decode("utf-8-sig"))
                environment = self.xmlization.environment_from_stream(text)
        except (
            self.jsonization.DeserializationException,
            self.xmlization.DeserializationException,
        ) as refusal:
            return [f"{refusal.path}: {refusal.cause}"]
        copy = json.dumps(self.jsonization.to_jsonable(environment))
        (job.folder / "copy.json").write_text(copy, "utf-8")
        if job.wants_copies:
            (job.folder / "copy.xml").write_text(self.xmlization.to_str(environment), "utf-8")
        return [f"{error.path}: {error.cause}" for error in self.verification.verify(environment)]


if __name__ == "__main__":
    run_batch(AasCore(sys.argv[1]).receive, sys.argv[2:])
