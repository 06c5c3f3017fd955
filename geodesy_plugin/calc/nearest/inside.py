"""Contacts that no search of outlines finds: one feature lies within a polygon of the other."""

from __future__ import annotations

import numpy as np

from ..support.arrays import place_in_group, starts_group
from .contacts import INSIDE, Contacts
from .features import Features, Spots

_PLACES_AT_ONCE = 20_000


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
