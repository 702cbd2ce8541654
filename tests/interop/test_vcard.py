"""vobject reads the vCards that the test of the contacts requires Nacre to write."""

import json
import subprocess

from . import nacre

READER = """
import json, sys, vobject
def plain(value):
    return value if isinstance(value, (str, list)) else vars(value)
cards = vobject.readComponents(sys.stdin.buffer.read().decode(), validate=True)
print(json.dumps([
    {name: [plain(line.value) for line in lines] for name, lines in card.contents.items()}
    for card in cards
]))
"""


def test_vobject_reads_every_detail() -> None:
    cards = (nacre.ROOT / "tests/data/contacts.vcf").read_bytes()
    person, office = json.loads(
        subprocess.check_output(["/usr/bin/python3", "-c", READER], input=cards)
    )
    assert person["fn"] == ["Dr. Erika Mustermann"]
    assert person["n"][0]["family"] == "Mustermann"
    assert person["org"] == [["Pumps; Valves, and \\ more"]]
    assert [(each["box"], each["street"], each["code"]) for each in person["adr"]] == [
        ("", "Hauptstraße 1", "50667"),
        ("12", "", "50441"),
    ]
    assert person["tel"] == ["+49 221 0", "+49 221 1"]
    assert person["note"] == ["ü" * 60 + "\nEND:VCARD"]
    assert office["org"] == [["Acme", "Sales"]]
    assert office["email"] == ["sales@example.com"]
    assert office["url"] == ["https://example.com/a?b=1"]
