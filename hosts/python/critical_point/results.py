"""What a project gives: the command line's JSON, with pandas objects beside it."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd


class _Keys(Mapping[str, Any]):
    """Has the keys of the command's JSON, which are also attributes."""

    def __init__(self, found: dict[str, Any]) -> None:
        self._found = found

    def __getitem__(self, key: str) -> Any:
        return self._found[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._found)

    def __len__(self) -> int:
        return len(self._found)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name.rstrip("_") not in self._found:
            raise AttributeError(f"{type(self).__name__} has no {name!r}")
        return self._found[name.rstrip("_")]


@dataclass(frozen=True)
class Picture:
    """In a notebook it draws itself."""

    title: str
    svg: str = field(repr=False)

    def _repr_svg_(self) -> str:
        return self.svg


class Frontier(_Keys):
    """The critical points, from the highest return down. In a notebook it draws itself."""

    def __init__(self, found: dict[str, Any], draw: Callable[[], bytes]) -> None:
        super().__init__(found)
        self._draw = draw

    @cached_property
    def points(self) -> pd.DataFrame:
        """By k: eta, return, variance, std, any other risk, the events and the shadow prices."""
        return pd.DataFrame(self["points"]).drop(columns="weights").set_index("k")

    @cached_property
    def weights(self) -> pd.DataFrame:
        """By k, a column for each asset."""
        rows = np.array([point["weights"] for point in self["points"]])
        return pd.DataFrame(rows, index=pd.RangeIndex(1, len(rows) + 1, name="k"), columns=self["assets"])

    def __repr__(self) -> str:
        return f"Frontier of {len(self['assets'])} assets\n{self.points.drop(columns=['events', 'shadow_prices'])}"

    def _repr_svg_(self) -> str:
        return self._draw().decode()


class Portfolio(_Keys):
    """One chosen portfolio, with figures such as `return_`, `std`, `sharpe` and `cash`."""

    def __init__(self, chosen: dict[str, Any]) -> None:
        super().__init__({"assets": chosen["assets"], **chosen["portfolios"][0]})

    @cached_property
    def weights(self) -> "pd.Series[float]":
        """By asset."""
        return pd.Series(np.array(self["weights"]), index=self["assets"], copy=False)

    def __repr__(self) -> str:
        held = self.weights[self.weights != 0].to_string()
        return f"Portfolio with a return of {self['return']:.6g} and a deviation of {self['std']:.6g}\n{held}"


class Study(_Keys):
    """A study's findings. It prints as its command does."""

    def __init__(
        self,
        found: dict[str, Any],
        text: str,
        tables: Callable[[], list[tuple[str, list[str], list[list[Any]]]]],
        pictures: Callable[[], list[tuple[str, bytes]]],
    ) -> None:
        super().__init__(found)
        self._text, self._tables, self._pictures = text, tables, pictures

    @cached_property
    def tables(self) -> dict[str, pd.DataFrame]:
        """Its sheets of the workbook, by name."""
        return {
            name: pd.DataFrame(rows, columns=headers).set_index(headers[0]) for name, headers, rows in self._tables()
        }

    @cached_property
    def pictures(self) -> list[Picture]:
        """Those that its command draws."""
        return [Picture(title, svg.decode()) for title, svg in self._pictures()]

    def __repr__(self) -> str:
        return self._text or super().__repr__()
