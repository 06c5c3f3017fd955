"""The tables of tools, parameters, fields and expression functions, from their own definitions."""

from __future__ import annotations

from itertools import groupby
from typing import Any

from qgis.core import QgsApplication

from . import DOCS
from .markdown import table

_SHARED = (
    "UNITS",
    "AZIMUTH_UNITS",
    "NORTH",
    "DATE",
    "DECLINATION",
    "HEIGHT_UNITS",
    "EDGES",
    "OUTPUT_CRS",
    "EARTH_MODEL",
    "SEMI_MAJOR",
    "INVERSE_FLATTENING",
)


def tools() -> list[Any]:
    """The tools without the models, in the order of their groups."""
    from geodesy_toolbox.processing_provider.provider import TOOLS

    return [_tool(tool.about.id) for tool in TOOLS]


def index() -> str:
    """A table for each group, with the question that opens each tool's page."""
    parts = []
    for group, members in groupby(tools(), lambda tool: tool.group()):
        rows = [[f"[{each.displayName()}](tools/{each.name()}.md)", question(each.name())] for each in members]
        parts += [f"### {group}", table(["Tool", "Answers"], rows)]
    return "\n\n".join(parts)


def question(page: str) -> str:
    return " ".join((DOCS / "tools" / f"{page}.md").read_text(encoding="utf-8").split("\n\n")[1].strip("*").split())


def shared_parameters() -> str:
    definitions = [next(filter(None, (tool.parameterDefinition(name) for tool in tools()))) for name in _SHARED]
    return _parameters(definitions)


def dialog(tool_id: str) -> str:
    """A tool's parameters in the order of its dialog. The advanced ones that all tools share are only named."""
    tool = _tool(tool_id)
    definitions = sorted(tool.parameterDefinitions(), key=lambda each: each.isDestination())
    advanced = [each for each in definitions if each.flags() & each.Flag.FlagAdvanced]
    parts = [
        f"The tool is `geodesy:{tool_id}`, under **Vector ▸ Geodesy Toolbox ▸ {tool.group()}**. Defaults are bold.",
        _parameters([each for each in definitions if each not in advanced]),
    ]
    if own := [each for each in advanced if each.name() not in _SHARED]:
        parts += ["Under **Advanced Parameters**:", _parameters(own)]
    if shared := [f"{each.description()} `{each.name()}`" for each in advanced if each.name() in _SHARED]:
        parts.append(f"[Advanced parameters that tools share](../tools.md#shared-parameters): {', '.join(shared)}.")
    return "\n\n".join(parts)


def fields(tool_id: str) -> str:
    about = _tool(tool_id).about
    parts = []
    if about.columns:
        rows = [[each.label or each.name, f"`{each.name}`", each.meaning] for each in about.columns]
        parts.append(table(["Heading", "Field", "Meaning"], rows))
    if about.numbers:
        rows = [[each.label, f"`{each.name}`", each.meaning] for each in about.numbers]
        parts += ["Models and scripts also get these values:", table(["Name", "Id", "Meaning"], rows)]
    return "\n\n".join(parts)


def model_dialog(stem: str) -> str:
    from geodesy_toolbox.processing_provider.provider import ExampleModel

    model = ExampleModel(stem)
    rows = [[each.description(), f"`{each.name()}`"] for each in model.parameterDefinitions()]
    return table(["In the dialog", "Id"], rows)


def functions() -> str:
    from geodesy_toolbox.processing_provider.expressions.definitions import DEFINITIONS

    rows = [[f"`{each.signature}`", each.summary, f"`{each.example}`"] for each in DEFINITIONS]
    return table(["Function", "Gives", "Example"], rows)


def _tool(tool_id: str) -> Any:
    return QgsApplication.processingRegistry().algorithmById(f"geodesy:{tool_id}")


def _parameters(definitions: list[Any]) -> str:
    rows = [[each.description(), f"`{each.name()}`", f"{_values(each)} {each.help()}".strip()] for each in definitions]
    return table(["In the dialog", "Id", "Meaning"], rows)


def _values(definition: Any) -> str:
    """The options, or the default, or that it may be left empty."""
    default = definition.defaultValue()
    if definition.type() == "enum":
        options = enumerate(definition.options())
        return ", ".join(f"**{n} {text}**" if n == default else f"{n} {text}" for n, text in options) + "."
    notes = []
    if isinstance(default, bool):
        notes.append("**On**." if default else "**Off**.")
    elif default is not None:
        notes.append(f"**{default:.12g}**." if isinstance(default, float) else f"**{default}**.")
    elif definition.flags() & definition.Flag.FlagOptional:
        notes.append("Optional.")
    if definition.isDynamic():
        notes.append("Can be data-defined.")
    return " ".join(notes)
