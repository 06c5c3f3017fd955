"""Range rings and sectors as they are drawn on a world map."""

import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc import WGS84
from geodesy_toolbox.geodesy_plugin.calc.algorithms.drawing import Canvas
from geodesy_toolbox.geodesy_plugin.calc.algorithms.rings import Sectors, draw_sectors
from geodesy_toolbox.geodesy_plugin.calc.geometry import MapFrame, Vertices
from geodesy_toolbox.geodesy_plugin.calc.geometry.wkb import decode
from geodesy_toolbox.geodesy_plugin.calc.planar import geos
from support.reference import GEOD, degrees_between

CENTRES = np.array([(0, 0), (180, 0), (179.9, 60), (-100, -89), (30, 90), (0, -90), (100, 30)], dtype=float)
DISCS = [(0, radius) for radius in (0.5, 3e5, 5e6, 1e7, 1.5e7, 1.99e7)]
BANDS = [(200, 1000), (2e6, 5e6), (3e6, 1.5e7), (1.2e7, 1.6e7)]


def is_drawn_inside(wkb, x, y):
    """Whether an odd number of edges passes above each point."""
    shapes = decode([wkb])
    start = np.delete(np.arange(len(shapes.coordinates)), shapes.offsets[1:] - 1)
    (x1, y1), (x2, y2) = shapes.coordinates[start].T[:, :, None], shapes.coordinates[start + 1].T[:, :, None]
    is_below = ((x2 - x1) * (y - y1) < (y2 - y1) * (x - x1)) == (x1 < x2)
    return (((x1 <= x) != (x2 <= x)) & is_below).sum(axis=0) % 2 == 1


@pytest.mark.parametrize(("inner", "outer"), DISCS + BANDS)
@pytest.mark.parametrize(("start", "width"), [(0, 360), (300, 100), (10, 340)])
def test_a_sector_holds_just_the_places_within_its_radii_and_azimuths(inner, outer, start, width):
    sectors = Sectors(*np.outer([outer, start, width, inner], np.ones(len(CENTRES))))
    blocks = draw_sectors(WGS84, Vertices.at(*CENTRES.T), sectors, Canvas(MapFrame("degrees", WGS84)), 50e3)
    drawn = [wkb for built in blocks for wkb in built.geometries]
    rng = np.random.default_rng(15)
    azimuth, distance = rng.uniform(0, 360, 100), np.minimum(outer * rng.uniform(0.1, 2, 100), 1.996e7)
    clear = np.abs(distance[:, None] - [inner, outer]).min(axis=1) > 0.002 * outer
    clear &= degrees_between(azimuth[:, None], [start, start + width]).min(axis=1) > 2
    inside = (distance > inner) & (distance < outer) & ((azimuth - start) % 360 <= width)
    assert len(drawn) == len(CENTRES)
    for centre, wkb in zip(CENTRES, drawn):
        assert geos().is_valid(geos().read(wkb)), centre
        lon, lat, _ = GEOD.fwd(*np.full((100, 2), centre).T.copy(), azimuth, distance)
        assert is_drawn_inside(wkb, lon, lat)[clear].tolist() == inside[clear].tolist(), centre
