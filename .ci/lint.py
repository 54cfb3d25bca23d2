#!/usr/bin/env python3
"""Runs clang-format and clang-tidy on all code. A file that has passed is skipped until it or a header changes."""

import hashlib
import json
import os
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

ROOT: Path = Path(__file__).resolve().parent.parent
FOLDERS: tuple[str, ...] = ("app", "core", "ui", "tests")
PASSED: Path = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "mullion-lint"
# GCC's precompiled header means nothing to clang, and would hide a missing include.
GCC_ONLY: re.Pattern[str] = re.compile(r" -Winvalid-pch| -include \S+cmake_pch\.hxx| -Wno-restrict")
OWNS_MEMORY: re.Pattern[str] = re.compile(r"^    (std::(string|vector|map|function|shared_ptr)\b|Named|QString|Uncertain)[^(\n]*;", re.M)


def code_files(suffix: str) -> list[Path]:
    return sorted(path for folder in FOLDERS for path in (ROOT / folder).rglob("*" + suffix))


@cache
def with_headers(path: Path) -> frozenset[Path]:
    names = re.findall(r'^#include "([^"]+)"', path.read_text(encoding="utf-8"), re.MULTILINE)
    return frozenset([path]).union(*(with_headers(ROOT / name) for name in names if ROOT / name != path))


def layering_faults() -> list[str]:
    """Includes point app -> ui -> core, core has no Qt, and Qt Charts stays in ui/charts."""
    rules = {
        "core": r'#include ("(ui|app)/|<Q)',
        "ui": r'#include "app/',
    }
    faults = []
    for path in code_files(".cpp") + code_files(".h"):
        name, text = path.relative_to(ROOT), path.read_text(encoding="utf-8")
        if name.parts[0] in rules and re.search(rules[name.parts[0]], text):
            faults.append(f"{name}: an include points the wrong way")
        if name.parts[:2] != ("ui", "charts") and re.search(r"#include <Q(Chart|\w+Series|\w+Axis)", text):
            faults.append(f"{name}: Qt Charts belongs in ui/charts")
    return faults


def unnamed_member_faults() -> list[str]:
    """In {.a = {...}, .b = f()}, GCC 12 destroys a twice if f throws. With .a = A{...} it does not."""
    texts = {path: path.read_text(encoding="utf-8") for path in code_files(".h") + code_files(".cpp") if ROOT / "tests" not in path.parents}
    structs = [found for text in texts.values() for found in re.findall(r"^struct (\w+) \{\n(.*?)^\};", text, re.M | re.S)]
    owners = "|".join(name for name, body in structs if OWNS_MEMORY.search(body))
    members = "|".join({name for _, body in structs for name in re.findall(rf"^    (?:{owners}) (\w+)[;{{ ]", body, re.M)})
    return [
        f"{path.relative_to(ROOT)}: name the type before the brace of '{found}'; see docs/architecture.md"
        for path, text in texts.items()
        for found in re.findall(rf"[{{,]\s*(\.(?:{members}) =)\s+\{{\s*[.\"]", text)
    ]


def tidy(path: Path, command: str, database: str, version: bytes) -> str:
    """Returns clang-tidy's complaints, which are empty if the file passes."""
    digest = hashlib.sha256(version + command.replace(str(ROOT), "").encode())
    for source in sorted(with_headers(path)) + [ROOT / ".clang-tidy", ROOT / "tests/.clang-tidy"]:
        digest.update(source.read_bytes())
    stamp = PASSED / digest.hexdigest()
    if stamp.exists():
        return ""
    done = subprocess.run(["clang-tidy-19", "--quiet", "-p", database, path], capture_output=True, text=True, check=False)
    if done.returncode != 0:
        return done.stdout or done.stderr or f"{path}: clang-tidy failed"
    stamp.touch()
    return ""


def main() -> int:
    sources = code_files(".cpp")
    formatting = subprocess.run(["clang-format-19", "--dry-run", "--Werror", *sources, *code_files(".h")], check=False)
    entries = json.loads((ROOT / "build/compile_commands.json").read_text(encoding="utf-8"))
    for entry in entries:
        entry["command"] = GCC_ONLY.sub("", entry["command"])
    commands = {Path(entry["file"]).resolve(): entry["command"] for entry in entries}
    version = subprocess.check_output(["clang-tidy-19", "--version"])
    PASSED.mkdir(parents=True, exist_ok=True)

    faults = layering_faults() + unnamed_member_faults()
    print(*faults, sep="\n", end="\n" if faults else "")
    with tempfile.TemporaryDirectory() as database, ThreadPoolExecutor(os.cpu_count()) as pool:
        (Path(database) / "compile_commands.json").write_text(json.dumps(entries), encoding="utf-8")
        for complaint in pool.map(lambda path: tidy(path, commands[path], database, version), sources):
            if complaint:
                print(complaint, flush=True)
                faults.append(complaint)
    print(f"lint: {len(sources)} source files, {len(faults)} with faults")
    return 1 if faults or formatting.returncode != 0 else 0


if __name__ == "__main__":
    sys.exit(main())
