"""Results as mathematics, cut to what a notebook can show."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from functools import partial
from typing import Any

from . import _core
from ._fields import Extension, Number, Ratio, Terms
from ._hosts.base import Host

_MOST_POLYNOMIALS = 20
_MOST_TERMS = 12
_MOST_DIGITS = 40
_GREEK = re.compile(
    "alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau"
    "|upsilon|phi|chi|psi|omega"
)
_INDEXED = re.compile(r"([^\W\d_]+)_?[(\[{]?([0-9A-Za-z, -]+?)[)\]}]?")
_UNSAFE = re.compile(r"[^\w' ,.()\[\]-]")


def ideal(host: Host, polynomials: Sequence[_core.Polynomial]) -> str:
    return _generated(_polynomials(host, polynomials[:_MOST_POLYNOMIALS]), len(polynomials))


def module(host: Host, vectors: Sequence[Sequence[_core.Polynomial]]) -> str:
    columns = (r" \\ ".join(_polynomials(host, vector)) for vector in vectors[:_MOST_POLYNOMIALS])
    return _generated([rf"\begin{{pmatrix}}{c}\end{{pmatrix}}" for c in columns], len(vectors))


def _generated(shown: list[str], count: int) -> str:
    rest = [rf"\ldots\ \text{{({count} in all)}}"] if count > len(shown) else []
    return r"\left\langle " + r",\ ".join(shown + rest or ["0"]) + r" \right\rangle"


def _polynomials(host: Host, polynomials: Sequence[_core.Polynomial]) -> list[str]:
    variables, field = list(map(_variable, host.names())), host.field
    coefficient: Callable[[Any], str] = _number
    if isinstance(field, Extension):
        coefficient = partial(_ratio, field.formulas or list(map(_variable, field.generators)))
    return [_sum(variables, terms, coefficient) for terms in _core.terms(polynomials)]


def _sum(variables: Sequence[str], terms: Terms, coefficient: Callable[[Any], str]) -> str:
    monomials, values = terms
    shown = [_term(variables, e, coefficient(c)) for e, c in zip(monomials[:_MOST_TERMS], values)]
    rest = [r"+ \cdots"] if len(values) > _MOST_TERMS else []
    return " ".join(shown + rest).removeprefix("+ ") or "0"


def _term(variables: Sequence[str], exponents: Iterable[int], coefficient: str) -> str:
    factors = [x if e == 1 else f"{{{x}}}^{{{e}}}" for x, e in zip(variables, exponents) if e]
    magnitude = coefficient.removeprefix("- ")
    if magnitude != "1" or not factors:
        factors.insert(0, magnitude)
    return ("+ " if magnitude == coefficient else "- ") + " ".join(factors)


def _number(number: Number) -> str:
    top, bottom = number if isinstance(number, tuple) else (number, 1)
    sign, digits = "- " if top < 0 else "", _digits(abs(top))
    return sign + (digits if bottom == 1 else rf"\frac{{{digits}}}{{{_digits(bottom)}}}")


def _ratio(generators: Sequence[str], ratio: Ratio) -> str:
    top, bottom = (_sum(generators, terms, _number) for terms in ratio)
    if bottom != "1":
        return rf"\frac{{{top}}}{{{bottom}}}"
    return top if len(ratio[0][1]) == 1 else rf"\left({top}\right)"


def _digits(number: int) -> str:
    # Python refuses to print a long integer, but not a long decimal.
    digits = str(Decimal(number))
    return digits if len(digits) <= _MOST_DIGITS else rf"{digits[:10]}\ldots{digits[-10:]}"


def _variable(name: str) -> str:
    indexed = None if name.isalpha() else _INDEXED.fullmatch(name)
    if indexed:
        return f"{_variable(indexed[1])}_{{{indexed[2]}}}"
    if _GREEK.fullmatch(name):
        return "\\" + name
    safe = _UNSAFE.sub("?", name).replace("_", r"\_")
    return safe if len(name) == 1 else rf"\mathit{{{safe}}}"
