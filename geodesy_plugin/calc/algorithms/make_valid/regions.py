"""Making polygons valid in longitude and latitude: closed along the antimeridian, and covering each place once."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...ellipsoid import Ellipsoid
from ...geometry.antimeridian import cut_at_antimeridian, is_jump
from ...geometry.enclosure import drawn_signed_areas, with_signed_areas
from ...geometry.geometries import Geometries
from ...geometry.lines import OPEN, Lines
from ...geometry.seams import join_parts, outline, spikes
from ...geometry.spans import shortened
from ...geometry.winding import Windings, is_plain
from ...paths import Geodesic, Path
from ...support.arrays import Ints
from .noding import add_nodes, with_true_sides
from .polygonize import filled, invalid_polygons
from .simple_rings import greatest_bows, is_clearly_simple

_QUICK_TO_NODE = 200  # vertices in a ring: noding fewer costs less than finding out whether it is needed
# With steps along the poles, no segment of the map's outline looks like a leap across it.
_POLE_STEPS = np.arange(-180.0, 181, 90)
_OUTLINE = np.array([*((lon, -90) for lon in _POLE_STEPS), *((lon, 90) for lon in _POLE_STEPS[::-1]), (-180, -90)])


def make_valid(ellipsoid: Ellipsoid, lines: Lines) -> tuple[Lines, Ints]:
    """Replace each polygon whose geodesic edges cross, or whose rings overlap, by what it covers; and say which."""
    path = Geodesic(ellipsoid)
    lines = with_signed_areas(path, lines)
    rings = lines[lines.role != OPEN]
    rings = rings[~is_clearly_simple(rings, greatest_bows(rings)) | rings.encloses_most]
    if not len(rings):
        return lines, np.empty(0, dtype=np.int64)
    rings = with_true_sides(path, cut_at_antimeridian(path, shortened(path, rings)))
    broken = rings.of_same_feature(~is_plain(rings))
    invalid = invalid_polygons(rings[~broken])
    suspects = rings[broken | np.isin(rings.feature, invalid)]
    if not len(suspects):
        return lines, np.empty(0, dtype=np.int64)
    is_short = not broken.any() and len(suspects.vertices) < _QUICK_TO_NODE * len(suspects)
    regions, self_crossing = _node_and_fill(path, suspects) if is_short else closed_regions(path, suspects)
    others = lines[~np.isin(lines.feature, self_crossing) | (lines.role == OPEN)]
    return others.with_features(regions[np.isin(regions.feature, self_crossing)]), self_crossing


def true_outline(ellipsoid: Ellipsoid, lines: Lines) -> Lines:
    """The outline of what each feature's polygons cover together, as open lines. Open lines stay as they are."""
    lines, doubled = join_parts(ellipsoid, lines)
    valid, self_crossing = make_valid(ellipsoid, lines)
    edges = outline(ellipsoid, valid, np.union1d(doubled, self_crossing))
    if len(lost := np.intersect1d(doubled, self_crossing)):  # A spike covers nothing, so it is gone.
        edges = edges.with_features(spikes(ellipsoid, lines[np.isin(lines.feature, lost)]))
    return edges


def with_true_outlines(geometries: Geometries) -> Geometries:
    """The geometries with their `outlines`, unless they have them."""
    if geometries.outlines is not None or not len(geometries.rings):
        return geometries
    return replace(geometries, outlines=true_outline(geometries.ellipsoid, geometries.rings))


def closed_regions(path: Path, rings: Lines) -> tuple[Lines, Ints]:
    """What polygons that were cut cover on the map, and which of them cross or overlap themselves."""
    if isinstance(path, Geodesic):
        rings = with_true_sides(path, rings)
    regions, self_crossing = _fill_on_world_map(rings)
    to_node = np.union1d(self_crossing, _features_with_new_corners(regions, rings))
    if len(to_node) and isinstance(path, Geodesic):
        exact, self_crossing = _node_and_fill(path, rings[np.isin(rings.feature, to_node)])
        regions = regions[~np.isin(regions.feature, to_node)].with_features(exact)
    return replace(regions, signed_area=drawn_signed_areas(regions)), self_crossing


def _node_and_fill(path: Geodesic, rings: Lines) -> tuple[Lines, Ints]:
    regions, self_crossing = _fill_on_world_map(add_nodes(path, rings))
    return replace(regions, signed_area=drawn_signed_areas(regions)), self_crossing


def _features_with_new_corners(regions: Lines, rings: Lines) -> Ints:
    """The features in which straight lines crossed, if only with a spike that covers nothing."""
    lon, lat = regions.vertices.lon, regions.vertices.lat
    is_new = ~np.isin(lon + 1j * lat, rings.vertices.lon + 1j * rings.vertices.lat)
    return regions.feature[regions.line_of_vertex[is_new & (np.abs(lon) != 180) & (np.abs(lat) != 90)]]


def _fill_on_world_map(rings: Lines) -> tuple[Lines, Ints]:
    flat = rings.flat()
    features = np.unique(rings.feature)
    outlines = replace(Lines.of([_OUTLINE] * len(features)), feature=features)
    return filled(Windings.on_world_map(rings), flat.with_segments(~is_jump(rings)).with_features(outlines))
