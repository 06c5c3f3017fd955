"""Whole qgis_process runs, timed from outside."""

import statistics
import subprocess
import time
from pathlib import Path
from typing import NamedTuple


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def cost_of(profile, tool, parameters, *options):
    start = time.perf_counter()
    with (profile.folder / "log").open("w+") as log:
        process = subprocess.Popen(
            profile.command(tool, parameters, *options), env=profile.environment, stdout=log, stderr=log
        )
        peak = 0
        # The kernel's own figure for a child would start from this process's size, so the child's is read live.
        while process.poll() is None:
            peak = max(peak, _peak_kilobytes(process.pid))
            time.sleep(0.01)
        if process.returncode:
            log.seek(0)
            raise RuntimeError(log.read())
    return Cost(time.perf_counter() - start, peak / 1024)


def in_turn(runs, rounds):
    """The median cost of each run. Taking turns spreads the machine's moods over all of them."""
    costs = [[run() for run in runs] for _ in range(rounds)]
    return [Cost(*map(statistics.median, zip(*each))) for each in zip(*costs)]


def _peak_kilobytes(pid):
    with Path(f"/proc/{pid}/status").open() as status:
        return next((int(line.split()[1]) for line in status if line.startswith("VmHWM")), 0)
