"""The one way in."""

import warnings
from collections.abc import Callable, Mapping
from functools import partial
from os import PathLike
from pathlib import Path, PurePosixPath
from typing import Any, TypeVar

import pandas as pd
from numpy.typing import ArrayLike

from . import inputs
from ._native import Session
from .errors import Error, Notice
from .inputs import Choice, Order
from .results import Frontier, Portfolio, Study

T = TypeVar("T")


class Project:
    """A model, and the prices or estimates that it is solved with. Nothing is written unless it is asked for.

    A choice is a name (`"least-risk"`, `"best-sharpe"`, `"equal"`, `"risk-parity"`, `"hrp"`), a dictionary such as
    `{"std": 0.2}`, or the same as keywords: `std`, `return_`, `variance`, `risk`, `rate`, `aversion`, `eta` with any
    `alpha`, `k` with any `l`, or `folio`.
    """

    def __init__(
        self,
        *,
        prices: "pd.DataFrame | pd.Series[Any] | None" = None,
        returns: "pd.DataFrame | pd.Series[Any] | None" = None,
        er: ArrayLike | None = None,
        cov: ArrayLike | None = None,
        model: str | None = None,
        settings: Mapping[str, Mapping[str, Any]] | None = None,
        files: Mapping[str, str | bytes] | None = None,
        language: str = "en",
    ) -> None:
        """Starts from `prices`, from simple `returns`, or from `er` and `cov`.

        `model` is the text of MODEL.CP, by default the budget alone. `settings` has the tables of
        critical-point.toml, over those of a new project. `files` has any others by name, such as DERIV.CP.
        """
        table = returns if prices is None else prices
        if sum(own is not None for own in (prices, returns, er)) > 1 or (er is None) != (cov is None):
            raise Error("give just one of these: `prices`, `returns`, or `er` with `cov`")
        self._said: set[str] = set()
        self._session = Session(
            None if table is None else inputs.series(table, are_returns=prices is None),
            None if er is None or cov is None else inputs.estimates(er, cov),
            model,
            inputs.settings(settings or {}),
            [_file(name, content) for name, content in (files or {}).items()],
            language,
        )

    @classmethod
    def open(cls, path: str | PathLike[str], language: str = "en") -> "Project":
        """A project's folder or zip. A folder's later changes count, and nothing is written to it."""
        project = cls.__new__(cls)
        project._said, project._session = set(), Session.open(path, language)
        return project

    def frontier(self) -> Frontier:
        """Every critical point."""
        order = inputs.order([], {})
        return Frontier(
            self._call(self._session.frontier, order), partial(self._session.content, "graph", "svg", order)
        )

    def select(self, choice: Choice | None = None, *, money: float | None = None, **terms: float | str) -> Portfolio:
        """One portfolio. With `money`, it also has whole `shares`."""
        order = inputs.order([] if choice is None else [choice], terms, money)
        if len(order.choices) != 1:
            raise Error('make one choice, as in `select("best-sharpe")` or `select(std=0.2)`')
        return Portfolio(self._call(self._session.select, order))

    def study(self, name: str, *choices: Choice, **terms: float | str) -> Study:
        """Any of `critical_point.studies()`. With no choice, it takes the saved rows or its usual ones."""
        order = inputs.order(choices, terms)
        found, text = self._call(partial(self._session.study, name), order)
        return Study(
            found, text, partial(self._session.tables, name, order), partial(self._session.pictures, name, order)
        )

    def report(
        self, path: str | PathLike[str], *choices: Choice, money: float | None = None, author: str | None = None
    ) -> None:
        """Writes the report, as .pdf, .xlsx, .md or .tex."""
        make = partial(self._session.content, "report", Path(path).suffix[1:].lower())
        self._session.write(path, self._call(make, inputs.order(choices, {}, money, author)))

    def plot(self, path: str | PathLike[str], *choices: Choice, study: str | None = None) -> None:
        """Draws the graph, or a study's pictures, as .png, .svg or .pdf."""
        make = partial(self._session.content, study or "graph", Path(path).suffix[1:].lower())
        self._session.write(path, self._call(make, inputs.order(choices, {})))

    def save(self, path: str | PathLike[str]) -> None:
        """Writes a .zip that the window and the commands open."""
        if Path(path).suffix.lower() != ".zip":
            raise Error("the file's name must end in .zip")
        self._session.write(path, self._session.packed())

    def _call(self, work: Callable[[Order], T], order: Order) -> T:
        try:
            return work(order)
        finally:
            for text in self._session.take_warnings():
                if text not in self._said:
                    self._said.add(text)
                    warnings.warn(text, Notice, stacklevel=3)


def _file(name: str, content: str | bytes) -> tuple[str, bytes]:
    path = PurePosixPath(name)
    if path.is_absolute() or ".." in path.parts or not path.parts:
        raise Error(f"`{name}` is no name of a file inside a project, as `DERIV.CP` is")
    return str(path), content.encode() if isinstance(content, str) else content
