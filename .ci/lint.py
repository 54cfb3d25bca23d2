#!/usr/bin/env python3
"""Checks the layers, runs clang-format and clang-tidy on all code, and compiles each file alone.

What has passed is skipped until it or a header changes."""

import bisect
import hashlib
import json
import os
import re
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import cache, partial
from pathlib import Path

ROOT: Path = Path(__file__).resolve().parent.parent
FOLDERS: tuple[str, ...] = ("app", "core", "ui", "tests")
PASSED: Path = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "mullion-lint"
# A folder includes only itself and those before it.
ORDER: tuple[str, ...] = (
    *(f"core/{name}" for name in "base probability fire heat profile glass room steel diagram tables project study".split()),
    *(f"core/kinds/{name}" for name in "sources.h material fire risk glazing profile pane member part diagram sweep option".split()),
    "core/kinds", "core/report", "core/api", "ui", "app", "tests",
)
LARGE_HEADERS: tuple[str, ...] = (
    "core/project/project.h", "core/study/results.h", "ui/document/document.h", "tests/core/support.h", "tests/ui/window_fixture.h",
)
# GCC's precompiled header means nothing to clang.
GCC_ONLY: re.Pattern[str] = re.compile(r" -Winvalid-pch| -include \S+cmake_pch\.hxx| -Wno-restrict| -Wno-subobject-linkage| --param=\S+")
OWNS_MEMORY: re.Pattern[str] = re.compile(r"^    (std::(string|vector|map|function|shared_ptr)\b|Named|QString|Uncertain)[^(\n]*;", re.M)


def code_files(suffix: str) -> list[Path]:
    return sorted(path for folder in FOLDERS for path in (ROOT / folder).rglob("*" + suffix))


def includes_of(path: Path) -> list[str]:
    return re.findall(r'^#include "([^"]+)"', path.read_text(encoding="utf-8"), re.MULTILINE)


@cache
def with_headers(path: Path) -> frozenset[Path]:
    return frozenset([path]).union(*(with_headers(ROOT / name) for name in includes_of(path) if ROOT / name != path))


def rank_of(name: str) -> int:
    """Negative for a folder that has no place in the order."""
    folder = max((folder for folder in ORDER if (name + "/").startswith(folder + "/")), key=len, default="")
    is_unlisted_kind = folder == "core/kinds" and name.count("/") > 2
    return ORDER.index(folder) if folder and not is_unlisted_kind else -1


def layering_faults() -> list[str]:
    faults = []
    for path in code_files(".cpp") + code_files(".h"):
        name, text = path.relative_to(ROOT).as_posix(), path.read_text(encoding="utf-8")
        if rank_of(name) < 0:
            faults.append(f"{name}: give its folder a place in ORDER, in .ci/lint.py")
            continue
        faults += [f"{name}: including {other} points the wrong way" for other in includes_of(path) if rank_of(other) > rank_of(name)]
        if name.startswith("core/") and "#include <Q" in text:
            faults.append(f"{name}: the core has no Qt")
        if not name.startswith("ui/charts/") and re.search(r"#include <Q(Chart|\w+Series|\w+Axis)", text):
            faults.append(f"{name}: Qt Charts belongs in ui/charts")
        if name.startswith(("core/project/", "core/study/")) and re.search(r"Collection::(?!settings)\w", text):
            faults.append(f"{name}: the machinery names no kind; give Kind what it needs")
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


def units_of_the_build() -> dict[Path, str]:
    """Each source file, with the compiler's command for the unit that it is in, less the input and the output."""
    commands = {}
    for entry in json.loads((ROOT / "build/compile_commands.json").read_text(encoding="utf-8")):
        unit = Path(entry["file"])
        members = includes_of(unit) if unit.parent.name == "Unity" else [unit]
        for member in members:
            commands[Path(member).resolve()] = entry["command"].split(" -o ")[0]
    return commands


def unless_passed(sources: list[Path], salt: str, check: Callable[[], str]) -> str:
    digest = hashlib.sha256(salt.replace(str(ROOT), "").encode())
    for source in sorted(frozenset().union(*map(with_headers, sources))):
        digest.update(source.read_bytes())
    stamp = PASSED / digest.hexdigest()
    complaints = "" if stamp.exists() else check()
    if not complaints:
        stamp.touch()
    return complaints


def clang_flags(command: str) -> str:
    return GCC_ONLY.sub("", command).split(" ", 1)[1]


def run_in_build(command: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, shell=True, cwd=ROOT / "build", capture_output=True, text=True, check=False)


def headers_to_precompile(commands: dict[Path, str]) -> dict[Path, str]:
    """For each file, the libraries that the build precompiles, and those of our large headers that it sees anyway."""
    large = {source: tuple(name for name in LARGE_HEADERS if ROOT / name in with_headers(source)) for source in commands}
    users = Counter((command, large[source]) for source, command in commands.items())
    includes = {}
    for source, command in commands.items():
        own = re.search(r"-include (\S+cmake_pch\.hxx)", command)
        libraries = re.findall(r"^#include <.*\n", Path(own[1]).read_text(encoding="utf-8"), re.M) if own else []
        is_worth_it = users[command, large[source]] >= 5
        includes[source] = "".join(libraries + [f'#include "{name}"\n' for name in large[source] if is_worth_it])
    return includes


def precompile(flags: str, includes: str, header: Path) -> str:
    """Returns the flags that use it."""
    header.write_text(includes, encoding="utf-8")
    run_in_build(f"clang++-19 {flags} -fpch-instantiate-templates -x c++-header {header} -o {header}.pch").check_returncode()
    return f"{flags} -include-pch {header}.pch"


def compile_alone(source: Path, flags: str) -> str:
    """A unit would hide a missing include."""
    done = run_in_build(f"clang++-19 {flags} -Wno-deprecated-declarations -fsyntax-only '{source}'")
    return done.stderr or f"{source}: does not compile alone" if done.returncode != 0 else ""


def tidy(sources: list[Path], command: str) -> str:
    """Most of clang-tidy's time goes on the libraries' headers, so it reads a whole target as one file. That also finds
    two names that would clash in a unit. The text is joined, not included, since some checks see only the main file."""
    lines: list[str] = []
    starts: list[int] = []
    for source in sources:
        starts.append(len(lines))
        earlier = {line for line in lines if line.startswith("#include")}
        for line in source.read_text(encoding="utf-8").splitlines():
            lines.append("" if line in earlier else line)
            earlier.discard(line)

    def original_place(found: re.Match[str]) -> str:
        number = bisect.bisect_left(starts, int(found[1])) - 1
        return f"{sources[number]}:{int(found[1]) - starts[number]}"

    # Beside the sources, where the same settings apply. Highway includes a kernel by its own name.
    with tempfile.NamedTemporaryFile("w", encoding="utf-8", dir=sources[0].parent, prefix=".lint-", suffix=".cc") as whole:
        whole.write("\n".join(lines) + "\n")
        whole.flush()
        main_file = whole.name if len(sources) > 1 else sources[0]
        done = run_in_build(f"clang-tidy-19 --quiet '{main_file}' -- {clang_flags(command)}")
        complaints = re.sub(re.escape(whole.name) + r":(\d+)", original_place, done.stdout or done.stderr)
    return complaints or f"{sources[0]}: clang-tidy failed" if done.returncode != 0 else ""


def main() -> int:
    sources = code_files(".cpp")
    formatting = subprocess.run(["clang-format-19", "--dry-run", "--Werror", *sources, *code_files(".h")], check=False)
    commands = units_of_the_build()
    targets: defaultdict[tuple[str, Path | None], list[Path]] = defaultdict(list)
    for source in sources:
        is_kernel = "hwy/foreach_target.h" in source.read_text(encoding="utf-8")
        targets[commands[source], source if is_kernel else None].append(source)
    settings = subprocess.check_output(["clang-tidy-19", "--version"], text=True)
    settings += "".join((ROOT / name).read_text(encoding="utf-8") for name in (".clang-tidy", "tests/.clang-tidy", ".ci/lint.py"))
    checks = [
        partial(unless_passed, files, settings + command, partial(tidy, files, command))
        for (command, _), files in sorted(targets.items(), key=lambda target: -len(target[1]))
    ]
    PASSED.mkdir(parents=True, exist_ok=True)

    faults = layering_faults() + unnamed_member_faults()
    print(*faults, sep="\n", end="\n" if faults else "", flush=True)
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(os.cpu_count()) as pool:
        includes = headers_to_precompile({source: commands[source] for source in sources})
        setups = {source: (clang_flags(commands[source]), includes[source]) for source in sources}
        precompiled = {
            setup: pool.submit(precompile, *setup, Path(folder) / f"{number}.h") for number, setup in enumerate(set(setups.values()))
        }
        for source, setup in setups.items():
            checks.append(partial(unless_passed, [source], setup[0], partial(compile_alone, source, precompiled[setup].result())))
        for complaint in filter(None, pool.map(lambda check: check(), checks)):
            print(complaint, flush=True)
            faults.append(complaint)
    print(f"lint: {len(sources)} source files, {len(faults)} faults")
    return 1 if faults or formatting.returncode != 0 else 0


if __name__ == "__main__":
    sys.exit(main())
