"""Packages go to real servers and come back, and a real identity provider gives the tokens."""

import base64
import hashlib
import json
import os
import subprocess
import threading
import urllib.request
import zipfile
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from . import nacre, servers

PACKAGES = nacre.ROOT.parent / "shared/data/packages"
# Straight to loopback, whatever proxy the environment names.
OPENER = urllib.request.build_opener(urllib.request.ProxyHandler({}))


@pytest.fixture(scope="module", params=servers.NAMES)
def server(request):
    with servers.running(servers.command_of(request.param)) as address:
        yield address


def push(*arguments):
    return subprocess.run(
        [nacre.CLI, "push", *arguments],
        capture_output=True,
        text=True,
        env=os.environ | {"LANGUAGE": "en", "LC_ALL": "C.UTF-8"},
    )


def reference(kind, target):
    return {"type": "ModelReference", "keys": [{"type": kind, "value": target}]}


def package(path, name, manual=b"Keep it dry.", picture=False, **values):
    """A product with numbers, a blob and an attachment."""
    elements = [
        {"modelType": "Property", "idShort": key, "valueType": "xs:decimal", "value": value}
        for key, value in ({"Weight": "1.50", "Head": "32"} | values).items()
        if value
    ]
    elements += [
        {"modelType": "Blob", "idShort": "Key", "contentType": "text/plain", "value": "c2VjcmV0"},
        {"modelType": "File", "idShort": "Manual", "contentType": "text/plain"}
        | {"value": "/aasx/files/manual.txt"},
    ]
    shell = {"modelType": "AssetAdministrationShell", "id": f"urn:{name}?>", "idShort": name}
    shell["assetInformation"] = {"assetKind": "Type", "globalAssetId": f"urn:asset:{name}"}
    if picture:
        thumbnail = {"path": "/aasx/files/manual.txt", "contentType": "text/plain"}
        shell["assetInformation"]["defaultThumbnail"] = thumbnail
    shell["submodels"] = [reference("Submodel", f"urn:{name}:data")]
    data = {"modelType": "Submodel", "id": f"urn:{name}:data", "idShort": "Data"}
    source = path.with_suffix(".json")
    content = {"assetAdministrationShells": [shell]}
    source.write_text(json.dumps(content | {"submodels": [data | {"submodelElements": elements}]}))
    nacre.run("convert", source, path)
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr("aasx/files/manual.txt", manual)
    nacre.run("fix", "--portable", path, path, findings_allowed=True)
    return path


def state_on(server, name, folder):
    back = folder / "back.aasx"
    nacre.run("pull", server, back, "--shell", f"urn:{name}?>")
    nacre.run("convert", back, folder / "back.json")
    elements = json.loads((folder / "back.json").read_text())["submodels"][0]["submodelElements"]
    values = {each["idShort"]: each["value"] for each in elements}
    with zipfile.ZipFile(back) as archive:
        return values | {"Manual": archive.read(values["Manual"].lstrip("/"))}


def test_a_product_comes_back_and_a_second_push_writes_nothing(server, tmp_path):
    file = package(tmp_path / "a.aasx", "whole")
    assert "New: Submodel Data" in nacre.run("push", file, server)
    state = state_on(server, "whole", tmp_path)
    assert (float(state["Weight"]), state["Key"]) == (1.5, "c2VjcmV0")
    assert state["Manual"] == b"Keep it dry."
    assert "nothing to write" in nacre.run("push", file, server)
    assert "whole" in nacre.run("find", "--text", "Weight", server)


def test_attachments_of_one_name_stay_apart(server, tmp_path):
    for name in ("first", "second"):
        nacre.run("push", package(tmp_path / f"{name}.aasx", name, name.encode()), server)
    for name in ("first", "second"):
        assert state_on(server, name, tmp_path)["Manual"] == name.encode()


def test_pictures_of_one_name_stay_apart(server, tmp_path):
    for name in ("red", "blue"):
        file = package(tmp_path / f"{name}.aasx", name, name.encode(), picture=True)
        if "no way to take" in push(file, server).stderr:
            pytest.skip("This server takes no pictures.")
    state_on(server, "red", tmp_path)
    with zipfile.ZipFile(tmp_path / "back.aasx") as archive:
        assert b"blue" not in [archive.read(name) for name in archive.namelist()]


def test_two_editors_lose_nothing(server, tmp_path):
    base = package(tmp_path / "base.aasx", "shared")
    nacre.run("push", base, server)
    rival = package(tmp_path / "rival.aasx", "shared", b"New manual", Head="40")
    nacre.run("push", rival, server, "--base", base)
    assert list(state_on(server, "shared", tmp_path)) == ["Weight", "Head", "Key", "Manual"]
    ours = package(tmp_path / "ours.aasx", "shared", Weight="2", Flow="7")
    assert push(ours, server).returncode == 1
    nacre.run("push", ours, server, "--base", base)
    expected = {"Weight": "2", "Head": "40", "Flow": "7", "Key": "c2VjcmV0"}
    assert state_on(server, "shared", tmp_path) == expected | {"Manual": b"New manual"}

    late = push(package(tmp_path / "late.aasx", "shared", Head="50"), server, "--base", base)
    assert (late.returncode, "50 → 40" in late.stdout) == (1, True)
    assert state_on(server, "shared", tmp_path)["Head"] == "40"


def contents_of(path):
    with zipfile.ZipFile(path) as archive:
        return {hashlib.sha256(archive.read(name)).digest() for name in archive.namelist()}


@pytest.mark.parametrize("pattern", ["sample", "*21_Festo*", "*DFM-25*"])
def test_real_packages_come_back_as_they_went(server, tmp_path, pattern, request):
    sent, back = tmp_path / "sent.aasx", tmp_path / "back.aasx"
    if pattern == "sample":
        nacre.run("sample", sent)
    elif found := sorted(PACKAGES.glob(pattern)):
        nacre.run("fix", "--portable", found[0], sent, findings_allowed=True)
    else:
        pytest.skip("The vendors' packages are not there.")
    pushed = push(sent, server)
    refuses_concepts = "basyx-python" in request.node.name
    assert pushed.returncode == (2 if refuses_concepts else 0), pushed.stderr
    nacre.run("convert", sent, tmp_path / "sent.json")
    shell = json.loads((tmp_path / "sent.json").read_text())["assetAdministrationShells"][0]["id"]
    nacre.run("pull", server, back, "--shell", shell)
    # Nacre finds nothing left to write, which also compares each attachment with the server's.
    left = nacre.run("push", sent, server, "--dry-run").splitlines()[1:]
    assert [each for each in left if not (refuses_concepts and "New: Concept" in each)] == []
    assert "nothing to write" in nacre.run("push", back, server, "--base", back)
    assert "no way to take" in pushed.stderr or len(contents_of(back) & contents_of(sent)) > 1


def test_a_series_arrives_and_a_fleet_comes_back_over_several_pages(server, tmp_path):
    table = tmp_path / "series.csv"
    table.write_text("File;Head\nsmall;17\nlarge;71\n")
    nacre.run("series", package(tmp_path / "master.aasx", "master"), table, "--server", server)
    assert {"17", "71"} <= {hit["value"] for hit in nacre.ask("find", "--text", "Head", server)}

    ids = {f"urn:fleet:{number}" for number in range(120)}
    shell = {"modelType": "AssetAdministrationShell", "idShort": "Pump"}
    shell["assetInformation"] = {"assetKind": "Instance", "globalAssetId": "urn:pump"}
    fleet = tmp_path / "fleet.json"
    fleet.write_text(json.dumps({"assetAdministrationShells": [shell | {"id": i} for i in ids]}))
    nacre.run("push", fleet, server)
    nacre.run("pull", server, fleet)
    back = [each["id"] for each in json.loads(fleet.read_text())["assetAdministrationShells"]]
    assert sorted(each for each in back if each in ids) == sorted(ids)


class Guarded(BaseHTTPRequestHandler):
    """An empty repository that notes the claims of each token, and refuses the first one."""

    def do_GET(self):
        payload = self.headers["Authorization"].split(".")[1]
        self.server.claims.append(json.loads(base64.urlsafe_b64decode(payload + "==")))
        self.send_response(401 if len(self.server.claims) == 1 else 200)
        self.end_headers()
        self.wfile.write(b'{"result": []}')

    def log_message(self, *_):
        pass


@pytest.mark.parametrize("login", ["client", "browser"])
def test_a_login_gets_and_renews_its_token(login, tmp_path):
    provider = nacre.ROOT / "build/interop/node_modules/.bin/oauth2-mock-server"
    with (
        servers.running([provider, "-a", "127.0.0.1", "-p"]) as address,
        HTTPServer(("127.0.0.1", 0), Guarded) as guarded,
    ):
        guarded.claims = []
        threading.Thread(target=guarded.serve_forever, daemon=True).start()
        # The provider calls itself by this name.
        issuer = address.replace("127.0.0.1", "localhost")
        options = ["--login", login, "--user", "nacre", "--issuer", issuer, "--scope", "shells"]
        target = [f"http://127.0.0.1:{guarded.server_port}", tmp_path / "out.json"]
        secret = {"NACRE_SERVER_SECRET": "s3cret"} if login == "client" else {}
        with subprocess.Popen(
            [nacre.CLI, "pull", *target, *options],
            stderr=subprocess.PIPE,
            text=True,
            env=os.environ | secret,
        ) as client:
            pages = 0
            for line in client.stderr:
                if "code_challenge=" in line:
                    pages += 1
                    OPENER.open(line.split()[-1]).close()
        guarded.shutdown()
    assert client.returncode == 0
    assert pages == (login == "browser")
    assert len(guarded.claims) > 1
    assert all(each["iss"] == issuer for each in guarded.claims)
