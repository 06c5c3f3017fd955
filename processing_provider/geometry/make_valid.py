"""Polygons that are valid in longitude and latitude: closed along the map's edge, and covering each place once."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...geodesy_plugin.calc.ellipsoid import Figure
from ...geodesy_plugin.calc.intersections.noding import with_knots, with_true_sides
from ...geodesy_plugin.calc.paths import Geodesic, Path
from ...geodesy_plugin.calc.shapes.antimeridian import cut_at_edge, is_jump
from ...geodesy_plugin.calc.shapes.enclosure import drawn_covers, with_covers
from ...geodesy_plugin.calc.shapes.lines import OPEN, Lines
from ...geodesy_plugin.calc.shapes.spans import shortened
from ...geodesy_plugin.calc.shapes.winding import Windings, is_plain
from ...geodesy_plugin.calc.support.arrays import Ints
from .polygonize import filled, geometries

# With steps along the poles, no segment of the map's outline looks like a leap across it.
_POLE_STEPS = np.arange(-180.0, 181, 90)
_OUTLINE = np.array([*((lon, -90) for lon in _POLE_STEPS), *((lon, 90) for lon in _POLE_STEPS[::-1]), (-180, -90)])


def untangled(figure: Figure, lines: Lines) -> tuple[Lines, Ints]:
    """Replace each polygon whose geodesic edges cross, or whose rings overlap, by what it covers; and say which."""
    path = Geodesic(figure)
    lines = with_covers(path, lines)
    rings = with_true_sides(path, cut_at_edge(path, shortened(path, lines[lines.role != OPEN])))
    broken = rings.of_same_owner(~is_plain(rings))
    invalid = [owner for owner, polygon in geometries(rings[~broken]) if not polygon.isGeosValid()]
    suspects = rings[broken | np.isin(rings.owner, invalid)]
    if not len(suspects):
        return lines, np.empty(0, dtype=np.int64)
    regions, tangled = closed_regions(path, suspects)
    others = lines[~np.isin(lines.owner, tangled) | (lines.role == OPEN)]
    return others.with_features(regions[np.isin(regions.owner, tangled)]), tangled


def closed_regions(path: Path, rings: Lines) -> tuple[Lines, Ints]:
    """What polygons that were cut cover on the map, and which of them cross or overlap themselves."""
    if isinstance(path, Geodesic):
        rings = with_true_sides(path, rings)
    regions, tangled = _on_world_map(rings)
    knotted = np.union1d(tangled, _with_new_corners(regions, rings))
    if len(knotted) and isinstance(path, Geodesic):
        exact, tangled = _on_world_map(with_knots(path, rings[np.isin(rings.owner, knotted)]))
        regions = regions[~np.isin(regions.owner, knotted)].with_features(exact)
    return replace(regions, cover=drawn_covers(regions)), tangled


def _with_new_corners(regions: Lines, rings: Lines) -> Ints:
    """The features in which straight lines crossed, if only with a spike that covers nothing."""
    lon, lat = regions.vertices.lon, regions.vertices.lat
    is_new = ~np.isin(lon + 1j * lat, rings.vertices.lon + 1j * rings.vertices.lat)
    return regions.owner[regions.line_of_vertex[is_new & (np.abs(lon) != 180) & (np.abs(lat) != 90)]]


def _on_world_map(rings: Lines) -> tuple[Lines, Ints]:
    flat, owners = rings.flat(), np.unique(rings.owner)
    outlines = replace(Lines.of([_OUTLINE] * len(owners)), owner=owners)
    return filled(Windings.on_world_map(rings), flat.with_segments(~is_jump(rings)).with_features(outlines))
