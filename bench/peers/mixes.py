"""Optimised mixes with cvxpy and Clarabel. Each problem is built once, and only its parameters change from month to month."""

import cvxpy as cp
import numpy as np

from common import Timing, by_month, read, timed

# These match bench/cases.ts.
ASSETS, WINDOW, CAP, VOLATILITY, LEVEL = 20, 60, 0.2, 0.25, 0.05


def shrunk(window: np.ndarray) -> np.ndarray:
    x = window - window.mean(axis=0)
    sample = x.T @ x / WINDOW
    target = np.trace(sample) / ASSETS * np.eye(ASSETS)
    noise = (((x**2).sum(axis=1) ** 2).mean() - (sample**2).sum()) / WINDOW
    pull = min(1, noise / ((sample - target) ** 2).sum())
    return 12 * (pull * target + (1 - pull) * sample)


def solver_for(objective: str):
    root, mean, history = cp.Parameter((ASSETS, ASSETS)), cp.Parameter(ASSETS), cp.Parameter((WINDOW, ASSETS))
    w, start = cp.Variable(ASSETS, nonneg=True), cp.Variable()
    invested, variance = [cp.sum(w) == 1, w <= CAP], cp.sum_squares(root @ w)
    calmest = cp.Problem(cp.Minimize(variance), invested)
    problem = {
        "least-variance": calmest,
        "equal-risk": cp.Problem(cp.Minimize(variance / 2 - cp.sum(cp.log(w)))),
        "max-sharpe": cp.Problem(cp.Minimize(variance), [mean @ w == 1, w <= CAP * cp.sum(w)]),
        "max-return": cp.Problem(cp.Maximize(mean @ w), [*invested, cp.norm(root @ w) <= VOLATILITY]),
        "least-cvar": cp.Problem(cp.Minimize(start + cp.sum(cp.pos(-history @ w - start)) / (LEVEL * WINDOW)), invested),
    }[objective]

    def solve(window: np.ndarray) -> np.ndarray:
        if objective == "least-cvar":
            history.value = window
        else:
            root.value, mean.value = np.linalg.cholesky(shrunk(window)).T, 12 * window.mean(axis=0)
        problem.solve(cp.CLARABEL)
        if w.value is None:
            calmest.solve(cp.CLARABEL)
        return w.value / w.value.sum()

    return solve


def in_cvxpy(path: str, objective: str) -> Timing:
    prices = read(path)[[f"S{number}" for number in range(1, 25) if number % 5]]
    monthly = by_month(prices.ffill().pct_change().iloc[1:])[0].to_numpy()
    solve = solver_for(objective)
    solve(monthly[:WINDOW])
    return timed(lambda _: [solve(monthly[end - WINDOW:end]) @ monthly[end] for end in range(WINDOW, len(monthly))])
