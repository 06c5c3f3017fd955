"""Words joined into the figures of a call.

The kinds that this adds are b for a bearing, d for a lone direction such as North, l for a length, x for an angle,
y for a length that only places or describes a monument, and ? for what looks like a figure but cannot be read.
"""

from __future__ import annotations

import math
import re
from functools import lru_cache
from typing import Callable, NamedTuple

from .words import FEET_IN, METRES_IN, Token, is_misspelt, kinds_of, point_azimuth, read_words

_ANGLE = r"""n°(?:[,&-]?n['m](?:[,&-]?n["s'])?)?"""
_FIGURE = re.compile(
    rf"""
      (?P<bearing> N[,-]?n[n°'"ms,&-]{{0,10}}(?<!n,)E | (?<!a)P{_ANGLE} | {_ANGLE}P )
    | (?P<angle>   {_ANGLE} )
    | (?P<length>  n-?[uk'] (?: ,?&?nk | &?nu | (?:-|(?<=')) n" ){{0,2}} )
    | (?P<point>   NE(?!n[°P]) | [NEP] )
    """,
    re.VERBOSE,
)
_STRAY_POINT = re.compile(r"""[ °'"]\.\d""")  # N .45 E and N 45°.5 E each have two readings.
_SOUND_ANGLE = re.compile(r"""n°?(?:n['m]?(?:n["s']?)?)?""")
# What surrounds a word or a figure decides what it is. Each rule gives a new kind to the tokens of its groups.
_RULES = [
    (re.compile(pattern, re.VERBOSE), kind)
    for pattern, kind in (
        (r"[RADH] r? (;)", "r"),  # chord bears: N 45 E
        (r"(?<=[bd]) ,? (n) (?=[t;,pT&Rb]|$) (?![,;]n)", "l"),  # a distance without a unit
        (r"(?<=[RAH]) [or]? -? (n) (?=[t;,pT&RADH)]|$)", "l"),  # a radius without one
        # A number or a unit is left over beside a figure.
        (r"(?<=[^ws]) (n) [&-]? l  |  l &? (n)  |  (l) [uk]  |  b ,? (n)  |  (?<![an]) d (n)", "?"),
        (r"(?<=a) (d)", "w"),  # the north line
        (r"(?<=a) (l) (?![RAH])  |  (l) (?=z)", "y"),  # a 60 foot road
        (r"(?<![bd]) (?<![bd],) (l) (?= [dv]{0,2} [fo])", "y"),  # 20 feet north of the road
        (r"(?<=K) (d)", "v"),  # concave south
        (r"(?<=[nC]) (d) (?!l)  |  (?<![Tg;]) (d) (?! [lpt,;T@] | $)", "w"),  # Range 3 West, or North Carolina
        (r"(?<=[nx\"'°ms]) (d)", "?"),  # the end of a bearing whose start was not read
    )
]


class Length(NamedTuple):
    """A number, and the size of the unit that it names: in metres, or else in feet, of which there are two kinds."""

    value: float
    metres: float | None = None
    feet: float | None = None


def read_figures(text: str) -> list[Token]:
    """The tokens of a plain text. A bearing's value is its azimuth, and an angle's its degrees."""
    words = read_words(text)
    tokens, done = [], 0
    for match in _FIGURE.finditer(kinds_of(words)):
        own = words[match.start() : match.end()]
        kind, value = _READERS[match.lastgroup or ""](text, own)
        is_sound = not math.isnan(value.value if isinstance(value, Length) else value)
        tokens += [*words[done : match.start()], Token(kind if is_sound else "?", own[0].start, own[-1].end, value)]
        done = match.end()
    tokens += words[done:]
    for match in re.finditer("w(?=d)|(?<=d)w", kinds_of(tokens)):  # In "Nort East", East alone would be wrong.
        word = tokens[match.start()]
        if is_misspelt(text[word.start : word.end], ("north", "south", "east", "west"), 0.75):
            tokens[match.start()] = word._replace(kind="?")
    for rule, kind in _RULES:
        for match in rule.finditer(kinds_of(tokens)):
            at = match.start(match.lastindex or 0)
            tokens[at] = _with_kind(text, tokens[at], kind)
    return tokens


@lru_cache(maxsize=256)
def unit_sizes(name: str) -> tuple[float | None, float | None]:
    """The metres or the feet in a unit, of which neither is known for any other word."""
    metres, feet = (
        next((size for names, size in units.items() if re.fullmatch(names, name, re.IGNORECASE)), None)
        for units in (METRES_IN, FEET_IN)
    )
    return metres, feet


def _with_kind(text: str, token: Token, kind: str) -> Token:
    if kind != "l":
        return Token(kind, *token[1:])
    # Without a unit, 1,500 may be 1.5.
    is_sound = not math.isnan(token.value) and not re.fullmatch(r"\d+,\d{3}", text[token.start : token.end])
    return token._replace(kind="l" if is_sound else "?", value=Length(token.value))


def _angle(_: str, words: list[Token]) -> tuple[str, float]:
    marked = [word for word in words if word.kind not in "NEP,&-"]
    parts = [word.value for word in marked if word.kind == "n"]
    is_sound = all(part < 60 for part in parts[1:]) and not any(part % 1 for part in parts[:-1])
    degrees = sum(part / 60**place for place, part in enumerate(parts))
    return "x", degrees if is_sound and _SOUND_ANGLE.fullmatch(kinds_of(marked)) else math.nan


def _bearing(text: str, words: list[Token]) -> tuple[str, float]:
    degrees = _angle(text, words)[1]
    middle = point_azimuth("".join(text[word.start : word.end] for word in words if word.kind in "NEP"))
    azimuths = {45.0: degrees, 135.0: 180 - degrees, 225.0: 180 + degrees, 315.0: 360 - degrees}
    is_sound = degrees <= 90 and not _STRAY_POINT.search(text, words[0].start, words[-1].end)
    return "b", azimuths.get(middle, math.nan) % 360 if is_sound else math.nan


def _point(text: str, words: list[Token]) -> tuple[str, float]:
    return "d", point_azimuth(text[words[0].start : words[-1].end])


def _length(text: str, words: list[Token]) -> tuple[str, Length]:
    """A length in one unit, or in ever smaller ones, such as chains and links. Inches alone are a monument's size."""
    numbers = [word for word in words if word.kind == "n"]
    units = [unit_sizes(text[word.start : word.end].replace("''", '"')) for word in words if word.kind in "uk'\""]
    (metres, feet), *smaller = units
    if feet == 1 / 12:
        return "y", Length(0)
    if metres and re.fullmatch(r"[1-9]\d*,\d{3}", text[numbers[0].start : numbers[0].end]):
        return "l", Length(math.nan)
    if not smaller:
        return "l", Length(numbers[0].value, metres, feet)
    sizes = [feet or math.nan for _, feet in units]
    parts = [number.value * size for number, size in zip(numbers, sizes)]
    descends = all(part < size and own < size for part, own, size in zip(parts[1:], sizes[1:], sizes))
    return "l", Length(sum(parts) if descends else math.nan, None, 1)


_READERS: dict[str, Callable[[str, list[Token]], tuple[str, float | Length]]] = {
    "bearing": _bearing,
    "angle": _angle,
    "length": _length,
    "point": _point,
}
