"""Starts real servers, each empty and on loopback."""

import socket
import subprocess
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

HERE = Path(__file__).resolve().parent
NAMES = ("basyx-python", "faaast", "basyx-java")


def installed(name: str) -> Path:
    return Path(subprocess.check_output([HERE / "install", name], text=True).strip())


def command_of(name: str) -> list[str | Path]:
    if name == "basyx-python":
        return [installed("deployed") / "bin/python", "-IB", HERE / "adapters/basyx_server.py"]
    folder = installed(name)
    main = "FaaastServer" if name == "faaast" else "org.nacre.BasyxServer"
    return [folder / "java", "-XX:TieredStopAtLevel=1", "-cp", f"{folder}:{folder}/lib/*", main]


def is_listening(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@contextmanager
def running(command: Sequence[str | Path]) -> Iterator[str]:
    """Gives the command a free port as its last argument, and yields the server's address."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with (
        tempfile.TemporaryDirectory() as folder,
        tempfile.TemporaryFile("w+") as log,
        subprocess.Popen([*command, str(port)], cwd=folder, stdout=log, stderr=log) as server,
    ):
        try:
            limit = time.monotonic() + 180
            while not is_listening(port):
                if server.poll() is not None or time.monotonic() > limit:
                    log.seek(0)
                    raise RuntimeError(f"{command} does not start: {log.read()[-3000:]}")
                time.sleep(0.1)
            yield f"http://127.0.0.1:{port}"
        finally:
            server.kill()
