"""The manual as pages for a browser. They are made from the Markdown in `docs` when help is first asked for."""

from __future__ import annotations

import re
from functools import cache
from html import escape
from pathlib import Path

from qgis.core import QgsProcessingUtils
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QTextDocument

from ..support.compat import in_qgis_process

DOCS = Path(__file__).parents[2] / "docs"

_MENU = {
    "lesson": "First lesson",
    "tools": "Tools",
    "ruler": "Ruler",
    "expressions": "Expressions",
    "recipes": "Recipes",
    "conventions": "Conventions",
    "outputs": "Outputs",
}
_STYLE = """
body { max-width: 60em; margin: 1em auto 3em; padding: 0 1em; font: 16px/1.5 sans-serif; color: #222; }
nav { padding-bottom: 0.6em; border-bottom: 1px solid #ccc; } nav a { margin-right: 1.2em; } a { color: #1c5fa8; }
h2 { margin-top: 1.6em; } img { max-width: 100%; border: 1px solid #ddd; }
table { border-collapse: collapse; margin: 1em 0; } tr:first-child { background: #eee; }
td { border: 1px solid #ccc; padding: 0.3em 0.6em; vertical-align: top; } td p { margin: 0; }
td:first-child { min-width: 9em; } code { padding: 0 0.2em; background: #f5f5f2; }
code, pre { font: 14px/1.4 monospace; } pre { padding: 0.7em; background: #f5f5f2; white-space: pre-wrap; }
"""
_CODE = re.compile(r"`([^`]+)`")
_IN_PLACE_OF_CODE = "\N{SECTION SIGN}code\N{SECTION SIGN}"
_TAGS = {"font-weight": "b", "font-style": "i"}


def help_url(name: str) -> str:
    """The link to the page of a tool or model. Empty if that cannot be made, which is no reason to refuse a dialog."""
    try:
        # The temporary folder of qgis_process is gone before anyone can follow a link into it.
        return _url(DOCS / "tools" / f"{name}.md") if in_qgis_process() else page_url(f"tools/{name}")
    except OSError:
        return ""


def page_url(name: str) -> str:
    """The link to any page of the manual, such as `lesson`."""
    return _url(_pages() / f"{name}.html")


@cache
def _pages() -> Path:
    folder = Path(QgsProcessingUtils.tempFolder()) / "geodesy_manual"
    for source in DOCS.rglob("*.md"):
        page = folder / source.relative_to(DOCS).with_suffix(".html")
        page.parent.mkdir(parents=True, exist_ok=True)
        page.write_text(_page(source), encoding="utf-8")
    return folder


def _page(source: Path) -> str:
    markdown = re.sub(r"^<!--.*-->$", "", source.read_text(encoding="utf-8"), flags=re.MULTILINE)
    title = escape(markdown.partition("\n")[0].strip("# "))
    up = "../" * (source.parent != DOCS)
    menu = "".join(f'<a href="{up}{name}.html">{text}</a>' for name, text in _MENU.items())
    # Qt would join neighbouring blocks of code, and drop the texts of pictures.
    parts = re.split(r"^```\w*\n(.*?)^```$|^!\[([^]]*)]\((.*?)\)$", markdown, flags=re.MULTILINE | re.DOTALL)
    body = _prose(parts[0], source)
    for code, caption, picture, prose in zip(parts[1::4], parts[2::4], parts[3::4], parts[4::4]):
        if picture:
            body += f'<p><img src="{_url(source.parent / picture)}" alt="{escape(caption)}"></p>'
        else:
            body += f"<pre>{escape(code)}</pre>"
        body += _prose(prose, source)
    head = f'<meta charset="utf-8"><title>{title}</title><style>{_STYLE}</style>'
    return f'<!DOCTYPE html>\n<html lang="en"><head>{head}</head><body><nav>{menu}</nav>{body}</body></html>'


def _prose(markdown: str, source: Path) -> str:
    """Qt's HTML, with plain tags for its fixed fonts and margins, ids on the headings, and links that work."""
    if not markdown.strip():
        return ""
    # Qt marks code only by its font, and not in every cell of a table, so code goes round it.
    codes = iter(_CODE.findall(markdown))
    document = QTextDocument()
    document.setMarkdown(_CODE.sub(_IN_PLACE_OF_CODE, markdown))
    html = re.split(r"</?body[^>]*>", document.toHtml())[1]
    html = re.sub(r"<(h\d)[^>]*>(.*?)</h\d>", _heading, html)
    html = re.sub(r'<span style="([^"]*)">(.*?)</span>', _span, html)
    html = re.sub(r"<(p|ul|ol|li|table|td)\b[^>]*>", r"<\1>", html)
    html = re.sub(r'href="([^":#]+)', lambda link: f'href="{_target(link[1], source)}', html)
    return re.sub(_IN_PLACE_OF_CODE, lambda _: f"<code>{escape(next(codes))}</code>", html)


def _heading(found: re.Match[str]) -> str:
    text = re.sub(r"<[^>]*>", "", found[2])
    anchor = re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-")
    return f'<{found[1]} id="{anchor}">{text}</{found[1]}>'


def _span(found: re.Match[str]) -> str:
    text = found[2]
    for style, tag in _TAGS.items():
        if style in found[1]:
            text = f"<{tag}>{text}</{tag}>"
    return text


def _target(link: str, source: Path) -> str:
    """A page of the manual, or else a file where the plugin is installed."""
    file = (source.parent / link).resolve()
    is_page = file.suffix == ".md" and DOCS.resolve() in file.parents
    return f"{link.removesuffix('.md')}.html" if is_page else _url(file)


def _url(file: Path) -> str:
    return str(QUrl.fromLocalFile(str(file.resolve())).toString(QUrl.ComponentFormattingOption.FullyEncoded))
