"""A thousand volatility targets."""

import numpy as np
import pandas as pd

from common import ROOT_12, Timing, by_month, read, timed

# These match bench/cases.ts.
WINDOWS = 21 * np.arange(1, 11)
TARGETS = np.arange(6, 16) / 100
CAPS = 1 + np.arange(10) / 10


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


def in_pandas(path: str) -> Timing:
    daily = read(path)
    return timed(lambda _: sweep(daily))


def in_numpy(path: str) -> Timing:
    daily = read(path)
    return timed(lambda _: sweep_broadcast(daily))
