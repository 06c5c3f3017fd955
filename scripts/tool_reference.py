"""Writes docs/tools.md from the tools' own definitions. Usage: python -m scripts.tool_reference"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from . import ROOT
from .headless import headless_qgis

PAGE = ROOT / "docs" / "tools.md"

_SHARED = (
    "UNITS",
    "AZIMUTH_UNITS",
    "NORTH",
    "DATE",
    "HEIGHT_UNITS",
    "EDGES",
    "OUTPUT_CRS",
    "EARTH_MODEL",
    "SEMI_MAJOR",
    "INVERSE_FLATTENING",
)
_KINDS = {"source": "layer", "sink": "output", "string": "text", "crs": "CRS", "enum": "option"}


def page() -> str:
    from geodesy_toolbox.processing_provider.expressions.definitions import ABOUT_CRS, DEFINITIONS
    from geodesy_toolbox.processing_provider.provider import TOOLS

    tools = [tool().create() for tool in TOOLS]
    lines = [
        "# Tools",
        "",
        "`make docs` writes this page from the tools' definitions. Every tool also returns `PROBLEMS`, the number of",
        "unusable rows. [Conventions](conventions.md) has the rules that they all follow.",
        "",
        *_table(
            ["Tool", "Id", "Group"], [[each.displayName(), f"`geodesy:{each.name()}`", each.group()] for each in tools]
        ),
        "## Shared parameters",
        "",
        *_parameters([next(filter(None, (tool.parameterDefinition(name) for tool in tools))) for name in _SHARED]),
    ]
    for tool in tools:
        about, definitions = tool.about, tool.parameterDefinitions()
        lines += [
            f"## {about.title}",
            "",
            f"`geodesy:{about.id}`. {about.summary}",
            "",
            f"Example: {about.example}",
            "",
        ]
        lines += _parameters([each for each in definitions if each.name() not in _SHARED])
        if shared := [f"`{each.name()}`" for each in definitions if each.name() in _SHARED]:
            lines += [f"Shared: {', '.join(shared)}.", ""]
        if about.columns:
            lines += _table(["Field", "Meaning"], [[f"`{column.name}`", column.meaning] for column in about.columns])
        if about.numbers:
            lines += _table(["Also returns", "Meaning"], [[f"`{each.name}`", each.meaning] for each in about.numbers])
    functions = [[f"`{each.signature}`", each.summary, f"`{each.example}`"] for each in DEFINITIONS]
    lines += ["## Expression functions", "", "In the group Geodesy. NULL in gives NULL out.", ABOUT_CRS, ""]
    return "\n".join([*lines, *_table(["Function", "Gives", "Example"], functions)])


def _parameters(definitions: list[Any]) -> Iterator[str]:
    rows = [[f"`{each.name()}`", _values(each), f"{each.description()}. {each.help()}"] for each in definitions]
    return _table(["Parameter", "Values", "Meaning"], rows)


def _values(definition: Any) -> str:
    kind, default = _KINDS.get(definition.type(), definition.type()), definition.defaultValue()
    if kind == "option":
        return ", ".join(
            f"**{n} {text}**" if n == default else f"{n} {text}" for n, text in enumerate(definition.options())
        )
    notes = [kind]
    if default is not None:
        notes.append(f"**{default:.12g}**" if isinstance(default, float) else f"**{default}**")
    elif definition.flags() & definition.Flag.FlagOptional:
        notes.append("optional")
    return ", ".join(notes + ["data-defined"] * definition.isDynamic())


def _table(titles: list[str], rows: list[list[str]]) -> Iterator[str]:
    for cells in (titles, ["---"] * len(titles), *rows):
        yield f"| {' | '.join(cells)} |"
    yield ""


if __name__ == "__main__":
    with headless_qgis():
        PAGE.write_text(page(), encoding="utf-8")
    print(f"Wrote {PAGE}")
