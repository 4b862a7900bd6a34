"""Whatever shape the numbers come in, the result is right or the error is clear."""

import critical_point as cp
import numpy as np
import pandas as pd
import pytest

FREE = "shortable = all; normal: sum[all] $ == 1;"
NAMES = ["LOW", "Close", 'ação, "ON"', "BRK-B"]


@pytest.fixture
def prices():
    returns = np.random.default_rng(1).normal(0.0005, 0.01, (300, 4))
    return pd.DataFrame(np.exp(returns.cumsum(axis=0)), pd.bdate_range("2023-01-02", periods=300), NAMES)


def least_risk(cov):
    weights = np.linalg.solve(cov, np.ones(len(cov)))
    return weights / weights.sum()


def weights_of(**given):
    return cp.Project(model=FREE, **given).select("least-risk").weights


def test_prices_returns_and_estimates_give_the_closed_form(prices):
    returns = prices.pct_change()
    er, cov = 252 * returns.mean(), 252 * returns.cov()
    for given in [{"prices": prices}, {"returns": returns}, {"er": er, "cov": cov.iloc[::-1, [2, 0, 3, 1]]}]:
        chosen = cp.Project(model=FREE, **given).select("least-risk")
        np.testing.assert_allclose(chosen.weights[NAMES], least_risk(cov), rtol=1e-9)
        assert chosen.return_ == pytest.approx(er @ least_risk(cov))


def test_an_array_may_lie_anyhow_in_memory(prices):
    cov = prices.pct_change().cov().to_numpy()
    spread = np.zeros((8, 8))
    spread[::2, ::2] = cov
    for own in [spread[::2, ::2], np.asfortranarray(cov), cov.astype(">f8"), cov.tolist()]:
        np.testing.assert_allclose(weights_of(er=np.arange(8)[::-2] / 100, cov=own), least_risk(cov), rtol=1e-9)


def test_a_date_is_the_day_in_its_own_time_zone(prices):
    settings = {"filter": {"final_date": prices.index[200]}}
    expected = least_risk(prices.iloc[:201].pct_change().cov())
    late = (prices.index + pd.Timedelta(hours=23)).tz_localize("America/Sao_Paulo")
    for index in [
        prices.index.tz_localize("Asia/Tokyo"),
        late,
        late.astype(str),
        late.date,
        prices.index.to_period("D"),
    ]:
        own = prices.set_axis(index).iloc[::-1]
        np.testing.assert_allclose(weights_of(prices=own, settings=settings)[NAMES], expected, rtol=1e-9)


@pytest.mark.filterwarnings("ignore::critical_point.Notice")
def test_a_missing_price_takes_the_last_one(prices):
    prices.iloc[[50, 51, 170], 1] = np.nan
    for own in [prices, prices.astype("Float64")]:
        np.testing.assert_allclose(weights_of(prices=own)[NAMES], least_risk(prices.ffill().pct_change().cov()))


def labelled(rows, columns):
    return {"er": pd.Series([0.1, 0.2], ["A", "B"]), "cov": pd.DataFrame(np.eye(2), rows, columns)}


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (labelled(["A", "B"], ["A", "C"]), "these differ: B, C"),
        (labelled([0, 1], ["A", "B"]), "the rows of `cov`"),
        ({"er": [0.1, np.nan], "cov": np.eye(2)}, "A1"),
        ({"er": [0.1, 0.2], "cov": [[1, np.nan], [np.nan, 1]]}, "is no number"),
        ({"er": [0.1, 0.2], "cov": np.ones((2, 3))}, "3"),
        ({"er": [0.1, 0.2], "cov": np.ones((2, 0))}, "2"),
        ({"er": [0.1, 0.2], "cov": [[1, 0.5], [0.1, 1]]}, "0.5"),
        ({"er": [0.1] * 3, "cov": np.eye(3) * 1.9 - 0.9}, "A0, A1, A2"),
        ({"er": [], "cov": np.ones((0, 0))}, "asset"),
        ({"er": [0.1, 1j], "cov": np.eye(2)}, "real numbers"),
        ({"er": [0.1, "x"], "cov": np.eye(2)}, "only numbers"),
        ({"er": [0.1, 0.2]}, "`er` with `cov`"),
        ({"prices": pd.DataFrame({"A": [1.0, 2.0]})}, "must be dates"),
        ({"prices": pd.DataFrame({"A": [1.0, 2.0]}, ["01/02/2024", "02/02/2024"])}, "must be dates"),
        ({"prices": pd.DataFrame({"A": [1.0, np.inf]}, ["2024-01-02", "2024-01-03"])}, "infinite for A"),
        ({"prices": np.ones((3, 2))}, "DataFrame"),
        ({"er": [0.1], "cov": [[1]], "settings": {"market": {"lendd": 0.1}}}, "lend"),
        ({"er": [0.1], "cov": [[1]], "files": {"../X.CP": ""}}, "inside a project"),
    ],
)
def test_bad_input_is_named(given, words):
    with pytest.raises(cp.Error) as raised:
        weights_of(**given)
    assert words in str(raised.value)


def test_an_error_has_its_place_and_a_warning_comes_once():
    with pytest.raises(cp.Error) as raised:
        cp.Project(er=[0.1], cov=[[1]], model="\nnormal: sum[alll] $ == 1;").frontier()
    assert (raised.value.file, raised.value.line) == ("MODEL.CP", 2)
    assert "all" in raised.value.hints[0]

    project = cp.Project(er=[0.1, 0.2], cov=np.eye(2))
    with pytest.warns(cp.Notice) as said:
        assert [project.select(return_=5).return_ for _ in range(2)] == [0.2, 0.2]
    assert len(said) == 1
