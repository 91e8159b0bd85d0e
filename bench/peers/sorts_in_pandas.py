"""The low-volatility quintile in pandas."""

import numpy as np
import pandas as pd

from common import Timing, by_month, read, timed
from sorts_in_numpy import net_returns, weights_of

# These match bench/cases.ts.
SORTS = {"groups": [(252, g, 10) for g in (3, 4, 6, 8, 10)],
         "cost": [(252, 5, c) for c in (5, 15, 20, 25, 30)],
         "window": [(d, 5, 10) for d in (63, 126, 189, 315, 378)]}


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
        return weights_of(ranks, groups, self.monthly)

    def net(self, weights: np.ndarray, returns: np.ndarray, cost_bps: float) -> np.ndarray:
        return net_returns(weights, returns, cost_bps, self.is_cut_short)


def backtest(prices: pd.DataFrame, days: int = 252, groups: int = 5, cost_bps: float = 10) -> np.ndarray:
    universe = Universe(prices)
    return universe.net(*universe.weights(universe.ranks(days), groups), cost_bps)


def change_kept(path: str, setting: str) -> Timing:
    """Works out again only the steps that the setting affects."""
    universe = Universe(read(path))
    ranks = universe.ranks(252)
    held = universe.weights(ranks, 5)

    def work(turn: int) -> np.ndarray:
        days, groups, cost = SORTS[setting][turn % 5]
        own = held if setting == "cost" else universe.weights(ranks if days == 252 else universe.ranks(days), groups)
        return universe.net(*own, cost)

    return timed(work)


def change(path: str, setting: str) -> Timing:
    prices = read(path)
    return timed(lambda turn: backtest(prices, *SORTS[setting][turn % 5]))


def in_memory(path: str) -> Timing:
    prices = read(path)
    return timed(lambda _: backtest(prices))


def script(path: str) -> Timing:
    return 0, backtest(read(path))
