"""What Processing asks of every tool, answered from the tool's description."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any, ClassVar, NamedTuple

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback, QgsProcessingOutputNumber
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QWidget

from ...geodesy_plugin.calc import translatable
from ...geodesy_plugin.translation import tr
from ..running.arguments import Arguments
from ..running.job import Job
from ..running.log import Log
from .columns import Column
from .dialog import dialog_for
from .instances import keep_track_of
from .manual import help_url
from .parameters import Parameter

ICONS = Path(__file__).parents[2] / "icons"


class Group(NamedTuple):
    id: str
    title: str


MEASURING = Group("measuring", translatable("Distance and direction"))
PROXIMITY = Group("proximity", translatable("Proximity"))
DRAWING = Group("drawing", translatable("Lines and polygons"))
CROSSINGS = Group("crossings", translatable("Intersections"))
TERRAIN = Group("terrain", translatable("Terrain and visibility"))
SATELLITES = Group("satellites", translatable("Satellites"))
IMPORTING = Group("importing", translatable("Import"))
GROUPS = (MEASURING, PROXIMITY, DRAWING, CROSSINGS, TERRAIN, SATELLITES, IMPORTING)


@dataclass(frozen=True)
class About:
    """A tool's description. The texts are translated when they are shown. `tags` is a list with commas."""

    id: str
    title: str
    group: Group
    tags: str
    summary: str
    example: str
    columns: tuple[Column, ...] = ()
    numbers: tuple[Column, ...] = ()  # results beside the layer, given with `job.give_number`


class Tool(QgsProcessingAlgorithm):
    """A tool has `about`, `parameters` and `execute`, and keeps no state: that of a run lives in its Job."""

    about: ClassVar[About]

    def __init__(self) -> None:
        super().__init__()
        keep_track_of(self)

    def parameters(self) -> list[Parameter]:
        raise NotImplementedError

    def execute(self, job: Job) -> None:
        raise NotImplementedError

    def createInstance(self) -> Tool:
        return type(self)()

    def name(self) -> str:
        return self.about.id

    def displayName(self) -> str:
        return tr(self.about.title)

    def groupId(self) -> str:
        return self.about.group.id

    def group(self) -> str:
        return tr(self.about.group.title)

    def tags(self) -> list[str]:
        """The search terms, in English too, since its terms are searched for in every language."""
        return list(dict.fromkeys(tag.strip() for tag in f"{tr(self.about.tags)},{self.about.tags}".split(",")))

    def svgIconPath(self) -> str:
        return str(ICONS / f"{self.about.group.id}.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def shortDescription(self) -> str:
        return tr(self.about.summary).split(". ")[0].rstrip(".") + "."

    def shortHelpString(self) -> str:
        """Plain paragraphs, which read well both in the dialog and in a terminal."""
        fields = [f"• {column.name}: {tr(column.meaning)}" for column in self.about.columns]
        example = tr("Example: {example}", example=tr(self.about.example))
        return "\n".join([tr(self.about.summary), example, *([tr("Output fields:"), *fields] if fields else [])])

    def helpUrl(self) -> str:
        return help_url(self.about.id)

    def createCustomParametersWidget(self, parent: QWidget | None = None) -> QWidget | None:
        return dialog_for(self, parent)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        for parameter in self.parameters():
            self.addParameter(parameter)
        self.addOutput(QgsProcessingOutputNumber("PROBLEMS", tr("Unusable rows")))
        for number in self.about.numbers:
            self.addOutput(QgsProcessingOutputNumber(number.name, tr(number.label)))

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """Check the parameters, and name a number's limit. QGIS would say only that the value is incorrect."""
        given = Arguments(self, parameters, context, Log(QgsProcessingFeedback()))
        for definition in self.parameterDefinitions():
            name = definition.name()
            is_size = definition.type() == "number" and definition.minimum() >= 0 and given.is_set(name)
            if is_size and isinstance(parameters.get(name), (int, float, str)):
                value, least = self.parameterAsDouble(parameters, name, context), definition.minimum()
                if not least <= value <= definition.maximum():
                    message = tr(
                        "{parameter} must be finite and not below {least:g}.", parameter=given.label(name), least=least
                    )
                    return False, message
        accepted, message = super().checkParameterValues(parameters, context)
        return accepted, message

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        return Job(self, parameters, context, feedback).run(self.execute)
