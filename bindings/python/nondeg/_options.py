"""The keywords of a call."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, Literal, TypedDict

from . import _core
from ._errors import Error, natural
from ._progress import Bar, Progress


class Options(TypedDict, total=False):
    """How to compute. The answer is the same.

    method         "auto", "tree" or "blackbox"
    seed           fixes the random choices
    threads        the most to use; 0, the default, is one per core
    deterministic  forbids random choices that could affect the answer, and over Q proves it
    timeout        seconds
    max_memory     bytes
    progress       True for a bar, or a function of a `Progress`; an exception from it ends the call
    """

    method: Literal["auto", "tree", "blackbox"]
    seed: int | None
    threads: int
    deterministic: bool
    timeout: float | None
    max_memory: int | None
    progress: bool | Callable[[Progress], object] | None


class Settings(Options, total=False):
    """The keywords of a job: the `Options`, and these, which say what the ring is.

    variables  the largest first; by default those of the polynomials' ring, or all that occur
    field      0 for Q, a prime, "0, a: a^2 - 5", "101, s, t", or a field of SymPy or Sage; by
               default that of the polynomials
    order      "grevlex", "lex", "deglex", "weighted:1,2,3", "block:2,1" or "matrix:1,1/0,-1"
    modulo     the relations Q, to compute in R/Q
    """

    variables: Any
    field: Any
    order: str | None
    modulo: Any


@contextmanager
def running(given: Mapping[str, Any], allowed: type = Options) -> Iterator[_core.Options]:
    """The library's options, for the length of one call."""
    for name in given:
        if name not in allowed.__annotations__:
            known = ", ".join(allowed.__annotations__)
            raise TypeError(f"unknown keyword {name!r}: the keywords are {known}")
    progress = given.get("progress")
    bar = Bar() if progress and not callable(progress) else None
    tell = bar or progress
    seed, timeout, max_memory = given.get("seed"), given.get("timeout"), given.get("max_memory")
    if timeout is not None and not float(timeout) >= 0:
        raise Error("invalid_argument", "timeout must be a number of seconds, 0 or more")
    try:
        yield _core.Options(
            given.get("method", "auto"),
            None if seed is None else natural(seed, "seed"),
            natural(given.get("threads", 0), "threads"),
            bool(given.get("deterministic")),
            None if timeout is None else float(timeout),
            None if max_memory is None else natural(max_memory, "max_memory"),
            (lambda *fields: tell(Progress(*fields))) if callable(tell) else None,
        )
    finally:
        if bar:
            bar.clear()
