"""Long-only minimum variance on the covariance of Ledoit and Wolf, refitted monthly, with NumPy's BLAS."""

import numpy as np

from common import Timing, timed
from sorts_in_numpy import Universe, arrays, net_returns

DAYS = 252


def shrinkage(x: np.ndarray) -> tuple[float, float]:
    """The weights on the products and on the identity, from the smaller days × days matrix."""
    assets, days = x.shape
    products = x.T @ x
    mean_variance, norm = np.trace(products) / days / assets, (products ** 2).sum() / days ** 2
    noise = ((np.diag(products) ** 2).sum() / days - norm) / days
    pull = np.clip(noise / (norm - assets * mean_variance ** 2), 0, 1)
    return (1 - pull) / days, pull * mean_variance


def least_variance(x: np.ndarray, held: np.ndarray) -> np.ndarray:
    """An active-set search that starts from the assets `held`."""
    scale, ridge = shrinkage(x)
    inside = held if held.any() else np.arange(len(x)) == 0
    while True:
        own = x[inside]
        raw = np.linalg.solve(scale * own @ own.T + ridge * np.eye(len(own)), np.ones(len(own)))
        weights = np.zeros(len(x))
        weights[inside] = raw / raw.sum()
        if (weights < 0).any():
            inside = weights > 0
            continue
        gain = np.where(inside, 0, 1 / raw.sum() - scale * x @ (weights @ x))
        best = np.argsort(-gain)[:16]
        if gain[best[0]] <= 1e-16:
            return weights
        inside = inside.copy()
        inside[best[gain[best] > 0]] = True


def backtest(dates: np.ndarray, prices: np.ndarray) -> np.ndarray:
    universe = Universe(dates, prices)
    plan = [np.zeros(len(prices))]
    for month, end in enumerate(universe.ends[:-1] + 1):
        returns, present = (each[:, max(0, end - DAYS):end] for each in (universe.daily, universe.present))
        count = present.sum(axis=1)
        usable = (count >= np.ceil(0.9 * DAYS)) & universe.trading[:, month] & returns.any(axis=1)
        if usable.any():
            own = returns[usable]
            deviations = (own - (own.sum(axis=1) / count[usable])[:, None]) * present[usable]
            plan.append(np.zeros(len(prices)))
            plan[-1][usable] = least_variance(deviations, plan[-2][usable] > 0)
    return net_returns(np.array(plan[1:]), universe.monthly[1 - len(plan):], 0, universe.is_cut_short)


def in_numpy(path: str) -> Timing:
    dates, prices = arrays(path)
    return timed(lambda _: backtest(dates, prices))


def script(path: str) -> Timing:
    return 0, backtest(*arrays(path))
