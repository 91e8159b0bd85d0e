"""What the peers share: timing, and reading a file."""

import os
import time
from typing import TYPE_CHECKING, Callable

import numpy as np

if TYPE_CHECKING:
    import pandas as pd

# These match bench/timing.ts.
REPEATS = 10
ENOUGH_SECONDS = 2
CLOCK = time.process_time if os.environ.get("BENCH_CLOCK") == "cpu" else time.perf_counter
ROOT_12 = np.sqrt(12)

Timing = tuple[float, object]


def timed(work: Callable[[int], object]) -> Timing:
    """The best time, and the first result."""
    times, results = [], []
    while len(times) < REPEATS and sum(times) < ENOUGH_SECONDS:
        start = CLOCK()
        result = work(len(times))
        times.append(CLOCK() - start)
        results = results or [result]
    return min(times), results[0]


def read(path: str) -> "pd.DataFrame":
    import pandas as pd
    return pd.read_csv(path, index_col=0, parse_dates=True)


def by_month(daily: "pd.DataFrame") -> tuple["pd.DataFrame", np.ndarray]:
    """Compounded returns, and each month's last row."""
    months = daily.index.to_period("M")
    ends = np.flatnonzero(np.append(months[1:] != months[:-1], True))
    return (1 + daily).groupby(months).prod(min_count=1) - 1, ends
