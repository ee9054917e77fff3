"""Sage's own `saturation` and `quotient`, served by the library where it can."""

from __future__ import annotations

import functools
import importlib
import time
from collections import Counter
from collections.abc import Callable
from typing import Any

from . import _jobs
from ._errors import Error
from ._fields import Extension
from ._options import Options
from ._problem import source

_tally: dict[str, Any] = {"served": 0, "declined": Counter(), "seconds": 0.0}
# Sage's methods, while ours stand in their place.
_replaced: dict[str, Any] = {}
_options: Options = {}


def enable(*, deterministic: bool = False) -> None:
    """Serves `saturation` and `quotient` of Sage's ideals from now on, in libraries too.

    The answers are the same ideals. What the library cannot serve is left to Sage. With
    `deterministic`, so is what it cannot prove.
    """
    ideals = _ideal_class()
    _options["deterministic"] = deterministic
    for name, serve in (("saturation", _saturation), ("quotient", _quotient)):
        if name not in _replaced:
            _replaced[name] = vars(ideals).get(name)
            setattr(ideals, name, _in_front_of(getattr(ideals, name), serve))


def disable() -> None:
    """Undoes `enable`."""
    while _replaced:
        name, method = _replaced.popitem()
        if method is None:
            delattr(_ideal_class(), name)
        else:
            setattr(_ideal_class(), name, method)


def statistics() -> dict[str, Any]:
    """The calls that `enable` has served, those declined by their reason, and the seconds spent."""
    return {**_tally, "declined": dict(_tally["declined"])}


@functools.cache
def _ideal_class() -> Any:
    try:
        importlib.import_module("._hosts.sage", __package__)
        from sage.rings.polynomial.multi_polynomial_ideal import MPolynomialIdeal
    except ImportError as error:
        raise Error(
            "unsupported", f"enable is for Sage, which cannot be imported: {error}"
        ) from None
    return MPolynomialIdeal


def _in_front_of(method: Any, serve: Callable[[Any, Any], Any]) -> Any:
    @functools.wraps(method)
    def serve_or_decline(self: Any, *arguments: Any, **keywords: Any) -> Any:
        started = time.perf_counter()
        try:
            answer = serve(self, _divisor(self, method, arguments, keywords))
            _tally["served"] += 1
            return answer
        # Singular's exponents may be too narrow for an answer.
        except (Error, OverflowError) as reason:
            _tally["declined"][str(reason)] += 1
        finally:
            _tally["seconds"] += time.perf_counter() - started
        return method(self, *arguments, **keywords)

    return serve_or_decline


def _divisor(ideal: Any, method: Any, arguments: Any, keywords: Any) -> Any:
    """The one argument, if it is one that Sage would accept."""
    from ._hosts.sage import is_free

    given, ring = [*arguments, *keywords.values()], ideal.ring()
    is_saturation = method.__name__ == "saturation"
    if len(given) != 1 or set(keywords) - {"other" if is_saturation else "J"}:
        raise Error("unsupported", "the call has other arguments")
    if not is_free(ring):
        raise Error("unsupported", "the ring is no polynomial ring")
    (by,) = given
    is_ideal = isinstance(by, _ideal_class()) and by.ring() is ring
    is_polynomial = type(by) is type(ring.one()) and by.parent() is ring
    if not (is_ideal or is_polynomial and is_saturation):
        raise Error("unsupported", "the argument is no ideal of the same ring")
    return by


def _saturation(ideal: Any, by: Any) -> tuple[Any, Any]:
    from sage.rings.integer import Integer

    from ._hosts.sage import of_ring

    # A field with generators takes several images, however small the job.
    if isinstance(of_ring(ideal.ring()).field, Extension) and _is_small(ideal, by):
        raise Error("unsupported", "the saturation is so small that Sage is faster")
    basis, exponent = _jobs.saturate_with_exponent(source(ideal), by, **_options)
    return _as_sage_would(ideal.ring(), basis), Integer(exponent)


def _quotient(ideal: Any, by: Any) -> Any:
    if _is_small(ideal, by):
        raise Error("unsupported", "the quotient is so small that Sage is faster")
    return _as_sage_would(ideal.ring(), _jobs.quotient(source(ideal), by, **_options))


def _is_small(ideal: Any, by: Any) -> bool:
    """Whether Singular has the ring, and answers at once."""
    from ._hosts.sage import is_singulars
    from ._hosts.sage_fields import has_parameters

    ring, polynomials = ideal.ring(), [*source(ideal), *source(by)]
    # With parameters, few terms can be much work.
    most_terms = 10 if has_parameters(ring.base_ring()) else 16
    return (
        is_singulars(ring)
        and ring.ngens() <= 4
        and sum(f.number_of_terms() for f in polynomials) <= most_terms
        and all(f.degree() <= 6 for f in polynomials)
    )


def _as_sage_would(ring: Any, basis: Any) -> Any:
    from ._hosts.sage_fields import without_denominators

    ideal = ring.ideal(list(map(without_denominators, basis)))
    ideal.is_proved = basis.is_proved
    return ideal
