"""Lines and polygons all over the globe, densified on a world map."""

import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc import WGS84
from geodesy_toolbox.geodesy_plugin.calc.algorithms.densify import densify
from geodesy_toolbox.geodesy_plugin.calc.algorithms.drawing import Canvas
from geodesy_toolbox.geodesy_plugin.calc.geometry import SHELL, Geometries, Lines, MapFrame
from geodesy_toolbox.geodesy_plugin.calc.geometry.wkb import decode
from geodesy_toolbox.geodesy_plugin.calc.planar import geos
from support.geometry import assert_no_streak, ring_area, segment_lengths
from support.reference import GEOD, random_places
from support.shapes import as_lines


def draw(lines, max_length):
    geometries = Geometries.from_lines(WGS84, lines)
    blocks = densify(geometries, Canvas(MapFrame("degrees", WGS84)), max_length)
    drawn = [wkb for built in blocks for wkb in built.geometries]
    assert len(drawn) == geometries.count
    return drawn


def lines_in(wkb):
    shapes = decode([wkb])
    return np.split(shapes.coordinates, shapes.offsets[1:-1])


def test_random_lines_keep_their_length_and_never_streak():
    rng = np.random.default_rng(13)
    lon, lat = (each.reshape(300, 5) for each in random_places(rng, 1500))
    lon = np.where(rng.random(lon.shape) < 0.3, rng.choice([-180, 180, 0, 90, -90, 360], lon.shape), lon)
    lat = np.where(rng.random(lat.shape) < 0.15, rng.choice([-90, 90, 0], lat.shape), lat)
    given = np.stack([lon, lat], axis=-1)
    for line, wkb in zip(given, draw(Lines.of(given), 7e5)):
        lengths = np.concatenate([segment_lengths(part) for part in lines_in(wkb)])
        assert lengths.sum() == pytest.approx(segment_lengths(line).sum(), abs=1e-3)
        assert lengths.max() <= 7e5
        for part in lines_in(wkb):
            assert_no_streak(part)


def test_random_polygons_stay_valid_and_keep_their_area():
    rng = np.random.default_rng(14)
    centres = zip(rng.choice([180, -179, 170, 0, 60], 150), rng.choice([90, -90, 85, -70, 0, 30], 150))
    given = []
    for lon, lat in centres:
        azimuth, size = np.arange(0, 360, 30) + rng.uniform(0, 25, 12), 10 ** rng.uniform(5, 6.9)
        star = [
            GEOD.fwd([lon] * 12, [lat] * 12, azimuth.tolist(), (size * rng.uniform(low, 2 * low, 12)).tolist())
            for low in (0.5, 0.1)
        ]
        given.append([list(zip(*ring[:2]))[:: rng.choice([1, -1])] for ring in star])
    for (shell, hole), wkb in zip(given, draw(as_lines([[each] for each in given]), 2e4)):
        assert geos().is_valid(geos().read(wkb))
        area = np.where(decode([wkb]).role == SHELL, 1, -1) @ list(map(ring_area, lines_in(wkb)))
        assert area == pytest.approx(ring_area(shell) - ring_area(hole), rel=1e-6)
        for ring in lines_in(wkb):
            assert_no_streak(ring)
