"""Messages in the user's language."""

from __future__ import annotations

from qgis.PyQt.QtCore import QCoreApplication

from .calc import InputError

CONTEXT = "Geodesy"


def tr(template: str, **values: object) -> str:
    """Translate a template, and only then fill it in."""
    text: str = QCoreApplication.translate(CONTEXT, template)
    return text.format(**values) if values else text


def explain(error: InputError) -> str:
    return tr(error.template, **error.values)
