"""A result is whole, is a valid input, and keeps what its tool promises to keep."""

from dataclasses import replace

import pytest

from support.every_tool import SUBJECTS
from support.laws import LINE, POLYGON
from support.laws.answers import answer_of, covers, differences
from support.laws.changes import other_crs, part_order
from support.laws.scenes import scenes
from support.tools import RasterResult, contents, layer, run

every_subject = pytest.mark.parametrize("subject", SUBJECTS, ids=str)


def in_other_forms(kinds):
    """The scenes in another CRS, and in their own with parts that overlap."""
    return [form for scene in scenes(kinds) for form in (other_crs(scene)[1], part_order(scene)[0])]


@every_subject
def test_a_run_leaves_its_inputs_and_a_whole_result(subject, tmp_path):
    scene = max(scenes(subject.kinds), key=lambda each: len(getattr(answer_of(subject, each), "features", [])))
    expected = answer_of(subject, scene)
    is_raster = isinstance(expected, RasterResult)
    assert expected.values.max() > 0 if is_raster else len(expected) > 0

    on_disk = replace(scene, folder=tmp_path)
    on_disk.layer(), on_disk.second_layer(), on_disk.terrain()
    before = contents(tmp_path)
    result = subject.run(on_disk, OUTPUT=str(tmp_path / ("out.tif" if is_raster else "out.gpkg")))
    assert [name for name, held in contents(tmp_path).items() if before.pop(name, held) != held] == []
    assert list(before) == []
    assert differences(expected, result, scene.region, subject.ignored) == []


@every_subject
def test_a_result_is_a_valid_input(subject):
    faults = []
    for scene in scenes(subject.kinds):
        result = answer_of(subject, scene)
        kept = {b"", *scene.wkb()}
        drawn = [shape for shape in getattr(result, "geometries", []) if shape.asWkb().data() not in kept]
        invalid = [shape for shape in drawn if shape.area() > 0 and not shape.isGeosValid()]
        faults += [f"{scene}\ninvalid: {shape.asWkt()}" for shape in invalid]
        if drawn:
            again = run("centroids", INPUT=layer([shape.asWkt(17) for shape in drawn], result.layer.crs().authid()))
            faults += [f"{scene}\n{warning}" for warning in again.log.warnings]
    assert not faults, "\n\n".join(faults)


def test_growing_and_then_shrinking_covers_the_original():
    faults = []
    for scene in in_other_forms(POLYGON):
        grown = run("buffer", INPUT=scene.layer(), DISTANCE=scene.distance())
        closed = run("buffer", INPUT=grown.layer, DISTANCE=-scene.distance())
        assert len(closed) == len(scene.rows)
        for row, shape in zip(scene.rows, closed.geometries):
            if not covers(*(scene.region.flattened(each, scene.crs) for each in (shape, row.geometry)), scene.region):
                faults.append(f"{scene}\nrow {row.number} is not covered")
    assert not faults, "\n\n".join(faults)


@pytest.mark.parametrize("kinds, name", [(LINE, "length"), (POLYGON, "area")])
def test_densifying_keeps_length_and_area(kinds, name):
    """A perimeter is that of the rings as they are, so it grows with a cut at the edge of the map."""
    faults = []
    for scene in in_other_forms(kinds):
        dense = run("densify", INPUT=scene.layer(), MAX_LENGTH=scene.distance())
        before, after = (run("measure", INPUT=source)[name] for source in (scene.layer(), dense.layer))
        if after != pytest.approx(before, rel=1e-7, abs=1e-3):
            faults.append(f"{scene}\n{before}\n{after}")
    assert not faults, "\n\n".join(faults)
