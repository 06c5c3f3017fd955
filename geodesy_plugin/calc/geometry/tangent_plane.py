"""Small features: within a short reach of a place, planar work in the tangent plane there is the true answer.

Places are dropped straight onto the plane, with x to the east and y to the north, in metres. Let L be the *reach*, the
greatest distance of anything from the origin, and R the ellipsoid's least radius of curvature.

1. Within L of the origin the surface tilts by no more than L/R. So the plane shortens a distance, which is at most 2L,
   by a factor between cos(L/R) and 1. That is L³/R² at most.
2. A geodesic bends only along the surface's normal, by no more than 1/R, and the plane shows L/R of that. Over a length
   of 2L it leaves its straight line, and an even pace along it, by at most (2L)²/8 · L/R², which is L³/2R².

The distance between two shapes with geodesic edges suffers the first once and the second twice: 2L³/R². On the Earth
that is 50 µm at 1 km and 5 cm at 10 km.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..ellipsoid import Ellipsoid
from ..paths import Arrival
from ..support.arrays import ArrayLike, Floats, Ints, broadcast, norms
from .lines import Lines

_LONGEST_REACH = 0.05  # radii
_FACTOR = 2.01  # Up to that reach, the hundredth covers a reach that is measured by chords.
_ROUNDING = 1e-14  # radii: a few times that of a position in space, or of a geodesic


def plane_error(ellipsoid: Ellipsoid, reach: ArrayLike) -> Floats:
    """The most that a distance in a tangent plane is wrong, between shapes within `reach` metres of its origin.

    >>> plane_error(WGS84, [1000, 1e6]).round(6).tolist()
    [5e-05, inf]
    """
    radius = ellipsoid.polar_radius**2 / ellipsoid.semi_major
    angle = np.asarray(reach, dtype=float) / radius
    return np.where(angle <= _LONGEST_REACH, radius * (_FACTOR * np.minimum(angle, 1) ** 3 + _ROUNDING), np.inf)


@dataclass(frozen=True)
class TangentPlanes:
    """Planes that touch the ellipsoid. In each method, `plane` says which of them each place belongs to.

    >>> x, y = TangentPlanes.at(WGS84, 180, 0).flatten(np.array([0]), -179.999, 0.001)
    >>> x.round(3).tolist(), y.round(3).tolist()
    ([111.319], [110.574])
    """

    ellipsoid: Ellipsoid
    origin: Floats  # a position in space for each plane
    axes: Floats  # for each plane three unit rows: east, north and up

    @classmethod
    def at(cls, ellipsoid: Ellipsoid, lon: ArrayLike, lat: ArrayLike) -> TangentPlanes:
        """A plane at each place. At a pole, north is that of the meridian that is given."""
        lon, lat = broadcast(lon, lat)
        sin_lon, sin_lat = np.sin(np.radians([lon, lat]))
        cos_lon, cos_lat = np.cos(np.radians([lon, lat]))
        east = [-sin_lon, cos_lon, np.zeros(len(lon))]
        north = [-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat]
        up = [cos_lat * cos_lon, cos_lat * sin_lon, sin_lat]
        return cls(ellipsoid, ellipsoid.position(lon, lat), np.moveaxis(np.array([east, north, up]), -1, 0))

    @classmethod
    def of(cls, ellipsoid: Ellipsoid, lines: Lines, count: int) -> tuple[TangentPlanes, Lines, Floats]:
        """A plane at the first vertex of each of `count` features, their lines in those planes, and each one's reach.

        Lines in a plane mean nothing unless `plane_error` accepts their reach.
        """
        feature = lines.feature[lines.line_of_vertex]
        present, firsts = np.unique(lines.feature, return_index=True)
        lon, lat = np.zeros((2, count))
        origins = lines.vertices[lines.firsts[firsts]]
        lon[present], lat[present] = origins.lon, origins.lat
        planes = cls.at(ellipsoid, lon, lat)
        offset = planes._offsets(feature, lines.vertices.lon, lines.vertices.lat)
        reach = np.zeros(count)
        reach[present] = np.maximum.reduceat(norms(offset), lines.firsts[firsts])
        return planes, lines.in_plane(*planes._dropped(feature, offset)), reach

    def __getitem__(self, planes: Ints) -> TangentPlanes:
        return TangentPlanes(self.ellipsoid, self.origin[planes], self.axes[planes])

    def flatten(self, plane: Ints, lon: ArrayLike, lat: ArrayLike) -> tuple[Floats, Floats]:
        """The x and y of places. The far side of the globe lands on the plane too, so check their reach."""
        return self._dropped(plane, self._offsets(plane, lon, lat))

    def lift(self, plane: Ints, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """The longitudes and latitudes of points in the planes. The three arguments are broadcast."""
        east, north, up = np.moveaxis(self.axes[plane], (-2, -1), (0, 1))
        origin = np.moveaxis(self.origin[plane], -1, 0)
        aside = [x * east[axis] + y * north[axis] for axis in range(3)]
        # The height at which the normal through the point meets the surface is the small root of a quadratic.
        excess = (1 - self.ellipsoid.flattening) ** -2 - 1
        square = 1 + excess * up[2] ** 2
        linear = (origin * up).sum(axis=0) + excess * (origin[2] + aside[2]) * up[2]
        constant = x**2 + y**2 + excess * aside[2] ** 2
        height = -constant / (linear + np.sqrt(linear**2 - square * constant))
        space_x, space_y, space_z = (origin[axis] + aside[axis] + height * up[axis] for axis in range(3))
        lat = np.arctan2(space_z * (1 + excess), np.sqrt(space_x**2 + space_y**2))
        return np.degrees(np.arctan2(space_y, space_x)), np.degrees(lat)

    def _offsets(self, plane: Ints, lon: ArrayLike, lat: ArrayLike) -> Floats:
        return self.ellipsoid.position(lon, lat) - self.origin[plane]

    def _dropped(self, plane: Ints, offset: Floats) -> tuple[Floats, Floats]:
        x, y = (np.einsum("ni,ni->n", self.axes[plane, axis], offset) for axis in range(2))
        return x, y


def in_space(ellipsoid: Ellipsoid, places: Arrival) -> tuple[Floats, Floats]:
    """The position of each place, and the unit vector along its heading."""
    planes = TangentPlanes.at(ellipsoid, places.lon, places.lat)
    heading = np.radians(places.heading)[:, None]
    return planes.origin, np.sin(heading) * planes.axes[:, 0] + np.cos(heading) * planes.axes[:, 1]
