"""What a user sees of a result: its table, and the map."""

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRangeFieldFormatter,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgsAttributeForm, QgsGui
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QFont, QFontMetrics

from geodesy_toolbox.processing_provider.support.compat import expressions_read_wkt
from geodesy_toolbox.processing_provider.writing import styles
from support import tools
from support.reference import GEOD
from support.showing import labels, loaded
from support.tools import lines, points, polygon, run, transformed

LONDON, REYKJAVIK = (-0.12, 51.5), (-21.9, 64.1)
AROUND_TOKYO = "PROJ:+proj=aeqd +lat_0=36 +lon_0=140 +ellps=WGS84"


def shown(layer, name):
    index, value = layer.fields().indexOf(name), next(layer.getFeatures())[name]
    return QgsRangeFieldFormatter().representValue(layer, index, layer.editorWidgetSetup(index).config(), None, value)


def picture(layer, crs, centre, radius, rotation=0):
    """Red, green and blue for each pixel, on white."""
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(QgsCoordinateReferenceSystem(crs))
    settings.setOutputSize(QSize(200, 200))
    settings.setOutputDpi(500)
    settings.setExtent(QgsRectangle(*(np.subtract(centre, radius)), *(np.add(centre, radius))))
    settings.setRotation(rotation)
    layer.setLabelsEnabled(False)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return np.frombuffer(image.bits().asstring(200 * 200 * 4), np.uint8).reshape(200, 200, 4)[..., 2::-1]


def direction_of_arrow(pixels):
    """Degrees clockwise from up. It lies along the longest axis of its ink, and its head is the wider end."""
    rows, columns = np.nonzero(pixels.min(axis=2) < 200)
    ink = np.column_stack([columns - columns.mean(), rows.mean() - rows])
    axis, across = np.linalg.svd(ink, full_matrices=False)[2]
    widest = ink[np.abs(ink @ across).argmax()]
    return np.degrees(np.arctan2(*(axis * np.sign(widest @ axis))))


@pytest.mark.parametrize("stored", [False, True])
def test_decimals_and_headings_fit_while_values_stay_whole(stored, project, tmp_path):
    parameters = {"INPUT": points([LONDON]), "SATELLITE_LON": "28.2 E", "UNITS": 1}
    if stored:
        run("lookangles", **parameters, OUTPUT=str(tmp_path / "out.gpkg"))
    layer = QgsVectorLayer(str(tmp_path / "out.gpkg")) if stored else loaded(project, "lookangles", **parameters)
    assert [shown(layer, name) for name in ("azimuth", "elevation", "sat_lon")] == ["145.43", "25.40", "28.20"]
    assert 0 < abs(next(layer.getFeatures())["azimuth"] - 145.43) < 0.005
    assert layer.fields().field("slant_dist").alias() == "Slant distance (km)"
    assert labels(layer) == ["Az 145.4°\nEl 25.4°"]
    columns = [column for column in layer.attributeTableConfig().columns() if column.name]
    assert [column.name for column in columns] == layer.fields().names()
    for column, field in zip(columns, layer.fields()):
        assert max(column.width, 100) > QFontMetrics(QFont()).horizontalAdvance(field.displayName()) + 20


def test_editing_a_row_rounds_none_of_its_results(tmp_path):
    if not QgsGui.editorWidgetRegistry().factories():
        QgsGui.editorWidgetRegistry().initEditors()
    first = run("meridianarc", INPUT=points([(0, 90)], name=["a"])).layer
    layer = run("meridianarc", INPUT=first, OUTPUT=str(tmp_path / "out.gpkg")).layer
    layer.startEditing()
    form = QgsAttributeForm(layer, next(layer.getFeatures()))
    form.changeAttribute("name", "b")
    assert form.save()
    quadrant = pytest.approx(10001965.7293, abs=1e-4)
    assert next(layer.getFeatures()).attributes() == [1, "b", quadrant, quadrant]
    layer.rollBack()


@pytest.mark.parametrize("between", ["memory:", "first.gpkg", "first.gpkg|layername=t"])
def test_units_survive_the_next_tool(between, project, tmp_path):
    output = between if between == "memory:" else str(tmp_path / between)
    first = run("meridianarc", INPUT=points([(0, 90)]), UNITS=1, OUTPUT=output).layer
    second = loaded(project, "meridianarc", INPUT=first if between == "memory:" else output, UNITS=1)
    assert [field.alias() for field in second.fields()][-2:] == ["Meridian arc (km)", "Meridian arc (km) 2"]
    assert shown(second, "arc").replace(",", "") == "10001.966"


def test_a_replaced_table_has_its_new_unit_and_stays_the_files_first(tmp_path):
    path, sites = str(tmp_path / "matrix.gpkg"), points([(0, 0), (1, 0)])
    for output, units, alias in ((path, 1, "Distance (km)"), (f"{path}|layername=matrix", 3, "Distance (NM)")):
        run("distancematrix", INPUT=sites, UNITS=units, OUTPUT=output)
        assert QgsVectorLayer(path).fields().field("distance").alias() == alias


def test_a_stored_table_style_leaves_the_layer_drawn(tmp_path):
    layer = run("meridianarc", INPUT=points([(0, 0)]), OUTPUT=str(tmp_path / "out.gpkg")).layer
    assert picture(layer, "EPSG:4326", (0, 0), 1).min() < 200


def test_a_style_that_the_user_left_alone_follows_the_new_result(project, tmp_path):
    parameters = {"SATELLITE_LON": "0", "OUTPUT": str(tmp_path / "out.gpkg")}
    layer = loaded(project, "satellitecoverage", **parameters, ELEVATIONS="5")
    assert loaded(project, "satellitecoverage", **parameters, ELEVATIONS="10; 20") is None
    assert [category.label() for category in layer.renderer().categories()] == ["≥ 10°", "≥ 20°"]


def test_labels_in_a_users_style_name_the_new_unit(project, tmp_path):
    parameters = {"INPUT": points([LONDON]), "RADIUS": 12, "OUTPUT": str(tmp_path / "out.gpkg")}
    layer = loaded(project, "rangerings", **parameters, UNITS=1)
    styles.range_rings(layer, {"ring": "ring", "radius": "radius"})
    layer.renderer().symbol().setColor(QColor("#123456"))
    layer.setFieldAlias(layer.fields().indexOf("ring"), "Zone")
    loaded(project, "rangerings", **parameters, UNITS=3)
    assert (labels(layer), layer.renderer().symbol().color().name()) == (["12 NM"], "#123456")
    assert layer.fields().field("ring").alias() == "Zone"


@pytest.mark.parametrize(
    "site, own_crs, map_crs, rotation",
    [
        (REYKJAVIK, "EPSG:4326", "EPSG:3035", 0),
        (REYKJAVIK, "EPSG:3035", "EPSG:3035", 0),
        (REYKJAVIK, "EPSG:3035", "EPSG:4326", 0),
        (REYKJAVIK, "EPSG:4326", AROUND_TOKYO, 0),
        (REYKJAVIK, AROUND_TOKYO, "EPSG:3857", 0),
        (LONDON, "EPSG:4807", "EPSG:3857", 70),
        ((180, -17), "EPSG:4326", "ESRI:54030", 0),
    ],
)
def test_arrows_point_the_true_way_on_any_map(site, own_crs, map_crs, rotation, project):
    sites = points(transformed([site], "EPSG:4326", own_crs), own_crs)
    layer = loaded(project, "lookangles", INPUT=sites, SATELLITE_LON="19.2 E" if site[0] < 180 else "140 E")
    if own_crs == AROUND_TOKYO and not expressions_read_wkt():
        bands = layer.renderer().ranges()
        assert {band.symbol().symbolLayer(0).properties()["name"] for band in bands} == {"circle"}
        return
    ahead = GEOD.fwd(*site, next(layer.getFeatures())["azimuth"], 100)[:2]
    start, end = transformed([site, ahead], "EPSG:4326", map_crs)
    drawn = direction_of_arrow(picture(layer, map_crs, start, 1 if map_crs == "EPSG:4326" else 100_000, rotation))
    expected = np.degrees(np.arctan2(*(end - start))) + rotation
    assert (drawn - expected + 180) % 360 - 180 == pytest.approx(0, abs=1)


def test_arrows_on_mars_and_without_a_crs():
    """A cylindrical map keeps angles along its equator."""
    site = points([(0, 0)], "IAU_2015:49910", azimuth=[60.0], elevation=[30.0])
    names = {"azimuth": "azimuth", "elevation": "elevation"}
    styles.arrows_by_elevation(site, names)
    assert direction_of_arrow(picture(site, "IAU_2015:49910", (0, 0), 1000)) == pytest.approx(60, abs=1)
    site.setCrs(QgsCoordinateReferenceSystem())
    styles.arrows_by_elevation(site, names)
    bands = site.renderer().ranges()
    assert bands[0].symbol().symbolLayer(0).properties()["name"] == "circle"


@pytest.mark.parametrize("outline", [False, True])
def test_all_rings_can_be_seen_and_the_map_under_them(outline):
    rings = run("rangerings", INPUT=points([(0, 0)]), RADIUS=12.5, RINGS=7, UNITS=1, OUTLINE=outline).layer
    styles.range_rings(rings, {"ring": "ring", "radius": "radius"})
    red = picture(rings, "EPSG:3857", (0, 0), 100_000)[100, 100:, 0]
    assert np.count_nonzero(np.diff((red < 100).astype(int)) == 1) == 7
    assert red[0] > 170 and (red[0] < 255) != outline
    assert labels(rings)[:2] == ["12.50 km", "25 km"]


def test_buffers_routes_and_pointing_lines():
    disc = run("rangerings", INPUT=points([(0, 0)]), RADIUS=50_000).layer
    styles.buffers(disc, {})
    assert 170 < picture(disc, "EPSG:3857", (0, 0), 100_000)[100, 100].min() < 255

    line = lines([[(-1, 0), (1, 0)]], azimuth=[90.0], elevation=[30.0], distance=[1.0])
    for style in (styles.route_line, styles.arrows_by_elevation):
        style(line, {name: name for name in line.fields().names()})
        assert picture(line, "EPSG:4326", (0, 0), 2)[100, 100].min() < 100
    assert labels(line) == ["Az 90.0°\nEl 30.0°"]


def test_polygons_are_named_after_their_input_and_let_the_map_show_through(project):
    areas = tools.layer([polygon([(0, 0), (1, 0), (1, 1)])])
    areas.setName("land")
    result = loaded(project, "densify", INPUT=areas)
    assert result.name() == "land \N{EN DASH} Densified"
    assert result.renderer().symbol().color().alphaF() < 0.5
