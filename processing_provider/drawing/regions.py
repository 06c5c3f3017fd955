"""Polygons that are valid in longitude and latitude: closed along the map's edge, and covering each place once."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...geodesy_plugin.calc.crossings.knots import with_knots, with_true_sides
from ...geodesy_plugin.calc.figure import Figure
from ...geodesy_plugin.calc.paths import Geodesic, Path
from ...geodesy_plugin.calc.shapes.enclosure import drawn_covers, with_covers
from ...geodesy_plugin.calc.shapes.lines import OPEN, Lines, Vertices
from ...geodesy_plugin.calc.shapes.map_edge import cut_at_edge
from ...geodesy_plugin.calc.shapes.spans import shortened
from ...geodesy_plugin.calc.shapes.winding import Windings, is_jump, is_plain
from ...geodesy_plugin.calc.support.arrays import Ints
from .planar import filled, geometries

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
    regions, tangled = _on_world_map(rings)
    if len(tangled) and isinstance(path, Geodesic):
        exact, truly_tangled = _on_world_map(with_knots(path, rings[np.isin(rings.owner, tangled)]))
        regions, tangled = regions[~np.isin(regions.owner, tangled)].with_features(exact), truly_tangled
    return replace(regions, cover=drawn_covers(regions)), tangled


def _on_world_map(rings: Lines) -> tuple[Lines, Ints]:
    flat, owners = replace(rings, vertices=Vertices.at(rings.vertices.lon, rings.vertices.lat)), np.unique(rings.owner)
    outlines = replace(Lines.of([_OUTLINE] * len(owners)), owner=owners)
    return filled(Windings.on_world_map(rings), flat.with_segments(~is_jump(rings)).with_features(outlines))
