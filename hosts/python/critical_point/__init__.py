"""Exact efficient frontiers, and the studies built on them. Start from `Project`."""

from importlib import import_module
from typing import TYPE_CHECKING

from ._native import VERSION as __version__
from ._native import studies
from .errors import Error, Notice

if TYPE_CHECKING:
    from .project import Project
    from .results import Frontier, Picture, Portfolio, Study

__all__ = ["Error", "Frontier", "Notice", "Picture", "Portfolio", "Project", "Study", "__version__", "studies"]


def __getattr__(name: str) -> object:
    # These need pandas, which the command must not wait for.
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    globals()[name] = getattr(import_module(".project" if name == "Project" else ".results", __name__), name)
    return globals()[name]


def __dir__() -> list[str]:
    return __all__
