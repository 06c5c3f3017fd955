"""From contacts to ranked neighbours: ties, and what is said about each."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geometry.closest_point import seen_from
from ...geometry.geometries import Geometries
from ...geometry.lines import TOUCHING
from ...methods import Points, Ruler
from ...paths import Geodesic
from ...support.arrays import Floats, Ints, norms, place_in_group, starts_group
from ...support.table import Table
from .contacts import INSIDE, Contacts

# Metres. A border that two neighbours run along in opposite directions differs from itself by less.
TIE = 1e-7

LEFT, NEITHER, RIGHT = -1, 0, 1


@dataclass(frozen=True)
class Neighbours(Table):
    """The nearest targets, by origin and rank. The geodesic runs from `lon` and `lat` to `near_lon` and `near_lat`."""

    origin: Ints
    target: Ints
    rank: Ints  # from 1
    lon: Floats
    lat: Floats
    near_lon: Floats
    near_lat: Floats
    distance: Floats
    azimuth: Floats  # NaN at no distance
    along: Floats  # NaN unless the near place is on a line
    side: Ints  # of that line
    segment: Ints  # of the targets that the near place is on, or INSIDE


def scores(targets: Geometries, contacts: Contacts) -> Floats:
    """What contacts are compared by: their distance, but below zero at no distance, in the order of the segments.

    So the earliest of many touching targets is found, and its earliest place, without solving all.
    """
    before_all = np.searchsorted(targets.segments.feature, contacts.target) - 1
    segment = np.where(contacts.segment == INSIDE, before_all, contacts.segment)
    return np.where(contacts.distance > 0, contacts.distance, touch_scores(targets, segment, contacts.target))


def touch_scores(targets: Geometries, segment: Ints, target: Ints) -> Ints:
    """The scores of touching segments. Each target has room before its first, for what is inside it."""
    return segment + target - (len(targets.segments) + targets.count)


def best_of(targets: Geometries, contacts: Contacts, wanted: int) -> Neighbours:
    """Rank each origin's targets. Ties go to the earlier target, and within a target to the earlier place."""
    tied, pair, score = _best_for_each_pair(contacts, scores(targets, contacts))
    order = np.lexsort((tied.along, tied.segment, tied.is_cut_short, pair))
    best = tied[order[starts_group(pair[order])]]
    side = _sides(targets, tied, pair, best)

    order = np.lexsort((score, best.origin))
    level = np.cumsum(np.diff(score[order], prepend=0) > TIE)
    order = order[np.lexsort((best.target[order], level, best.origin[order]))]
    rank = place_in_group(best.origin[order]) + 1
    order, rank = order[rank <= wanted], rank[rank <= wanted]

    best = best[order]
    azimuth = np.where(best.distance > 0, best.azimuth, np.nan)
    if len(rows := np.flatnonzero((best.distance > 0) & np.isnan(azimuth))):
        start, end = Points.at(best.lon[rows], best.lat[rows]), Points.at(best.near_lon[rows], best.near_lat[rows])
        azimuth[rows] = Ruler(targets.ellipsoid).measure(start, end).azimuth
    along = _along_lines(targets, best)
    places = best.lon, best.lat, best.near_lon, best.near_lat
    return Neighbours(best.origin, best.target, rank, *places, best.distance, azimuth, along, side[order], best.segment)


def _best_for_each_pair(contacts: Contacts, score: Floats) -> tuple[Contacts, Ints, Floats]:
    """The contacts that tie for the best of their pair of features, the pair of each, and the pairs' scores."""
    order = np.lexsort((score, contacts.target, contacts.origin))
    is_best = starts_group(contacts.origin[order], contacts.target[order])
    pair = np.cumsum(is_best) - 1
    best = score[order[is_best]]
    ties = score[order] <= best[pair] + TIE
    return contacts[order[ties]], pair[ties], best


def _along_lines(targets: Geometries, contacts: Contacts) -> Floats:
    along = np.full(len(contacts), np.nan)
    on_segment = contacts.segment != INSIDE
    along[on_segment] = targets.segments.before[contacts.segment[on_segment]] + contacts.along[on_segment]
    return along


def _sides(targets: Geometries, tied: Contacts, pair: Ints, best: Contacts) -> Ints:
    """The side of its line that each origin is on. Beyond a sharp corner, the segment passed more widely decides."""
    sides = np.full(len(best), NEITHER)
    beside = ~np.isnan(_along_lines(targets, tied)) & (tied.distance > 0)
    if not beside.any():
        return sides
    has_rival = np.bincount(pair) > 1
    tied, pair = tied[beside], pair[beside]
    right = tied.right.copy()
    if len(rows := np.flatnonzero(np.isnan(right))):
        legs, place = targets.segments[tied.segment[rows]].legs, (tied.lon[rows], tied.lat[rows])
        right[rows] = seen_from(Geodesic(targets.ellipsoid), legs, tied.along[rows], *place).right
    rivals, position = np.flatnonzero(has_rival[pair]), targets.ellipsoid.position
    chosen = position(best.near_lon[pair[rivals]], best.near_lat[pair[rivals]])
    right[rivals] *= norms(position(tied.near_lon[rivals], tied.near_lat[rivals]) - chosen) <= TOUCHING
    order = np.lexsort((tied.segment, -np.round(np.abs(right) / TOUCHING), pair))
    widest = order[starts_group(pair[order])]
    sides[pair[widest]] = np.sign(right[widest]) * (np.abs(right[widest]) > TOUCHING)
    return sides
