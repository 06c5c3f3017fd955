"""What a run costs: a whole process timed from outside, or processor time within this one."""

import gc
import math
import shlex
import statistics
import subprocess
import time
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

_STEADY = 1.5  # seconds: shorter runs within this process are repeated, since noise would decide their ratio
_MOST_REPEATS = 3


class Cost(NamedTuple):
    seconds: float
    megabytes: float = math.nan


def cost_of(profile, tool, parameters, *options):
    """The cost of a whole run of qgis_process."""
    return _cost_of_command(profile, profile.command(tool, parameters, *options))


def cost_of_commands(profile, commands, parameters):
    """The cost of shell commands, one after the other, in which `{NAME}` stands for a parameter."""
    quoted = {name: shlex.quote(str(value)) for name, value in parameters.items()}
    costs = [_cost_of_command(profile, ["bash", "-c", command.format(**quoted)]) for command in commands]
    return Cost(sum(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))


def processor_time(work):
    """The least processor time that some work takes in this process, on all its threads."""
    times = []
    while sum(times) < _STEADY and len(times) < _MOST_REPEATS:
        gc.collect()
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return Cost(min(times))


def run_here(tool, parameters, feedback=None, context=None):
    """Run a tool in this process, and say whether it came to its end."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(tool)
    given = {name: str(value) if isinstance(value, Path) else value for name, value in parameters.items()}
    context = context or QgsProcessingContext()
    context.setEllipsoid("EPSG:7030")
    log = feedback or QgsProcessingFeedback()
    _, finished = algorithm.run(given, context, log)
    if not (finished or log.isCanceled()):
        raise RuntimeError(log.textLog())
    return finished


def in_turn(runs, rounds):
    """The median cost of each run. Taking turns spreads the machine's moods over all of them."""
    costs = [[run() for run in runs] for _ in range(rounds)]
    return [Cost(*map(statistics.median, zip(*each))) for each in zip(*costs)]


def _cost_of_command(profile, command):
    start = time.perf_counter()
    with (profile.folder / "log").open("w+") as log:
        process = subprocess.Popen(command, env=profile.environment, stdout=log, stderr=log)
        peak = 0
        # The kernel's own figure for a child would start from this process's size, so the child's is read live.
        while process.poll() is None:
            peak = max(peak, _peak_kilobytes(process.pid))
            time.sleep(0.01)
        if process.returncode:
            log.seek(0)
            raise RuntimeError(log.read())
    return Cost(time.perf_counter() - start, peak / 1024)


def _peak_kilobytes(pid):
    with Path(f"/proc/{pid}/status").open() as status:
        return next((int(line.split()[1]) for line in status if line.startswith("VmHWM")), 0)
