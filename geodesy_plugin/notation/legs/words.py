"""A deed's text as words, each of a kind that is one character, so that the rules can be patterns over the kinds.

`_KINDS` is the key to those patterns. So "thence along the road N 45 E 100 feet to a pin" is TpawNnEnutaw.
"""

from __future__ import annotations

import math
import re
import unicodedata
from difflib import get_close_matches
from functools import lru_cache
from operator import itemgetter
from typing import Any, NamedTuple

from ...calc.support import checkpoint
from ...calc.text.numbers import LONGEST, SYMBOLS, read_number

POINTS = ("N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW")
METRES_IN = {"m|metres?|meters?": 1, "km": 1000, "NM|nmi": 1852}
FEET_IN = {
    "'|ft|feet|foot": 1,
    "yds?|yards?": 3,
    "mi|miles?": 5280,
    "chs?|chains?": 66,
    "rds?|rods?|poles?|perch(?:es)?": 16.5,
    "lks?|links?": 0.66,
    '"|inch(?:es)?|ins': 1 / 12,
}

_SMALL = (
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen "
    "eighteen nineteen"
)
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_NUMERALS = {
    **{word: value for value, word in enumerate(_SMALL.split())},
    **{word: 10 * value for value, word in enumerate(_TENS.split(), 2)},
    "hundred": 100,
    "thousand": 1000,
}
_PARTS = {"half": 2, "third": 3, "quarter": 4, "fourth": 4, "eighth": 8, "tenth": 10, "hundredth": 100}
_NUMERAL = rf"(?:{'|'.join(_NUMERALS)})\b"
_PART = rf"(?:{'|'.join(_PARTS)})s?\b"
_SPELLED = rf"{_NUMERAL}(?:(?:[ -]+|,? (?:and|&) ){_NUMERAL}){{0,12}}"
# A number has a whole part, a fraction or both, each in digits or in words.
_WHOLE = rf"\d{{1,3}}(?:,\d{{3}})+(?!\d)(?:\.\d+)?|\d+(?:[.,]\d+)?|(?<![^ =])\.\d+|{_SPELLED}"
_FRACTION = rf"\d{{1,3}}/\d{{1,4}}(?!\d)(?:ths?\b)?|[¼-¾⅐-⅞]|(?:{_SPELLED}|a) ?[ -]{_PART}|(?<=and )half\b"
_CARDINAL = "(?:north|south|east|west)"
_BEGINNING = "(?:beg|be?g+[ie]?n+[a-z]{0,3}ng?)"  # however it is misspelt
_CURVE = r"(?:\w+[ -]){0,3}curv\w+"

# The first pattern that fits gives the kind. Besides these, n is a number and w any other word.
_KINDS = {
    ";": "[;:]",
    ",": ",",
    "-": "-",
    "(": r"\(",
    ")": r"\)",
    "": r"[._=±]|\+/-|more or less|about|approximately|due|distant"
    r"|(?:for )?(?:a |the )?(?:distance|dist|length)(?: of)?",
    "w": rf"(?:tangent(?:ial)?|radial) (?:to|from|with) {_CURVE}|leaving {_CURVE}|(?:parallel|conveyed|adjacent) to"
    r"|then or|the then|# ?\d+|r/w|n/f|w/"
    r"|(?:no|number|lot|block|section|tract)\.? \d+(?= (?:north|south)\b)",
    "T": "(?:from )?thence|then",
    "B": rf"(?:p[a-z]{{1,6}}\.?[ -]*of[ -]*(?:true ?)?{_BEGINNING}|(?:t\.?)?p\.?o\.?b|(?<=to )(?:the )?{_BEGINNING})"
    rf"(?! (?:point )?of {_CURVE})",
    "O": r"(?:beginning|begin|beg|commencing|commence|starting)(?=[.,]? (?:at|on|for|in)\b)|com",
    "g": "(?:to )?run|runs|running|extending|go|going|proceed|proceeding",
    "c": "continu[a-z]+|further|farther|additional|another",
    "=": "in all|(?:for )?(?:an? |the )?(?:total|overall)",
    "<": r"(?:to (?:the )?|(?<=curve )|(?<=curving ))(?:left|l)(?! bank)|(?:counter|anti)[ -]?clockwise",
    ">": r"(?:to (?:the )?|(?<=curve )|(?<=curving ))(?:right|r)(?![ -]of[ -]way| bank|/)|clockwise",
    "X": r"non[ -]?tangent\w*|not tangent",
    "C": "curve[ds]?|curving|curvature|circle",
    "R": "radius(?! point)|r ?=",
    "A": "arc|[la] ?=",
    "D": "(?:central|included|interior) angle|(?<=an )angle(?= of [0-9])|delta(?: angle)?|Δ",
    "H": "chord|c[hb]? ?=",
    "G": r"tangent|radial\w*|radius point",
    "K": "concave(?: to(?:wards?)?)?(?: the)?",
    "v": rf"{_CARDINAL}(?:-?{_CARDINAL})?(?:erly|wardly|wards?)|[nsew]{{1,2}}'?ly",
    "P": rf"{_CARDINAL}(?:-?{_CARDINAL}){{1,2}}|{'|'.join(point for point in POINTS if point[1:])}",
    "N": "north|south|[ns]",
    "E": "east|west|[ew]",
    "°": r"°|degrees?|degs?|(?<=\d)[*^do]",
    "'": "'(?!')",
    '"': "\"|''",
    "m": "minutes?|mins?",
    "s": "seconds?|secs?",
    "k": "lks?|links?|inch(?:es)?|ins",
    "u": "|".join([*METRES_IN, *FEET_IN]),
    "t": "to|unto|for(?= (?:a|the) (?:true )?(?:point|place) of)",
    "f": "from|fr",
    "o": "of",
    "a": "an?|the|said",
    "@": "at",
    "p": "along|with|on|by|following|binding|parallel|up|down|crossing|leaving|through|across",
    "r": r"bears?|bearing|whence|which|being|is|witness\w*|located|lying|lies|record\w*|referenc\w+|#",
    "z": "wide|deep|high|long|tall|square|acres?|in (?:width|depth|height|diameter)",
    "&": r"and|&|\+",
}
_WORD_ENDS = "(?:(?<![a-z])|(?![a-z])|(?<=thence))"
_WORD = re.compile(
    # A call's number in a list parts it from the one before, as a semicolon does.
    r"(?=\S)(?:(?P<item>(?:^|(?<=[;:,] )|(?<=and )|(?<=thence ))(?:\(?\d{1,3}\)|\d{1,3}\.(?= )|[LC]\d{1,3}\b))"
    r"|\d{1,9}(?:st|nd|th)\b|[a-z]{1,30}'s\b|1/(?:[24]|16)(?= (?:of|cor|corner|sec|section|line)\b| [ns][ew]\b|[,;])"
    r"|(?<=-)\d+(?=,? (?:for )?a distance)"  # the end of a name, such as Highway M-95
    rf"|(?P<number>(?:(?P<mixed>{_WHOLE})(?: and | & |[ -]|(?=\D)))??(?P<fraction>{_FRACTION})|(?P<whole>{_WHOLE}))"
    rf"|{'|'.join(f'(?P<_{at}>(?:{words}){_WORD_ENDS})' for at, words in enumerate(_KINDS.values()))}"
    r"|[^\W\d_]+|\S)",
    re.IGNORECASE,
)
_KIND_OF_GROUP = {"item": ";", "number": "n", **{f"_{at}": kind for at, kind in enumerate(_KINDS)}}
# Broken encodings leave the first two for a degree sign. The last four, such as the long s of old deeds, match plain
# letters when case is ignored.
_MARKS = str.maketrans("¦\ufffd\u2044\u017f\u0131\u0130\u212a", "°°/siIK")
# Parentheses hold what the record or another survey says, unless they hold a curve's figures or a call.
_ASIDE = re.compile(r"\([^()TBHRAD]{0,60}\)")


class Token(NamedTuple):
    kind: str
    start: int
    end: int
    value: Any = None


def plain_text(text: str) -> str:
    """The text on one line, with one spelling for each mark."""
    return " ".join(text.translate(SYMBOLS).translate(_MARKS).split())


def kinds_of(tokens: list[Token]) -> str:
    return "".join(map(itemgetter(0), tokens))


def read_words(text: str) -> list[Token]:
    """The words of a plain text that matter. A number that cannot be trusted has the value NaN."""
    words: list[Token] = []
    for match in _WORD.finditer(text):
        checkpoint()
        kind = _KIND_OF_GROUP[match.lastgroup] if match.lastgroup else "w"
        if kind == "n":
            is_sound = not _continues_a_number(text, words[-2:], match)
            words.append(Token(kind, *match.span(), _number(match) if is_sound else math.nan))
        elif kind:
            words.append(Token(kind, *match.span()))
    kept, done = [], 0
    for aside in _ASIDE.finditer(kinds_of(words)):
        kept += words[done : aside.start()]
        done = aside.end()
        if aside[0] == "(n)" and kept and kept[-1].kind == "n":  # twenty (20)
            if not math.isclose(kept[-1].value, words[done - 2].value):
                kept[-1] = kept[-1]._replace(value=math.nan)
            kept[-1] = kept[-1]._replace(end=words[done - 1].end)
    return kept + words[done:]


def point_azimuth(text: str) -> float:
    """The azimuth of a point of the compass, or NaN.

    >>> point_azimuth("S.W."), point_azimuth("northeasterly")
    (225.0, 45.0)
    """
    letters = re.sub(r"orth|outh|ast|est|erly|wardly|wards?|ly|\W", "", text.lower()).upper()
    return POINTS.index(letters) * 360 / len(POINTS) if letters in POINTS else math.nan


def _continues_a_number(text: str, before: list[Token], number: re.Match[str]) -> bool:
    """Whether a number is only the end of a misspelt one, as in l20 or fourty five."""
    is_spelled = number[0][0].isalpha()
    if is_spelled and before and before[-1].kind == "&":
        before = before[:-1]
    if not before or before[-1].kind not in "w-":
        return False
    word = before[0] if before[-1].kind == "-" else before[-1]
    if is_spelled:
        follows_numerals = kinds_of(before) == "nw" and text[before[0].start].isalpha()
        return follows_numerals or is_misspelt(text[word.start : word.end], tuple(_NUMERALS), 0.8)
    return before[-1].kind == "w" and word.end == number.start()


@lru_cache(maxsize=1024)
def is_misspelt(word: str, meant: tuple[str, ...], likeness: float) -> bool:
    """Whether a word is at least so much like one of some others."""
    return bool(get_close_matches(word[:LONGEST].lower(), meant, 1, likeness))


def _number(match: re.Match[str]) -> float:
    whole, fraction = (match["mixed"] or match["whole"] or "0").lower(), (match["fraction"] or "").lower()
    if whole[0].isalpha():
        value = _spelled(whole)
    else:
        is_grouped = re.fullmatch(r"[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?", whole)
        number = read_number(whole.replace(",", "") if is_grouped else whole)
        value = math.nan if number is None else number
    if not fraction:
        return value
    if len(fraction) == 1:
        share = unicodedata.numeric(fraction)
    elif "/" in fraction:
        above, below = map(int, re.findall(r"\d+", fraction))
        share = above / below if below else math.nan
    else:
        # In "ten and eighty one-hundredths", the fraction follows the last "and", and its "one" is no numeral.
        *wholes, last = re.split(" (?:and|&) ", fraction)
        count, _, part = re.sub(r"(?<=\w) one ?-(?=hundredth)", " ", last).replace("-", " ").rpartition(" ")
        value += _spelled(" ".join(wholes))
        share = (1 if count.strip() in ("", "a") else _spelled(count)) / _PARTS[part.removesuffix("s")]
    return value + share if share < 1 and not value % 1 else math.nan


def _spelled(text: str) -> float:
    """The value of numerals, or NaN where they make no one number, as in "three thirty"."""
    thousands = value = 0
    room = 100  # what the next numeral must stay below
    for numeral in (_NUMERALS[word] for word in re.findall("[a-z]+", text) if word != "and"):
        if numeral == 1000 and value and not thousands:
            thousands, value, room = value * 1000, 0, 100
        elif numeral == 100 and 0 < value < 100:
            value, room = value * 100, 100
        elif numeral < room:
            value, room = value + numeral, 10 if numeral >= 20 else 0
        else:
            return math.nan
    return thousands + value
