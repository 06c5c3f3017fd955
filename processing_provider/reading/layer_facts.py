"""What a feature source does not tell about its layer, as plain values: a run must not keep a layer of the project."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import count
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsVectorLayer

from ..support.compat import INTEGER, LONG, has_type, is_null

# Others, such as a database or a web service, may only estimate how many features they have.
_COUNTING_PROVIDERS = ("ogr", "delimitedtext", "memory")

Placeholders = dict[int, dict[int, Any]]  # by feature id and field, the value that takes the place of one


@dataclass(frozen=True)
class LayerFacts:
    stored_crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    key_fields: tuple[int, ...] = ()
    display_field: str = ""
    has_exact_count: bool = False
    placeholders: Placeholders = field(default_factory=dict)

    @classmethod
    def of(cls, layer: QgsVectorLayer) -> LayerFacts:
        return cls(
            layer.dataProvider().crs(),
            tuple(layer.primaryKeyAttributes()),
            layer.displayField(),
            layer.providerType() in _COUNTING_PROVIDERS,
            _placeholders(layer),
        )

    def fill_in(self, features: list[QgsFeature]) -> None:
        """Replace placeholders, such as 'Autogenerate' for the key of a feature that was added and not yet saved."""
        for feature in features if self.placeholders else ():
            for index, value in self.placeholders.get(feature.id(), {}).items():
                feature.setAttribute(index, value)


def _placeholders(layer: QgsVectorLayer) -> Placeholders:
    """An integer key gets a free number, as when the layer is saved, and any other placeholder becomes NULL."""
    found: Placeholders = {}
    if layer.editBuffer() is None or not (added := layer.editBuffer().addedFeatures()):
        return found
    provider = layer.dataProvider()
    fields = layer.fields()
    for stored, stored_field in enumerate(provider.fields()):
        index = fields.indexOf(stored_field.name())
        clause = provider.defaultValueClause(stored)
        is_key = provider.pkAttributeIndexes() == [stored] and has_type(stored_field, INTEGER, LONG)
        if index < 0 or not (clause or is_key):
            continue
        values = {number: added[number].attribute(index) for number in sorted(added, reverse=True)}
        taken = [provider.maximumValue(stored), *values.values()] if is_key else []
        free = count(1 + max((value for value in taken if isinstance(value, int)), default=0))
        for number, value in values.items():
            if is_null(value) or value == clause:
                found.setdefault(number, {})[index] = next(free) if is_key else None
    return found
