"""Geodesy on arrays, with numpy and pyproj.Geod and without QGIS.

>>> from geodesy_toolbox.geodesy_plugin.calc import WGS84, Geodesic
>>> Geodesic(WGS84).inverse(0, 0, 1, 0).distance.round(3).tolist()
[111319.491]

Terms used throughout:

- Angles are degrees, longitude before latitude. Lengths are metres.
- The *ellipsoid* is what is measured on, and may be a sphere.
- An *azimuth* runs clockwise from true north, in [0, 360), and is measured at the start towards the end.
  A *back azimuth* is measured at the end towards the start.
- The *inverse* problem finds the distance and azimuths between two points. The *direct* problem finds the point
  at a distance and azimuth from another.
- NaN stands for "no such value", such as the azimuth between coincident points.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

_PUBLIC = {
    "ellipsoid": "LEAST_INVERSE_FLATTENING Ellipsoid WGS84 GRS80 WGS72 CLARKE1866 AIRY1830 SPHERE NAMED_ELLIPSOIDS",
    "figure": "Figure NAMED_FIGURES",
    "segments": "Intersection ClosestPoint intersect closest_point",
    "paths": "Course Arrival Geodesic Rhumb Path",
    "meridian": "meridian_arc half_meridian mean_meridian_radius latitude_after",
    "methods": "Points Method Ruler distance_through_space andoyer_lambert_distance",
    "look_angles": "GEOSTATIONARY_RADIUS SPEED_OF_LIGHT LookAngles check_orbit look_angles apparent_elevation",
    "magnetism": "MagneticField MagneticModel world_magnetic_model magnetic_model magnetic_years decimal_year",
    "text": "Axis parse_number may_be_thousands parse_angle",
    "errors": "translatable InputError",
}
_HOME = {name: module for module, names in _PUBLIC.items() for name in names.split()}

if TYPE_CHECKING:
    from .ellipsoid import *  # noqa: F403
    from .errors import *  # noqa: F403
    from .figure import *  # noqa: F403
    from .look_angles import *  # noqa: F403
    from .magnetism import *  # noqa: F403
    from .meridian import *  # noqa: F403
    from .methods import *  # noqa: F403
    from .paths import *  # noqa: F403
    from .segments import *  # noqa: F403
    from .text import *  # noqa: F403
else:
    __all__ = list(_HOME)

    def __getattr__(name: str) -> Any:
        """Import a name on first use, so that the plugin can say that numpy or pyproj is missing."""
        if name not in _HOME:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        module = __import__(f"{__name__}.{_HOME[name]}", fromlist=[name])  # QGIS would not unload importlib's.
        return module if name == _HOME[name] else getattr(module, name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *_HOME})
