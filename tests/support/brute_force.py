"""The distance between features by trying every segment, with nothing of the plugin.

A feature is a list of parts, and a part is an array of longitudes and latitudes: one row for a point, and closed for a
polygon. No part may span more than a quarter of the globe's circuit.
"""

import numpy as np

from .reference import GEOD


def least_along(lon, lat, azimuth, length, to_lon, to_lat, geod=GEOD):
    """Row by row, the least distance from a stretch of geodesic to a point, by zooming in on the best of samples."""
    low, high, steps = np.zeros(len(lon)), length, np.linspace(0, 1, 9)[:, None]
    lon, lat, azimuth, to_lon, to_lat = (np.tile(each, len(steps)) for each in (lon, lat, azimuth, to_lon, to_lat))
    for _ in range(14):
        along = low + steps * (high - low)
        distance = geod.inv(*geod.fwd(lon, lat, azimuth, along.ravel())[:2], to_lon, to_lat)[2].reshape(along.shape)
        best, step = along[distance.argmin(axis=0), np.arange(len(low))], (high - low) / 8
        low, high = np.maximum(best - step, 0), np.minimum(best + step, length)
    return distance.min(axis=0)


def distances(origins, targets, *, to_boundary=False):
    """A matrix with a row for each origin."""
    (a, a_owner), (b, b_owner) = _segments(origins), _segments(targets)
    i, j = (each.ravel() for each in np.indices((len(a), len(b))))
    a, b = a[i], b[j]
    least = np.minimum(_from_starts(a, b), _from_starts(b, a))
    least[_straddles(a, b) & _straddles(b, a) & (GEOD.inv(*a[:, 0].T, *b[:, 0].T)[2] < 1e7)] = 0
    matrix = np.full((len(origins), len(targets)), np.inf)
    np.minimum.at(matrix, (a_owner[i], b_owner[j]), least)
    for row, column in np.ndindex(matrix.shape):
        origin, target = origins[row], targets[column]
        if _holds(origin, target) or (not to_boundary and _holds(target, origin)):
            matrix[row, column] = 0
    return matrix


def is_ring(part):
    return len(part) > 3 and np.array_equal(part[0], part[-1])


def _segments(features):
    """Every vertex starts one: the last of a part starts one without length."""
    parts = [(index, part) for index, feature in enumerate(features) for part in feature]
    ends = [np.stack([part, np.concatenate([part[1:], part[-1:]])], axis=1) for _, part in parts]
    return np.concatenate(ends), np.concatenate([[index] * len(part) for index, part in parts])


def _from_starts(a, b):
    azimuth, _, length = GEOD.inv(*b[:, 0].T, *b[:, 1].T)
    least, long = np.full(len(a), np.inf), length > 0
    least[~long] = GEOD.inv(*a[~long, 0].T, *b[~long, 0].T)[2]
    if long.any():
        least[long] = least_along(*b[long, 0].T, azimuth[long], length[long], *a[long, 0].T)
    return least


def _straddles(a, b):
    ahead, to_start, to_end = (GEOD.inv(*a[:, 0].T, *place.T)[0] for place in (a[:, 1], b[:, 0], b[:, 1]))
    return np.sin(np.radians(to_start - ahead)) * np.sin(np.radians(to_end - ahead)) < 0


def _holds(feature, other):
    """Seen from inside, a ring goes once round the compass. It does from the far side of the globe too."""
    for ring in filter(is_ring, feature):
        for part in other:
            azimuth, _, distance = GEOD.inv(*np.broadcast_to(part[0], ring.shape).T, *ring.T)
            if abs(np.sum((np.diff(azimuth) + 180) % 360 - 180)) > 180 and distance.max() < 1e7:
                return True
    return False
