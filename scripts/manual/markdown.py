"""Markdown's tables."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence


def table(titles: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = (titles, ["---"] * len(titles), *rows)
    return "\n".join("| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |" for cells in lines)


def tables_in(text: str) -> list[list[list[str]]]:
    """Each table as rows of cells, the titles first."""
    found = (block.splitlines() for block in re.findall(r"(?:^\|.*\n)+", text, re.MULTILINE))
    return [[line[2:-2].split(" | ") for line in (titles, *rows)] for titles, _, *rows in found]
