"""What a column's title says about it."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

from .options import ImportOptions

Axis = Literal["longitude", "latitude"]
AXES: tuple[Axis, Axis] = ("longitude", "latitude")

ALONE, AMONG_WORDS, HINTED = range(3)  # how much of a title is the coordinate's name


class _Names(NamedTuple):
    angle: set[str]
    grid: set[str]
    foreign_angle: re.Pattern[str]
    angle_within_a_word: re.Pattern[str]
    hinted_grid: re.Pattern[str]


def _names(angle: str, grid: str, foreign_angle: str, angle_within_a_word: str, hinted_grid: str) -> _Names:
    affix = "(?:utm|[ck]oord[a-z]*|pos|geo|gps|point|map|grid|gk)?"
    return _Names(
        set(angle.split()),
        set(grid.split()),
        re.compile(foreign_angle.replace(" ", "|")),
        re.compile(f"(.*?)(?:{angle_within_a_word.replace(' ', '|')})(.*)"),
        re.compile(f"({affix})(?:{hinted_grid.replace(' ', '|')})({affix})"),
    )


_NAMES = {
    "longitude": _names(
        "lon lng long longitude longitud longitudine lange laenge langengrad laengengrad",
        "x easting eastings east xcoord rechtswert ostwert",
        "долгота довгота 经度 东经 西经 東経 西経 經度 経度 경도 μήκος boylam lengtegraad długość.geo délka pituusaste",
        "longitudine longitude longitud long lon lng laenge lange",
        "x e este est ost leste rechts easting east",
    ),
    "latitude": _names(
        "lat latitude latitud latitudine breite breitengrad",
        "y northing northings north ycoord hochwert nordwert",
        "широта 纬度 北纬 南纬 北緯 南緯 緯度 위도 πλάτος enlem breedtegraad szerokość.geo šířka leveysaste",
        "latitudine lattitude latitude latitud lat breite",
        "y n norte nord hoch northing north",
    ),
}
_ALSO_A_SIZE = {"lange", "laenge", "breite"}
_NOT_PART_OF_A_NAME = re.compile(r"\(.*\)|\[.*\]|\b(?:deg|degrees?|dd|dms|decimal|wgs|84|wgs84|coord|coordinate)\b")
_PLACE = re.compile(
    r"[ck]oord|posi[tcz]|\bpos\b|locat|locali[sz]|ubicaci|standort|\blage\b|\bgeo|geom|\bgps\b|wkt|point|punkt|punto"
    r"|shape|centroid|координат|坐标|座標"
)
_ZONED_REFERENCES = re.compile(r"mgrs|usng|\butm")
_LOCATORS = re.compile(r"maidenhead|locator|\bq(?:th|ra)")
_SAYS_DEGREES = re.compile(r"wgs|4326|\b(?:deg|degrees?|dd|gps)\b")
# Units in the scripts that `words` drops.
_FOREIGN_UNITS = {"min": re.compile("分|분|мин"), "sec": re.compile("秒|초|сек"), "max": re.compile("макс")}
_BOTH_IN_ORDER = re.compile(
    r"(?P<y>lat[a-z]*\W*(?:[a-z]+ )?l(?:on|ng)|breite.*la?e?nge|\by\W*x\b|north.*east)"
    r"|l(?:on|ng)[a-z]*\W*(?:[a-z]+ )?lat|la?e?nge.*breite|\bx\W*y\b|east.*north"
)


class Naming(NamedTuple):
    """How a title names a coordinate."""

    closeness: int
    is_angle: bool
    rest: tuple[str, ...]  # its other words
    is_doubtful: bool = False  # Länge and Breite are also an object's length and width, and E and N anything.
    is_foreign: bool = False


@lru_cache(maxsize=4096)
def naming(title: str, axis: Axis) -> Naming | None:
    names = _NAMES[axis]
    own = _own_words(title)
    every = words(title)
    other = _NAMES["latitude" if axis == "longitude" else "longitude"]
    if names.angle.intersection(own) and other.angle.intersection(own):
        return None
    for is_angle, usual in ((True, names.angle), (False, names.grid)):
        if len(own) <= 3 and (found := usual.intersection(own)):
            rest = tuple(word for word in every if word not in found)
            return Naming(ALONE if len(own) == 1 else AMONG_WORDS, is_angle, rest, found <= _ALSO_A_SIZE)
    if names.foreign_angle.search(fold_case(title)) and not other.foreign_angle.search(fold_case(title)):
        units = (word for word, signs in _FOREIGN_UNITS.items() if signs.search(fold_case(title)))
        return Naming(ALONE if len(title.split()) == 1 else AMONG_WORDS, True, (*every, *units), is_foreign=True)
    if len(own) <= 6 and is_y_first(title) is None:
        for is_angle, pattern in ((True, names.angle_within_a_word), (False, names.hinted_grid)):
            for at, word in enumerate(every):
                if word in own and (match := pattern.fullmatch(word)):
                    rest = (*every[:at], *filter(None, match.groups()), *every[at + 1 :])
                    return Naming(HINTED, is_angle, rest, not is_angle)
    return None


def names_a_coordinate(title: str) -> bool:
    return any(naming(title, axis) for axis in AXES)


def names_zoned_references(title: str) -> bool:
    return _ZONED_REFERENCES.search(_plain_text(title)) is not None


def names_locators(title: str) -> bool:
    return _LOCATORS.search(_plain_text(title)) is not None


def says_degrees(title: str) -> bool:
    """Whether a title such as x_wgs84 speaks for degrees. Its cells may still be metres on that datum."""
    return _SAYS_DEGREES.search(_plain_text(title)) is not None


def candidates(titles: Sequence[str], axis: Axis, options: ImportOptions) -> list[int]:
    """The columns that could hold a coordinate, to judge by their titles."""
    if name := options.x if axis == "longitude" else options.y:
        is_number = name.isdecimal() and not options.numbers and 0 < int(name) <= len(titles)
        return find_title(titles, name) or ([int(name) - 1] if is_number else [])
    partners = [naming(title, AXES[axis == "longitude"]) for title in titles]
    stems = {_stem(each) for each in partners if each}
    # "lat" within a word may be a plate or a flat, unless another title has "lon" in its place.
    return [
        column
        for column, title in enumerate(titles)
        if (found := naming(title, axis)) and (found.closeness < HINTED or _stem(found) in stems or "itud" in title)
    ]


def pair_candidates(titles: Sequence[str], options: ImportOptions) -> list[int]:
    """The columns that could hold both coordinates."""
    if options.x or options.y:
        return find_title(titles, options.x or options.y) if not options.names_both or options.x == options.y else []
    return [column for column, title in enumerate(titles) if _names_a_place(title)]


def _names_a_place(title: str) -> bool:
    return bool(_PLACE.search(f"{_plain_text(title)} {fold_case(title)}")) or is_y_first(title) is not None


def is_y_first(title: str) -> bool | None:
    """Whether a title that names both coordinates puts y first."""
    match = _BOTH_IN_ORDER.search(_plain_text(title))
    return bool(match["y"]) if match else None


def find_title(titles: Sequence[str], name: str) -> list[int]:
    for plain in (str.strip, fold_case, lambda text: fold_case(text).lstrip("#%/! ")):
        if columns := [column for column, title in enumerate(titles) if plain(title) == plain(name) != ""]:
            return columns
    return []


def fold_case(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text[:1000]).lower().split())


def words(title: str) -> tuple[str, ...]:
    return tuple(re.findall(r"[a-z]+", _plain_text(title)))


def _own_words(title: str) -> list[str]:
    return re.findall(r"[a-z]+", _NOT_PART_OF_A_NAME.sub(" ", _plain_text(title)))


def _plain_text(title: str) -> str:
    plain = unicodedata.normalize("NFKD", title[:100]).encode("ascii", "ignore").decode()
    return re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", plain).lower()


def _stem(found: Naming) -> tuple[object, ...]:
    return found.is_angle, *(word for word in found.rest if word not in ("x", "y", "n", "s", "e", "w"))
