"""What is measured. Each module here has `jobs(folder)`, and makes its inputs only when they are asked for."""

from typing import Callable, NamedTuple, Optional


class Job(NamedTuple):
    title: str
    tool: str  # ours, unless it names its provider
    parameters: Callable[[int], dict]  # for a multiple of the size
    baseline: str
    target: float  # the most that our time may be, as a share of the baseline's
    suffix: str = "gpkg"
    baseline_parameters: Optional[Callable[[], dict]] = None  # if they differ from ours
    grows: bool = True  # whether it is also run at ten times the size
    in_memory: bool = False  # both write a temporary layer, so that writing hides nothing

    @property
    def tool_id(self):
        return self.tool if ":" in self.tool else f"geodesy:{self.tool}"
