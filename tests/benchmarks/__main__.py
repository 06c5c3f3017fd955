"""make bench: our tools against QGIS's own, and at ten times the size. Prints the tables of docs/performance.md."""

import argparse
import importlib
import os
import pkgutil
import sys
from functools import partial

from scripts.headless import headless_qgis
from scripts.profile import Profile
from support.reference import FOLDER

from . import data, jobs
from .cancelling import cancel_after
from .timing import cost_of, in_turn


def all_jobs(folder):
    modules = pkgutil.iter_modules(jobs.__path__, f"{jobs.__name__}.")
    return [job for module in modules for job in importlib.import_module(module.name).jobs(folder)]


def row(*cells):
    print("| " + " | ".join(cells) + " |", flush=True)


def heading(*cells):
    print()
    row(*cells)
    row(*["---"] * len(cells))


def ours(profile, job, times, output):
    return partial(cost_of, profile, job.tool_id, {**job.parameters(times), "OUTPUT": output})


def compare(profile, folder, chosen, rounds):
    heading("Job", "Ours", "Baseline", "Its time", "Ratio", "Target", "Our peak", "Its peak")
    for job in chosen:
        result, other = folder / f"ours.{job.suffix}", folder / f"baseline.{job.suffix}"
        if job.in_memory:
            result = other = "memory:"
        given = {"INPUT": result} if job.baseline == "native:savefeatures" else job.parameters(1)
        given = job.baseline_parameters() if job.baseline_parameters else given

        def baseline(job=job, given=given, other=other):
            if not job.in_memory:
                other.unlink(missing_ok=True)
            return cost_of(profile, job.baseline, {**given, "OUTPUT": other}, "--ellipsoid=EPSG:7030")

        we, they = in_turn([ours(profile, job, 1, result), baseline], rounds)
        ratio = we.seconds / they.seconds
        target = f"{job.target:.3g}, {'met' if ratio <= job.target else 'MISSED'}"
        times = f"{we.seconds:.2f} s", f"`{job.baseline}`", f"{they.seconds:.2f} s", f"{ratio:.3f}"
        row(job.title, *times, target, f"{we.megabytes:.0f} MB", f"{they.megabytes:.0f} MB")


def grow(profile, folder, chosen, rounds, idle):
    heading(
        "Job, at ten times the size",
        "Time",
        "Growth",
        "Per output row",
        "Peak above idle",
        "Cancels in",
        "Longest pause",
    )
    for job in chosen:
        outputs = [folder / f"times_{times}.{job.suffix}" for times in (1, 10)]
        (small,) = in_turn([ours(profile, job, 1, outputs[0])], rounds)
        large = ours(profile, job, 10, outputs[1])()  # Once: it can take minutes.
        growth, more_rows = large.seconds / small.seconds, data.row_count(outputs[1]) / data.row_count(outputs[0])
        parameters = {**job.parameters(10), "OUTPUT": outputs[1]}
        cancel, pause = cancel_after(large.seconds / 3, job.tool, parameters)
        figures = f"{large.seconds:.1f} s", f"{growth:.1f}", f"{growth / more_rows:.2f}"
        row(job.title, *figures, f"{large.megabytes - idle.megabytes:.0f} MB", f"{cancel:.2f} s", f"{pause:.2f} s")


def idle_run(profile, folder):
    tiny = {"INPUT": data.points(folder, 1, 1), "OUTPUT": folder / "idle.gpkg"}
    return partial(cost_of, profile, "native:savefeatures", tiny)


def start_up(profile, folder):
    without, loaded = in_turn([idle_run(Profile(folder / "bare"), folder), idle_run(profile, folder)], 21)
    print(f"\nAn idle run takes {without.seconds:.2f} s and {without.megabytes:.0f} MB without the plugin.", end=" ")
    print(f"Loading it adds {loaded.seconds - without.seconds:.3f} s (medians of 21).")
    return without


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--only", default="", help="jobs with this in their title")
    parser.add_argument("--skip", choices=["baselines", "growth"], action="append", default=[])
    arguments = parser.parse_args()
    if not FOLDER.is_dir():
        sys.exit(f"The benchmarks need the reference data, in {FOLDER}.")
    with headless_qgis() as profile:
        folder = profile.folder
        chosen = [job for job in all_jobs(folder) if arguments.only.lower() in job.title.lower()]
        print(f"Medians of {arguments.rounds} runs on {os.cpu_count()} cores.")
        idle = start_up(profile, folder)
        if "baselines" not in arguments.skip:
            compare(profile, folder, chosen, arguments.rounds)
        if "growth" not in arguments.skip:
            grow(profile, folder, [job for job in chosen if job.grows], arguments.rounds, idle)


main()
