"""Polynomials as text, which the library reads and prints. Nothing is evaluated."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from .. import _core, _fields
from .._errors import Error
from .._fields import Field, Terms
from .base import Host, foreign

# The names of docs/input.md.
_LETTER = r"[^\W\d⁰¹²³⁴-⁹₀-₉ˆ]"
_WORD = rf"(?:{_LETTER}|[0-9'′’₀-₉\u0300-\u036f])*"
_INDEX = r"(?:\({0}(?:,{0})*\)|\[{1}(?:,{1})*\]|\{{{1}(?:,{1})*\}})".format(
    r" *-?[0-9]+ *", r" *-?[0-9A-Za-z]+ *"
)
_NAME = rf"{_LETTER}{_WORD}(?:{_INDEX}(?:(?=[_']){_WORD})?)*"
# Comments, quoted names and numbers such as 1e-3 are matched to be passed over.
_TOKEN = re.compile(rf'#.*|"(?:\\.|[^"\\\n])*"|[0-9.]+(?:[eE][-+]?[0-9]+)?|({_NAME})')
_DIGITS = re.compile(r"([0-9]+)")
_LISTED = re.compile(rf"{_NAME}|[^\s,]+")


@dataclass(frozen=True)
class Strings(Host):
    declared: tuple[str, ...]
    field: Field

    def variables(self) -> tuple[str, ...]:
        return self.declared

    def terms(self, polynomial: Any) -> Terms:
        raise foreign(polynomial)

    def write(self, polynomials: Sequence[_core.Polynomial]) -> list[Any]:
        return [str(polynomial) for polynomial in polynomials]


def find(polynomials: Sequence[Any], variables: Sequence[Any] | None, field: Field | None) -> Host:
    if variables is None:
        variables = sorted(
            occurring(polynomials).difference(_fields.generators(field)), key=_naturally
        )
        if not variables:
            raise no_variables(polynomials)
    for variable in variables:
        if not isinstance(variable, str):
            raise TypeError(f"{variable!r} is no variable")
    return Strings(tuple(variables), field or 0)


def occurring(polynomials: Sequence[Any]) -> set[str]:
    """The names in those that are strings."""
    text = "\n".join([f for f in polynomials if isinstance(f, str)])
    return {name.replace(" ", "") for name in _TOKEN.findall(text) if name}


def no_variables(polynomials: Sequence[Any]) -> Exception:
    for polynomial in polynomials:
        if not isinstance(polynomial, str) and not hasattr(polynomial, "denominator"):
            return foreign(polynomial)
    return Error("invalid_argument", "no variable occurs: name the ring's with variables=")


def split_names(text: str) -> list[str]:
    """The names between commas or spaces."""
    return _LISTED.findall(text)


def _naturally(name: str) -> tuple[list[Any], str]:
    """x2 comes before x10."""
    pieces = _DIGITS.split(name)
    return [(len(piece), piece) if index % 2 else piece for index, piece in enumerate(pieces)], name
