"""The four ways to measure between points that may have heights."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from .ellipsoid import Ellipsoid, _also_as_ellipsoid
from .paths import Course, Geodesic, Path, Rhumb, _OnEllipsoid, _takes_ellipsoid
from .support.arrays import ArrayLike, Floats, broadcast
from .support.table import Table

# In radii: 0.1 µm on the Earth. One place differs from itself by less in another CRS, or 360° further on.
_COINCIDENT = 1.6e-14


@dataclass(frozen=True)
class Points(Table):
    lon: Floats
    lat: Floats
    height: Floats

    @classmethod
    def at(cls, lon: ArrayLike, lat: ArrayLike, height: ArrayLike = 0) -> Points:
        return cls(*broadcast(lon, lat, height))


class Method(IntEnum):
    GEODESIC = 0
    RHUMB = 1
    THROUGH_SPACE = 2
    ANDOYER_LAMBERT = 3


@_takes_ellipsoid
@dataclass(frozen=True)
class Ruler(_OnEllipsoid):
    """A method on an ellipsoid."""

    method: Method = Method.GEODESIC

    @property
    def path(self) -> Path:
        """The path that is drawn, and gives the azimuths."""
        return Rhumb(self.ellipsoid) if self.method == Method.RHUMB else Geodesic(self.ellipsoid)

    def measure(self, start: Points, end: Points) -> Course:
        course = self.path.inverse(start.lon, start.lat, end.lon, end.lat)
        distance = course.distance
        at_one_place = np.zeros(course.distance.shape)
        if self.method == Method.THROUGH_SPACE:
            distance = distance_through_space(self.ellipsoid, start, end)
            at_one_place = np.abs(end.height - start.height)
        elif self.method == Method.ANDOYER_LAMBERT:
            distance = andoyer_lambert_distance(self.ellipsoid, start, end)
        coincide = course.distance < _COINCIDENT * self.ellipsoid.semi_major
        course.azimuth[coincide] = course.back_azimuth[coincide] = np.nan
        return course._replace(distance=np.where(coincide, at_one_place, distance))

    def position(self, points: Points) -> Floats:
        """Positions in space whose chords bound this method's distances from below: see `least_distance`."""
        return self.ellipsoid.position(
            points.lon, points.lat, points.height if self.method == Method.THROUGH_SPACE else 0
        )

    def least_distance(self, chord: Floats) -> Floats:
        """A lower bound on this method's distance between points that are a chord apart."""
        approximation = 2 * self.ellipsoid.flattening if self.method == Method.ANDOYER_LAMBERT else 0
        rounding = 1e-13 * self.ellipsoid.semi_major
        return chord * (1 - approximation - 1e-13) - rounding


@_also_as_ellipsoid
def distance_through_space(figure: Ellipsoid, start: Points, end: Points) -> Floats:
    chord = figure.position(end.lon, end.lat, end.height) - figure.position(start.lon, start.lat, start.height)
    return np.linalg.norm(chord, axis=-1)


@_also_as_ellipsoid
def andoyer_lambert_distance(figure: Ellipsoid, start: Points, end: Points) -> Floats:
    """The great circle, corrected to first order in the flattening (Meeus, Astronomical Algorithms, chapter 11)."""
    sin2_mean, cos2_mean = _squared_sine_and_cosine((start.lat + end.lat) / 2)
    sin2_lat, cos2_lat = _squared_sine_and_cosine((start.lat - end.lat) / 2)
    sin2_lon, cos2_lon = _squared_sine_and_cosine((start.lon - end.lon) / 2)
    sin2_half_arc = sin2_lat * cos2_lon + cos2_mean * sin2_lon
    cos2_half_arc = cos2_lat * cos2_lon + sin2_mean * sin2_lon
    half_arc = np.arctan2(np.sqrt(sin2_half_arc), np.sqrt(cos2_half_arc))
    ratio = np.sinc(2 * half_arc / np.pi)
    tiny = np.finfo(float).tiny  # Each numerator is 0 where its denominator is.
    correction = (3 * ratio - 1) * sin2_mean * cos2_lat / np.maximum(cos2_half_arc, tiny)
    correction -= (3 * ratio + 1) * cos2_mean * sin2_lat / np.maximum(sin2_half_arc, tiny)
    return 2 * half_arc * figure.semi_major * (1 + figure.flattening * correction / 2)


def _squared_sine_and_cosine(degrees: Floats) -> tuple[Floats, Floats]:
    return np.sin(np.radians(degrees)) ** 2, np.cos(np.radians(degrees)) ** 2
