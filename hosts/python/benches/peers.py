"""Times the installed package beside cvxcla and PyPortfolioOpt, in one process. It takes a large table of prices."""

import statistics
import sys
import time
import warnings
from collections.abc import Callable

import critical_point as cp
import numpy as np
import pandas as pd
from cvxcla import CLA
from numpy.typing import NDArray
from pypfopt.efficient_frontier import EfficientFrontier

Array = NDArray[np.float64]


def ours(er: Array, cov: Array, cap: float) -> object:
    return cp.Project(er=er, cov=cov, model=model(cap)).select("least-risk").weights


def model(cap: float) -> str:
    return f"normal: sum[all] $ == 1; cap: for[all] $ <= {cap};"


def by_cvxcla(er: Array, cov: Array, cap: float) -> object:
    ones = np.ones(len(er))
    frontier = CLA(mean=er, covariance=cov, lower_bounds=0 * ones, upper_bounds=cap * ones, a=ones[None], b=ones[:1])
    return frontier.turning_points[-1].weights


def by_pypfopt(er: Array, cov: Array, cap: float) -> object:
    return list(EfficientFrontier(er, cov, weight_bounds=(0, cap)).min_volatility().values())


def milliseconds(work: Callable[..., object], *arguments: object) -> float:
    """The median of what fits in two seconds."""
    times: list[float] = []
    while len(times) < 3 or sum(times) < 2:
        start = time.perf_counter()
        work(*arguments)
        times.append(time.perf_counter() - start)
    return 1000 * statistics.median(times)


def made_up(assets: int) -> pd.DataFrame:
    chance = np.random.default_rng(1)
    returns = chance.normal(0, 0.01, (377, 5)) @ chance.normal(0.3, 0.3, (5, assets))
    returns += chance.normal(0.0004, 0.015, returns.shape)
    return pd.DataFrame(np.exp(returns.cumsum(axis=0)), index=pd.bdate_range("2022-01-03", periods=377))


def main() -> None:
    warnings.simplefilter("ignore")
    large = pd.read_csv(sys.argv[1], index_col=0, parse_dates=True).dropna(axis=1) if sys.argv[1:] else made_up(503)
    for prices, cap in [(made_up(30), 0.2), (large, 0.02)]:
        returns = prices.pct_change().dropna()
        er, cov = 252 * returns.mean().to_numpy(), 252 * returns.cov().to_numpy()
        for way in (ours, by_cvxcla, by_pypfopt):
            weights = np.asarray(way(er, cov, cap))
            risk = np.sqrt(weights @ cov @ weights)
            print(f"{len(er)} assets, {way.__name__}: {milliseconds(way, er, cov, cap):.2f} ms; risk {risk:.6f}")
    whole = milliseconds(lambda: cp.Project(prices=large, model=model(0.02)).select("least-risk").weights)
    print(f"{large.shape[1]} assets, ours from the table of prices: {whole:.2f} ms")


if __name__ == "__main__":
    main()
