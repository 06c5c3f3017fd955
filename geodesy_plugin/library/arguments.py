"""The arguments of a call as the calculation module takes them, and its answers in the form that they had."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Iterable
from typing import Any

import numpy as np
import shapely

from ..calc import Ellipsoid, InputError
from ..calc.algorithms.drawing import OUTSIDE_THE_CRS, BuiltGeometries, Canvas
from ..calc.geometry import EdgeTolerance, Geometries, Shapes, Vertices, read_geometries
from ..calc.support import Bools, Floats, Ints, wrap_longitude
from .frames import common_crs, frame_of

# Shapely and GeoPandas ship no types.
GeometryLike = Any  # a Shapely geometry, WKB, a sequence or array of them, a GeoSeries or a GeoDataFrame
CrsLike = Any  # what pyproj.CRS takes
Values = Any  # one value, an array or a Series, as the arguments were
ShapelyArray = Any

_POSITIONS_SHOWN = 5


class Call:
    """What the geometry arguments of one call have in common. `arrays` holds each as Shapely geometries."""

    def __init__(self, crs: CrsLike, ellipsoid: Ellipsoid | None, *geometries: GeometryLike) -> None:
        if not (ellipsoid is None or isinstance(ellipsoid, Ellipsoid)):
            raise InputError("The ellipsoid must be an Ellipsoid, such as gt.SPHERE, not {given!r}.", given=ellipsoid)
        self._given = list(map(_geometry_column, geometries))
        self.arrays = list(map(_as_shapely, self._given))
        self.crs = common_crs(*(getattr(each, "crs", None) for each in self._given), crs)
        self.frame = frame_of(self.crs)
        self.canvas = Canvas(self.frame)
        self.ellipsoid = ellipsoid or self.frame.ellipsoid
        self._shape: tuple[int, ...] = self.arrays[0].shape
        self._index: Any = None

    def broadcast(self, **numbers: Any) -> list[Any]:
        """The geometries and then these numbers, with one row for each answer."""
        arrays = [*self.arrays, *(as_numbers(name, value) for name, value in numbers.items())]
        try:
            self._shape = np.broadcast_shapes(*(each.shape for each in arrays))
        except ValueError as error:
            shapes = " and ".join(str(each.shape) for each in arrays if each.shape)
            raise InputError("Arguments of the shapes {shapes} cannot be paired.", shapes=shapes) from error
        given = [*self._given, *numbers.values()]
        indexes = [each.index for each in given if _is_instance(each, "pandas", "Series") and each.shape == self._shape]
        if not all(index.equals(indexes[0]) for index in indexes):
            raise InputError(
                "The series have different indexes. Align them, or pair them by position: "
                "pass .values of a series, or .geometry.values of a frame."
            )
        self._index = indexes[0] if indexes else None
        return [np.broadcast_to(each, self._shape).ravel() for each in arrays]

    def read(self, array: ShapelyArray, tolerance: EdgeTolerance | None = None) -> Geometries:
        return self.read_with_source(array, tolerance)[0].flat()

    def read_with_source(
        self, array: ShapelyArray, tolerance: EdgeTolerance | None = None
    ) -> tuple[Geometries, Shapes]:
        wkb = [each or b"" for each in shapely.to_wkb(array.ravel(), flavor="iso").tolist()]
        return read_geometries(self.frame, wkb, tolerance, self.ellipsoid)

    def read_points(self, name: str, array: ShapelyArray) -> Vertices:
        """The place of each point, with its Z and M. It is NaN for one that is missing or empty."""
        array = array.ravel()
        require_kind(name, "single points", array, shapely.get_num_coordinates(array) == 1)
        geometries, source = self.read_with_source(array)
        points = geometries.points
        rows = np.full((len(array), source.dimensions.width), np.nan)
        rows[points.feature] = np.column_stack([points.lon, points.lat, source.coordinates[:, 2:]])
        if not source.dimensions.z:
            rows = rows[:, :2]
        return Vertices.at(rows[:, 0], rows[:, 1], rows[:, 2:3])

    def points_at(self, lon: Floats, lat: Floats, z: Floats | None = None) -> ShapelyArray:
        """A point on the map for each place, or None. `z` has one column or none."""
        x, y = self.frame.from_lonlat(wrap_longitude(lon), lat)
        warn_of(np.isnan(x) & ~np.isnan(lon), OUTSIDE_THE_CRS)
        return points_from(np.column_stack([x, y] if z is None else [x, y, z]))

    def numbers(self, values: Floats | Ints) -> Values:
        """One number for each row, in the form of the arguments."""
        if self._index is not None:
            return sys.modules["pandas"].Series(values, index=self._index)
        return values.reshape(self._shape) if self._shape else values.item()

    def geometries(self, array: ShapelyArray) -> Values:
        """One geometry for each row, in the form of the arguments."""
        if self._index is not None and "geopandas" in sys.modules:
            return sys.modules["geopandas"].GeoSeries(array, index=self._index, crs=self.crs)
        return self.numbers(array)


def as_numbers(name: str, value: Any) -> Floats:
    """An array of floats, in which NaN is a missing value."""
    try:
        is_series = _is_instance(value, "pandas", "Series")  # It may hold pandas' NA, which is no float.
        numbers = np.asarray(value.to_numpy(dtype=object, na_value=np.nan) if is_series else value, dtype=float)
    except (TypeError, ValueError) as error:
        raise InputError("{name} must be a number, or several: {reason}", name=name, reason=error) from error
    if np.isinf(numbers).any():
        raise InputError("{name} must be finite.", name=name)
    return numbers


def as_length(name: str, value: Any, least: float) -> float:
    """A single number of metres."""
    if (number := as_numbers(name, value)).shape or not number >= least:
        raise InputError("{name} must be one number of metres, at least {least:g}.", name=name, least=least)
    return float(number)


def as_count(name: str, value: Any) -> int:
    if (number := as_numbers(name, value)).shape or not number >= 1 or number % 1:
        raise InputError("{name} must be a whole number from 1 on, not {value!r}.", name=name, value=value)
    return int(number)


def require_kind(name: str, kind: str, array: ShapelyArray, fits: Bools) -> None:
    """Raise an error unless each geometry fits, is missing or is empty."""
    if len(odd := np.flatnonzero(~(fits | shapely.is_missing(array) | shapely.is_empty(array)))):
        raise InputError(
            "{name} must be {kind}, but there is a {found} at position {position}.",
            name=name,
            kind=kind,
            found=array.flat[odd[0]].geom_type,
            position=odd[0],
        )


def points_from(coordinates: Floats) -> ShapelyArray:
    """A point for each row of x, y and perhaps Z, or None where x is NaN."""
    points = np.full(len(coordinates), None)
    known = ~np.isnan(coordinates[:, 0])
    points[known] = shapely.points(coordinates[known])
    return points


def drawn(blocks: Iterable[BuiltGeometries]) -> ShapelyArray:
    """The geometries that were built, or None. As in Shapely, one that has a single part is that part."""
    wkb: list[bytes | None] = []
    faults: dict[str, list[int]] = {}
    for built in blocks:
        wkb += [each or None for each in built.geometries]
        for rows, cause in built.faults:
            faults.setdefault(cause, []).extend(rows.tolist())
    for cause, positions in faults.items():
        warn_of(np.array(positions, dtype=np.int64), cause)
    array = shapely.from_wkb(np.array(wkb, dtype=object))
    is_single = shapely.get_num_geometries(array) == 1
    array[is_single] = shapely.get_geometry(array[is_single], 0)
    return array


def warn_of(rows: Bools | Ints, cause: str) -> None:
    """Warn of what a tool would report in its log, from the caller's own line."""
    if not len(positions := np.flatnonzero(rows) if rows.dtype == bool else rows):
        return
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    first = ", ".join(map(str, positions[:_POSITIONS_SHOWN].tolist()))
    warnings.warn(f"For {len(positions)} of the geometries, {cause} (first positions: {first}).", stacklevel=level)


def _geometry_column(given: GeometryLike) -> GeometryLike:
    try:
        return given.geometry if _is_instance(given, "geopandas", "GeoDataFrame") else given
    except AttributeError as error:
        raise InputError("The frame has no active geometry column. Choose one with set_geometry.") from error


def _as_shapely(given: GeometryLike) -> ShapelyArray:
    array = np.array(bytes(given) if isinstance(given, (bytearray, memoryview)) else given, dtype=object)
    for position in np.flatnonzero(~shapely.is_valid_input(array)).tolist():
        array.flat[position] = _from_wkb(array.flat[position])
    return array


def _from_wkb(value: Any) -> Any:
    if isinstance(value, float) and np.isnan(value):  # as pandas marks what is missing
        return None
    if not isinstance(value, (bytes, bytearray, memoryview)):
        raise InputError("A Shapely geometry or WKB is needed, not {value!r:.60}.", value=value)
    try:
        return shapely.from_wkb(bytes(value))
    except (shapely.errors.ShapelyError, NotImplementedError) as error:
        raise InputError("The WKB cannot be read: {reason}", reason=error) from error


def _is_instance(value: Any, package: str, name: str) -> bool:
    """Ask without importing the package: if nobody has, the value cannot be of its class."""
    return isinstance(value, getattr(sys.modules.get(package), name, ()))
