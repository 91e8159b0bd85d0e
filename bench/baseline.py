"""The benchmark's work in pandas and NumPy. Usage: baseline.py CASE FILE. Prints one Measurement as JSON."""

import json
import resource
import sys
import time
from typing import Callable

import numpy as np
import pandas as pd

REPEATS = 10
ROOT_12 = np.sqrt(12)
# These match bench/cases.ts.
SORTS = {"groups": [(252, g, 10) for g in (3, 4, 6, 8, 10)],
         "cost": [(252, 5, c) for c in (5, 15, 20, 25, 30)],
         "window": [(d, 5, 10) for d in (63, 126, 189, 315, 378)]}
WINDOWS = 21 * np.arange(1, 11)
TARGETS = np.arange(6, 16) / 100
CAPS = 1 + np.arange(10) / 10


def timed(work: Callable[[int], object]) -> tuple[float, object]:
    """The best time, and the last result."""
    times = []
    for turn in range(REPEATS):
        start = time.perf_counter()
        result = work(turn)
        times.append(time.perf_counter() - start)
    return min(times), result


def read(path: str) -> pd.DataFrame:
    return pd.read_csv(path, index_col=0, parse_dates=True)


def by_month(daily: pd.DataFrame) -> tuple[pd.DataFrame, np.ndarray]:
    """Compounded returns, and each month's last row."""
    months = daily.index.to_period("M")
    ends = np.flatnonzero(np.append(months[1:] != months[:-1], True))
    return (1 + daily).groupby(months).prod(min_count=1) - 1, ends


class Universe:
    def __init__(self, prices: pd.DataFrame) -> None:
        prices = prices.sort_index(axis=1)
        self.daily = prices / prices.ffill().shift() - 1
        monthly, self.ends = by_month(self.daily)
        self.monthly = monthly.fillna(0).to_numpy()
        last_rows = np.maximum(self.ends[:, None] - np.arange(5), 0)
        self.trading = ~np.isnan(self.daily.to_numpy()[last_rows]).all(axis=1) & monthly.notna().to_numpy()
        last = prices.index[-1]
        self.is_cut_short = np.busday_count(last.date(), (last + pd.offsets.MonthEnd(0)).date()) > 2

    def ranks(self, days: int) -> np.ndarray:
        risk = self.daily.rolling(days, min_periods=int(np.ceil(0.9 * days))).std().iloc[self.ends]
        return risk.where(self.trading).rank(axis=1, method="first").to_numpy() - 1

    def weights(self, ranks: np.ndarray, groups: int) -> tuple[np.ndarray, np.ndarray]:
        count = (~np.isnan(ranks)).sum(axis=1, keepdims=True)
        first = int(np.argmax(count >= groups))
        chosen = ((2 * ranks + 1) * groups < 2 * count)[first:-1]
        return chosen / chosen.sum(axis=1, keepdims=True), self.monthly[first + 1:]

    def net(self, weights: np.ndarray, returns: np.ndarray, cost_bps: float) -> np.ndarray:
        gross = (weights * returns).sum(axis=1)
        drifted = weights * (1 + returns) / (1 + gross)[:, None]
        net = gross - np.append(0, np.abs(weights[1:] - drifted[:-1]).sum(axis=1)) * cost_bps / 1e4
        return net[:-1] if self.is_cut_short else net


def backtest(prices: pd.DataFrame, days: int = 252, groups: int = 5, cost_bps: float = 10) -> np.ndarray:
    universe = Universe(prices)
    return universe.net(*universe.weights(universe.ranks(days), groups), cost_bps)


def change_kept(prices: pd.DataFrame, setting: str) -> tuple[float, object]:
    """Works out again only the steps that the setting affects."""
    universe = Universe(prices)
    ranks = universe.ranks(252)
    held = universe.weights(ranks, 5)

    def work(turn: int) -> np.ndarray:
        days, groups, cost = SORTS[setting][turn % 5]
        own = held if setting == "cost" else universe.weights(ranks if days == 252 else universe.ranks(days), groups)
        return universe.net(*own, cost)

    return timed(work)


def fund_table(funds: pd.DataFrame) -> np.ndarray:
    """Ballast's columns in its order, with no cash rate and the mean fund as the benchmark."""
    r = funds.to_numpy()
    n = len(r)
    wealth = np.vstack([np.ones(r.shape[1]), np.cumprod(1 + r, axis=0)])
    trailing = [(wealth[-1] / wealth[-1 - m]) ** (12 / m) - 1 for m in (12, 12, 36, 60, 120)]
    years = [wealth[n - 12 * y] / wealth[n - 12 * y - 12] - 1 for y in range(10)]
    cagr, mean, sd = wealth[-1] ** (12 / n) - 1, r.mean(axis=0), r.std(axis=0, ddof=1)
    losses = np.minimum(r, 0)
    drawdown = (wealth / np.maximum.accumulate(wealth)).min(axis=0) - 1
    ordered = np.sort(r, axis=0)
    below, share = divmod(0.05 * (n - 1), 1)
    rolling = wealth[12:] / wealth[:-12] - 1
    market = r.mean(axis=1)
    moves = market - market.mean()
    beta = moves @ r / (moves @ moves)
    active = r - market[:, None]
    tracking = active.std(axis=0, ddof=1)

    def capture(months: np.ndarray) -> np.ndarray:
        power = 1 / months.sum()
        return ((1 + r[months]).prod(axis=0) ** power - 1) / ((1 + market[months]).prod() ** power - 1)

    figures = [
        cagr, wealth[-1] - 1, sd * ROOT_12, mean * 12, mean / sd * ROOT_12,
        mean / np.sqrt((losses ** 2).mean(axis=0)) * ROOT_12, drawdown, cagr / -drawdown,
        np.maximum(r, 0).sum(axis=0) / -losses.sum(axis=0), funds.skew(), funds.kurt(),
        -(ordered[int(below)] * (1 - share) + ordered[int(below) + 1] * share), -ordered[:n // 20].mean(axis=0),
        ordered[-1], ordered[0], rolling.max(axis=0), rolling.min(axis=0), (mean - beta * market.mean()) * 12, beta,
        tracking * ROOT_12, active.mean(axis=0) / tracking * ROOT_12, capture(market > 0), capture(market < 0),
        ((1 + r) ** -2).mean(axis=0) ** -6 - 1,
    ]
    ranked = pd.DataFrame(np.column_stack([wealth[-1], mean / sd, -sd, drawdown, *trailing[1:]]))
    ranks = 1 + (99 * (ranked.rank(method="min", ascending=False) - 1)) // (r.shape[1] - 1)
    return np.column_stack([*trailing, *years, *figures, ranks])


def managed(base: np.ndarray, exposure: np.ndarray) -> np.ndarray:
    """Net returns at 10 bps. Months run along the last axis, and `exposure` was decided before each."""
    gross = exposure * base
    drifted = exposure * (1 + base) / (1 + gross)
    gross[..., 1:] -= np.abs(exposure[..., 1:] - drifted[..., :-1]) * 1e-3
    return gross


def sweep_inputs(daily: pd.DataFrame) -> tuple[pd.Series, list[pd.Series]]:
    monthly, ends = by_month(daily)
    squares = daily.iloc[:, 0] ** 2
    risks = [np.sqrt(252 * squares.rolling(days).mean().iloc[ends]).set_axis(monthly.index).shift() for days in WINDOWS]
    return monthly.iloc[:, 0], risks


def sweep(daily: pd.DataFrame) -> list[float]:
    """A vectorised backtest for each variant, with each forecast made once."""
    base, risks = sweep_inputs(daily)
    ratios = []
    for risk in risks:
        for target in TARGETS:
            for cap in CAPS:
                exposure = (target / risk).clip(upper=cap)
                gross = exposure * base
                traded = (exposure - (exposure * (1 + base) / (1 + gross)).shift()).abs().fillna(0)
                net = gross - traded * 1e-3
                ratios.append(net.mean() / net.std() * ROOT_12)
    return ratios


def sweep_broadcast(daily: pd.DataFrame) -> np.ndarray:
    """All targets and caps as one array."""
    base, risks = sweep_inputs(daily)
    ratios = []
    for risk in risks:
        known = risk.notna().to_numpy()
        exposure = np.minimum(TARGETS[:, None, None] / risk.to_numpy()[known], CAPS[:, None])
        net = managed(base.to_numpy()[known], exposure)
        ratios.append(net.mean(axis=-1) / net.std(axis=-1, ddof=1) * ROOT_12)
    return np.array(ratios)


def measure(case: str, path: str) -> tuple[float, object]:
    if case == "parse":
        seconds, table = timed(lambda _: read(path))
        return seconds, table.sum()
    table = read(path)
    if case == "script":
        return 0, backtest(table)
    if case in SORTS:
        return timed(lambda turn: backtest(table, *SORTS[case][turn % 5]))
    if case.endswith("-kept"):
        return change_kept(table, case.removesuffix("-kept"))
    work = {"backtest": backtest, "funds": fund_table, "sweep": sweep, "sweep-broadcast": sweep_broadcast}[case]
    return timed(lambda _: work(table))


if __name__ == "__main__":
    elapsed, values = measure(*sys.argv[1:])
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    print(json.dumps({"seconds": elapsed, "peakBytes": peak, "values": np.ravel(values).tolist()}))
