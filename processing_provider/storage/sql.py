"""Users' text in SQL."""

from __future__ import annotations


def quoted(name: str) -> str:
    """An identifier that stays one, whatever it holds."""
    return '"' + name.replace('"', '""') + '"'


def literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"
