"""What the definition of a CRS says, read from PROJJSON. The plugin has it from GDAL, and the library from pyproj."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import Any

from .calc import InputError

_DEGREES_EAST_AND_NORTH = {
    "subtype": "ellipsoidal",
    "axis": [
        {"name": "Longitude", "abbreviation": "lon", "direction": "east", "unit": "degree"},
        {"name": "Latitude", "abbreviation": "lat", "direction": "north", "unit": "degree"},
    ],
}
# Most grids have north along y. These, as in South Africa and Bohemia, do not.
_GRID_NORTH = {("west", "south"): (0, -1), ("south", "west"): (-1, 0), ("north", "west"): (1, 0)}


@dataclass(frozen=True)
class CrsDefinition:
    ellipsoid_name: str
    prime_meridian: float  # degrees east of Greenwich
    lon_lat_json: dict[str, Any]  # a CRS of degrees east of the prime meridian, and geodetic latitude
    bound_json: dict[str, Any] | None  # the same with a shift, if the CRS itself names one, as in +towgs84
    degrees_per_unit: float | None  # if the CRS differs from that by its unit alone
    is_projected: bool  # or rotated
    grid_north: tuple[float, float]  # as a step in x and y
    has_feet: bool  # along any axis, a vertical one too


def read_crs(whole: dict[str, Any], name: str) -> CrsDefinition:
    """Take a CRS apart. The geographic CRS that QGIS or pyproj offers for it may keep grads or westward longitudes."""
    horizontal, bound = whole, None
    while "source_crs" in horizontal or "components" in horizontal:
        bound = horizontal if "source_crs" in horizontal else bound
        horizontal = horizontal.get("source_crs") or horizontal["components"][0]
    base = horizontal
    while "base_crs" in base:
        base = base["base_crs"]

    datum = {key: base[key] for key in ("datum", "datum_ensemble") if "ellipsoid" in base.get(key, ())}
    axes = horizontal.get("coordinate_system", {}).get("axis", [])
    if not datum or any(axis["direction"] == "geocentricX" for axis in axes):
        raise InputError(
            "The CRS '{crs}' is neither geographic nor projected. Reproject the layer, or assign its true CRS.",
            crs=name,
        )
    lon_lat = {"type": "GeographicCRS", "name": "lon lat", **datum, "coordinate_system": _DEGREES_EAST_AND_NORTH}
    is_plain = horizontal["type"] == "GeographicCRS" and {"east", "north"} <= {axis["direction"] for axis in axes}
    return CrsDefinition(
        next(iter(datum.values()))["ellipsoid"]["name"],
        _degrees(datum.get("datum", {}).get("prime_meridian", {}).get("longitude", 0)),
        lon_lat,
        bound and {**bound, "type": "BoundCRS", "source_crs": lon_lat},
        round(_degrees({"value": 1, "unit": axes[0]["unit"]}), 12) if is_plain else None,
        horizontal is not base,
        _GRID_NORTH.get(tuple(axis["direction"] for axis in axes[:2]), (0, 1)),
        any("foot" in str(axis.get("unit")) for axis in _all_axes(whole)),
    )


def central_meridian(proj_string: str) -> float:
    """A map's central meridian, in degrees east of the prime meridian."""
    found = re.search(r"\+lon_0=([-+.\de]+)", proj_string)
    return float(found[1]) if found else 0.0


def _all_axes(crs: dict[str, Any]) -> list[dict[str, Any]]:
    parts = [crs["source_crs"]] if "source_crs" in crs else crs.get("components", [])
    return [*crs.get("coordinate_system", {}).get("axis", []), *(axis for part in parts for axis in _all_axes(part))]


def _degrees(angle: float | dict[str, Any]) -> float:
    if not isinstance(angle, dict):
        return angle
    unit = angle["unit"]
    return float(angle["value"] * (1 if unit == "degree" else math.degrees(unit["conversion_factor"])))
