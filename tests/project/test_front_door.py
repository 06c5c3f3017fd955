"""Code outside the calculation module comes in by its doors."""

import ast
import importlib
import re

import pytest

from scripts import ROOT

CALC = ROOT / "geodesy_plugin" / "calc"
OUTSIDE = [
    file
    for folder in ("geodesy_plugin", "processing_provider")
    for file in sorted((ROOT / folder).rglob("*.py"))
    if CALC not in file.parents
]
# The released names, the types, the array helpers, GEOS, each operation, and the parsers that `notation` builds on.
DOORS = re.compile(r"calc(\.(geometry|support|planar|algorithms(\.\w+)?|text\.\w+))?")


def deep_imports(source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.ImportFrom) and (found := re.search(r"\bcalc\b.*", node.module or "")):
            module = importlib.import_module(f"geodesy_toolbox.geodesy_plugin.{found[0]}")
            for name in (each.name for each in node.names):
                is_offered = name in getattr(module, "__all__", [name]) and not name.startswith("_")
                if not (DOORS.fullmatch(found[0]) and is_offered):
                    yield f"{found[0]}.{name}"


def test_nothing_reaches_past_a_door():
    found = {str(file.relative_to(ROOT)): list(deep_imports(file.read_text(encoding="utf-8"))) for file in OUTSIDE}
    assert {file: names for file, names in found.items() if names} == {}


@pytest.mark.parametrize(
    "line",
    [
        "from ..calc.geometry.lines import Lines",
        "from ..calc.geometry import winding",
        "from ..calc.algorithms.buffer.faces import geos",
        "from ..calc.algorithms.measure import _SHORTEST_SEAM",
    ],
)
def test_the_check_finds_a_deep_import(line):
    assert len(list(deep_imports(line))) == 1


def test_only_the_library_needs_shapely():
    """`planar` asks for it when it is first used, unless the plugin has put QGIS's GEOS in its place."""
    files = [*OUTSIDE, *CALC.rglob("*.py")]
    users = [file for file in files if re.search(r"^(import|from) shapely", file.read_text(encoding="utf-8"), re.M)]
    assert {file.parent.name for file in users} == {"library"}
