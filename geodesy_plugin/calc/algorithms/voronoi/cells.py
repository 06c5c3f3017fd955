"""From features to their cells on a map."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ...errors import InputError, translatable
from ...geometry.densify import densify
from ...geometry.geometries import FeaturePoints, Geometries
from ...geometry.map_frame import Transform
from ...paths import Geodesic
from ...planar import geos
from ...support.arrays import Ints, norms
from ...support.progress import stage
from ..drawing import Canvas
from .bisectors import Sites, angles_between, lonlat_of
from .diagram import Edges, triangulate_distinct, voronoi_edges
from .faces import NOBODY, Claims, Faces
from .region import Region, Sheet, zone_around
from .tracing import Tracer

LEAST_LENGTH = 1e-3  # metres, for the spacing, the distance and the deviation

ALL_TAKEN = translatable("every site coincides with an earlier one, which gets the cell")
SOME_TAKEN = translatable(
    "some sites coincide with earlier ones, which count instead; "
    "a shared border goes to the first, so use coastlines for sea zones"
)
OUTSIDE = translatable("the cell lies outside the extent")
FAILED = translatable("the cell failed the check against the nearest sites, and was left out")

_SMALL_CAP = 0.5  # radians
_STRICTER = 30  # times, for each new try at cells that are thinner than the deviation
_TRIES = 3
_AREA_ROUNDING = 1e-6


@dataclass(frozen=True)
class Cells:
    """A multipolygon for each owner, or empty bytes. `faults` say why one has none; `remarks` are about the rest."""

    geometries: list[bytes]
    faults: list[tuple[Ints, str]] = field(default_factory=list)
    remarks: list[tuple[Ints, str]] = field(default_factory=list)
    left: Ints = field(default_factory=lambda: np.empty(0, dtype=np.int64))
    right: Ints = field(default_factory=lambda: np.empty(0, dtype=np.int64))
    borders: list[bytes] = field(default_factory=list)  # the line between each `left` and `right`, if asked for


def voronoi(
    features: Geometries,
    canvas: Canvas,
    extent: bytes | None,
    *,
    group: Ints | None = None,
    spacing: float | None = None,
    max_distance: float | None = None,
    max_deviation: float | None = None,
    with_borders: bool = False,
    carry_back: Transform | None = None,
) -> Cells:
    """Share out an extent among the features, or among their groups. Each place goes to the nearest vertex's owner.

    The extent is a polygon on the canvas, or None beside a `max_distance`. `carry_back` undoes the canvas's `carry`.
    """
    owner_of_feature = np.arange(features.count) if group is None else group
    count = int(owner_of_feature.max(initial=-1)) + 1
    points = _sites_of(features, spacing)
    if not len(points):
        return Cells([b""] * count)
    sites, owner = Sites(features.ellipsoid, points.lon, points.lat), owner_of_feature[points.feature]
    with stage(0, 0.1):
        region = _region(Sheet(features.ellipsoid, canvas, carry_back), sites, extent, max_distance, max_deviation)
    if not len(region.rings):
        return Cells([b""] * count, [(np.unique(owner), OUTSIDE)])

    with stage(0.1, 0.4):
        winner, edges = _diagram(sites, region, max_deviation)
    kept = np.unique(winner)
    kept = kept[np.argsort(owner[kept], kind="stable")]
    claims = Claims(replace(sites, lon=sites.lon[kept], lat=sites.lat[kept]), owner[kept])
    tracer = Tracer(sites, region, max_deviation, max_distance or np.inf)
    with stage(0.4, 0.95):
        faces, failed = _divide(edges, owner, tracer, claims)
    with stage(0.95, 1):
        cells = faces.cells(count)
        # A site that is in the region must have a cell there.
        missing = kept[~np.isin(owner[kept], faces.owner)]
        xy = region.sheet.project(*region.sheet.lonlat(sites.directions[missing]))
        shown = np.isfinite(xy[:, 0])
        failed = np.union1d(failed, owner[missing[shown][region.contains(*xy[shown].T)]])
        left, right, borders = faces.borders(claims) if with_borders else (kept[:0], kept[:0], [])
    for row in failed.tolist():
        cells[row] = b""
    sound = np.flatnonzero(~np.isin(left, failed) & ~np.isin(right, failed))
    losers = np.unique(owner[owner != owner[winner]])
    faults = [
        (failed, FAILED),
        (np.setdiff1d(losers, claims.owner), ALL_TAKEN),
        (np.setdiff1d(owner[missing], failed), OUTSIDE),
    ]
    remarks = [(np.intersect1d(losers, claims.owner), SOME_TAKEN)]
    return Cells(cells, faults, remarks, left[sound], right[sound], [borders[row] for row in sound.tolist()])


def _sites_of(features: Geometries, spacing: float | None) -> FeaturePoints:
    lines = features.lines if spacing is None else densify(Geodesic(features.ellipsoid), features.lines, spacing)
    vertices = FeaturePoints(lines.vertices.lon, lines.vertices.lat, lines.feature[lines.line_of_vertex])
    points = FeaturePoints.joined([features.points, vertices])
    return points[np.argsort(points.feature, kind="stable")]


def _region(sheet: Sheet, sites: Sites, extent: bytes | None, metres: float | None, deviation: float | None) -> Region:
    if extent is None:
        if metres is None:
            raise ValueError("An extent or a distance is needed.")
        return zone_around(sheet, sites, metres, deviation)
    region = Region(sheet, geos().read(extent))
    return region if metres is None else region.within(sites, metres, deviation)


def _diagram(sites: Sites, region: Region, max_deviation: float | None) -> tuple[Ints, Edges]:
    """For each site the first that coincides with it, and the edges between those that come first."""
    count = len(sites.lon)
    centre, radius = region.cap
    if max(radius, angles_between(sites.directions, centre[None]).max()) < _SMALL_CAP:
        # Borders are slow to solve near the sites' antipodes. One more site claims all that, and none of the region.
        lon, lat = lonlat_of(sites.ellipsoid, -centre[None])
        sites = replace(sites, lon=np.append(sites.lon, lon), lat=np.append(sites.lat, lat))
    with stage(0, 0.4):
        winner, mesh = triangulate_distinct(sites)
    kept = np.unique(winner)
    with stage(0.4, 1):
        edges = voronoi_edges(replace(sites, lon=sites.lon[kept], lat=sites.lat[kept]), mesh, max_deviation)
    edges = replace(edges, left=kept[edges.left], right=kept[edges.right])
    return winner[:count], edges[np.maximum(edges.left, edges.right) < count]


def _divide(edges: Edges, owner: Ints, tracer: Tracer, claims: Claims) -> tuple[Faces, Ints]:
    """The faces between the edges, and the owners whose cells cannot be trusted."""
    region = tracer.region
    suspects = edges[edges.is_doubtful]
    edges = edges[owner[edges.left] != owner[edges.right]]
    left, right = owner[edges.left], owner[edges.right]
    strictness = np.ones(len(edges))
    for attempt in range(_TRIES):
        start, size = 1 - 0.2**attempt, 0.8 * 0.2**attempt
        with stage(start, start + size / 3):
            lines = tracer.trace(edges, strictness)
        with stage(start + size / 3, start + size):
            faces = Faces.between(lines, left, right, region, claims)
        disputed, claimants = faces.disputes()
        if not len(disputed):
            break
        thin = np.union1d(faces.owner[disputed], claimants)
        strictness[np.isin(left, thin) | np.isin(right, thin)] *= _STRICTER

    areas = faces.rings.planar_areas(faces.rings.vertices.x, faces.rings.vertices.y)
    if (faces.owner == NOBODY).any() or not np.isclose(abs(areas.sum()), geos().area(region.shape), _AREA_ROUNDING, 0):
        raise InputError("The cells could not be put together without a gap. Try another output CRS.")
    with stage(1, 1):
        return faces, np.union1d(faces.wrong_owners(claims, tracer), _wrong_owners(suspects, owner, tracer, claims))


def _wrong_owners(suspects: Edges, owner: Ints, tracer: Tracer, claims: Claims) -> Ints:
    """The owners round vertices that another site is nearer to, unless that is too little or too far off to show."""
    places = np.concatenate([suspects.start, suspects.end])
    pairs = np.tile([suspects.left, suspects.right], 2)
    centre, radius = tracer.region.cap
    near = angles_between(places, centre[None]) <= radius
    places, pairs = places[near], pairs[:, near]
    vertices, which = np.unique(places, axis=0, return_inverse=True)
    nearest, least = claims.nearest(vertices)
    nearest, least = nearest[which.ravel()], least[which.ravel()]
    distance, gradient = tracer.sites.measure(places, pairs)
    steepness = norms(gradient[0] - gradient[1]) / tracer.sites.ellipsoid.semi_major
    is_wrong = distance[0] - least > tracer.allowed(least) * steepness + 100 * tracer.sites.noise
    shows = is_wrong & (least < tracer.max_distance)
    return np.union1d(owner[pairs[:, shows]], nearest[shows])
