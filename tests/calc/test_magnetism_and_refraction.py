import numpy as np
import pytest

from geodesy_toolbox.geodesy_plugin.calc import magnetism
from geodesy_toolbox.geodesy_plugin.calc.look_angles import apparent_elevation
from geodesy_toolbox.geodesy_plugin.calc.methods import Points
from support.reference import reference, reference_rows


def test_noaa_test_values():
    rows = np.loadtxt(reference("WMM2025_TEST_VALUES.txt"))
    assert len(rows) == 100
    for year, kilometres, lat, lon, declination, _, horizontal, *_ in rows:
        field = magnetism.world_magnetic_model().field(Points.at(lon, lat, 1000 * kilometres), year)
        assert field.declination == pytest.approx(declination, abs=0.01)
        assert field.horizontal == pytest.approx(horizontal, abs=0.01)


def test_the_field_at_a_pole_is_its_limit():
    field = magnetism.world_magnetic_model().field(Points.at(30, [-90, -89.99999]), 2026)
    assert field.declination[0] == pytest.approx(field.declination[1], abs=1e-3)


def test_the_table_alone_defines_the_model(tmp_path):
    """An axial dipole points true north, with a horizontal field of g times the cube of the radii's ratio."""
    (tmp_path / "next.COF").write_text("2030.0 WMM-2030 11/11/2029\n1 0 -30000 0 1000 0\n1 1 0 0 0 0\n9999\n")
    model = magnetism.MagneticModel.read(tmp_path / "next.COF")
    assert [model.covers(year) for year in (2029.9, 2030, 2034.9, 2035)] == [False, True, True, False]
    assert np.ravel(model.field(Points.at(10, 0), 2032)) == pytest.approx([0, 28000 * (6371200 / 6378137) ** 3])


def test_itu_refraction():
    rows = reference_rows("itu_sg3_apparent_elevation.csv")
    heights = dict(zip(sorted({row["lat"] for row in rows}, reverse=True), [332.38839, 604.47013, 369.58509]))
    found = [apparent_elevation(row["free_space_elevation"], heights[row["lat"]]).item() for row in rows]
    assert found == pytest.approx([row["apparent_elevation"] for row in rows], abs=1e-6)
