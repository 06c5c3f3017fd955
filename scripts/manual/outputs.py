"""What a command gave, as the manual shows it: its log, and the first rows of its result."""

from __future__ import annotations

import textwrap
from itertools import islice
from pathlib import Path
from typing import Any

from qgis.core import NULL, QgsRasterLayer, QgsVectorLayer

from .commands import Run
from .markdown import table

_ROWS = 5


def output(run: Run, fields: list[str]) -> str:
    lines = [textwrap.fill(line, 110, subsequent_indent="  ", break_on_hyphens=False) for line in run.log]
    parts = ["\n".join(["```text", *lines, "```"])] if lines else []
    if not run.files:
        return "\n\n".join(parts)
    file = run.files[0]
    if not fields:
        return "\n\n".join([*parts, _size(file)])
    layer = QgsVectorLayer(str(file))
    rows = [[_cell(name, feature[name]) for name in fields] for feature in islice(layer.getFeatures(), _ROWS)]
    sentence = _size(file) + " The first are:" * (layer.featureCount() > _ROWS)
    return "\n\n".join([*parts, sentence, table([f"`{name}`" for name in fields], rows)])


def _size(file: Path) -> str:
    if file.suffix == ".tif":
        raster = QgsRasterLayer(str(file))
        return f"`{file.name}` has {raster.width()} by {raster.height()} cells."
    count = QgsVectorLayer(str(file)).featureCount()
    return f"`{file.name}` has {count} row{'s' * (count != 1)}."


def _cell(field: str, value: Any) -> str:
    """Few enough digits that all versions of PROJ agree on them."""
    if value is None or value == NULL:
        return "NULL"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        decimals = 4 if field.endswith(("lon", "lat")) else 0 if abs(value) >= 100_000 else 2
        return f"{round(value, decimals) + 0.0:.{decimals}f}"  # Adding 0 takes the sign off -0.
    return str(value)
