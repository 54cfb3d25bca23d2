#!/usr/bin/env python3
"""Checks the two Windows programs that are made of echo.cpp. Run it in their folder."""

import os
import pty
import re
import struct
import subprocess
import unittest
from contextlib import suppress
from pathlib import Path

WORDS: list[str] = ["Zażółć пожар", "防火🔥", "", 'a "b" c\\', "*"]
PRINTED: bytes = "".join(f"[{word}]\n" for word in WORDS).encode()
REMARK: str = "20 °C ≤ θ"


def subsystem_of(program: str) -> str:
    image = Path(program).read_bytes()
    (header,) = struct.unpack_from("<I", image, 0x3C)
    return {2: "windows", 3: "console"}[struct.unpack_from("<H", image, header + 92)[0]]


def shown_by_a_console(*command: str) -> str:
    """Wine makes a Windows console of a terminal, and draws on it with escape sequences."""
    child, terminal = pty.fork()
    if child == 0:
        os.execvp("wine", ["wine", *command])
    shown = b""
    with suppress(OSError):  # How a terminal tells of its end.
        while piece := os.read(terminal, 4096):
            shown += piece
    os.waitpid(child, 0)
    os.close(terminal)
    return re.sub(r"\x1b\[[?\d;]*[A-Za-z]", "", shown.decode().replace("\x1b[1C", " "))


class Twins(unittest.TestCase):
    def test_only_one_asks_for_a_console(self) -> None:
        self.assertEqual(subsystem_of("console_echo.exe"), "windows")
        self.assertEqual(subsystem_of("console_echo.com"), "console")

    def test_pipes_get_the_bytes_that_they_get_on_linux(self) -> None:
        for program in ("./console_echo.com", "./console_echo.exe"):
            with self.subTest(program):
                done = subprocess.run(["wine", program, *WORDS], capture_output=True, check=False)
                self.assertEqual((done.stdout, done.stderr, done.returncode), (PRINTED, f"{REMARK}\n".encode(), len(WORDS)))

    def test_the_shell_redirects_and_gets_the_status(self) -> None:
        output = Path("echoed.txt")
        output.unlink(missing_ok=True)
        done = subprocess.run(["wine", "cmd", "/c", "console_echo", "пожар", "防火", f">{output}"], capture_output=True, check=False)
        self.assertEqual((output.read_bytes(), done.returncode), ("[пожар]\n[防火]\n".encode(), 2))

    def test_a_console_shows_every_letter_and_keeps_its_code_page(self) -> None:
        shown = shown_by_a_console("cmd", "/c", "chcp 852 & console_echo Zażółć пожар & chcp")
        self.assertRegex(shown, rf"(?s)\[Zażółć\]\s+\[пожар\]\s+{REMARK}.*852")


if __name__ == "__main__":
    unittest.main()
