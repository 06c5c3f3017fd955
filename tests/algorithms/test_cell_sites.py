"""The inner radius and the beam of geodesy:rangerings."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProperty

from support.geometry import parts, rings
from support.reference import metres_between
from support.tools import points, run

SPHERE, GONS, MAGNETIC = 6, 1, 2


def draw(**options):
    return run("rangerings", INPUT=points([(10, 50)]), **{"RADIUS": 1000, **options})


@pytest.mark.parametrize("width", [120, 360])
@pytest.mark.parametrize("inner", [1e6, 4e6 - 20])
def test_a_band_has_the_area_between_two_caps_however_thin(inner, width):
    result = draw(RADIUS=4e6, INNER_RADIUS=inner, AZIMUTH=200, WIDTH=width, EARTH_MODEL=SPHERE)
    band = np.radians(width) * 6371000**2 * (np.cos(inner / 6371000) - np.cos(4e6 / 6371000))
    assert run("measure", INPUT=result.layer, EARTH_MODEL=SPHERE)["area"] == pytest.approx([band], rel=1e-4)


def test_every_ring_begins_at_the_inner_radius_and_one_within_it_is_unusable():
    result = draw(RINGS=3, INNER_RADIUS=1500)
    assert result["radius"] == [None, 2000, 3000]
    assert "inner radius is not less" in result.warnings
    for geometry in result.geometries[1:]:
        assert metres_between(10, 50, *rings(geometry)[1].T) == pytest.approx(1500, abs=1e-6)


def test_the_outline_of_a_band_is_two_circles():
    circles = parts(draw(INNER_RADIUS=400, OUTLINE=True).geometries[0])
    assert [metres_between(10, 50, *each.T).mean() for each in circles] == pytest.approx([1000, 400])


@pytest.mark.parametrize("options", [{}, {"AZIMUTH_UNITS": GONS}, {"NORTH": MAGNETIC, "DECLINATION": 12}])
def test_a_beam_is_the_sector_between_its_sides(options):
    beam, sector = draw(AZIMUTH=10, WIDTH=60, **options), draw(SECTOR_FROM=-20, SECTOR_TO=40, **options)
    assert rings(beam.geometries[0])[0] == pytest.approx(rings(sector.geometries[0])[0], abs=1e-12)


@pytest.mark.parametrize(
    ("azimuth", "width", "inner", "cause"),
    [
        (None, None, None, ""),
        (None, 360, 0, ""),
        (10, None, 0, "lacks its azimuth or its width"),
        (None, 65, 0, "lacks its azimuth or its width"),
        (10, 361, 0, "wider than a full circle"),
        (10, 0, 0, "has no width"),
        (10, -5, 0, "has no width"),
        (10, 65, -1, "inner radius is negative"),
    ],
)
def test_values_from_fields(azimuth, width, inner, cause):
    source = points([(10, 50)] * 2, a=[azimuth, 0], w=[width, 360], i=[inner, 0])
    fields = {name: QgsProperty.fromField(name[0].lower()) for name in ("AZIMUTH", "WIDTH", "INNER_RADIUS")}
    result = run("rangerings", INPUT=source, RADIUS=1000, **fields)
    if cause:
        assert result["ring"] == [None, 1]
        assert cause in result.warnings
    else:
        assert result.geometries[0].equals(result.geometries[1])


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"AZIMUTH": 10}, "WIDTH. needs a value"),
        ({"WIDTH": 10}, "AZIMUTH. needs a value"),
        ({"AZIMUTH": 10, "WIDTH": 10, "SECTOR_TO": 20}, "two ways to give the sector"),
    ],
)
def test_what_is_refused(options, message):
    with pytest.raises(QgsProcessingException, match=message):
        draw(**options)
