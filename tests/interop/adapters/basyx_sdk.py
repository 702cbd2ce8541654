"""The BaSyx Python SDK, in whichever version is installed."""

import logging
import sys
from typing import Any

from basyx.aas import model
from basyx.aas.adapter import aasx, json, xml

from .batch import Job, run_batch


class ErrorLog(logging.Handler):
    """BaSyx drops what it cannot read, and says so only in its log."""

    def __init__(self) -> None:
        super().__init__(logging.ERROR)
        self.messages: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.messages.append(record.getMessage())


def read(job: Job, attachments: Any) -> Any:
    if job.file.suffix == ".json":
        with job.file.open(encoding="utf-8-sig") as stream:
            return json.read_aas_json_file(stream)
    if job.file.suffix == ".xml":
        return xml.read_aas_xml_file(str(job.file))
    # Version 2 renamed the class.
    store = getattr(model, "DictIdentifiableStore", model.DictObjectStore)()
    with aasx.AASXReader(job.file) as reader:
        reader.read_into(store, attachments)
        reader.get_core_properties()
        reader.get_thumbnail()
    return store


def write_copies(job: Job, store: Any, attachments: Any) -> None:
    xml.write_aas_xml_file(str(job.folder / "copy.xml"), store)
    for payload in ("xml", "json"):
        with aasx.AASXWriter(job.folder / f"copy.{payload}.aasx") as writer:
            part = f"/aasx/data.{payload}"
            writer.write_all_aas_objects(part, store, attachments, write_json=payload == "json")


def receive(job: Job) -> list[str]:
    log, logger = ErrorLog(), logging.getLogger("basyx")
    logger.addHandler(log)
    try:
        attachments = aasx.DictSupplementaryFileContainer()
        store = read(job, attachments)
        json.write_aas_json_file(str(job.folder / "copy.json"), store)
        if job.wants_copies:
            write_copies(job, store, attachments)
    finally:
        logger.removeHandler(log)
    return log.messages


if __name__ == "__main__":
    run_batch(receive, sys.argv[1:])
