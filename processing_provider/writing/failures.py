"""Whatever goes wrong in writing, as an error that names the output."""

from __future__ import annotations

import re
import sqlite3
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsProcessingException, QgsProviderConnectionException

from ...geodesy_plugin.calc import InputError

# GDAL raises RuntimeError, if its exceptions are on.
WRITING_ERRORS = (
    OSError,
    RuntimeError,
    sqlite3.Error,
    zipfile.BadZipFile,
    QgsProcessingException,
    QgsProviderConnectionException,
)


@contextmanager
def failing_clearly(output: object) -> Iterator[None]:
    try:
        yield
    except WRITING_ERRORS as error:
        reason = re.sub(r"\.unfinished-\w+[/\\]", "", str(getattr(error, "strerror", None) or error))
        raise InputError("Could not write '{output}': {reason}", output=output, reason=reason) from error
