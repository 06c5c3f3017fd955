"""How a tool joins the laws of tests/laws: by a `Subject` or an `Exempt` in the LAWS of a module in `examples`."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Optional

from ..tools import run
from .scenes import Scene

POINT, LINE, POLYGON = ("Point",), ("LineString",), ("Polygon",)
ANY = POINT + LINE + POLYGON


@dataclass(frozen=True, eq=False)
class Subject:
    """A way to run a tool on a scene of each of `kinds`. The laws compare every field, geometry and cell of its OUTPUT.

    An option may be a function of the scene, such as `Scene.second_layer`. `exempt` has a reason for each change in
    `changes.CHANGES` that may alter the answer, by its name. `expression` and `python` give the field `answer` for each
    row in other ways. The first may use @distance, @crs and @others, and the second takes the library and the scene.
    """

    tool: str
    kinds: tuple
    options: dict = field(default_factory=dict)
    variant: str = ""  # tells apart the subjects of one tool
    parameter: Optional[str] = "INPUT"  # None if the places are typed
    ignored: tuple = ()  # fields that may differ, such as feature ids; or "geometry"
    exempt: dict = field(default_factory=dict)
    answer: str = "geometry"
    expression: str = ""
    python: Optional[Callable] = None

    def __str__(self):
        return f"{self.tool} {self.variant}".strip().replace(" ", "_")

    def run(self, scene: Scene, **more):
        options = {name: value(scene) if callable(value) else value for name, value in self.options.items()}
        source = {self.parameter: scene.layer()} if self.parameter else {}
        return run(self.tool, **source, **options, **more)


@dataclass(frozen=True)
class Exempt:
    """A tool to which no law applies."""

    tool: str
    reason: str
