"""Prints the licences of the crates in a build: licences.py TARGET [CARGO FLAGS]."""

import json
import subprocess
import sys
from dataclasses import dataclass
from functools import cache
from pathlib import Path

LICENCE_FILES = ("LICEN", "COPYING", "COPYRIGHT", "NOTICE", "UNLICENSE")


@dataclass
class Crate:
    licence: str
    authors: list[str]
    folder: Path


def cargo(*arguments: str) -> str:
    return subprocess.check_output(["cargo", *arguments, "--locked"], text=True)


@cache
def crates() -> dict[str, Crate]:
    """By name and version, as in `tera v2.4.0`."""
    packages = json.loads(cargo("metadata", "--format-version", "1", "--all-features"))["packages"]
    return {
        f"{own['name']} v{own['version']}": Crate(own["license"] or "", own["authors"], Path(own["manifest_path"]).parent)
        for own in packages
    }


def licences(target: str, flags: list[str]) -> str:
    """Each crate with its licence, and then each text once, with the crates that have it."""
    tree = cargo("tree", "--edges", "normal,no-proc-macro", "--prefix", "none", "--target", target, *flags)
    names = sorted({" ".join(line.split()[:2]) for line in tree.splitlines()})
    listed = []
    users: dict[str, list[str]] = {}
    for name in names:
        crate = crates()[name]
        listed.append("; ".join(filter(None, [f"{name}: {crate.licence}", ", ".join(crate.authors)])))
        for file in sorted(crate.folder.iterdir()):
            if file.is_file() and file.name.upper().startswith(LICENCE_FILES):
                users.setdefault(file.read_text(errors="replace").strip(), []).append(name)
    texts = [f"{'=' * 80}\n{', '.join(own)}\n\n{text}" for text, own in users.items()]
    return "\n\n".join(["\n".join(listed), *texts]) + "\n"


if __name__ == "__main__":
    print(licences(sys.argv[1], sys.argv[2:]), end="")
