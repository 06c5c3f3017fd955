"""What is measured. Each module here has `jobs(folder)`, and makes its inputs only when they are asked for.

It gives each comparison as a `Job`, and each search for a cliff as a `Sweep`.
"""

from collections.abc import Sequence
from typing import Callable, NamedTuple, Optional, Union


class Job(NamedTuple):
    """One of our tools against a baseline.

    The baseline is a Processing tool's id, a function that takes the parameters, or a list of shell commands in which
    `{NAME}` stands for a parameter. Its parameters hold OUTPUT too: a file that does not exist yet.
    """

    title: str
    tool: str  # ours, unless it names its provider
    parameters: Callable[[int], dict]  # for a multiple of the size
    baseline: Union[str, Callable[[dict], object], list[str]]
    target: float  # the most that our time may be, as a share of the baseline's
    suffix: str = "gpkg"  # "tif" for a raster
    baseline_parameters: Optional[Callable[[], dict]] = None  # if they differ from ours
    grows: bool = True  # whether it is also run at ten times the size
    slow_baseline: bool = False  # It takes about a minute or more, so it runs only on request.
    in_memory: bool = False  # both read and write temporary layers, so that files hide nothing
    in_process: bool = False  # processor time within this process, so that start-up hides nothing
    output: str = "OUTPUT"  # the parameter that takes our result

    @property
    def tool_id(self):
        return self.tool if ":" in self.tool else f"geodesy:{self.tool}"

    @property
    def runs_here(self):
        """Whether both are measured within this process. A function would otherwise be spared QGIS's start-up."""
        return self.in_process or callable(self.baseline)

    @property
    def baseline_name(self):
        if callable(self.baseline):
            return getattr(self.baseline, "func", self.baseline).__name__.strip("_").replace("_", " ")
        if isinstance(self.baseline, str):
            return f"`{self.baseline}`"
        return ", ".join(f"`{name}`" for name in dict.fromkeys(command.split()[0] for command in self.baseline))


class Sweep(NamedTuple):
    """One of our tools over steps of two, from and to temporary layers, in processor time.

    The time for each vertex of the inputs and the result may at most double from one step to the next.
    """

    title: str
    tool: str
    parameters: Callable[[float], dict]  # for a step
    steps: Sequence[float]
    output: str = "OUTPUT"

    tool_id = Job.tool_id
