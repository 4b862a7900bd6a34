"""Arrays, frames and dictionaries, as the native part takes them."""

import datetime
import json
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from .errors import Error

Choice = str | Mapping[str, float | str]
SeriesParts = tuple[list[str], list[str], bytes, bool]
EstimateParts = tuple[list[str], bytes, bytes, int]


class Order(NamedTuple):
    choices: list[str]
    money: float | None
    author: str | None


def order(
    choices: Sequence[Choice], terms: Mapping[str, float | str], money: float | None = None, author: str | None = None
) -> Order:
    """The keywords of a call make one more choice. `return` is a keyword of Python's, so it is written `return_`."""
    if money is not None and not 0 < money < np.inf:
        raise Error(f"`money` must be a sum above 0, not {money}")
    last = [{key.rstrip("_"): value for key, value in terms.items()}] if terms else []
    return Order([_toml(choice) for choice in [*choices, *last]], money, author)


def settings(tables: Mapping[str, Mapping[str, Any]]) -> str:
    return "".join(f"{_toml(str(name))} = {_toml(table)}\n" for name, table in tables.items())


def _toml(value: object) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_toml(str(key))} = {_toml(own)}" for key, own in value.items()) + "}"
    if isinstance(value, list | tuple | np.ndarray | pd.Index):
        return "[" + ", ".join(map(_toml, value)) + "]"
    if isinstance(value, np.generic):
        return _toml(value.item())
    if isinstance(value, datetime.date):
        return f'"{value:%Y-%m-%d}"'
    if isinstance(value, float):
        return repr(value)
    if isinstance(value, str | int):
        return json.dumps(value, ensure_ascii=False)
    raise Error(f"{value!r} cannot be a setting or a choice: give a number, a text, a date, a list or a dictionary")


def series(table: "pd.DataFrame | pd.Series[Any]", are_returns: bool) -> SeriesParts:
    what = "returns" if are_returns else "prices"
    frame = table.to_frame() if isinstance(table, pd.Series) else table
    if not isinstance(frame, pd.DataFrame) or frame.empty:
        raise Error(f"`{what}` must be a DataFrame with a row for each date and a column for each asset")
    if isinstance(frame.columns, pd.MultiIndex):
        raise Error(f'`{what}` has columns of several levels: keep one field, as in `frame["Close"]`')
    numbers = _numbers(frame, what)
    if np.isinf(numbers).any():
        row, column = np.argwhere(np.isinf(numbers))[0]
        raise Error(f"`{what}` is infinite for {frame.columns[column]} on {frame.index[row]}: make that NaN")
    if are_returns:
        # What `pct_change` leaves in its first row.
        start = int(np.isnan(numbers).all(axis=1).argmin())
        frame, numbers = frame.iloc[start:], numbers[start:]
    return [_name(label) for label in frame.columns], _dates(frame.index, what), numbers.tobytes(), are_returns


def _dates(index: "pd.Index[Any]", what: str) -> list[str]:
    """Each is the day in its own time zone."""
    if isinstance(index, pd.PeriodIndex):
        index = index.to_timestamp(how="end")
    if not isinstance(index, pd.DatetimeIndex) and all(isinstance(own, str) for own in index):
        index = pd.to_datetime(index.str[:10], format="%Y-%m-%d", errors="coerce")
    if index.hasnans or not all(isinstance(own, datetime.date) for own in index):
        raise Error(f"the index of `{what}` must be dates: use `set_index` and `pd.to_datetime`")
    return [own.isoformat()[:10] for own in index]


def estimates(er: ArrayLike, cov: ArrayLike) -> EstimateParts:
    """Labels are matched, and what has none is in the order of what has."""
    labels: list[Any] | None = list(er.index) if isinstance(er, pd.Series) else None
    if isinstance(cov, pd.DataFrame):
        labels = list(cov.columns) if labels is None else labels
        for side, own in [("rows", list(cov.index)), ("columns", list(cov.columns))]:
            if strangers := set(own) ^ set(labels):
                listed = ", ".join(sorted(map(str, strangers))[:10])
                raise Error(f"the {side} of `cov` and the assets must have the same labels; these differ: {listed}")
            if len(set(own)) < len(own):
                raise Error(f"the {side} of `cov` have a label twice")
        if list(cov.index) != labels or list(cov.columns) != labels:
            cov = cov.reindex(index=labels, columns=labels)
    returns, covariances = _numbers(er, "er"), _numbers(cov, "cov")
    if returns.ndim != 1 or covariances.ndim != 2:
        raise Error(f"`er` must be a vector and `cov` a matrix; their shapes are {returns.shape}, {covariances.shape}")
    names = [_name(label) for label in (range(len(returns)) if labels is None else labels)]
    return names, returns.tobytes(), covariances.tobytes(), covariances.shape[1]


def _name(label: object) -> str:
    """A number could not be a name in a model."""
    return f"A{label}" if isinstance(label, int | np.integer) else str(label)


def _numbers(values: ArrayLike, what: str) -> NDArray[np.float64]:
    try:
        if isinstance(values, pd.DataFrame | pd.Series):
            kinds = values.dtypes.unique() if isinstance(values, pd.DataFrame) else [values.dtype]
            if not any(kind.kind in "cmM" for kind in kinds):
                return values.to_numpy(dtype=np.float64, na_value=np.nan)
        elif np.asarray(values).dtype.kind not in "cmM":
            return np.asarray(values, dtype=np.float64)
    except (TypeError, ValueError) as reason:
        raise Error(f"`{what}` must have only numbers: {reason}") from None
    raise Error(f"`{what}` must have only real numbers; dates belong in the index")
