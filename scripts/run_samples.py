"""Runs the example on each tool's page, and draws its result. Usage: python -m scripts.run_samples FOLDER"""

from __future__ import annotations

import re
import sys
import textwrap
from html import escape
from pathlib import Path

from .manual import DOCS
from .manual.commands import qgis_with_the_tools, working_in
from .manual.gallery import MAPS
from .manual.pages import refreshed
from .manual.reference import question, tools


def show(tool_id: str, title: str, folder: Path) -> str:
    """Print a tool's command and what it gives, and return its part of the page of pictures."""
    page = refreshed(DOCS / "tools" / f"{tool_id}.md", folder)
    with working_in(folder):
        MAPS[tool_id].draw(folder / "picture.png")
    example = page.partition("```sh")[2].partition("<!-- end")[0]
    plain = re.sub(r"^(```.*|<!--.*|\| ---.*|)\n|`", "", example, flags=re.MULTILINE)
    print(f"{title}: {question(tool_id)}", textwrap.indent(plain, "    "), sep="\n", flush=True)
    return f'<h2>{escape(title)}</h2><p>{escape(question(tool_id))}</p><img src="{folder.name}/picture.png">'


def main(results: Path) -> None:
    with qgis_with_the_tools():
        titles = {tool.name(): tool.displayName() for tool in tools()}
        parts = [show(tool_id, title, results / tool_id) for tool_id, title in titles.items()]
    page = results / "index.html"
    head = '<!DOCTYPE html><meta charset="utf-8"><title>Results</title><body style="font-family: sans-serif">'
    page.write_text("\n".join([head, *parts]), encoding="utf-8")
    print(f"The results of {len(parts)} tools are in {results}. Open {page.name} there to see them.")


if __name__ == "__main__":
    main(Path(sys.argv[1]).absolute())
