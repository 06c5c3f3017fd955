"""Rules for the source as a whole."""

import ast
import enum
import importlib

import pytest

from scripts import ROOT

SOURCES = sorted(
    [ROOT / "__init__.py", *ROOT.glob("geodesy_plugin/**/*.py"), *ROOT.glob("processing_provider/**/*.py")]
)
GONE_IN_QT6 = {"exec_", "print_", "QRegExp", "QDesktopWidget", "QTextCodec", "toTime_t", "PyQt5", "PyQt6", "sip"}
# Each folder, and what it may not import.
FORBIDDEN = {
    "geodesy_plugin/calc": {"qgis", "osgeo", "processing_provider", "coordinate_files", "notation", "translation"},
    "geodesy_plugin/notation": {"qgis", "osgeo", "processing_provider", "coordinate_files", "translation"},
    "geodesy_plugin/coordinate_files": {"qgis", "processing_provider", "translation"},
    "geodesy_plugin": {"processing_provider"},
}
# The way that data takes. A folder may import only from those before it.
FLOW = [
    "support",
    "crs",
    "running",
    "storage",
    "declaring",
    "reading",
    "geometry",
    "writing",
    "algorithms",
    "expressions",
    "window",
]


def tree_of(file):
    return ast.parse(file.read_text(encoding="utf-8"), feature_version=(3, 9))


def imported_modules(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom):
            yield node.module or ""
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def refused_by_qt6(tree):
    """Names that are gone, and enum members that are reached without their enum."""
    classes = {}
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis."):
            classes |= {
                each.asname or each.name: getattr(importlib.import_module(node.module), each.name)
                for each in node.names
            }
    yield from GONE_IN_QT6.intersection(module.partition(".")[0] for module in imported_modules(tree))
    yield from GONE_IN_QT6.intersection(classes) - {"sip"}
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute):
            value = getattr(classes.get(getattr(node.value, "id", None)), node.attr, None)
            if node.attr in GONE_IN_QT6 or (isinstance(value, (int, enum.Enum)) and type(value) is not int):
                yield ast.unparse(node)


@pytest.mark.parametrize("folder", FORBIDDEN)
def test_imports_point_one_way(folder):
    files = list((ROOT / folder).rglob("*.py"))
    used = {part for file in files for module in imported_modules(tree_of(file)) for part in module.split(".")}
    assert len(files) > 5
    assert not used & FORBIDDEN[folder]


def test_the_providers_folders_import_in_the_order_of_the_flow():
    provider = ROOT / "processing_provider"
    assert {file.parent.name for file in provider.glob("*/__init__.py")} == set(FLOW)
    for place, folder in enumerate(FLOW):
        for file in (provider / folder).rglob("*.py"):
            up_to_provider = len(file.relative_to(provider).parts)
            imports = [node for node in ast.walk(tree_of(file)) if isinstance(node, ast.ImportFrom)]
            siblings = {node.module.split(".")[0] for node in imports if node.level == up_to_provider}
            assert siblings <= set(FLOW[:place]), file


def test_pyproj_is_used_for_geod_alone():
    """Its Transformer crashes Qt's worker threads. The library is for Python without QGIS."""
    in_qgis = [file for file in SOURCES if file.parent.name != "library"]
    imports = (
        node for file in in_qgis for node in ast.walk(tree_of(file)) if isinstance(node, (ast.Import, ast.ImportFrom))
    )
    assert {text for text in map(ast.unparse, imports) if "pyproj" in text} == {"from pyproj import Geod"}


def test_no_spelling_that_qgis_4_refuses():
    assert [(file.name, spelling) for file in SOURCES for spelling in refused_by_qt6(tree_of(file))] == []


def test_the_check_for_qgis_4_finds_old_spellings():
    old = "import PyQt5.QtCore\nfrom qgis.core import QgsWkbTypes\nQgsWkbTypes.Point\nQgsWkbTypes.Type.Point\nx.exec_()"
    assert sorted(refused_by_qt6(ast.parse(old))) == ["PyQt5", "QgsWkbTypes.Point", "x.exec_"]
