"""QGIS's coordinate transforms, on arrays. pyproj's own Transformer can crash Qt's worker threads."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsLineString,
)

from ...geodesy_plugin.calc.support import Floats

_LINE_HEADER_SIZE = 9


class Reprojection:
    """A transform between two CRSs, which threads may share."""

    def __init__(
        self,
        source: QgsCoordinateReferenceSystem,
        target: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext | None = None,
    ) -> None:
        self._transform = QgsCoordinateTransform(source, target, context or QgsCoordinateTransformContext())
        self._transform.setBallparkTransformsAreAppropriate(True)
        self._transform.disableFallbackOperationHandler(True)

    @property
    def exists(self) -> bool:
        return bool(self._transform.isValid())

    def __call__(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """Transform coordinates, with NaN where that fails."""
        result = np.full((len(x), 2), np.nan)
        finite = np.isfinite(x) & np.isfinite(y)
        if finite.any() and self.exists:  # One that does not exist would pass the points through unchanged.
            result[finite] = self._transformed(x[finite], y[finite])
        result[~np.isfinite(result).all(axis=1)] = np.nan
        return result[:, 0], result[:, 1]

    def _transformed(self, x: Floats, y: Floats) -> Floats:
        line = QgsLineString(x.tolist(), y.tolist())
        try:
            line.transform(QgsCoordinateTransform(self._transform))  # One that fails writes its error without a lock.
        except QgsCsException:  # Whether one bad point fails them all depends on the QGIS version.
            if len(x) == 1:
                return np.full((1, 2), np.nan)
            return np.concatenate(
                [self._transformed(*half) for half in zip(np.array_split(x, 2), np.array_split(y, 2))]
            )
        return np.frombuffer(line.asWkb().data(), offset=_LINE_HEADER_SIZE).reshape(-1, 2)
