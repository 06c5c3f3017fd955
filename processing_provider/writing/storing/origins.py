"""Everything that a run reads from, so that nothing is written over it.

A layer is read from its own address, and from those of whatever it is made of: joined layers, the sources of a
virtual layer or of a VRT file, and the tables behind a view.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsMapLayer,
    QgsProject,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QUrl

from ....geodesy_plugin.calc import InputError
from ...running.job import Job
from ...storage import disk
from ...storage.data_source import DataSource
from ...storage.datasets import opened, selected
from ...storage.neighbours import files_of
from ...support.threads import ask_main_thread


def refuse_to_overwrite_inputs(job: Job, output: DataSource) -> None:
    if output.provider == "memory" or (output.is_on_disk and not any(map(Path.exists, output.files))):
        return
    for definition in job.arguments.tool.parameterDefinitions():
        origins = _of_parameter(job, definition.name(), definition.type())
        read = (each for origin in origins for each in _with_tables_behind(origin, output))
        if any(output.overwrites(each) or _is_sidecar_of(each, output) for each in read):
            raise InputError(
                "The output would overwrite the input {parameter}. Choose another file, or a new table in it.",
                parameter=job.arguments.label(definition.name()),
            )


def _is_sidecar_of(origin: DataSource, output: DataSource) -> bool:
    """Whether the output itself is one of the files of an input, as the data of a header may be."""
    if not (origin.is_on_disk and output.is_on_disk) or output.is_table_in_file:
        return False
    path, read = Path(output.file), Path(origin.file)
    is_namesake = path.name.casefold().startswith(read.stem.casefold()) and read.is_file()
    return is_namesake and disk.is_among(path, files_of(read))


def _of_parameter(job: Job, name: str, kind: str) -> Iterator[DataSource]:
    given = job.arguments
    if kind == "file" and given.is_set(name):
        yield from _with_files_behind(DataSource(given.text(name), "ogr", given.text(name)))
    elif kind in ("source", "vector", "raster") and given.is_set(name):
        project = job.context.project() or QgsProject.instance()
        if kind == "raster":
            raster = given.tool.parameterAsRasterLayer(given.parameters, name, job.context)
            sources = ask_main_thread(lambda: list(_sources(raster, project, set())))
        else:
            sources = given.ask_layer(name, lambda layer: list(_sources(layer, project, set()))) or []
        for provider, source in sources:
            yield from _with_parts(provider, source)


def _sources(layer: QgsMapLayer | None, project: QgsProject, seen: set[str]) -> Iterator[tuple[str, str]]:
    """The provider and source of a layer, and of the project's layers that it is made of."""
    if layer is None or sip.isdeleted(layer) or layer.id() in seen:
        return
    seen.add(layer.id())
    yield layer.providerType(), layer.source()
    if isinstance(layer, QgsVectorLayer):
        parts = [project.mapLayer(each.layerId()) for each in layer.dataProvider().dependencies()]
        for part in [*parts, *(join.joinLayer() for join in layer.vectorJoins())]:
            yield from _sources(part, project, seen)


def _with_parts(provider: str, source: str) -> Iterator[DataSource]:
    if provider != "virtual":
        yield from _with_files_behind(DataSource.of_source(provider, source))
        return
    for part in QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(source.encode())).sourceLayers():
        if not part.isReferenced():  # The others are layers of the project.
            yield from _with_parts(part.provider(), part.source())


def _with_files_behind(data_source: DataSource, depth: int = 8) -> Iterator[DataSource]:
    """A source, and the files behind a folder or a VRT. No other is asked, since a large text file opens slowly."""
    yield data_source
    is_folder = data_source.is_on_disk and Path(data_source.file).is_dir()
    if not depth or not (is_folder or data_source.file.lower().endswith(".vrt")):
        return
    with suppress(OSError), opened(data_source.file, gdal.OF_VECTOR | gdal.OF_RASTER) as dataset:
        for file in set(dataset.GetFileList() or ()) - {data_source.file}:
            if not is_folder:
                yield from _with_files_behind(DataSource(file, "vrt", file), depth - 1)
            elif data_source.table in ("", Path(file).stem):
                yield DataSource(file, "ogr", file)


def _with_tables_behind(data_source: DataSource, output: DataSource) -> Iterator[DataSource]:
    waiting, views = [data_source], {}
    if output.is_table_in_file and output.shares_a_file(data_source):
        # A raster is no table that could be replaced. Of a VRT's source, any table may be in use.
        waiting = [
            replace(data_source, table=output.table) if data_source.provider == "vrt" else data_source.with_table()
        ]
        with suppress(OSError), opened(output.file) as dataset:
            views = dict(selected(dataset, "SELECT name, sql FROM sqlite_master WHERE type = 'view'"))
    while waiting:
        yield (reader := waiting.pop())
        used = [name for name in views if replace(output, table=name).overwrites(reader)]
        waiting += [replace(reader, table=views.pop(name)) for name in used]
