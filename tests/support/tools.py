"""Making layers, and running tools on them through Processing."""

from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import (
    NULL,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)

_TYPES = {int: "integer", float: "double(0,0)", str: "string(0)"}


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos, self.warnings = [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)


@dataclass
class Result:
    layer: QgsVectorLayer
    problems: int
    log: Log
    outputs: dict = field(default_factory=dict)

    def __post_init__(self):
        self.features = list(self.layer.getFeatures())
        self.names = self.layer.fields().names()
        self.geometries = [feature.geometry() for feature in self.features]
        self.warnings = "\n".join(self.log.warnings)

    def __len__(self):
        return len(self.features)

    def __getitem__(self, name):
        return [None if feature[name] == NULL else feature[name] for feature in self.features]

    def numbers(self, name):
        return np.array(self[name], dtype=float)

    @property
    def xy(self):
        return np.array([(point.x(), point.y()) for point in map(QgsGeometry.asPoint, self.geometries)]).reshape(-1, 2)


@dataclass
class RasterResult:
    """The first band as `values`, with NaN for no-data."""

    path: str
    problems: int
    log: Log
    outputs: dict = field(default_factory=dict)

    def __post_init__(self):
        dataset = gdal.Open(self.path)
        band = dataset.GetRasterBand(1)
        self.geotransform = dataset.GetGeoTransform()
        cells = np.frombuffer(band.ReadRaster(buf_type=gdal.GDT_Float64)).reshape(band.YSize, band.XSize)
        self.values = np.where(cells == band.GetNoDataValue(), np.nan, cells)
        self.warnings = "\n".join(self.log.warnings)

    def at(self, x, y):
        column, row = gdal.ApplyGeoTransform(gdal.InvGeoTransform(self.geotransform), x, y)
        assert min(column, row) >= 0
        return self.values[int(row), int(column)]


def run(tool, log=None, context=None, **parameters):
    import processing

    log = log or Log()
    tool = tool if ":" in tool else f"geodesy:{tool}"
    results = processing.run(tool, {"OUTPUT": "TEMPORARY_OUTPUT", **parameters}, feedback=log, context=context)
    output = results["OUTPUT"]
    if isinstance(output, QgsRasterLayer):
        output = output.source()
    if isinstance(output, str) and output.endswith(".tif"):
        return RasterResult(output, results.get("PROBLEMS"), log, results)
    if isinstance(output, str):
        output = QgsVectorLayer(output.removeprefix("postgres://"), "", "postgres" if "postgres:" in output else "ogr")
    assert output.isValid()
    return Result(output, results.get("PROBLEMS"), log, results)


def read(path):
    if str(path).endswith(".tif"):
        return RasterResult(str(path), 0, Log())
    return Result(QgsVectorLayer(str(path)), 0, Log())


def layer(wkts, crs="EPSG:4326", kind=None, **columns):
    """A memory layer. Its type is that of the first geometry, and each field's that of its first value."""
    geometries = [QgsGeometry.fromWkt(wkt) if wkt else QgsGeometry() for wkt in wkts]
    kind = kind or QgsWkbTypes.displayString(next(each for each in geometries if not each.isNull()).wkbType())
    columns = {name: np.asarray(values, dtype=object).tolist() for name, values in columns.items()}
    types = {name: type(next((value for value in values if value is not None), "")) for name, values in columns.items()}
    made = QgsVectorLayer(
        f"{kind}?" + "&".join(f"field=f{i}:{_TYPES[each]}" for i, each in enumerate(types.values())), "test", "memory"
    )
    made.dataProvider().renameAttributes(dict(enumerate(columns)))
    made.updateFields()
    made.setCrs(QgsCoordinateReferenceSystem(crs))
    features = [QgsFeature() for _ in geometries]
    for row, feature in enumerate(features):
        feature.setGeometry(geometries[row])
        feature.setAttributes([values[row] for values in columns.values()])
    assert made.dataProvider().addFeatures(features)[0] or not features
    return made


def table(**columns):
    return layer([None] * len(next(iter(columns.values()))), "", "None", **columns)


def points(coordinates, crs="EPSG:4326", **columns):
    return layer([f"Point ({_text([each])})" for each in coordinates], crs, "Point", **columns)


def lines(coordinates, crs="EPSG:4326", **columns):
    return layer([f"LineString ({_text(each)})" for each in coordinates], crs, "LineString", **columns)


def polygon(*rings):
    return "Polygon (" + ", ".join(f"({_text([*ring, ring[0]])})" for ring in rings) + ")"


def transformed(coordinates, source, target):
    transform = QgsCoordinateTransform(
        *map(QgsCoordinateReferenceSystem, (source, target)), QgsCoordinateTransformContext()
    )
    return np.array([tuple(transform.transform(float(x), float(y))) for x, y in coordinates])


def saved(source, path, table_name=None):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = QgsVectorFileWriter.driverForExtension(path.suffix), "UTF-8"
    if path.suffix == ".csv":
        options.layerOptions = ["GEOMETRY=AS_WKT", "CREATE_CSVT=YES"]
    if table_name:
        options.layerName = table_name
    if path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    assert (
        QgsVectorFileWriter.writeAsVectorFormatV3(source, str(path), QgsCoordinateTransformContext(), options)[0] == 0
    )
    return str(path)


def stored(source):
    """A layer as a file that qgis_process can open too. QGIS removes its temporary folder."""
    return saved(source, Path(QgsProcessingUtils.generateTempFilename("layer.gpkg")))


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir() if not file.name.endswith(("-wal", "-shm"))}


def _text(coordinates):
    return ", ".join(" ".join(repr(float(value)) for value in vertex) for vertex in coordinates)
