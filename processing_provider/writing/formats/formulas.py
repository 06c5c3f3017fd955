"""Text that a spreadsheet would take for a formula."""

from __future__ import annotations

import re
import zipfile
from pathlib import Path

_STARTS = ("=", "+", "-", "@", "\t", "\r")
_HARMLESS = re.compile(r"[-+]?[\d.,]*([eE][-+]?\d+)?")  # a number, or a sign alone
_ODS_FORMULA = re.compile(rb'<table:table-cell table:formula="([^"]*)"\s*/>')
_ODS_TEXT = rb'<table:table-cell office:value-type="string"><text:p>\1</text:p></table:table-cell>'


def count_formulas(cells: list[object]) -> int:
    """Count the cells that look like formulas. Ids are much repeated, so each text is looked at once."""
    risky = {
        text
        for text in set(cells)
        if isinstance(text, str) and text.startswith(_STARTS) and not _HARMLESS.fullmatch(text)
    }
    return sum(map(risky.__contains__, cells)) if risky else 0


def turn_formulas_into_text(path: Path) -> int:
    """Turn back into text, and count, the cells that GDAL wrote to an ODS file as formulas for beginning with of:=."""
    copy = path.with_name(f"{path.name}.text")
    with zipfile.ZipFile(path) as book:
        content, formulas = _ODS_FORMULA.subn(_ODS_TEXT, book.read("content.xml"))
        if not formulas:
            return 0
        with zipfile.ZipFile(copy, "w") as repaired:
            for member in book.infolist():
                data = content if member.filename == "content.xml" else book.read(member)
                repaired.writestr(member.filename, data, member.compress_type)
    copy.replace(path)
    return formulas
