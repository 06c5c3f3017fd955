"""Importing a file from its text."""

import tempfile
from pathlib import Path

import numpy as np

from .tools import run


def imported(content, name="sites.csv", **options):
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return run("importcoordinates", FILE=str(Path(folder) / name), **options)


def assert_points(result, *points):
    np.testing.assert_allclose(result.xy, points, rtol=0, atol=1e-9)
    assert result.problems == 0


def whole_log(result):
    return "\n".join(result.log.infos + result.log.warnings)
