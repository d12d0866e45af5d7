"""`batch`: a row against a warm `select()`, one core against two, and 1,000 rows against 10,000."""

import random
import sys
import tempfile
from functools import partial
from pathlib import Path
from statistics import mean

from timing import SHAFTWISE, in_turn, report, whole_process
from warm import duties, recommend

ROUNDS = 5
MACHINES = ["mixer", "centrifugal pump", "piston compressor", "belt conveyor", "fan"]
PLACES = ["No. 2", "east", "line 4", "standby", "furnace", "boiler house", "B", "plant 3"]
DESCRIPTIONS = [
    "cooling water pump", "ID fan", "sludge transfer pmp", "conveyor belt drive", "air compressor", "tank agitator",
    "hyd. power pack", "roller table", "dust extraction fan motor", "screw feeder", "jaw crusher", "ash handling",
]  # fmt: skip


def drive_list(path: Path, count: int, described: bool) -> str:
    """Every row differs. A described one has a plant's words for its machine, which have to be read."""
    dice = random.Random(count)
    lines = [
        f"id,power,speed,{'description' if described else 'machine'},temperature,driver_shaft,driven_shaft,installed"
    ]
    for number in range(count):
        words = f"{dice.choice(PLACES)} {dice.choice(DESCRIPTIONS)} P-{number}" if described else dice.choice(MACHINES)
        duty = f"{1 + 90 * number / count:.4f},{dice.randrange(700, 3000)},{words},{dice.randrange(50)}"
        lines.append(f"M-{number},{duty},{dice.randrange(28, 66)},{dice.randrange(28, 66)},DESCH HRC 150")
    path.write_text("\n".join(lines))
    return str(path)


def warm_select() -> float:
    """The mean, as a row's time is one too."""
    times: dict[str, list[float]] = {}
    for duty in (duty for _ in range(5) for duty in duties(random.random())):
        in_turn(times, {}, {"select": partial(recommend, duty)})
    return mean(times["select"])


def main(sizes: tuple[int, int], rounds: int) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        runs = {}
        for rows, described, jobs in [
            (sizes[0], False, 1),
            (sizes[0], False, 2),
            (sizes[0], True, 1),
            (sizes[0], True, 2),
            (sizes[1], True, 2),
        ]:
            name = f"{rows} {'described' if described else 'named'}, {jobs} jobs"
            path = drive_list(Path(scratch, f"{rows}-{described}.csv"), rows, described)
            runs[name] = partial(
                whole_process, SHAFTWISE, "batch", path, "--jobs", str(jobs), "--output", f"{scratch}/{name}.xlsx"
            )
        times, memory, selects = {}, {}, {}
        warm_select()
        for _ in range(rounds):
            for name, run in runs.items():
                before = warm_select() if name.endswith("1 jobs") else None
                in_turn(times, memory, {name: run})
                if before:  # on either side of the list, so that the machine's drift cancels
                    selects.setdefault(name, []).append((before + warm_select()) / 2)
        if len({Path(scratch, f"{sizes[0]} named, {jobs} jobs.xlsx").read_bytes() for jobs in (1, 2)}) > 1:
            sys.exit("One core and two gave different bytes")
    print(f"peak memory: {', '.join(f'{name} {size:.0f} MB' for name, size in memory.items())}")
    report(times, f"{sizes[0]} described, 2 jobs")
    for name, beside in selects.items():
        report({"select()": beside, f"a row of {name}": [time / sizes[0] for time in times[name]]}, "select()")


if __name__ == "__main__":
    main((1000, 10_000), ROUNDS)
