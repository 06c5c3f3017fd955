"""The models of the releases, which are never edited, must run as the shipped ones do."""

import pytest
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
)

from scripts import ROOT
from support.geometry import parts, segment_lengths
from support.interface import RELEASES, interface_of
from support.tools import points, read, saved

SAMPLES = ROOT / "samples"
released_and_shipped = pytest.mark.parametrize(
    "models", [folder / "models" for folder in (*RELEASES, ROOT)], ids=[*(each.name for each in RELEASES), "shipped"]
)


@released_and_shipped
def test_model_from_a_coordinate_file_to_crossings(models, profile, tmp_path):
    (tmp_path / "in.csv").write_text("route;lon;lat;to_lon;to_lat\narc;60 W;50;60 E;50\nmeridian;0;40;0;80,0\n")
    outputs = {"draw:routes": tmp_path / "routes.gpkg", "cross:crossings": tmp_path / "crossings.gpkg"}
    profile.run(
        str(models / "route_crossings.model3"),
        FILE=tmp_path / "in.csv",
        NAME="route",
        END_X="to_lon",
        END_Y="to_lat",
        **outputs,
    )
    crossings = read(tmp_path / "crossings.gpkg")
    assert (crossings["input_id"], crossings["other_id"]) == (["arc"], ["meridian"])
    assert crossings.xy[0] == pytest.approx([0, 67.266734], abs=1e-6)


@released_and_shipped
def test_model_from_sites_to_pointing_lines(models, profile, tmp_path):
    sites = saved(points([(-118.8, 34), (100, 0)]), tmp_path / "sites.gpkg")
    parameters = {
        "SITES": sites,
        "SATELLITES": SAMPLES / "satellites_historical.csv",
        "draw:lines": tmp_path / "out.gpkg",
    }
    profile.run(str(models / "pointing_lines.model3"), LONGITUDE="longitude", NAME="name", LENGTH=500, **parameters)
    result = read(tmp_path / "out.gpkg")
    assert (result["satellite"], result["azimuth"]) == (["DirecTV 6"], [180])
    assert segment_lengths(parts(result.geometries[0])[0]).sum() == pytest.approx(5e5)


@released_and_shipped
@pytest.mark.parametrize("name", ["route_crossings", "pointing_lines"])
def test_the_models_open_in_the_modeler_without_complaint(models, name):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(models / f"{name}.model3"))
    assert model.validate() == (True, [])


@pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
def test_no_parameter_that_was_added_makes_a_saved_model_invalid(release):
    released = interface_of(release)["parameters"]
    for name in {key.split()[0] for key in released}:
        model, child = QgsProcessingModelAlgorithm(), QgsProcessingModelChildAlgorithm(f"geodesy:{name}")
        for parameter in (key.split()[1] for key in released if key.split()[0] == name):
            child.addParameterSources(parameter, [QgsProcessingModelChildParameterSource.fromStaticValue(None)])
        complaints = model.validateChildAlgorithm(model.addChildAlgorithm(child))[1]
        assert [each for each in complaints if "mandatory" in each] == []
