"""The fund table in pandas, with NumPy wherever that is quicker."""

import numpy as np
import pandas as pd

from common import ROOT_12, Timing, read, timed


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


def in_pandas(path: str) -> Timing:
    funds = read(path)
    return timed(lambda _: fund_table(funds))
