"""Where two pieces come closest: where they meet, at an end of one of them, or within a polygon."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..intersections.segments import Pieces, meet
from ..intersections.solver import Kind
from ..methods import Points, Ruler
from ..paths import Geodesic
from ..shapes.closest_point import Feet, feet_on
from ..shapes.lines import TOUCHING
from ..support.arrays import Bools, Floats, Ints, place_in_group, starts_group
from ..support.table import Table
from .features import Features, Spots

INSIDE = -1  # in place of a piece: the place is within a polygon

_PLACES_AT_ONCE = 20_000
_SQUARE = 1e-6  # metres: a point no further ahead than this is at the foot of the perpendicular


@dataclass(frozen=True)
class Contacts(Table):
    """A place on an origin, and a place that is near it on a target."""

    origin: Ints
    target: Ints
    lon: Floats
    lat: Floats
    near_lon: Floats
    near_lat: Floats
    distance: Floats
    piece: Ints  # of the target
    along: Floats  # that piece
    is_cut_short: Bools  # whether the distance was still falling where a piece ended

    @classmethod
    def shared(cls, origin: Ints, target: Ints, lon: Floats, lat: Floats, piece: Ints, along: Floats) -> Contacts:
        return cls(origin, target, lon, lat, lon, lat, np.zeros(len(lon)), piece, along, np.zeros(len(lon), dtype=bool))

    @classmethod
    def none(cls) -> Contacts:
        rows, values = np.empty(0, dtype=np.int64), np.empty(0)
        return cls.shared(rows, rows, values, values, rows, values)


def contacts_between(geodesic: Geodesic, a: Pieces, b: Pieces, piece: Ints, may_meet: Bools) -> Contacts:
    """For each row of an origin's piece and a target's, a few contacts of which one is the closest."""
    a_is_long, b_is_long = a.length > 0, b.length > 0
    both, found = a_is_long & b_is_long, [Contacts.none()]

    if len(rows := np.flatnonzero(both & may_meet)):
        met = meet(geodesic, b[rows], a[rows])[0]
        met = met[met.kind != Kind.UNSOLVED]
        rows = rows[met.first]
        found.append(Contacts.shared(a.owner[rows], b.owner[rows], met.lon, met.lat, piece[rows], met.first_distance))
        both[rows] = False

    point_to_piece, piece_to_point = b_is_long & ~a_is_long, a_is_long & ~b_is_long
    for chosen, contacts in (
        (~a_is_long & ~b_is_long, _between_points),
        (both | point_to_piece, partial(_from_vertices, at_end=False)),
        (both, partial(_from_vertices, at_end=True)),
        (both | piece_to_point, partial(_to_vertices, at_end=False)),
        (both, partial(_to_vertices, at_end=True)),
    ):
        if chosen.any():
            found.append(contacts(geodesic, a[chosen], b[chosen], piece[chosen]))
    return Contacts.joined(found)


def _between_points(geodesic: Geodesic, a: Pieces, b: Pieces, piece: Ints) -> Contacts:
    distance = Ruler(geodesic.figure).measure(Points.at(a.lon1, a.lat1), Points.at(b.lon1, b.lat1)).distance
    return Contacts(a.owner, b.owner, a.lon1, a.lat1, b.lon1, b.lat1, distance, piece, b.length, b.length > 0)


def _from_vertices(geodesic: Geodesic, a: Pieces, b: Pieces, piece: Ints, *, at_end: bool) -> Contacts:
    vertex = (a.lon2, a.lat2) if at_end else (a.lon1, a.lat1)
    feet, is_cut_short = _feet(geodesic, b, *vertex)
    return Contacts(a.owner, b.owner, *vertex, feet.lon, feet.lat, feet.distance, piece, feet.along, is_cut_short)


def _to_vertices(geodesic: Geodesic, a: Pieces, b: Pieces, piece: Ints, *, at_end: bool) -> Contacts:
    vertex = (b.lon2, b.lat2) if at_end else (b.lon1, b.lat1)
    feet, is_cut_short = _feet(geodesic, a, *vertex)
    return Contacts(
        a.owner, b.owner, feet.lon, feet.lat, *vertex, feet.distance, piece, b.length * at_end, is_cut_short
    )


def _feet(geodesic: Geodesic, pieces: Pieces, lon: Floats, lat: Floats) -> tuple[Feet, Bools]:
    """A foot at an end is that very vertex, and one that touches is at no distance."""
    feet = feet_on(geodesic, pieces.legs, lon, lat)
    at_ends, apart = [feet.along == 0, feet.along == pieces.length], feet.distance > TOUCHING
    foot_lon = np.select(at_ends, [pieces.lon1, pieces.lon2], feet.lon)
    foot_lat = np.select(at_ends, [pieces.lat1, pieces.lat2], feet.lat)
    is_cut_short = apart & (np.abs(feet.ahead) > _SQUARE)
    return replace(feet, lon=foot_lon, lat=foot_lat, distance=feet.distance * apart), is_cut_short


def origins_inside(spots: Spots, targets: Features) -> Contacts:
    """For some of the origins' probes."""
    if not len(targets.rings):
        return Contacts.none()
    row, target = targets.interiors.containing(spots.lon, spots.lat)
    spots = spots[row]
    return Contacts.shared(spots.owner, target, spots.lon, spots.lat, np.full(len(row), INSIDE), np.zeros(len(row)))


def targets_inside(origins: Features, targets: Features, most: int) -> Contacts:
    """For each origin, no more than so many of the earliest targets."""
    found, pieces = Contacts.none(), targets.pieces
    if not len(origins.rings):
        return found
    for start in range(0, len(targets.openings), _PLACES_AT_ONCE):
        piece = targets.openings[start : start + _PLACES_AT_ONCE]
        row, origin = origins.interiors.containing(pieces.lon1[piece], pieces.lat1[piece])
        piece = piece[row]
        new = Contacts.shared(origin, pieces.owner[piece], pieces.lon1[piece], pieces.lat1[piece], piece, 0.0 * piece)
        found = Contacts.joined([found, new])
        order = np.argsort(found.origin, kind="stable")
        order = order[starts_group(found.origin[order], found.target[order])]
        found = found[order[place_in_group(found.origin[order]) < most]]
    return found
