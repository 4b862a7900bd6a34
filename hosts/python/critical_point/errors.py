"""What the package raises, and what it warns with."""

from collections.abc import Mapping, Sequence
from typing import Any


class Error(ValueError):
    """Bad input. Its text is what the command line prints; `errors` has the parts of each error in it."""

    def __init__(self, text: str, errors: Sequence[Mapping[str, Any]] = ()) -> None:
        super().__init__(text)
        self.errors = list(errors)
        first = errors[0] if errors else {}
        self.message: str = first.get("message", text)
        self.file: str | None = first.get("file")
        self.line: int | None = first.get("line")
        self.column: int | None = first.get("column")
        self.hints: list[str] = first.get("hints", [])


class Notice(UserWarning):
    """A warning or a note of the command line. A project gives each once."""
