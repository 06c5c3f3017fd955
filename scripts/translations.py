"""Refreshes i18n/ from the source, and compiles it. Usage: python -m scripts.translations

Qt's own extractor would miss the errors of the calculation module, which has no Qt and translates them later.
"""

from __future__ import annotations

import ast
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from . import ROOT

LANGUAGES = ("de", "es", "fr", "pt_BR")

_MARKERS = ("tr", "translatable", "InputError")


def source_texts() -> list[str]:
    texts = set()
    files = {*ROOT.glob("geodesy_plugin/**/*.py"), *ROOT.glob("processing_provider/**/*.py")}
    for file in files - set(ROOT.glob("geodesy_plugin/library/*.py")):  # Python's errors are never translated.
        calls = (node for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))) if isinstance(node, ast.Call))
        for call in calls:
            if getattr(call.func, "id", "") in _MARKERS and isinstance(call.args[0], ast.Constant):
                texts.add(str(call.args[0].value))
    return sorted(texts)  # So that moving code changes no catalogue.


def catalogue(language: str) -> Path:
    return ROOT / "i18n" / f"geodesy_{language}.ts"


def read_catalogue(language: str) -> dict[str, str]:
    if not catalogue(language).exists():
        return {}
    messages = ElementTree.parse(catalogue(language)).iter("message")
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write_catalogue(language: str, known: dict[str, str]) -> int:
    """Keep the translations that are still needed, and return how many are missing."""
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    root.append(ElementTree.Comment(" Machine-translated. "))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "Geodesy"
    for text in source_texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(root)
    content = ElementTree.tostring(root, encoding="unicode")
    catalogue(language).write_text(
        f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{content}\n', encoding="utf-8"
    )
    return len(context.findall("message/translation[@type]"))


def compile_translations(folder: Path) -> None:
    # On Debian the lrelease on PATH is a chooser that may point at no Qt.
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    folder.mkdir(exist_ok=True)
    for language in LANGUAGES:
        compiled = folder / catalogue(language).with_suffix(".qm").name
        subprocess.run([lrelease, "-silent", catalogue(language), "-qm", compiled], check=True)


if __name__ == "__main__":
    for each in LANGUAGES:
        print(f"{catalogue(each).name}: {write_catalogue(each, read_catalogue(each))} untranslated")
    compile_translations(ROOT / "i18n")
