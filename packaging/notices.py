"""Prints the notices that must go with a program: `notices.py PACKAGE [ARGUMENT OF cargo tree...]`."""

import json
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
NOTICE = re.compile(r"licen[cs]e|copying|copyright|notice", re.IGNORECASE)
# The fonts' licences lie beside them, under any name.
FONT_FOLDERS = ["fonts", "assets"]


def cargo(*words: str) -> str:
    return subprocess.run(["cargo", *words, "--locked"], cwd=ROOT, stdout=subprocess.PIPE, check=True).stdout.decode()


def crates(package: str, arguments: list[str]) -> list[dict[str, Any]]:
    """Those that are compiled into the package, but for the project's own."""
    tree = cargo("tree", "--package", package, "--edges", "normal,no-proc-macro", "--prefix", "none", *arguments)
    used = {tuple(line.split()[:2]) for line in tree.splitlines()}
    known = json.loads(cargo("metadata", "--format-version", "1", "--all-features"))["packages"]
    return [crate for crate in known if crate["source"] and (crate["name"], "v" + crate["version"]) in used]


def notice_files(crate: dict[str, Any]) -> list[Path]:
    folder = Path(crate["manifest_path"]).parent
    found = [path for path in folder.iterdir() if NOTICE.search(path.name)]
    found += [path for own in found if own.is_dir() for path in own.iterdir()]
    for fonts in FONT_FOLDERS:
        found += (folder / fonts).glob("*.txt") if any((folder / fonts).glob("*.ttf")) else []
    return sorted(path for path in found if path.is_file() and path.suffix != ".rs")


def main() -> None:
    owners: dict[str, list[str]] = {}

    def add(path: Path, owner: str) -> None:
        owners.setdefault(path.read_text(encoding="utf-8", errors="replace").strip(), []).append(owner)

    add(ROOT / "LICENSE", "Critical-Point")
    for source in sorted(ROOT.glob("samples/*/SOURCE.txt")):
        add(source, f"the data of the sample {source.parent.name}")
    lines = ["Critical-Point has these crates in it. Their notices, and those of its fonts and data, follow.", ""]
    for crate in crates(sys.argv[1], sys.argv[2:]):
        name, authors = f"{crate['name']} {crate['version']}", ", ".join(crate["authors"])
        lines.append("; ".join(filter(None, [name, crate["license"], authors, crate["repository"]])))
        for path in notice_files(crate):
            add(path, f"{name} ({path.name})")
    for text, names in owners.items():
        lines += ["", "=" * 100, "\n".join(names), "-" * 100, text]
    sys.stdout.buffer.write("\n".join([*lines, ""]).encode())


if __name__ == "__main__":
    main()
