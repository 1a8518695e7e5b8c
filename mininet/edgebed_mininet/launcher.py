"""Finds the edgebed command, and reads what it says."""

from __future__ import annotations

import os
import shutil
from pathlib import Path


class EdgebedError(Exception):
    """Edgebed cannot do what was asked. The message gives the cause and the cure."""


def command() -> str:
    """The launcher that this plugin came with, or else the one on the PATH."""
    beside = Path(__file__).resolve().parents[2] / "edgebed"
    found = str(beside) if beside.is_file() else shutil.which("edgebed")
    if found is None:
        raise EdgebedError("the edgebed command is not found. Put its folder on the PATH.")
    return found


def operand(path: str | os.PathLike[str]) -> str:
    """A file or a bundled name, in a form that cannot be taken for an option."""
    text = os.fspath(path)
    return "./" + text if text.startswith("-") else text


def failure(messages: str) -> EdgebedError:
    """The error in what a failed command printed."""
    _, found, complaint = ("\n" + messages).partition("\nedgebed: ")
    return EdgebedError((complaint if found else messages).strip() or "edgebed ended early.")
