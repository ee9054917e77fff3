"""SymPy's objects, with SymPy's own bases as the judge."""

from __future__ import annotations

import pickle
import random
from typing import Any

import pytest
import sympy
from sympy import GF, QQ, Float, I, Poly, Rational, sqrt
from sympy.abc import a, s, t, x, y, z
from sympy.polys.agca.extensions import FiniteExtension
from sympy.polys.groebnertools import groebner
from systems import reducible

import nondeg


def test_symbols_need_no_further_argument() -> None:
    assert list(nondeg.locus([x * y, x * z])) == list(nondeg.saturate([x * y, x * z], x)) == [z, y]
    assert list(nondeg.groebner([x * y, x * z])) == [x * z, x * y]
    assert nondeg.saturate([x * y, "x*z"], "x") == nondeg.saturate(
        sympy.Matrix([x * y, x * z]), {x}
    )
    assert nondeg.saturate(sympy.groebner([x * y, x * z]), x) == [z, y]
    assert nondeg.groebner([t - x, sympy.Eq(y**2, (x + 1) ** 2 / 3)]).variables == (x, y, t)


@pytest.mark.parametrize("field", [0, 2, 7, 2**31 - 1, 2**63 - 25])
def test_random_saturations_are_those_by_elimination(field: int) -> None:
    rng, modulus = random.Random(field), {"modulus": field} if field else {"domain": QQ}
    for _ in range(12):
        equations, factor = reducible(rng, [x, y, z], 2)
        larger = sympy.groebner([*equations, t * factor - 1], t, x, y, z, order="lex", **modulus)
        expected = [f for f in larger.exprs if not f.has(t)]
        ours = nondeg.saturate(equations, factor, variables=[x, y, z], field=field, order="lex")
        assert ours[::-1] == expected


@pytest.mark.parametrize(
    ("domain", "constants"),
    [
        (QQ.algebraic_field(sqrt(5)), [sqrt(5)]),
        (QQ.algebraic_field(sqrt(2), I), [sqrt(2), I]),
        (sympy.QQ_I, [I]),
        (QQ.frac_field(a, s), [a, s]),
    ],
    ids=str,
)
def test_so_they_are_over_fields_with_generators(domain: Any, constants: list[Any]) -> None:
    rng, larger = random.Random(3), sympy.ring([t, x, y], domain, "lex")[0]
    ring = larger.drop(0)
    atoms = [*ring.gens, *ring.gens, *(ring(domain.from_sympy(c)) for c in constants)]
    for _ in range(4):
        equations, factor = reducible(rng, atoms, 2)
        inverse = larger.gens[0] * factor.set_ring(larger) - 1
        basis = groebner([*(f.set_ring(larger) for f in equations if f), inverse], larger)
        expected = [f.set_ring(ring) for f in basis[::-1] if f.degree(0) == 0]
        ours = nondeg.saturate(equations, factor, order="lex")
        assert len(ours) == len(expected) and not any(f - g for f, g in zip(ours, expected))
        as_expressions = [f.as_expr() for f in (factor, *equations)]
        settings: Any = {"variables": [x, y], "field": domain, "order": "lex"}
        again = nondeg.saturate(as_expressions[1:], as_expressions[0], **settings)
        assert again == ours == pickle.loads(pickle.dumps(again))


@pytest.mark.parametrize("prime", [29, 2**61 - 1])
def test_a_finite_extension_is_one_more_equation(prime: int) -> None:
    rng, field = random.Random(prime), FiniteExtension(Poly(a**2 - 3, modulus=prime))
    for _ in range(4):
        equations = reducible(rng, [x, y, x, y, a], 2)[0]
        flat = sympy.groebner([*equations, a**2 - 3], x, y, a, order="lex", modulus=prime)
        ours = nondeg.groebner(equations, variables=[x, y], field=field, order="lex")
        assert [f.expand() for f in ours[::-1]] == [f for f in flat.exprs if f != a**2 - 3]
        polys = [Poly(f, x, y, domain=field) for f in equations]
        assert nondeg.groebner(polys, order="lex") == ours == pickle.loads(pickle.dumps(ours))


def test_the_field_is_the_least_that_holds_the_coefficients() -> None:
    root, third = sympy.CRootOf(x**5 - x - 1, 0), sympy.cbrt(2)
    for given, variables, expected in [
        ((1 + sqrt(2)) * x - sqrt(3), None, x - sqrt(6) + sqrt(3)),
        ((1 + I) * x - 2, None, x - 1 + I),
        (third * x - 2, None, x - third**2),
        (root * x - 1, None, x - root**4 + 1),
        ((sqrt(3 + 2 * sqrt(2)) - sqrt(2) - 1) * x + y, None, y),
        ((t * x - s) ** 2 / (s + 1), [x], x**2 - 2 * s * x / t + s**2 / t**2),
        (Poly(t * x - 1, x), None, Poly(x - 1 / t, x)),
        (Poly(sqrt(2) * x - 2, x), None, Poly(x - sqrt(2), x, extension=True)),
    ]:
        basis = nondeg.groebner([given], variables=variables)
        assert basis == [expected] == list(pickle.loads(pickle.dumps(basis)))
    assert nondeg.groebner([2 * t * x - 1], variables=[x], field=7) == [x + 3 / t]
    assert nondeg.groebner([a * x - 5], field="0, a: a^2 - 5") == [x - a]


def test_conjugates_do_not_mix() -> None:
    roots = [sympy.CRootOf(z**3 - 2, index) for index in (1, 2)]
    fields = [QQ.algebraic_field(root, alias="a") for root in roots]
    first, second = (nondeg.groebner("x - a", field=field) for field in fields)
    assert list(first) == list(second) and first != second
    with pytest.raises(nondeg.Error, match="another field"):
        nondeg.saturate(first, second)


def test_each_form_comes_back_as_it_went() -> None:
    assert nondeg.groebner([Poly(2 * x - y, y, x)]) == [Poly(y - 2 * x, y, x, domain=QQ)]
    assert nondeg.groebner([Poly(2 * x - 1, modulus=7)]) == [Poly(x + 3, modulus=7)]
    assert nondeg.groebner([Poly(2 * x - 1)], field=GF(7)) == [Poly(x + 3, modulus=7)]
    assert nondeg.saturate([Poly(x * y), Poly(x * z)], x) == [
        Poly(f, x, y, z, domain=QQ) for f in (z, y)
    ]
    ring, u, v = sympy.ring("u, v", QQ, "lex")
    basis = nondeg.groebner([2 * u - v**3])
    assert basis == [u - v**3 / 2] and basis[0].ring == ring and basis.order == "lex"
    for result in (basis, nondeg.groebner([x / 3 - y]), nondeg.groebner([Poly(x, modulus=5)])):
        assert list(pickle.loads(pickle.dumps(result))) == list(result)


def test_any_symbol_is_a_variable() -> None:
    first, second, positive = sympy.Dummy("d"), sympy.Dummy("d"), sympy.Symbol("x", positive=True)
    indexed, function, odd = sympy.IndexedBase("a")[1], sympy.Function("f")(t), sympy.Symbol("a b+")
    for u, v in [(first, second), (x, positive), (indexed, function), (odd, function.diff(t))]:
        basis = nondeg.saturate([u * v**2], u)
        assert basis == [v**2] and set(basis.variables) == {u, v}
    sine, cosine = sympy.sin(t), sympy.cos(t)
    assert nondeg.groebner([sine**2 + cosine**2 - 1, sine], variables=[sine, cosine]) == [
        sine,
        cosine**2 - 1,
    ]
    assert nondeg.groebner([positive - y], variables="y x") == [y - positive]


def test_sympys_name_for_deglex() -> None:
    assert nondeg.groebner([2 * x * z + y**2], order="grlex") == [x * z + y**2 / 2]


def test_floats_are_exact_decimals() -> None:
    assert nondeg.groebner([x - 0.1, (y + 0.1) ** 2]) == [
        x - Rational(1, 10),
        y**2 + y / 5 + Rational(1, 100),
    ]
    assert nondeg.groebner([x - Float("0.12345678901234567890123")])[0] == x - Rational(
        12345678901234567890123, 10**23
    )
    assert nondeg.groebner([Poly(x - 2.5e-40)])[0].as_expr() == x - Rational(25, 10**41)
    assert nondeg.groebner([sympy.Eq(x + 0.1, 0.3)]) == [x - Rational(1, 5)]


@pytest.mark.parametrize(
    ("given", "settings", "words"),
    [
        (x - 1 / 3, {}, "float -?0.333333333333333 has more digits"),
        (0.1 * x + 0.2 * x, {}, "has more digits"),
        (Poly(x - 2 / 3), {}, "has more digits"),
        (sqrt(2) * x, {"field": 7}, r"sqrt\(2\) is not among the variables, nor in the field"),
        (x + I, {"field": QQ.algebraic_field(sqrt(5))}, "I is not among the variables"),
        (x + sympy.pi, {}, "pi is no algebraic number"),
        (x + sympy.oo, {}, "oo is no algebraic number"),
        (1 / x + y, {}, "1/x is not a polynomial"),
        (sympy.sin(x) + y, {}, r"sin\(x\) is not a polynomial"),
        (x**y, {}, "is not a polynomial"),
        (x * t**2 + s, {"variables": [x], "field": "0, s"}, "t is not among the variables"),
        (x * t + sqrt(2), {"variables": [x]}, r"both sqrt\(2\) and t"),
        (x * sqrt(t), {"variables": [x]}, r"sqrt\(t\) is not a polynomial"),
        (sqrt(t) - t, {"variables": [sqrt(t)]}, "depends on t"),
        (x / (a**2 - 2), {"field": "29, a: a^2 - 2"}, r"denominator a\*\*2 - 2 is zero"),
        (Poly(x * sympy.sin(t), x), {}, r"sin\(t\) is no plain symbol"),
        (Poly(x, modulus=5), {"field": 7}, "another field"),
        (Poly(x, modulus=5), {"field": 0}, "another field"),
        (Poly(x, modulus=4), {}, "neither 0 nor a prime"),
        (x * sympy.Symbol("A", commutative=False), {}, "does not commute"),
        (x, {"variables": [x, x]}, "declared twice"),
        (x, {"variables": [x + 1]}, "no variable"),
        (x ** (2**40), {}, "exponent"),
    ],
)
def test_what_is_no_polynomial_is_refused(given: Any, settings: Any, words: str) -> None:
    with pytest.raises(nondeg.Error, match=words):
        nondeg.groebner([given], **settings)


def test_trees_and_modules() -> None:
    tree = nondeg.Tree([x, y, z])
    assert tree.syzygy(tree.insert(x * z, below=tree.insert(x * y))) == y
    assert list(nondeg.saturate(nondeg.Module([sympy.Matrix([x * y, 0])]), x)) == [(y, 0)]
