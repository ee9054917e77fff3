"""Which of SymPy's domains are served, and how their elements cross."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterable, Sequence
from functools import lru_cache
from typing import Any

import sympy
from sympy.core.function import AppliedUndef
from sympy.matrices.expressions.matexpr import MatrixElement
from sympy.polys.agca.extensions import FiniteExtension
from sympy.polys.domains import FractionField, PolynomialRing
from sympy.polys.polyerrors import CoercionFailed

from .. import _fields
from .._errors import Error, excerpt
from .._fields import Coefficients, Extension, Field, Number, Ratio, Terms

# What may be a variable or a parameter, since it satisfies no equation.
UNKNOWNS = (sympy.Symbol, sympy.Indexed, MatrixElement, AppliedUndef, sympy.Derivative)


@lru_cache(maxsize=16)
def of_domain(domain: Any) -> Field:
    """Integers and floats stand for rationals, and any ring for its fractions."""
    if domain.is_FiniteField:
        return _fields.prime_field(int(domain.characteristic()))
    if _is_prime_field(domain):
        return 0
    if domain.is_ZZ_I or domain.is_QQ_I:
        return _extension(sympy.QQ_I, (((2,), (0,)), (1, 1)))
    if domain.is_AlgebraicField:
        return _extension(domain, _terms(domain.mod.to_dict(), domain.dom))
    if domain.is_FiniteExtension and domain.domain.is_Exact and _is_prime_field(domain.domain):
        field = domain if domain.is_Field else domain.set_domain(sympy.QQ)
        return _extension(field, _terms(field.mod.to_dict(), field.domain))
    if isinstance(domain, (FractionField, PolynomialRing)) and _is_prime_field(domain.dom):
        for symbol in domain.symbols:
            if not isinstance(symbol, UNKNOWNS) or not symbol.is_commutative:
                raise Error("unsupported", f"the parameter {excerpt(symbol)} is no plain symbol")
        exact = sympy.QQ.frac_field(*domain.symbols) if domain.dom.is_RR else domain.get_field()
        return _extension(exact, None)
    raise _fields.unsupported(domain)


def _is_prime_field(domain: Any) -> bool:
    return bool(domain.is_FiniteField or domain.is_ZZ or domain.is_QQ or domain.is_RR)


class _OfDomain(Extension):
    def __reduce__(self) -> tuple[Any, ...]:
        """SymPy's domains do not pickle, but the expressions that make them do."""
        domain = self.own
        if domain.is_QQ_I:
            return of_domain, (domain,)
        if domain.is_AlgebraicField:
            return _with_root, (self.minimal, domain.ext.root, domain.ext.alias)
        is_whole = _ground(domain).is_ZZ
        return _with_symbols, (self.characteristic, generators(domain), self.minimal, is_whole)


def _with_root(minimal: Terms, root: Any, alias: Any) -> Field:
    polynomial = sympy.PurePoly.from_dict(_as_dict(minimal, sympy.QQ), sympy.Dummy(), domain="QQ")
    return of_domain(sympy.QQ.algebraic_field((polynomial, root), alias=alias))


def _with_symbols(
    characteristic: int, symbols: Sequence[Any], minimal: Terms | None, is_whole: bool = False
) -> Field:
    ground = sympy.ZZ if is_whole else domain_of(characteristic)
    if minimal is None:
        return of_domain(ground.frac_field(*symbols))
    polynomial = sympy.Poly.from_dict(_as_dict(minimal, ground), symbols, domain=ground)
    return of_domain(FiniteExtension(polynomial))


def _extension(domain: Any, minimal: Terms | None) -> Extension:
    values = generators(domain)
    alias = domain.ext.alias if domain.is_AlgebraicField else None
    names = [str(alias or value) for value in values]
    # Distinct symbols may print alike.
    if len(set(names)) < len(names) or not all(names):
        names = [f"{name}({index})" for index, name in enumerate(names)]
    formulas = [sympy.latex(alias or value) for value in values]
    if values[0].is_Add or values[0].is_Mul:
        formulas = [rf"\left({formula}\right)" for formula in formulas]
    characteristic = _fields.prime_field(int(_ground(domain).characteristic()))
    return _OfDomain(characteristic, tuple(names), minimal, domain, tuple(formulas))


def _ground(domain: Any) -> Any:
    return domain.domain if domain.is_FiniteExtension else domain.dom


def generators(domain: Any) -> tuple[Any, ...]:
    """As expressions."""
    if domain.is_ZZ_I or domain.is_QQ_I:
        return (sympy.I,)
    if domain.is_AlgebraicField:
        return (domain.ext.as_expr(),)
    if domain.is_FiniteExtension:
        return (domain.symbol,)
    return tuple(domain.symbols) if domain.is_Composite else ()


def domain_of(field: Field) -> Any:
    if isinstance(field, Extension):
        return field.own
    return sympy.GF(field) if field else sympy.QQ


def adopt(field: Extension, symbol_named: Callable[[str], Any]) -> Field:
    """SymPy's form of a field that may have been named in another way."""
    if isinstance(field, _OfDomain):
        return field
    symbols = list(map(symbol_named, field.generators))
    return _with_symbols(field.characteristic, symbols, field.minimal)


def constants(expressions: Iterable[Any], variables: Collection[Any]) -> set[Any]:
    """The other unknowns and the algebraic numbers, from which arithmetic makes the coefficients."""
    found, pending = set(), list(expressions)
    while pending:
        part = pending.pop()
        if not isinstance(part, sympy.Basic) or part.is_Number or part in variables:
            continue
        if part.is_Add or part.is_Mul or part.is_Equality or part.is_Pow and part.exp.is_Integer:
            pending += part.args
        elif isinstance(part, UNKNOWNS) or part.is_number and part.is_algebraic:
            found.add(part)
    return found


def generated_by(values: Collection[Any], characteristic: int) -> Field:
    """The least field with these `constants`."""
    ordered = sorted(values, key=sympy.default_sort_key)
    parameters = [value for value in ordered if isinstance(value, UNKNOWNS)]
    # Modulo a prime, a root has no meaning. It is refused when it is read.
    numbers = [] if characteristic else [value for value in ordered if value not in parameters]
    if parameters and numbers:
        raise _fields.unsupported(f"a field with both {numbers[0]} and {parameters[0]}")
    if parameters:
        return _with_symbols(characteristic, parameters, None)
    return _number_field(tuple(numbers)) if numbers else characteristic


@lru_cache(maxsize=16)
def _number_field(numbers: Sequence[Any]) -> Field:
    return of_domain(sympy.QQ_I if numbers == (sympy.I,) else sympy.QQ.algebraic_field(*numbers))


def numbers(characteristic: int) -> Coefficients:
    """For the numbers in expressions. Residues are written around zero, as SymPy does."""

    def read(number: Any) -> Number:
        exact = exact_decimal(number) if number.is_Float else number
        return int(exact.p) if exact.q == 1 else (int(exact.p), int(exact.q))

    def write_residue(residue: int) -> Any:
        return sympy.Integer(residue - characteristic if residue > characteristic // 2 else residue)

    write_fraction = _fields.fractions(sympy.Rational)
    return Coefficients(read, write_residue if characteristic else write_fraction)


def elements(domain: Any) -> Coefficients:
    """For the coefficients of a `Poly`, and of the elements of a `ring`."""
    if _is_prime_field(domain):
        read = numbers(0).read
        return Coefficients(lambda c: read(domain.to_sympy(c)), _fields.fractions(domain))
    return _rational_functions(domain) if domain.is_FractionField else _algebraic(domain)


def _algebraic(domain: Any) -> Coefficients:
    ground = _ground(domain)

    def read(element: Any) -> Ratio:
        if domain.is_QQ_I:
            return _fields.over_one(_terms({(0,): element.x, (1,): element.y}, ground))
        polynomial = element if domain.is_AlgebraicField else element.rep
        return _fields.over_one(_terms(polynomial.to_dict(), ground))

    def write(ratio: Ratio) -> Any:
        terms = _as_dict(ratio[0], ground)
        if domain.is_QQ_I:
            return domain(terms.get((0,), 0), terms.get((1,), 0))
        return domain.new(terms if domain.is_AlgebraicField else domain.ring.new(terms))

    return Coefficients(read, write)


def _rational_functions(domain: Any) -> Coefficients:
    def read(element: Any) -> Ratio:
        return _terms(element.numer, domain.dom), _terms(element.denom, domain.dom)

    def write(ratio: Ratio) -> Any:
        return domain.field.new(*map(domain.field.ring.from_dict, _fields.with_integers(ratio)))

    return Coefficients(read, write)


def _terms(polynomial: dict[Any, Any], ground: Any) -> Terms:
    return _fields.terms_of(zip(polynomial, map(elements(ground).read, polynomial.values())))


def _as_dict(terms: Terms, ground: Any) -> dict[Any, Any]:
    return dict(zip(terms[0], map(elements(ground).write, terms[1])))


def evaluate(expression: Any, domain: Any) -> Any:
    """An expression as an element of a field with generators. SymPy's own conversion would look
    for an isomorphism of fields for each coefficient.
    """
    if expression.is_Integer:
        return domain.convert(int(expression))
    if expression.is_Rational:
        return domain.convert(int(expression.p)) * _inverse(sympy.Integer(expression.q), domain)
    if expression.is_Add:
        return sum((evaluate(term, domain) for term in expression.args), domain.zero)
    if expression.is_Mul:
        return math.prod((evaluate(factor, domain) for factor in expression.args), start=domain.one)
    if expression.is_Pow and expression.exp.is_Integer:
        base, power = expression.base, int(expression.exp)
        return (_inverse(base, domain) if power < 0 else evaluate(base, domain)) ** abs(power)
    return _constant(expression, domain)


def _inverse(expression: Any, domain: Any) -> Any:
    if not (element := evaluate(expression, domain)):
        message = f"the denominator {excerpt(expression)} is zero in {excerpt(domain)}"
        raise Error("invalid_argument", message)
    return domain.one / element


@lru_cache(maxsize=256)
def _constant(value: Any, domain: Any) -> Any:
    is_number_field = domain.is_AlgebraicField or domain.is_QQ_I
    if value.is_number and value.is_algebraic if is_number_field else value in generators(domain):
        try:
            return domain.from_sympy(value)
        except CoercionFailed:
            pass
    raise outside(value, domain)


def outside(value: Any, domain: Any) -> Error:
    """Why a coefficient has no place in the field of the call."""
    if value.is_number and not value.is_algebraic:
        return Error("unsupported", f"the coefficient {excerpt(value)} is no algebraic number")
    if value.is_number or isinstance(value, UNKNOWNS):
        cause = f"is not among the variables, nor in the field {excerpt(domain)}"
        return Error("unsupported", f"{excerpt(value)} {cause}: see variables= and field=")
    return Error("invalid_argument", f"{excerpt(value)} is not a polynomial")


def exact_decimal(number: Any) -> Any:
    """The decimal that a float prints as, if that is all there is to it."""
    if sympy.Float(str(number), precision=number._prec) != number:
        raise Error(
            "invalid_argument",
            f"the float {number} has more digits than it shows, so it is no exact decimal;"
            " write a fraction, such as Rational(1, 3) for 1/3",
        )
    return sympy.Rational(str(number))
