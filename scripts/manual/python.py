"""The reference of the Python functions. Their source is read and not imported, since QGIS may lack Shapely 2."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator

from .. import ROOT
from .markdown import table

_MODULES = ("measuring", "constructing", "along_lines", "searching")
_FIELD = re.compile(r"^:(?:param (\w+)|return): (.*(?:\n {4}.*)*)", re.MULTILINE)


def python_reference() -> str:
    _, *rules = _docstring(ast.parse((ROOT / "__init__.py").read_text(encoding="utf-8"))).split("\n\n")
    for name in _MODULES:
        module = ast.parse((ROOT / "geodesy_plugin" / "library" / f"{name}.py").read_text(encoding="utf-8"))
        rules += [f"## {_docstring(module).partition('.')[0]}", *_entries(module, "")]
    return "\n\n".join(rules)


def _entries(parent: ast.Module | ast.ClassDef, prefix: str) -> Iterator[str]:
    for node in parent.body:
        if isinstance(node, (ast.FunctionDef, ast.ClassDef)) and _FIELD.search(text := _docstring(node)):
            function = next(each for each in ast.walk(node) if isinstance(each, ast.FunctionDef))
            for argument in [*function.args.args, *function.args.kwonlyargs]:
                argument.annotation = None
            yield f"### {prefix}{node.name}"
            yield f"`{prefix or 'gt.'}{node.name}({ast.unparse(function.args).removeprefix('self, ')})`"
            yield text.partition("\n\n:")[0]
            rows = [(f"`{name}`" if name else "Returns", " ".join(says.split())) for name, says in _FIELD.findall(text)]
            yield table(("", "Meaning"), rows)
            yield f"```pycon\n{text[text.index('>>>') :]}\n```"
            if isinstance(node, ast.ClassDef):
                yield from _entries(node, f"{node.name}.")


def _docstring(node: ast.Module | ast.ClassDef | ast.FunctionDef) -> str:
    return ast.get_docstring(node) or ""
