"""Numbers with either decimal mark, and with marks between the thousands."""

from __future__ import annotations

import math
import re
import unicodedata

LONGEST = 100  # characters: keeps the patterns quick on any text
DECIMAL = r"(?:\d+(?:[.,]\d*)?|[.,]\d+)"
NUMBER = re.compile(rf"[+-]?{DECIMAL}(?:[eE][+-]?\d+)?", re.ASCII)

SYMBOLS = str.maketrans(
    {
        **dict.fromkeys("\u2212\u2010\u2011\u2012\u2013\u2014", "-"),
        **dict.fromkeys("\u00ba\u02da\u2070", "°"),
        **dict.fromkeys("\u2032\u2018\u2019\u02b9\u02bc\u00b4`", "'"),
        **dict.fromkeys("\u2033\u201c\u201d\u201e\u02ba\u02dd", '"'),
        **dict.fromkeys("\u200b\u200e\u200f\ufeff", None),
    }
)
_GROUPED = re.compile(r"([+-]?[1-9]\d{0,2}([ ',.])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?", re.ASCII)


def tidy(text: str) -> str:
    """The text with one spelling for each sign, mark and space."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text.translate(SYMBOLS))
    text = " ".join(text.split()).replace("''", '"')
    return text if len(text) <= LONGEST else ""


def read_number(text: str) -> float | None:
    """Read a number. A single point or comma is always the decimal mark."""
    text = tidy(text)
    if NUMBER.fullmatch(text):
        value = float(text.replace(",", "."))
        return value if math.isfinite(value) else None
    if grouped := _GROUPED.fullmatch(text):
        return float(f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}")
    return None
