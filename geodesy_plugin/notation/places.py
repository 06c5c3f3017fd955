"""Both coordinates of a place in one text.

WKT, GeoJSON, ISO 6709, links, labels and hemisphere letters all say which number is the latitude. Two bare numbers do
not. A typed place may also be a grid reference.
"""

from __future__ import annotations

import re
from typing import NamedTuple

from ..calc import WGS84, InputError, translatable
from ..calc.text.angles import Angle, in_hemisphere, read_angle, read_doubly_signed
from ..calc.text.compass import refuse_lone_o, with_letters
from ..calc.text.numbers import LONGEST, tidy
from .maidenhead import Locator
from .references import read_reference
from .remarks import Remark, note
from .utm import Utm
from .utm_projection import GridPoint, unproject

_REAL = r"[+-]?(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d\d?)?"
_X, _Y = rf"(?P<x>{_REAL})", rf"(?P<y>{_REAL})"
_TYPE = '"type": ?"Point"'
_STANDARDS = [
    re.compile(pattern, re.ASCII | re.IGNORECASE)
    for pattern in (
        rf"(?:SRID=(?P<srid>\d+); ?)?POINT ?Z?M? ?\( ?{_X} {_Y}(?: {_REAL}){{0,2}} ?\)",
        rf'\{{ ?(?:{_TYPE}, ?)?"coordinates": ?\[ ?{_X}, ?{_Y}(?:, ?{_REAL})? ?\](?:, ?{_TYPE})? ?\}}',
        rf"geo:{_Y},{_X}(?:,{_REAL})?(?:;u=[\d.]+)?",
        rf"(?:\S*/maps/)?@{_Y},{_X}(?:,[\d.]+[zm])?",  # the view of a web map, with its zoom
    )
]
_ISO_6709 = re.compile(
    r"([+-])((?:\d\d){1,3}(?:\.\d+)?)([+-])(\d(?:\d\d){1,3}(?:\.\d+)?)(?:[+-][\d.]+)?(?:CRSWGS_84)?/?", re.ASCII
)
_LABEL = re.compile(
    r"""(?<![a-z])["']?(?:(lat)(?:itude)?|lng|lon(?:g|gitude)?)(?![a-z])\.?["']? ?[:=]? ?""", re.IGNORECASE
)
_NMEA = re.compile(r"(\d{4}\.\d+), ?([NS]), ?(\d{5}\.\d+), ?([EW])", re.ASCII)
_END_OF_A_HALF = re.compile(r"""(?<=[NSEW'"])|(?=[NSEW])""", re.IGNORECASE)
_BARE_DIGITS = re.compile(r"[NSEW]? ?(\d+)([.,]\d*)? ?[NSEW]?", re.IGNORECASE)
_SEPARATORS = (";", "/", ", ", " ", ",")  # the surest first: the last two can also stand within a coordinate


class Pair(NamedTuple):
    """Two coordinates. If it `is_ordered`, the first is x; otherwise they are as they were written."""

    first: float
    second: float
    is_ordered: bool
    is_degrees: bool = False  # whether the notation is for degrees only
    srid: int | None = None
    is_doubly_signed: bool = False  # as in -41°S
    may_lack_zeros: bool = False  # Its halves are not packed alike, but would be with leading zeros.


class Place(NamedTuple):
    lon: float
    lat: float
    by_custom: bool  # Only custom put the latitude first: the other order is a place too.
    remarks: tuple[Remark, ...] = ()  # for the log


def parse_place(text: str) -> Place:
    """Read a longitude and a latitude in degrees, or a grid reference on WGS 84.

    >>> parse_place("51.47N 0.46W")
    Place(lon=-0.46, lat=51.47, by_custom=False, remarks=())
    >>> parse_place("40.6399, -73.7787")
    Place(lon=-73.7787, lat=40.6399, by_custom=True, remarks=())
    """
    pair = read_pair(text)
    if pair is None:
        if reference := read_reference(text):
            return _place_of(reference, text)
        refuse_lone_o(text, read_pair)
    elif pair.may_lack_zeros:
        raise InputError(
            "The halves of '{text}' are not packed alike, so leading zeros may be lost. Give the latitude two digits "
            "for its degrees and the longitude three, as in 334600N 0025500E.",
            text=text,
        )
    elif pair.srid in (None, 4326):
        is_lon_first = pair.is_ordered or abs(pair.first) > 90
        lon, lat = (pair.first, pair.second) if is_lon_first else (pair.second, pair.first)
        if abs(lat) <= 90 and abs(lon) <= 360:
            by_custom = not is_lon_first and abs(lon) <= 90 and lon != lat
            doubled = translatable("'{text}' has both a minus and S or W, which was read as south or west.")
            return Place(lon, lat, by_custom, (note(doubled, text=text),) if pair.is_doubly_signed else ())
    raise InputError(
        "'{text}' cannot be read as a latitude and a longitude. Write it like 51.47N 0.46W, or like 51.47, -0.46.",
        text=text[:LONGEST],
    )


def read_pair(text: str) -> Pair | None:
    text = tidy(text)
    for standard in _STANDARDS:
        if match := standard.fullmatch(text):
            srid = match.groupdict().get("srid")
            return Pair(float(match["x"]), float(match["y"]), True, srid=int(srid) if srid else None)
    if match := _ISO_6709.fullmatch(text):
        lat = in_hemisphere(match[2], "S" if match[1] == "-" else "N")
        return _pair_of_angles(lat, in_hemisphere(match[4], "W" if match[3] == "-" else "E"))
    if match := _NMEA.fullmatch(text):
        return _pair_of_angles(in_hemisphere(match[1], match[2]), in_hemisphere(match[3], match[4]))
    if text[:1] + text[-1:] in ("()", "[]", "{}"):
        text = text[1:-1].strip()
    if _LABEL.match(text):
        return _labelled_pair(text)
    return _bare_pair(text) or _lettered_pair(with_letters(text))


def _place_of(reference: GridPoint | Utm | Locator, text: str) -> Place:
    if isinstance(reference, Locator):
        width, height = reference.metres
        size = translatable("'{text}' is a Maidenhead square of about {width} m by {height} m. Its centre was used.")
        return Place(reference.lon, reference.lat, False, (note(size, text=text, width=width, height=height),))
    if isinstance(reference, Utm):
        point = reference.point()
        how = (
            translatable("'{text}' was read as UTM on WGS 84, in the southern hemisphere.")
            if point.is_south
            else translatable("'{text}' was read as UTM on WGS 84, in the northern hemisphere.")
        )
        remark = note(how, text=text)
    else:
        point = reference
        size = translatable("'{text}' is an MGRS square of {side} m by {side} m on WGS 84. Its centre was used.")
        remark = note(size, text=text, side=f"{point.square:g}")
    lon, lat = unproject(WGS84, [point])
    return Place(lon.item(), lat.item(), False, (remark,))


def _labelled_pair(text: str) -> Pair | None:
    """Read lat: 43.52 lng: -5.61, in either order."""
    _, *parts = _LABEL.split(text)
    angles = {bool(lat): read_angle(angle.rstrip(" ,;/&")) for lat, angle in zip(parts[::2], parts[1::2])}
    lon, lat = angles.get(False), angles.get(True)
    if len(parts) == 4 and lon and lat and lon.fits("longitude") and lat.fits("latitude"):
        return Pair(lon.degrees, lat.degrees, True, is_degrees=True)
    return None


def _bare_pair(text: str) -> Pair | None:
    text = text.replace(" ,", ", ").replace("  ", " ")
    separator = next((each for each in _SEPARATORS if each in text), ",")
    parts = text.split(separator)
    if separator == " " and len(parts) in (4, 6):  # minutes, and perhaps seconds, on both sides
        parts = [" ".join(parts[: len(parts) // 2]), " ".join(parts[len(parts) // 2 :])]
    # 1 40.6, -73.7 is a row's number and a place, since the other half has no minutes.
    if len(parts) != 2 or ("°" not in text and len(parts[0].split()) != len(parts[1].split())):
        return None
    first, second = map(read_angle, parts)
    if not (first and second) or first.letters or second.letters:
        return None
    return Pair(first.degrees, second.degrees, False, is_degrees="°" in text)


def _lettered_pair(text: str) -> Pair | None:
    cuts = (cut.start() for cut in _END_OF_A_HALF.finditer(text))
    halves = ((text[:cut].rstrip(" ,;/"), text[cut:].lstrip(" ,;/")) for cut in cuts)
    readings = {_from_halves(first, second) for first, second in halves if first and second}
    readings.discard(None)
    return readings.pop() if len(readings) == 1 else None


def _from_halves(first: str, second: str) -> Pair | None:
    if not (one := read_angle(first) or read_doubly_signed(first)):
        return None
    other = read_angle(second) or read_doubly_signed(second)
    if not (other and (pair := _pair_of_angles(one, other))):
        return None
    return pair._replace(
        is_doubly_signed="-" in first + second and any(map(read_doubly_signed, (first, second))),
        may_lack_zeros=_may_lack_zeros(first, one, second, other) or _may_lack_zeros(second, other, first, one),
    )


def _may_lack_zeros(text: str, angle: Angle, other_text: str, other: Angle) -> bool:
    """Whether zeros would pack a half like the other: 25500E beside 334600N is hardly 255°, but 002°55'00"."""
    parts = other.packed_digits // 2
    bare = _BARE_DIGITS.fullmatch(text)
    if not bare or parts <= max(1, angle.packed_digits // 2):
        return False
    has_kept_zeros = any(each.upper().lstrip("NSEW -").startswith("0") for each in (text, other_text))
    padded = bare[1].zfill(2 * parts + angle.fits("longitude")) + (bare[2] or "")
    return not has_kept_zeros and in_hemisphere(padded, angle.letters) is not None


def _pair_of_angles(one: Angle | None, other: Angle | None) -> Pair | None:
    if one and other and one.letters and other.letters:
        for lon, lat in ((one, other), (other, one)):
            if lon.fits("longitude") and lat.fits("latitude"):
                return Pair(lon.degrees, lat.degrees, True, is_degrees=True)
    return None
