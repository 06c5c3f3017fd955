"""Random features, and geodesy:nearest as the judge of their buffers."""

import numpy as np
from qgis.core import QgsGeometry, QgsPoint

from .geometry import rings
from .reference import GEOD, degrees_between, random_places
from .tools import layer, points, polygon, run, transformed

EDGE_OF = {"EPSG:4326": 180, "EPSG:3832": -30, "EPSG:8857": 180}  # the longitude at which each world map ends


def around(centre, azimuth, distance):
    azimuth, distance = np.broadcast_arrays(azimuth, distance)
    lon, lat = (np.full(len(azimuth), float(each)) for each in centre)
    return np.column_stack(GEOD.fwd(lon, lat, azimuth.astype(float), distance.astype(float))[:2]).tolist()


def random_wkt(rng, kind, centre, size, count=24):
    def star(least, most):
        return around(
            centre, np.sort(np.arange(count) + rng.random(count)) * 360 / count, rng.uniform(least, most, count)
        )

    if kind == "polygon":
        return polygon(star(0.55 * size, size), star(0.1 * size, 0.4 * size))
    text = ", ".join(f"{x!r} {y!r}" for x, y in around(centre, rng.uniform(0, 360, count), rng.uniform(0, size, count)))
    if kind == "points":
        return f"MultiPoint ({text})"
    return f"LineString ({text})"


def true_distances(source, places, distance, **options):
    """From places to the features. For a negative distance it is to their outlines, and negative inside."""
    origins = points(transformed(places, "EPSG:4326", source.crs().authid()), source.crs().authid())
    found = run("nearest", INPUT=origins, INPUT_2=source, **options).numbers("distance")
    if distance < 0:
        to_edge = run("nearest", INPUT=origins, INPUT_2=source, TO_BOUNDARY=True, **options).numbers("distance")
        return np.where(found > 0, found, -to_edge)
    return found


def assert_is_the_buffer(geometry, source, distance, deviation, crs="EPSG:4326", most=400, **options):
    """The outline is at the distance, and places are inside exactly if they are within it."""
    assert geometry.isNull() or geometry.isGeosValid()
    rng = np.random.default_rng(0)
    drawn = [] if geometry.isNull() else rings(geometry)
    drawn = np.vstack([np.empty((0, 2)), *drawn, *((ring[1:] + ring[:-1]) / 2 for ring in drawn)])
    outline = transformed(rng.permutation(drawn)[:most], crs, "EPSG:4326").reshape(-1, 2)

    vertices = [(each.x(), each.y()) for feature in source.getFeatures() for each in feature.geometry().vertices()]
    start = transformed(rng.choice(vertices, most // 2), source.crs().authid(), "EPSG:4326").T
    reach = abs(distance) * rng.uniform(0, 2, most // 2) + 3 * deviation
    trials = np.column_stack(GEOD.fwd(*start, rng.uniform(0, 360, most // 2), reach)[:2])
    if crs in EDGE_OF:
        trials = np.vstack([trials, np.column_stack(random_places(rng, most // 6))])
        outline, trials = (each[~_on_the_edge(each, crs, deviation)] for each in (outline, trials))

    beyond = true_distances(source, np.vstack([outline, trials]), distance, **options) - distance
    worst, beyond = np.abs(beyond[: len(outline)]).max(initial=0), beyond[len(outline) :]
    assert worst <= deviation
    decided = np.abs(beyond) > deviation
    assert contains(geometry, transformed(trials[decided], "EPSG:4326", crs)) == (beyond[decided] < 0).tolist()
    return worst / deviation


def _on_the_edge(places, crs, deviation):
    """Equal Earth draws its edge as a curve, whose chords may be as far from it as the deviation."""
    lon, lat = places.T
    aside = np.radians(degrees_between(lon, EDGE_OF[crs])) * np.cos(np.radians(lat)) * 6.3e6
    return (aside < (deviation if crs == "EPSG:8857" else 1e-3)) | (np.abs(lat) > 89.999998)


def contains(geometry, coordinates):
    if geometry.isNull():
        return [False] * len(coordinates)
    engine = QgsGeometry.createGeometryEngine(geometry.constGet())
    engine.prepareGeometry()
    return [engine.intersects(QgsPoint(float(x), float(y))) for x, y in coordinates]


def checked_buffer(source, distance, deviation=None, crs="EPSG:4326", **options):
    """The one buffer of a layer, or of a geometry's text."""
    source = layer([source]) if isinstance(source, str) else source
    result = run("buffer", INPUT=source, DISTANCE=distance, MAX_DEVIATION=deviation, OUTPUT_CRS=crs, **options)
    assert (len(result), result.problems) == (1, 0)
    options.pop("DISSOLVE", None)
    assert_is_the_buffer(result.geometries[0], source, distance, deviation or abs(distance) / 1000, crs, **options)
    return result.geometries[0]
