"""make bench: our tools against QGIS's own, and at ten times the size. Prints the tables of docs/performance.md."""

import argparse
import importlib
import math
import os
import pkgutil
import sys
import time
import traceback
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingContext

import support.reference
from scripts.headless import headless_qgis
from scripts.profile import Profile

from . import data, jobs
from .cancelling import cancel_after
from .timing import cost_of, cost_of_commands, in_turn, processor_time, run_here


class Bench:
    def __init__(self, profile, rounds):
        self.profile, self.folder, self.rounds = profile, profile.folder, rounds
        self.failures = []

    def jobs(self, words):
        """The jobs that have one of some words in their title, or are in the module of that name."""
        chosen = []
        for module in pkgutil.iter_modules(jobs.__path__):
            with self._going_on(module.name):
                for job in importlib.import_module(f"{jobs.__name__}.{module.name}").jobs(self.folder):
                    if any(word.lower() in job.title.lower() or word == module.name for word in words):
                        chosen.append(job)
        return chosen

    def table(self, titles, chosen, cells_of):
        if chosen:
            print()
            _row(*titles)
            _row(*["---"] * len(titles))
        for job in chosen:
            with self._going_on(job.title):
                _row(job.title, *cells_of(job))

    def against_baseline(self, job, *, with_slow=True):
        result = self._file("ours", job)
        if job.slow_baseline and not with_slow:
            (we,) = in_turn([self._ours(job, 1, result)], self.rounds)
            return f"{we.seconds:.2f} s", job.baseline_name, "needs --all", "", "", f"{we.megabytes:.0f} MB", ""
        we, they = in_turn([self._ours(job, 1, result, here=job.runs_here), self._baseline(job, result)], self.rounds)
        ratio = we.seconds / they.seconds
        target = f"{job.target:.3g}, {'met' if ratio <= job.target else 'MISSED'}"
        peaks = [f"{cost.megabytes:.0f} MB" for cost in (we, they) if not math.isnan(cost.megabytes)]
        return f"{we.seconds:.2f} s", job.baseline_name, f"{they.seconds:.2f} s", f"{ratio:.3f}", target, *peaks

    def tenfold(self, idle, job):
        outputs = [self.folder / f"times_{times}.{job.suffix}" for times in (1, 10)]
        (small,) = in_turn([self._ours(job, 1, outputs[0])], self.rounds)
        large = self._ours(job, 10, outputs[1])()  # Once: it can take minutes.
        growth, more_rows = large.seconds / small.seconds, data.row_count(outputs[1]) / data.row_count(outputs[0])
        parameters = {**job.parameters(10), job.output: outputs[1]}
        cancel, pause = cancel_after((large.seconds - idle.seconds) / 3, job.tool_id, parameters)
        figures = f"{large.seconds:.1f} s", f"{growth:.1f}", f"{growth / more_rows:.2f}"
        return *figures, f"{large.megabytes - idle.megabytes:.0f} MB", f"{cancel:.2f} s", f"{pause:.2f} s"

    def over_steps(self, sweep):
        micros = [1e6 * self._seconds_per_vertex(sweep, step) for step in sweep.steps]
        growth, step = max((after / before, step) for before, after, step in zip(micros, micros[1:], sweep.steps[1:]))
        target = f"2, {'met' if growth <= 2 else 'MISSED'}"
        return (
            " ".join(f"{each:.2g}" if each < 10 else f"{each:.0f}" for each in micros),
            f"{growth:.2f}, at {step:,g}",
            target,
        )

    def _seconds_per_vertex(self, sweep, step):
        parameters, context = (
            {**data.in_memory(sweep.parameters(step)), sweep.output: "memory:"},
            QgsProcessingContext(),
        )
        run_here(sweep.tool_id, parameters, context=context)
        vertices = data.vertex_count([*parameters.values(), *context.temporaryLayerStore().mapLayers().values()])
        (cost,) = in_turn([partial(processor_time, partial(run_here, sweep.tool_id, parameters))], self.rounds)
        return cost.seconds / vertices

    def idle(self):
        """The cost of a run that does nothing. It also warms the caches that the first job would pay for."""
        tiny = {"INPUT": data.points(self.folder, 1, 1), "OUTPUT": self.folder / "idle.gpkg"}
        profiles = Profile(self.folder / "bare"), self.profile
        rounds = 3 * self.rounds
        without, loaded = in_turn([partial(cost_of, each, "native:savefeatures", tiny) for each in profiles], rounds)
        print(f"An idle run takes {without.seconds:.2f} s and {without.megabytes:.0f} MB without the plugin.", end=" ")
        print(f"Loading it adds {loaded.seconds - without.seconds:.2f} s (medians of {rounds}).")
        return without

    def _ours(self, job, times, output, *, here=False):
        given = job.parameters(times)
        parameters = {**(data.in_memory(given) if here and job.in_memory else given), job.output: output}
        if here:
            return partial(processor_time, _anew(output, partial(run_here, job.tool_id, parameters)))
        return _anew(output, partial(cost_of, self.profile, job.tool_id, parameters))

    def _baseline(self, job, our_result):
        baseline, output = job.baseline, self._file("baseline", job)
        if job.baseline_parameters:
            given = job.baseline_parameters()
        else:
            given = {"INPUT": our_result} if baseline == "native:savefeatures" else job.parameters(1)
        given = {**(data.in_memory(given) if job.runs_here and job.in_memory else given), "OUTPUT": output}
        if isinstance(baseline, list):
            return _anew(output, partial(cost_of_commands, self.profile, baseline, given))
        if job.runs_here:
            work = partial(baseline, given) if callable(baseline) else partial(run_here, baseline, given)
            return partial(processor_time, _anew(output, work))
        return _anew(output, partial(cost_of, self.profile, baseline, given, "--ellipsoid=EPSG:7030"))

    def _file(self, name, job):
        return "memory:" if job.in_memory else self.folder / f"{name}.{job.suffix}"

    @contextmanager
    def _going_on(self, title):
        try:
            yield
        except Exception:  # One job must not cost the figures of the others.
            self.failures.append(f"{title}:\n{traceback.format_exc()}")
            _row(title, "FAILED")


def _anew(output, work):
    def run():
        if isinstance(output, Path):
            output.unlink(missing_ok=True)
        return work()

    return run


def _row(*cells):
    print("| " + " | ".join(cells) + " |", flush=True)


@contextmanager
def _processing_here():
    """QGIS's own tools and ours, within this process."""
    sys.path.append(str(Path(QgsApplication.pkgDataPath(), "python", "plugins")))
    importlib.import_module("processing.core.Processing").Processing.initialize()
    plugin = importlib.import_module("geodesy_toolbox").classFactory(None)
    plugin.initProcessing()
    try:
        yield
    finally:
        plugin.unload()


def _arguments():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=1, help="take the median of so many runs")
    parser.add_argument("--only", action="append", help="jobs with this in their title, or in this module of jobs/")
    parser.add_argument("--all", action="store_true", help="run the slowest baselines too, as --only does")
    parser.add_argument("--tenfold", action="store_true", help="run at ten times the size, in place of the baselines")
    parser.add_argument("--list", action="store_true", help="only name the jobs")
    return parser.parse_args()


def main():
    arguments, start = _arguments(), time.perf_counter()
    if not support.reference.FOLDER.is_dir():
        sys.exit(f"The benchmarks need the reference data, in {support.reference.FOLDER}.")
    with headless_qgis() as profile, _processing_here():
        bench = Bench(profile, arguments.rounds)
        chosen = bench.jobs(arguments.only or [""])
        print(f"{len(chosen)} jobs on {os.cpu_count()} cores. Rounds: {arguments.rounds}.")
        sweeps = [each for each in chosen if isinstance(each, jobs.Sweep)]
        chosen = [each for each in chosen if isinstance(each, jobs.Job)]
        whole = [job for job in chosen if not job.runs_here]
        if arguments.list:
            print(*(job.title for job in chosen + sweeps), sep="\n")
        elif arguments.tenfold:
            titles = "Time", "Growth", "Per output row", "Peak above idle", "Cancels in", "Longest pause"
            growing = [job for job in chosen if job.grows]
            bench.table(["Job, at ten times the size", *titles], growing, partial(bench.tenfold, bench.idle()))
        else:
            titles = "Ours", "Baseline", "Its time", "Ratio", "Target"
            if whole:
                bench.idle()
            compare = partial(bench.against_baseline, with_slow=arguments.all or bool(arguments.only))
            bench.table(["Job, as a whole run", *titles, "Our peak", "Its peak"], whole, compare)
            here = [job for job in chosen if job.runs_here]
            bench.table(["Job, in processor time", *titles], here, bench.against_baseline)
            bench.table(["Sweep", "µs a vertex, step by step", "Steepest step", "Target"], sweeps, bench.over_steps)
    print(f"\nThis took {(time.perf_counter() - start) / 60:.1f} minutes.")
    if bench.failures:
        sys.exit("\n".join(bench.failures))


main()
