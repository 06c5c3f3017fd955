"""The datum shift between two CRSs, as QGIS makes it.

PROJ chooses an operation for each point by the two CRSs themselves, with their codes and areas, unless the project has
chosen one. So places go onto the first map, through QGIS's own transform, and off the second map. What a map cannot
show, such as the far end of a long route, is shifted between the bare datums.
"""

from __future__ import annotations

import re
from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateTransformContext, QgsDatumTransform

from ...geodesy_plugin.calc import InputError
from ...geodesy_plugin.calc.support import Floats, wrap_longitude
from ...geodesy_plugin.translation import tr
from .frame import Frame
from .reprojection import Reprojection

# Degrees of arc.
_SAME_PLACE = 2e-8  # 2 mm, which an equal-area map can miss by
_WORTH_NAMING = 1e-7  # 1 cm
_LARGEST_SHIFT = 0.1  # A place that moves further was folded by one of the maps.

_LARGEST_MISS = 1e-5  # radii on the map, by which an approximate inverse projection can still be corrected
_SAME_SIZE = 5  # metres: datums on such ellipsoids, as WGS 72 and WGS 84 are, lie close together
_SAMPLES_OF_A_CALL = 8
_MOST_SAMPLES = 200
# PROJ names an operation by all its steps. Those between datums are called "A to B".
_BETWEEN_DATUMS = re.compile(r"(?!(Inverse of )?(Null|Conversion|Ballpark)).* to ")


class DatumShift:
    """Takes longitudes and latitudes from one frame into another, with NaN where that fails. Threads may share it."""

    def __init__(self, source: Frame, target: Frame, context: QgsCoordinateTransformContext) -> None:
        self._source, self._target, self._context = source, target, context
        self._is_chosen = source.crs != target.crs and context.hasTransform(source.crs, target.crs)  # by the project
        self.is_needed = self._is_chosen or source.datum.for_shifts != target.datum.for_shifts
        self._shifted: dict[tuple[int, int], tuple[float, float]] = {}  # a place for each square degree
        if self.is_needed and not (self._is_chosen or self._between_datums.exists):
            raise InputError(
                "There is no transformation from '{source}' to '{target}'. Are both on the same planet?",
                source=source.crs.userFriendlyIdentifier(),
                target=target.crs.userFriendlyIdentifier(),
            )

    def __call__(self, lon: Floats, lat: Floats) -> tuple[Floats, Floats]:
        if not self.is_needed:
            return (lon, lat) if self._source.crs == self._target.crs else self._unshifted(lon, lat)
        new_lon, new_lat = self._between_datums(wrap_longitude(lon + self._source.centre), lat)
        new_lon = wrap_longitude(new_lon - self._target.centre)
        # Where both ways agree, the one without maps is kept, since it is exact at poles and seams.
        drawn = self._target.unproject(*self._between_maps(*self._source.project(wrap_longitude(lon), lat)))
        (differing,) = np.nonzero(~(_arc(drawn, (new_lon, new_lat)) <= _SAME_PLACE) & np.isfinite(drawn[0]))
        if len(differing):
            drawn = self._as_drawn(lon[differing], lat[differing])
            is_sound = _arc(drawn, self._unshifted(lon[differing], lat[differing])) < _LARGEST_SHIFT
            new_lon[differing[is_sound]], new_lat[differing[is_sound]] = drawn[0][is_sound], drawn[1][is_sound]
        self._note_shifted(lon, lat, new_lon, new_lat)
        return new_lon, new_lat

    @property
    def is_unknown(self) -> bool:
        """Whether the ellipsoids differ in size, and yet latitudes are taken over unchanged."""
        one, other = self._source.ellipsoid, self._target.ellipsoid
        is_alike = abs(one.semi_major - other.semi_major) < _SAME_SIZE
        # A sphere stands for the datum whose latitudes it was given, as in the grid of MODIS.
        if is_alike or not (one.flattening and other.flattening) or self._is_chosen:
            return False
        return bool(self._operations) and all("ballpark" in each.name.lower() for each in self._operations)

    def description(self) -> str:
        """A sentence that names the operations used so far. It is empty if no place has moved."""
        if not self._shifted:
            return ""
        named = {
            "source": self._source.crs.authid() or self._source.ellipsoid.name,
            "target": self._target.crs.authid() or self._target.ellipsoid.name,
            "operation": "; ".join(self._operations_used()) or tr("an operation without a name"),
        }
        if self._is_chosen:
            return tr("Datum shift from {source} to {target}, as the project chose: {operation}.", **named)
        return tr("Datum shift from {source} to {target}: {operation}.", **named)

    @cached_property
    def _between_maps(self) -> Reprojection:
        return Reprojection(self._source.crs, self._target.crs, self._context)

    @cached_property
    def _between_datums(self) -> Reprojection:
        return Reprojection(self._source.datum.for_shifts, self._target.datum.for_shifts, self._context)

    @cached_property
    def _operations(self) -> list[QgsDatumTransform.TransformDetails]:
        return [each for each in QgsDatumTransform.operations(self._source.crs, self._target.crs) if each.isAvailable]

    def _unshifted(self, lon: Floats, lat: Floats) -> tuple[Floats, Floats]:
        return wrap_longitude(lon + (self._source.meridian - self._target.meridian)), lat

    def _as_drawn(self, lon: Floats, lat: Floats) -> tuple[Floats, Floats]:
        on_source = _corrected(self._source, *self._source.project(wrap_longitude(lon), lat))
        return self._target.unproject(*_corrected(self._target, *self._between_maps(*on_source)))

    def _note_shifted(self, *before_and_after: Floats) -> None:
        some = slice(None, None, len(before_and_after[0]) // _SAMPLES_OF_A_CALL + 1)
        lon, lat, new_lon, new_lat = (each[some] for each in before_and_after)
        moved = _arc(self._unshifted(lon, lat), (new_lon, new_lat)) > _WORTH_NAMING
        if len(self._shifted) < _MOST_SAMPLES:
            self._shifted.update({(round(x), round(y)): (x, y) for x, y in zip(lon[moved], lat[moved])})

    def _operations_used(self) -> list[str]:
        """The names of the operations that give the same places. QGIS does not tell which one PROJ took."""
        source, target = self._source, self._target
        x, y = source.from_lonlat(*np.array(list(self._shifted.values())).T)
        wanted = target.unproject(*self._between_maps(x, y))
        unexplained = np.isfinite(wanted[0])
        names = []
        for operation in self._operations:
            if not unexplained.any():
                break
            context = QgsCoordinateTransformContext()
            context.addCoordinateOperation(source.crs, target.crs, operation.proj, False)
            fits = _arc(target.unproject(*Reprojection(source.crs, target.crs, context)(x, y)), wanted) < _SAME_PLACE
            if (fits & unexplained).any():
                names.append(" + ".join(filter(_BETWEEN_DATUMS.match, operation.name.split(" + "))))
            unexplained &= ~fits
        return list(filter(None, names))


def _corrected(frame: Frame, x: Floats, y: Floats) -> tuple[Floats, Floats]:
    """Move points so that an approximate inverse projection finds their true places. NaN where it is far off."""
    if frame.degrees_per_unit:
        return x, y
    back_x, back_y = frame.project(*frame.unproject(x, y))
    is_close = np.hypot(back_x - x, back_y - y) < _LARGEST_MISS * frame.radius
    return np.where(is_close, 2 * x - back_x, np.nan), np.where(is_close, 2 * y - back_y, np.nan)


def _arc(one: tuple[Floats, Floats], other: tuple[Floats, Floats]) -> Floats:
    """About how many degrees lie between places that are close together."""
    return np.hypot(wrap_longitude(one[0] - other[0]) * np.cos(np.radians(one[1])), one[1] - other[1])
