"""node-wot reads a description that Nacre exports, and gets Nacre's values from pymodbus."""

import json
import os
import socket
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest

from . import nacre

SERVER = """
import json, sys
from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.server import StartTcpServer
tables = {name: ModbusSequentialDataBlock(0, row) for name, row in json.loads(sys.argv[2]).items()}
context = ModbusServerContext(ModbusSlaveContext(**tables, zero_mode=True))
StartTcpServer(context=context, address=("127.0.0.1", int(sys.argv[1])))
"""
TABLES = {
    "hr": [0x4366, 0x8000, 0x4366, 0x7856, 0x3412, 0xFFFE, 0x4150, 0x3243, 0x4004, 0, 0, 0],
    "ir": [0, 77],
    "co": [0, 1],
}
OCTETS = "application/octet-stream"
LOW_BYTE = {"modv:mostSignificantByte": False}
# By name: the value, the data type and the form.
POINTS: dict[str, tuple[object, str | None, dict[str, Any]]] = {
    "float": (230.5, None, {"href": "0", "modv:type": "xs:float"}),
    "number": (230.5, "number", {"href": "0?quantity=2"}),
    "double": (2.5, "number", {"href": "8?quantity=4", "modv:type": "xs:decimal"}),
    "lowWord": (
        230.5,
        None,
        {"href": "1", "modv:type": "xs:float", "modv:mostSignificantWord": False},
    ),
    "byteSeq": (
        230.5,
        "number",
        {"href": "1?quantity=2", "contentType": f"{OCTETS};byteSeq=LITTLE_ENDIAN_BYTE_SWAP"},
    ),
    "littleEndian": (305419896, None, {"href": "3", "modv:type": "xsd:int"} | LOW_BYTE),
    "signed": (-2, "integer", {"href": "5"}),
    "unsigned": (65534, None, {"href": "5", "modv:type": "xs:unsignedShort"}),
    "text": ("PAC2", "string", {"href": "6?quantity=2"} | LOW_BYTE),
    "input": (77, None, {"href": "1", "modv:function": "readInputRegisters"}),
    "entity": (
        77,
        None,
        {"href": "1", "modv:entity": "InputRegister", "modv:function": "readCoil"},
    ),
    "coil": (True, None, {"href": "1", "modv:function": "readCoil"}),
}


def listens(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@pytest.fixture(scope="module")
def base() -> Iterator[str]:
    with socket.create_server(("127.0.0.1", 0)) as unused:
        port = unused.getsockname()[1]
    command = ["/usr/bin/python3", "-c", SERVER, str(port), json.dumps(TABLES)]
    with subprocess.Popen(command) as server:
        try:
            while not listens(port):
                assert server.poll() is None, "pymodbus does not start"
                time.sleep(0.05)
            yield f"modbus+tcp://127.0.0.1:{port}/1/"
        finally:
            server.kill()


def read_by_node_wot(description: Path) -> Any:
    done = subprocess.run(
        ["node", Path(__file__).parent / "adapters/node_wot.cjs", description],
        stdout=subprocess.PIPE,
        check=True,
        timeout=60,
        env=os.environ | {"NODE_PATH": str(nacre.ROOT / "build/interop/node_modules")},
    )
    return json.loads(done.stdout)


@pytest.mark.parametrize("counts_from_zero", [True, False])
def test_both_read_the_same_values(base: str, tmp_path: Path, counts_from_zero: bool) -> None:
    properties = {
        name: {"forms": [form | {"modv:zeroBasedAddressing": counts_from_zero}]}
        | ({"type": kind} if kind else {})
        for name, (_, kind, form) in POINTS.items()
    }
    source, model = tmp_path / "meter.td.json", tmp_path / "meter.json"
    source.write_text(json.dumps({"title": "Meter", "base": base, "properties": properties}))
    nacre.run("aid", "import", source, model)
    exported = Path(nacre.run("aid", "export", model, "--out-dir", tmp_path / "out").strip())

    wanted = {name: value for name, (value, _, _) in POINTS.items()}
    assert read_by_node_wot(exported) == wanted
    switch = () if counts_from_zero else ("--numbering", "zero")
    ours = {row["name"]: row["value"] for row in nacre.ask("aid", "read", model, *switch)}
    assert ours == {name: json.dumps(value).strip('"') for name, value in wanted.items()}
