"""The kinds of polynomial that users hold. A host is imported only once one of its objects comes."""

from __future__ import annotations

import importlib
import operator
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from .. import _core, _fields
from .._errors import excerpt
from .._fields import Field
from . import strings
from .base import Host

_PACKAGES = ("sympy", "flint", "sage")


def package_of(value: object) -> str | None:
    kind: type = type(value)
    return _package_of_type(kind)


@lru_cache(maxsize=256)
def _package_of_type(kind: type) -> str | None:
    packages = (str(base.__module__).partition(".")[0] for base in kind.__mro__)
    return next((package for package in packages if package in _PACKAGES), None)


def _adapter(module: str) -> Any:
    return importlib.import_module(f"{__name__}.{module}")


def field_named(given: Any, options: _core.Options) -> Field:
    """The keyword `field`: a characteristic, the line of a `.ms` file, or a host's field."""
    field: Field
    if hasattr(given, "is_FiniteField"):
        field = _adapter("sympy_fields").of_domain(given)
    elif hasattr(given, "is_prime_field"):
        field = _adapter("sage_fields").of_base(given)
    elif isinstance(given, str) and given.lstrip()[:1].isdigit():
        field = _fields.of_text(given, options)
    elif hasattr(given, "__index__"):
        field = _fields.prime_field(operator.index(given))
    else:
        forms = '0 for Q, a prime, a text such as "0, a: a^2 - 5", or a field of SymPy or Sage'
        raise TypeError(f"field must be {forms}, not {excerpt(repr(given))}")
    return field


def generators(given: object) -> list[Any] | None:
    """The members of a collection of polynomials, or None if `given` is a single one."""
    package = package_of(given)
    members = _adapter(package).members(given) if package else given
    try:
        iterator = iter(members)  # type: ignore[arg-type]
    except TypeError:
        return None
    return list(iterator)


def find(polynomials: Sequence[Any], variables: Sequence[Any] | None, field: Field | None) -> Host:
    """The ring of the first polynomial that is no string and no mere number."""
    packages = map(package_of, [*(variables or ()), *polynomials])
    for package in dict.fromkeys(filter(None, packages)):
        host: Host | None = _adapter(package).find(polynomials, variables, field)
        if host:
            return host
    return strings.find(polynomials, variables, field)
