"""The low-volatility quintile in NumPy alone, with running sums in place of a rolling window."""

import numpy as np

from common import Timing, timed
from reading import read_in_polars


def weights_of(ranks: np.ndarray, groups: int, monthly: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The lowest group's weights, and the returns of the months in which they are held."""
    count = (~np.isnan(ranks)).sum(axis=1, keepdims=True)
    first = int(np.argmax(count >= groups))
    chosen = ((2 * ranks + 1) * groups < 2 * count)[first:-1]
    return chosen / chosen.sum(axis=1, keepdims=True), monthly[first + 1:]


def net_returns(weights: np.ndarray, returns: np.ndarray, cost_bps: float, is_cut_short: bool) -> np.ndarray:
    gross = (weights * returns).sum(axis=1)
    drifted = weights * (1 + returns) / (1 + gross)[:, None]
    net = gross - np.append(0, np.abs(weights[1:] - drifted[:-1]).sum(axis=1)) * cost_bps / 1e4
    return net[:-1] if is_cut_short else net


class Universe:
    """Its arrays have a row for each asset."""

    def __init__(self, dates: np.ndarray, prices: np.ndarray) -> None:
        filled = prices.copy()
        for row in np.flatnonzero((np.isnan(prices[:, 1:]) & ~np.isnan(prices[:, :-1])).any(axis=1)):
            filled[row] = prices[row, np.maximum.accumulate(np.where(np.isnan(prices[row]), 0, np.arange(len(dates))))]
        self.daily = np.full_like(prices, np.nan)
        self.daily[:, 1:] = prices[:, 1:] / filled[:, :-1] - 1
        self.present = ~np.isnan(self.daily)
        self.daily[~self.present] = 0
        months = dates.astype("datetime64[M]")
        self.ends = np.flatnonzero(np.append(months[1:] != months[:-1], True))
        starts = np.append(0, self.ends[:-1] + 1)
        self.monthly = (np.multiply.reduceat(1 + self.daily, starts, axis=1) - 1).T
        last_rows = np.maximum(self.ends[:, None] - np.arange(5), starts[:, None])
        self.trading = self.present[:, last_rows].any(axis=2)
        self.is_cut_short = np.busday_count(dates[-1], (months[-1] + 1).astype("datetime64[D]") - 1) > 2

    def ranks(self, days: int) -> np.ndarray:
        starts, ends = np.maximum(self.ends + 1 - days, 0), self.ends + 1
        cuts = np.union1d(starts, ends)

        def in_windows(values: np.ndarray) -> np.ndarray:
            totals = np.pad(np.add.reduceat(values, cuts[:-1], axis=1, dtype=float).cumsum(axis=1), ((0, 0), (1, 0)))
            return totals[:, np.searchsorted(cuts, ends)] - totals[:, np.searchsorted(cuts, starts)]

        count, total, squares = in_windows(self.present), in_windows(self.daily), in_windows(self.daily ** 2)
        usable = (count >= np.ceil(0.9 * days)) & self.trading
        count[~usable] = np.nan
        variance = ((squares - total ** 2 / count) / (count - 1)).T
        ranks = np.empty_like(variance)
        np.put_along_axis(ranks, variance.argsort(axis=1, kind="stable"), np.arange(variance.shape[1]), axis=1)
        return np.where(usable.T, ranks, np.nan)


def backtest(dates: np.ndarray, prices: np.ndarray) -> np.ndarray:
    universe = Universe(dates, prices)
    return net_returns(*weights_of(universe.ranks(252), 5, universe.monthly), 10, universe.is_cut_short)


def arrays(path: str) -> tuple[np.ndarray, np.ndarray]:
    table = read_in_polars(path)
    return table[:, 0].to_numpy(), table.select(sorted(table.columns[1:])).to_numpy(order="fortran").T


def in_memory(path: str) -> Timing:
    dates, prices = arrays(path)
    return timed(lambda _: backtest(dates, prices))


def script(path: str) -> Timing:
    return 0, backtest(*arrays(path))
