"""The options of EARTH_MODEL."""

from __future__ import annotations

from ...geodesy_plugin.calc import AIRY1830, CLARKE1866, GRS80, SPHERE, WGS72, WGS84, Ellipsoid, translatable

OWN, CUSTOM = translatable("The layer's own ellipsoid"), translatable("Custom")
# Each label with its ellipsoid. Saved models store an option's number, so a new one goes last.
EARTH_MODELS: dict[str, Ellipsoid | None] = {
    OWN: None,
    **{each.name: each for each in (WGS84, GRS80, WGS72, CLARKE1866, AIRY1830)},
    translatable("Sphere of radius 6371 km"): SPHERE,
    CUSTOM: None,
}
