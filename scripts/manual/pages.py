"""The generated parts of a page. Each stands between `<!-- KIND arguments -->` and `<!-- end -->`.

| Kind | Gives |
| --- | --- |
| `output field field …` | The log of the last command above it, and those fields of its first output |
| `dialog`, `fields`, `model` | The tables of the tool or model after which the page is named |
| `index`, `shared`, `functions` | The tables of all tools, of their shared parameters and of the expression functions |
| `python` | The reference of the Python functions, from their docstrings |
"""

from __future__ import annotations

import re
from pathlib import Path

from .. import ROOT
from . import DOCS, reference
from .commands import Run, commands_in, run, working_in
from .outputs import output
from .python import python_reference

_PARTS = re.compile(
    r"^```sh\n(?P<script>.*?)^```|^<!-- (?P<kind>\w+)(?P<arguments>[\w ]*) -->\n.*?^<!-- end -->",
    re.DOTALL | re.MULTILINE,
)
_OF_THE_PAGE = {"dialog": reference.dialog, "fields": reference.fields, "model": reference.model_dialog}
_OF_THE_PLUGIN = {
    "index": reference.index,
    "shared": reference.shared_parameters,
    "functions": reference.functions,
    "python": python_reference,
}


def pages() -> list[Path]:
    return [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]


def refreshed(page: Path, folder: Path) -> str:
    """The page as it should be. All its commands are run, and leave their results in the folder."""
    runs: list[Run] = []

    def refresh(part: re.Match[str]) -> str:
        kind = part["kind"]
        if kind is None:
            runs.extend(map(run, commands_in(part["script"])))
            return part[0]
        if kind == "output":
            text = output(runs[-1], part["arguments"].split())
        else:
            text = _OF_THE_PAGE[kind](page.stem) if kind in _OF_THE_PAGE else _OF_THE_PLUGIN[kind]()
        return f"<!-- {kind}{part['arguments']} -->\n\n{text}\n\n<!-- end -->"

    with working_in(folder):
        return _PARTS.sub(refresh, page.read_text(encoding="utf-8"))
