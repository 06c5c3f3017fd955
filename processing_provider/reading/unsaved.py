"""Features that were added to a layer and not yet saved hold placeholders, such as 'Autogenerate' for their key."""

from __future__ import annotations

from itertools import count
from typing import Any

from qgis.core import QgsFeature, QgsVectorLayer

from ..support.compat import INTEGER, LONG, has_type, is_null


class Placeholders:
    """Fills placeholders. An integer key gets a free number, as when the layer is saved, and any other becomes NULL."""

    def __init__(self, layer: QgsVectorLayer | None) -> None:
        self._values: dict[int, dict[int, Any]] = {}
        if layer is None or layer.editBuffer() is None or not (added := layer.editBuffer().addedFeatures()):
            return
        provider = layer.dataProvider()
        fields = layer.fields()
        for stored, field in enumerate(provider.fields()):
            index = fields.indexOf(field.name())
            clause = provider.defaultValueClause(stored)
            is_key = provider.pkAttributeIndexes() == [stored] and has_type(field, INTEGER, LONG)
            if index < 0 or not (clause or is_key):
                continue
            values = {number: added[number].attribute(index) for number in sorted(added, reverse=True)}
            taken = [provider.maximumValue(stored), *values.values()] if is_key else []
            free = count(1 + max((value for value in taken if isinstance(value, int)), default=0))
            for number, value in values.items():
                if is_null(value) or value == clause:
                    self._values.setdefault(number, {})[index] = next(free) if is_key else None

    def fill_in(self, features: list[QgsFeature]) -> None:
        for feature in features if self._values else ():
            for index, value in self._values.get(feature.id(), {}).items():
                feature.setAttribute(index, value)
