"""Centres of mass on the ellipsoid by brute force, with pyproj and numpy alone."""

import numpy as np

from .reference import GEOD

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(24)


def dense(path, step, geod=GEOD):
    """The middles of short pieces of a path's geodesics, as longitudes and latitudes, and their lengths."""
    lon, lat = np.array(path, dtype=float).T
    azimuth, _, length = geod.inv(lon[:-1], lat[:-1], lon[1:], lat[1:])
    parts = np.maximum(np.ceil(length / step), 50).astype(int)
    leg = np.repeat(np.arange(len(parts)), parts)
    piece = (length / parts)[leg]
    along = (np.concatenate([np.arange(count) for count in parts]) + 0.5) * piece
    return (*geod.fwd(lon[leg], lat[leg], azimuth[leg], along)[:2], piece)


def weighted_position(lon, lat, weight):
    return np.average(_position(np.radians(lon), np.radians(lat), GEOD), axis=1, weights=weight)


def centroid_by_strips(rings, geod=GEOD):
    """The centroid of rings, each with whether it is a hole, from strips along meridians between them and a pole.

    A ring that goes round a pole encloses the nearer one. Any other encloses what it does on a world map.
    """
    total = np.zeros(4)
    for ring, is_hole in rings:
        lon, lat, step = _along_edges(ring, geod)
        turns = round(step.sum() / (2 * np.pi))
        base = np.copysign(np.pi / 2, lat.mean()) if turns or np.abs(lat).max() > 1.5 else lat.mean()
        sums = np.zeros(4)
        for node, weight in zip(_NODES, _WEIGHTS):
            between = base + (lat - base) * (1 + node) / 2
            element = geod.b**2 * np.cos(between) / (1 - geod.es * np.sin(between) ** 2) ** 2
            area = element * (lat - base) * weight / 2 * step
            sums += [*_position(lon, between, geod) @ area, area.sum()]
        total += sums * np.sign(sums[3]) * (-1 if is_hole else 1)
    return up_to_surface(total[:3] / total[3], geod)


def up_to_surface(position, geod=GEOD):
    """Geodetic longitude and latitude, by the textbook's iteration."""
    x, y, z = position
    lat = np.arctan2(z, np.hypot(x, y))
    for _ in range(200):
        lat = np.arctan2(z + geod.es * geod.a * np.sin(lat) / np.sqrt(1 - geod.es * np.sin(lat) ** 2), np.hypot(x, y))
    return np.degrees([np.arctan2(y, x), lat])


def _along_edges(ring, geod, step=20e3):
    """Nodes along a ring's edges, in radians, each with the change of longitude that it stands for."""
    lon, lat = np.array(ring, dtype=float).T
    azimuth, _, length = geod.inv(lon[:-1], lat[:-1], lon[1:], lat[1:])
    parts = np.ceil(length / step).astype(int)
    leg = np.repeat(np.arange(len(parts)), parts)
    nodes, weights = np.polynomial.legendre.leggauss(4)
    piece = (length[leg] / parts[leg])[:, None]
    along = (np.concatenate([np.arange(count) for count in parts])[:, None] + (1 + nodes) / 2) * piece
    leg = np.repeat(leg, len(nodes))
    lon, lat, back = np.radians(geod.fwd(lon[leg], lat[leg], azimuth[leg], along.ravel()))
    from_axis = np.hypot(*_position(lon, lat, geod)[:2])
    return lon, lat, -np.sin(back) / from_axis * (piece * weights / 2).ravel()


def _position(lon, lat, geod):
    normal = geod.a / np.sqrt(1 - geod.es * np.sin(lat) ** 2)
    return normal * np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), (1 - geod.es) * np.sin(lat)])
