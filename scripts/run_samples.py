"""Runs the example on each tool's page, and draws its result. Usage: python -m scripts.run_samples FOLDER"""

from __future__ import annotations

import sys
import textwrap
from html import escape
from pathlib import Path

from .manual import DOCS
from .manual.commands import commands_in, qgis_with_the_tools, run, working_in
from .manual.gallery import MAPS
from .manual.outputs import size
from .manual.reference import question, tools


def show(tool_id: str, title: str, folder: Path) -> str:
    """Print a tool's answer, and return its part of the page of pictures."""
    (command,) = commands_in((DOCS / "tools" / f"{tool_id}.md").read_text(encoding="utf-8"))
    with working_in(folder):
        done = run(command)
        MAPS[tool_id].draw(folder / "picture.png")
    lines = [f"$ {command}", *done.log, size(done.files[0])]
    print(f"\n{title}: {question(tool_id)}", textwrap.indent("\n".join(lines), "    "), sep="\n", flush=True)
    return f'<h2>{escape(title)}</h2><p>{escape(question(tool_id))}</p><img src="{folder.name}/picture.png">'


def main(results: Path) -> None:
    with qgis_with_the_tools():
        titles = {tool.name(): tool.displayName() for tool in tools()}
        parts = [show(tool_id, title, results / tool_id) for tool_id, title in titles.items()]
    page = results / "index.html"
    head = '<!DOCTYPE html><meta charset="utf-8"><title>Results</title><body style="font-family: sans-serif">'
    page.write_text("\n".join([head, *parts]), encoding="utf-8")
    print(f"\nThe results of {len(parts)} tools are in {results}. Open {page.name} there to see them.")


if __name__ == "__main__":
    main(Path(sys.argv[1]).absolute())
