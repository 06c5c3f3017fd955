"""Whether two parameters name the same features.

Taking two layers for one hides true neighbours, so they are one only if everything but their filters is known to agree.
"""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsDataSourceUri, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ..running.job import Job
from ..support.compat import INTEGER, has_type
from .datasets import opened

# Settings of a text file that change neither a feature nor its id.
_IDLE_SETTINGS = ("subset", "spatialIndex", "subsetIndex", "watchFile")


class _Features(NamedTuple):
    provider: str
    source: Any  # without its filter
    table: str | int = 0  # of GDAL's dataset, by name or by number


def is_one_layer(job: Job, parameter: str, other_parameter: str) -> bool:
    """Whether two parameters name the same features by the same ids, whatever is selected or filtered on either."""
    one, other = (job.arguments.ask_layer(name, _features_of) for name in (parameter, other_parameter))
    if one is None or other is None or (one.provider, one.source) != (other.provider, other.source):
        return False
    return one.table == other.table or _is_one_table(one.source[0], one.table, other.table)


def _features_of(layer: QgsVectorLayer) -> _Features:
    provider, source = layer.providerType(), layer.source()
    if provider == "ogr":
        return _in_dataset(QgsProviderRegistry.instance().decodeUri(provider, source))
    if provider == "delimitedtext":
        url = QUrl.fromEncoded(source.encode())
        settings = sorted(item for item in QUrlQuery(url).queryItems() if item[0] not in _IDLE_SETTINGS)
        return _Features(provider, (Path(url.toLocalFile()).resolve(), settings))
    # A database's ids are those of its key only if that is a plain integer. Otherwise each layer numbers its own.
    if provider in ("postgres", "spatialite") and _has_ids_from_key(layer):
        uri = QgsDataSourceUri(source)
        table = uri.schema(), uri.table(), uri.geometryColumn(), layer.primaryKeyAttributes()
        return _Features(provider, (uri.connectionInfo(False), *table))
    return _Features(provider, source)


def _in_dataset(parts: dict[str, Any]) -> _Features:
    prefix, path, suffix, subset = (str(parts.get(key) or "") for key in ("vsiPrefix", "path", "vsiSuffix", "subset"))
    file = str(Path(path).resolve()) if not prefix and Path(path).exists() else prefix + path + suffix
    query = subset if subset.lstrip().lower().startswith("select") else ""
    table = parts.get("layerName") or int(parts.get("layerId") or 0)
    return _Features("ogr", (file, query, parts.get("openOptions") or []), table)


def _has_ids_from_key(layer: QgsVectorLayer) -> bool:
    keys = layer.primaryKeyAttributes()
    return len(keys) == 1 and (layer.providerType() == "spatialite" or has_type(layer.fields().at(keys[0]), INTEGER))


def _is_one_table(file: str, *tables: str | int) -> bool:
    with suppress(OSError), opened(file) as dataset:
        one, other = map(dataset.GetLayer, tables)
        return one is not None and other is not None and bool(one.GetName() == other.GetName())
    return False
