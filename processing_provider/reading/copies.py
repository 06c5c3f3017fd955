"""Noticing that two layers hold the same features, where nothing but their contents tells."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TypeVar

from .batches import GeometryBatch, PointBatch
from .source import Source

SomeBatch = TypeVar("SomeBatch", bound="PointBatch | GeometryBatch")


class Copies:
    """Watches the targets go by, and then the input, to tell whether one is a copy of the other or of a part of it."""

    def __init__(self, source: Source, targets: Source) -> None:
        self._is_possible = source is not targets and source.fields.names() == targets.fields.names()
        self._target_hashes: set[int] = set()
        self._inputs = 0
        self._shared = 0

    def of_targets(self, batches: Iterable[SomeBatch]) -> Iterator[SomeBatch]:
        for batch in batches:
            self._target_hashes.update(self._hashes(batch))
            yield batch

    def of_input(self, batches: Iterable[SomeBatch]) -> Iterator[SomeBatch]:
        for batch in batches:
            hashes = self._hashes(batch)
            self._inputs += len(hashes)
            self._shared += sum(map(self._target_hashes.__contains__, hashes))
            yield batch

    @property
    def are_found(self) -> bool:
        """Whether every geometry of the smaller layer is in the other. A single one may be there by design."""
        return self._shared >= max(2, min(self._inputs, len(self._target_hashes)))

    def _hashes(self, batch: PointBatch | GeometryBatch) -> list[int]:
        return list(map(hash, filter(None, batch.wkb))) if self._is_possible else []
