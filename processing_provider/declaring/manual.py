"""The manual as pages for a browser. They are made from the Markdown in `docs` when help is first asked for."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path

from qgis.core import QgsProcessingUtils
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QTextDocument

from ..support.compat import in_qgis_process

DOCS = Path(__file__).parents[2] / "docs"

_ALWAYS_LINKED = ("conventions.md", "outputs.md")
_STYLE = """<style>
body { max-width: 60em; margin: 2em auto; padding: 0 1em; font: 16px/1.45 sans-serif !important; }
span { font-size: inherit !important; } p { white-space: normal; } td p { margin: 0 !important; }
h1, h2, h3 { margin: 1em 0 0.4em !important; } table { border-collapse: collapse; margin: 1em 0 !important; }
td { border: 1px solid #ccc; padding: 0.3em 0.6em; vertical-align: top; } tr:first-child { background: #eee; }
</style></head>"""


def help_url(tool_id: str) -> str:
    """The link to a tool's page. Empty if that cannot be made, which is no reason to refuse a dialog."""
    page = DOCS / "tools.md"
    try:
        if not in_qgis_process():  # Its temporary folder is gone before anyone can follow the link.
            page = _pages() / f"tool-{tool_id}.html"
            _write(page, _about_tool(tool_id))
    except OSError:
        return ""
    return str(QUrl.fromLocalFile(str(page)).toString(QUrl.ComponentFormattingOption.FullyEncoded))


@cache
def _pages() -> Path:
    folder = Path(QgsProcessingUtils.tempFolder()) / "geodesy_manual"
    folder.mkdir(exist_ok=True)
    for source in DOCS.glob("*.md"):
        _write(folder / f"{source.stem}.html", source.read_text(encoding="utf-8"))
    return folder


def _about_tool(tool_id: str) -> str:
    """A page of its own, since a link to a place within a file does not open there on every platform."""
    sections = (DOCS / "tools.md").read_text(encoding="utf-8").split("\n## ")
    own = "".join(section for section in sections if f"\n`geodesy:{tool_id}`. " in section)
    title = own.partition("\n")[0]
    topics = {page.name: page.read_text(encoding="utf-8") for page in sorted(DOCS.glob("*.md"))}
    links = (
        f"[{text.partition(chr(10))[0].strip('# ')}]({name})"
        for name, text in topics.items()
        if name in _ALWAYS_LINKED or f"*{title}*" in text or f"geodesy:{tool_id}" in text
    )
    return f"# {own}\nMore: {' · '.join(links)}\n\n## {sections[1]}"


def _write(page: Path, markdown: str) -> None:
    document = QTextDocument()
    document.setMarkdown(re.sub(r"]\(([\w-]+)\.md[^)]*\)", r"](\1.html)", markdown))
    document.setMetaInformation(QTextDocument.MetaInformation.DocumentTitle, markdown.partition("\n")[0].strip("# "))
    page.write_text(document.toHtml().replace("</head>", _STYLE, 1), encoding="utf-8-sig")
