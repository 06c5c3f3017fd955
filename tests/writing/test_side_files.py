"""A file besides the layer has the layer's guards, and a tool may name its layer."""

import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFileDestination,
)

from geodesy_toolbox.geodesy_plugin.calc.errors import InputError
from geodesy_toolbox.processing_provider.declaring import MEASURING, About, Column, Tool, declare
from geodesy_toolbox.processing_provider.writing import Output, SideFile
from support.tools import Log, points, saved


class Reporter(Tool):
    about = About("reporter", "Reporter", MEASURING, "", "", "")

    def parameters(self):
        return [
            declare.layer("INPUT", "Input", "", declare.TABLE, optional=True),
            declare.flag("FAIL", "Fail", ""),
            declare.output("Table", declare.TABLE),
            QgsProcessingParameterFileDestination("REPORT", "Report", "HTML (*.html)", optional=True),
        ]

    def execute(self, job):
        report = SideFile.of(job, "REPORT")
        Output(job, [Column("n")], name="Own name").write({"n": [1.0]})
        if report:
            report.write("Łódź\n")
            report.write("東京")
        if job.arguments.flag("FAIL"):
            raise InputError("Cancelled. No result was kept.")


def report(**parameters):
    import processing

    return processing.run(Reporter().create(), {"OUTPUT": "memory:", **parameters}, feedback=Log())


def test_a_side_file_is_written_only_when_asked_for(tmp_path):
    path = tmp_path / "new" / "report.html"
    assert report(REPORT=str(path))["REPORT"] == str(path)
    assert (path.read_bytes().decode(), list(path.parent.iterdir())) == ("Łódź\n東京", [path])
    assert report(REPORT="TEMPORARY_OUTPUT")["REPORT"].endswith(".html")
    assert "REPORT" not in report()


def test_a_failed_run_leaves_the_previous_side_file(tmp_path):
    path = tmp_path / "report.html"
    path.write_text("old")
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        report(REPORT=str(path), FAIL=True)
    assert (path.read_text(), list(tmp_path.iterdir())) == ("old", [path])


def test_a_side_file_is_neither_an_input_nor_the_layer(tmp_path):
    source = saved(points([(0, 0)]), tmp_path / "in.geojson")
    with pytest.raises(QgsProcessingException, match="would overwrite the input"):
        report(INPUT=source, REPORT=source)
    with pytest.raises(QgsProcessingException, match="name the same file"):
        report(OUTPUT=str(tmp_path / "out.csv"), REPORT=str(tmp_path / "out.csv"))


@pytest.mark.parametrize("given, name", [("", "Own name"), ("Mine", "Mine")])
def test_a_tool_names_its_layer_unless_the_user_does(given, name, project):
    import processing

    output = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT")
    output.destinationName = given
    processing.runAndLoadResults(Reporter().create(), {"OUTPUT": output}, feedback=Log())
    assert [layer.name() for layer in project.mapLayers().values()] == [name]
