"""Times pushing and pulling 1,000 shells against a plain, sequential client."""

import http.client
import json
import statistics
import sys
import tempfile
import time
from base64 import urlsafe_b64encode
from collections.abc import Callable
from pathlib import Path
from typing import Any

from . import nacre, servers

COUNT = 1000
ROUNDS = 3
Fleet = dict[str, list[dict[str, Any]]]


def fleet_named(name: str) -> Fleet:
    fleet: Fleet = {"assetAdministrationShells": [], "submodels": []}
    for number in range(COUNT):
        own = f"urn:{name}:{number}"
        values = [
            {"modelType": "Property", "idShort": f"P{i}", "valueType": "xs:int", "value": str(i)}
            for i in range(10)
        ]
        link = {"type": "ModelReference", "keys": [{"type": "Submodel", "value": f"{own}:data"}]}
        asset = {"assetKind": "Instance", "globalAssetId": f"{own}:asset"}
        fleet["submodels"].append(
            {
                "modelType": "Submodel",
                "id": f"{own}:data",
                "idShort": "Data",
                "submodelElements": values,
            }
        )
        fleet["assetAdministrationShells"].append(
            {
                "modelType": "AssetAdministrationShell",
                "id": own,
                "idShort": f"S{number}",
                "assetInformation": asset,
                "submodels": [link],
            }
        )
    return fleet


class PlainClient:
    """Keeps its connection open. It writes without looking first, and reads shells by the page."""

    def __init__(self, address: str, prefix: str) -> None:
        self.connection = http.client.HTTPConnection(address.removeprefix("http://"))
        self.prefix = prefix

    def ask(self, route: str, body: Any = None) -> Any:
        method, data = ("POST", json.dumps(body).encode()) if body else ("GET", None)
        headers = {"Content-Type": "application/json", "Accept": "application/json"}
        self.connection.request(method, f"{self.prefix}/{route}", data, headers)
        answer = self.connection.getresponse()
        if answer.status >= 300:
            raise RuntimeError(f"{method} {route}: {answer.status}")
        return json.load(answer)

    def push(self, fleet: Fleet) -> None:
        for route, name in (("submodels", "submodels"), ("shells", "assetAdministrationShells")):
            for each in fleet[name]:
                self.ask(route, each)

    def pull(self) -> None:
        cursor = ""
        while (page := self.ask(f"shells?limit=100{cursor}"))["result"]:
            for shell in page["result"]:
                target = shell["submodels"][0]["keys"][0]["value"].encode()
                self.ask("submodels/" + urlsafe_b64encode(target).decode().rstrip("="))
            if not (following := page.get("paging_metadata", {}).get("cursor")):
                break
            cursor = f"&cursor={following}"

    def clear(self, fleet: Fleet) -> None:
        for route, name in (("submodels", "submodels"), ("shells", "assetAdministrationShells")):
            for each in fleet[name]:
                key = urlsafe_b64encode(each["id"].encode()).decode().rstrip("=")
                self.connection.request("DELETE", f"{self.prefix}/{route}/{key}")
                self.connection.getresponse().read()


def seconds_of(work: Callable[..., object], *arguments: object) -> float:
    start = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - start


def measure(name: str, folder: Path) -> None:
    fleet = fleet_named("fleet")
    file = folder / "fleet.json"
    file.write_text(json.dumps(fleet))
    with servers.running(servers.command_of(name)) as address:
        plain = PlainClient(address, "" if name == "basyx-java" else "/api/v3.0")
        rounds = []
        for _ in range(ROUNDS + 1):
            times = [seconds_of(plain.push, fleet), seconds_of(plain.pull)]
            plain.clear(fleet)
            times.append(seconds_of(nacre.run, "push", "--parallel", file, address))
            times.append(seconds_of(nacre.run, "pull", address, folder / "back.json"))
            plain.clear(fleet)
            rounds.append(times)
    # The first round warms the server up.
    medians = [statistics.median(each) for each in zip(*rounds[1:], strict=True)]
    for job, yardstick, own in zip(("push", "pull"), medians[:2], medians[2:], strict=True):
        ratio = own / yardstick
        print(f"{name} {job}: {own:.2f} s, plain client {yardstick:.2f} s, ratio {ratio:.2f}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for server in sys.argv[1:] or ("basyx-java", "basyx-python"):
            measure(server, Path(scratch))
