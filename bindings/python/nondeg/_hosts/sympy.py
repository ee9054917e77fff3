"""SymPy's expressions, `Poly`, and the elements of a `ring`."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any, Literal

import sympy
from sympy.polys.polyutils import parallel_dict_from_expr
from sympy.polys.rings import PolyElement, PolyRing

from .. import _core, _fields
from .._errors import Error, excerpt
from .._fields import Extension, Field, Terms
from . import sympy_fields
from .base import Host, foreign
from .strings import no_variables, occurring
from .sympy_fields import UNKNOWNS

_ORDERS = {"lex": "lex", "grlex": "deglex", "grevlex": "grevlex"}


@dataclass(frozen=True)
class SymPy(Host):
    symbols: tuple[Any, ...]
    field: Field
    form: Literal["expression", "poly", "element"]
    ring_order: Any = "grevlex"

    def variables(self) -> tuple[Any, ...]:
        return self.symbols

    def names(self) -> Sequence[str]:
        names = super().names()
        # Distinct symbols may print alike.
        if len(set(names).difference(_fields.generators(self.field))) < len(names) or "" in names:
            return [f"{name}[{index}]" for index, name in enumerate(names)]
        return names

    def order(self) -> str:
        if str(self.ring_order) not in _ORDERS:
            raise Error("unsupported", f"SymPy's order {self.ring_order} is not supported")
        return _ORDERS[str(self.ring_order)]

    @property
    def _domain(self) -> Any:
        return sympy_fields.domain_of(self.field)

    def terms(self, polynomial: Any) -> Terms:
        if ring := _ring_of(polynomial):
            symbols, domain = ring
            if self._holds_as_they_are(domain, polynomial) and symbols == self.symbols:
                is_poly = isinstance(polynomial, sympy.Poly)
                terms = polynomial.as_dict(native=True) if is_poly else polynomial
                return list(terms), list(map(sympy_fields.elements(domain).read, terms.values()))
            polynomial = polynomial.as_expr()
        if isinstance(polynomial, sympy.Equality):
            sides = [(polynomial.lhs, 1), (polynomial.rhs, -1)]
            polynomial = sympy.Add(*(sign * _without_floats(side) for side, sign in sides))
        if not isinstance(polynomial, sympy.Expr):
            raise foreign(polynomial)
        pairs = list(self._terms_of_sum(_without_floats(polynomial), may_expand=True))
        if not isinstance(self.field, Extension):
            read = sympy_fields.numbers(self.field).read
            return [monomial for monomial, _ in pairs], [read(number) for _, number in pairs]
        domain, sums = self._domain, dict[tuple[int, ...], Any]()
        for monomial, value in pairs:
            sums[monomial] = sums.get(monomial, domain.zero) + sympy_fields.evaluate(value, domain)
        return list(sums), list(map(sympy_fields.elements(domain).read, sums.values()))

    def _holds_as_they_are(self, domain: Any, polynomial: Any) -> bool:
        """Whether the elements of `domain` need no detour through expressions."""
        field = _field_of(domain)
        # The symbol of a finite extension does not show its minimal polynomial.
        is_foreign = domain.is_FiniteExtension and field != self.field
        theirs, ours = map(_fields.characteristic, (field, self.field))
        if is_foreign or theirs not in (0, ours):
            raise Error("ring_mismatch", f"{excerpt(polynomial)} lies over another field")
        if isinstance(self.field, Extension):
            return bool(domain == self._domain)
        return not isinstance(field, Extension) and not _is_of_expressions(domain)

    @cached_property
    def _places(self) -> dict[Any, int]:
        return {symbol: place for place, symbol in enumerate(self.symbols)}

    def _is_constant(self, factor: Any) -> bool:
        # A `CRootOf` is a number, though it has the symbol of its polynomial.
        return bool(factor.is_number or not factor.has(*self.symbols))

    def _terms_of_sum(self, total: Any, may_expand: bool) -> Iterator[tuple[tuple[int, ...], Any]]:
        """SymPy expands slowly, so it gets only the terms that need it."""
        for term in sympy.Add.make_args(total):
            exponents, coefficient = [0] * len(self.symbols), sympy.S.One
            for factor in sympy.Mul.make_args(term):
                base, power = factor.args if factor.is_Pow else (factor, sympy.S.One)
                if factor.is_Rational:
                    coefficient *= factor
                elif factor in self._places:
                    exponents[self._places[factor]] += 1
                elif base in self._places and power.is_Integer and power.p >= 0:
                    exponents[self._places[base]] += power.p
                elif isinstance(self.field, Extension) and self._is_constant(factor):
                    coefficient *= factor
                elif may_expand:
                    yield from self._terms_of_sum(sympy.expand(term), may_expand=False)
                    break
                else:
                    is_stray = power.is_Integer and self._is_constant(base)
                    raise sympy_fields.outside(base if is_stray else factor, self._domain)
            else:
                yield tuple(exponents), coefficient

    def write(self, polynomials: Sequence[_core.Polynomial]) -> list[Any]:
        if self.form == "expression":
            return self._expressions(polynomials)
        domain = self._domain
        write = sympy_fields.elements(domain).write
        dicts = (dict(zip(terms[0], map(write, terms[1]))) for terms in _core.terms(polynomials))
        if self.form == "poly":
            return [sympy.Poly.from_dict(terms, self.symbols, domain=domain) for terms in dicts]
        return list(map(PolyRing(self.symbols, domain, self.ring_order).from_dict, dicts))

    def _expressions(self, polynomials: Sequence[_core.Polynomial]) -> list[Any]:
        @cache
        def monomial(exponents: tuple[int, ...]) -> Any:
            return sympy.Mul(*(x**e for x, e in zip(self.symbols, exponents) if e))

        write = self._expression_writer()
        return [
            sympy.Add(*(write(value) * monomial(exponents) for exponents, value in zip(*terms)))
            for terms in _core.terms(polynomials)
        ]

    def _expression_writer(self) -> Callable[[Any], Any]:
        if not isinstance(self.field, Extension):
            return sympy_fields.numbers(self.field).write
        write = sympy_fields.elements(self._domain).write
        return lambda ratio: self._domain.to_sympy(write(ratio))


def members(given: Any) -> Any:
    is_single = isinstance(given, (sympy.Expr, sympy.Poly, PolyElement))
    return None if is_single and not isinstance(given, sympy.MatrixBase) else given


def find(polynomials: Sequence[Any], variables: Sequence[Any] | None, field: Field | None) -> Host:
    everything = [*(variables or ()), *polynomials]
    rings = list(dict.fromkeys(filter(None, map(_ring_of, everything))))
    if isinstance(field, Extension):
        field = sympy_fields.adopt(field, _by_name(polynomials))
    if variables is None:
        symbols = _gather(polynomials, rings, field)
    else:
        symbols = _declare(variables, polynomials)
    for symbol in symbols:
        if not symbol.is_commutative:
            raise Error("unsupported", f"{symbol} does not commute")
    if not isinstance(field, Extension):
        field = _least_field(everything, rings, symbols, field)
    _check_independent(symbols, field)
    for polynomial in everything:
        if isinstance(polynomial, PolyElement):
            return SymPy(symbols, field, "element", polynomial.ring.order)
    return SymPy(symbols, field, "poly" if rings else "expression")


def _ring_of(polynomial: Any) -> tuple[tuple[Any, ...], Any] | None:
    if isinstance(polynomial, sympy.Poly):
        return polynomial.gens, polynomial.domain
    if isinstance(polynomial, PolyElement):
        return polynomial.ring.symbols, polynomial.ring.domain
    return None


def _is_of_expressions(domain: Any) -> bool:
    return bool(domain.is_EX or domain.is_EXRAW)


def _field_of(domain: Any) -> Field:
    return 0 if _is_of_expressions(domain) else sympy_fields.of_domain(domain)


def _generators(field: Field | None) -> tuple[Any, ...]:
    return sympy_fields.generators(field.own) if isinstance(field, Extension) else ()


def _constants_of_rings(polynomials: Sequence[Any]) -> set[Any]:
    """What the polynomials that have a ring hold in their coefficients."""
    found: set[Any] = set()
    for polynomial in polynomials:
        if (ring := _ring_of(polynomial)) and _is_of_expressions(ring[1]):
            found |= sympy_fields.constants([polynomial.as_expr()], ring[0])
        elif ring:
            found.update(sympy_fields.generators(ring[1]))
    return found


def _least_field(
    polynomials: Sequence[Any],
    rings: Sequence[Any],
    symbols: Sequence[Any],
    characteristic: int | None,
) -> Field:
    """The field of one of the rings if that holds all coefficients, else a new one."""
    fields = [_field_of(domain) for _, domain in rings]
    if characteristic is None:
        characteristic = max(map(_fields.characteristic, fields), default=0)
    expressions = [f for f in polynomials if not _ring_of(f)] + [x for xs, _ in rings for x in xs]
    constants = sympy_fields.constants(expressions, set(symbols))
    constants |= _constants_of_rings(polynomials).difference(symbols)
    for field in fields:
        if set(_generators(field)) == constants and _fields.characteristic(field) == characteristic:
            return field
    return sympy_fields.generated_by(constants, characteristic)


def _check_independent(symbols: Sequence[Any], field: Field) -> None:
    for generator in _generators(field):
        for symbol in symbols:
            # f(t) is independent of t, but sqrt(t) is not.
            if symbol == generator or not isinstance(symbol, UNKNOWNS) and symbol.has(generator):
                message = f"the variable {symbol} depends on {generator}, which is in the field"
                raise Error("invalid_argument", message)


def _unknowns(polynomials: Sequence[Any]) -> set[Any]:
    found: set[Any] = set()
    pending = list(polynomials)
    while pending:
        expression = pending.pop()
        if ring := _ring_of(expression):
            found.update(ring[0])
        elif isinstance(expression, UNKNOWNS):
            found.add(expression)
        elif isinstance(expression, sympy.Basic) and not expression.is_number:
            pending.extend(expression.args)
    return found


def _gather(
    polynomials: Sequence[Any], rings: Sequence[Any], field: Field | None
) -> tuple[Any, ...]:
    """The variables of the first ring if they are all, else in the order that SymPy would choose."""
    constants = _constants_of_rings(polynomials)
    if both := constants.intersection(x for symbols, _ in rings for x in symbols):
        cause = "is a variable of one ring and in the field of another: name the variables"
        raise Error("ring_mismatch", f"{min(map(str, both))} {cause}")
    constants.update(_generators(field))
    unknowns = _unknowns(polynomials) - constants
    if names := occurring(polynomials):
        names = names.difference(map(str, unknowns | constants), _fields.generators(field))
        names = names.difference(*(_fields.generators(_field_of(domain)) for _, domain in rings))
        unknowns |= set(map(sympy.Symbol, names))
    if not unknowns:
        raise no_variables([])
    if rings and unknowns == set(rings[0][0]):
        return tuple(rings[0][0])
    usual = parallel_dict_from_expr([x for x in unknowns if x.is_commutative] or [sympy.Dummy()])[1]
    rank = {symbol: place for place, symbol in enumerate(usual)}
    return tuple(sorted(unknowns, key=lambda x: (rank.get(x, len(rank)), str(x))))


def _by_name(polynomials: Sequence[Any]) -> Callable[[str], Any]:
    """A name stands for the symbol that prints so."""

    @cache
    def named() -> dict[str, Any]:
        return {str(x): x for x in _unknowns([*polynomials, *_constants_of_rings(polynomials)])}

    return lambda name: named().get(name, sympy.Symbol(name))


def _declare(variables: Sequence[Any], polynomials: Sequence[Any]) -> tuple[Any, ...]:
    symbol_named = _by_name(polynomials)

    def declare(variable: Any) -> Any:
        if isinstance(variable, str):
            return symbol_named(variable)
        symbol = _without_floats(variable.as_expr()) if _ring_of(variable) else variable
        if not isinstance(symbol, sympy.Expr) or symbol.is_Number or symbol.is_Add or symbol.is_Mul:
            raise Error("invalid_argument", f"{excerpt(variable)} is no variable")
        return symbol

    symbols = tuple(map(declare, variables))
    if len(set(symbols)) < len(symbols):
        raise Error("invalid_argument", "a variable is declared twice")
    return symbols


def _without_floats(expression: Any) -> Any:
    floats = expression.atoms(sympy.Float)
    return expression.xreplace({number: sympy_fields.exact_decimal(number) for number in floats})
