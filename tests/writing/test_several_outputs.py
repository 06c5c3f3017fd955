"""The results of one run are published together, or not at all."""

import errno
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException, QgsProcessingParameterFeatureSink

from geodesy_toolbox.processing_provider.declaring import MEASURING, About, Column, Tool, declare
from geodesy_toolbox.processing_provider.writing import Output, writer
from support.tools import Log, read


class Pair(Tool):
    about = About("pair", "Pair", MEASURING, "", "", "")

    def parameters(self):
        return [
            declare.number("N", "Number", "", 1),
            declare.output("First", declare.TABLE),
            QgsProcessingParameterFeatureSink("SECOND", "Second", declare.TABLE, optional=True),
        ]

    def execute(self, job):
        number = job.arguments.number("N")
        Output(job, [Column("n", "Number", "Given.")]).write({"n": [number]})
        if Output.is_wanted(job, "SECOND"):
            Output(job, [Column("n", "Negative", "Negated.")], parameter="SECOND").write({"n": [-number]})


def write(folder, first, second, number=1, log=None):
    import processing

    parameters = {"N": number, "OUTPUT": f"{folder}/{first}", "SECOND": second and f"{folder}/{second}"}
    return processing.run(Pair().create(), parameters, feedback=log or Log())


def values(results):
    return [read(results[name])["n"] for name in ("OUTPUT", "SECOND")]


@pytest.mark.parametrize(
    "names", [("a.gpkg", "b.gpkg"), ("a.csv", "a.dbf"), ("a.gpkg|layername=x", "a.gpkg|layername=y")]
)
def test_each_output_gets_its_own_rows(names, tmp_path):
    for number in (1, 2):
        assert values(write(tmp_path, *names, number)) == [[number], [-number]]
    assert not list(tmp_path.glob(".*"))


@pytest.mark.parametrize("second", [None, ""])
def test_an_optional_output_is_made_only_when_asked_for(second, tmp_path):
    assert "SECOND" not in write(tmp_path, "a.csv", second)


@pytest.mark.parametrize(
    "names",
    [
        ("a.gpkg", "a"),
        ("a.csv", "sub/../A.csv"),
        ("a.shp", "a.dbf"),
        ("a.gpkg", "a.gpkg|layername=y"),
        ("a.gpkg|layername=x", "a.gpkg|layername=X"),
    ],
)
def test_two_outputs_cannot_share_a_destination(names, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"\(OUTPUT\) and .*\(SECOND\) name the same file or table"):
        write(tmp_path, *names)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("short", ["a", "b"])
def test_none_is_published_if_one_is_not_whole(short, tmp_path, monkeypatch):
    def check(path, *_):
        if path.stem == short:
            raise OSError("not all rows arrived")

    previous = write(tmp_path, "a.geojson", "b.geojson")
    monkeypatch.setattr(writer, "require_all_rows", check)
    with pytest.raises(QgsProcessingException, match=f"{short}.geojson': not all rows"):
        write(tmp_path, "a.geojson", "b.geojson", 2)
    assert values(previous) == [[1], [-1]]
    assert not list(tmp_path.glob(".*"))


def test_all_are_loaded_with_their_own_headings(project):
    import processing

    processing.runAndLoadResults(Pair().create(), dict.fromkeys(["OUTPUT", "SECOND"], "TEMPORARY_OUTPUT"))
    headings = {layer.name(): layer.fields()[0].alias() for layer in project.mapLayers().values()}
    assert headings == {"First": "Number", "Second": "Negative"}


def test_a_file_that_becomes_locked_spares_the_other_previous_results(tmp_path, monkeypatch):
    def refuse_b(source, target):
        if tmp_path / "b.geojson" in (source, target):
            raise PermissionError(errno.EACCES, "The file is used by another process")
        return replace(source, target)

    def lock(percent):
        if percent == 100:
            monkeypatch.setattr(Path, "replace", refuse_b)
            monkeypatch.setattr(Path, "rename", refuse_b)

    replace, log = Path.replace, Log()
    previous = write(tmp_path, "a.geojson", "b.geojson")
    log.progressChanged.connect(lock)
    with pytest.raises(QgsProcessingException, match=r"saved as .*b_new"):
        write(tmp_path, "a.geojson", "b.geojson", 2, log)
    assert values(previous) == [[1], [-1]]
