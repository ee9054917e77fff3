"""Sage's objects, with Singular as the judge."""

from __future__ import annotations

import pickle
import random
from typing import Any

import pytest
from sagemath import FIELDS, atoms, sage
from systems import quadrics, reducible

import nondeg
from nondeg._hosts import dense

QQ, GF, PolynomialRing, TermOrder = sage.QQ, sage.GF, sage.PolynomialRing, sage.TermOrder
ORDERS = [
    *("degrevlex", "lex", "deglex", "invlex", "degneglex"),
    TermOrder("wdegrevlex", (1, 2, 3)),
    TermOrder("wdeglex", (3, 1, 2)),
    TermOrder("degrevlex", 1) + TermOrder("degrevlex", 2),
    TermOrder("wdeglex", (2, 1)) + TermOrder("lex", 1),
    TermOrder(sage.matrix([[1, 0, 1], [0, 1, 0], [0, 0, -1]])),
]


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize("field", [QQ, GF(2), GF(32003)])
def test_bases_are_those_of_singular(field: Any, order: Any) -> None:
    ring, rng = PolynomialRing(field, "x, y, z", order=order), random.Random(1)
    for _ in range(8):
        ideal = ring.ideal(reducible(rng, ring.gens(), 3)[0])
        assert nondeg.groebner(ideal) == sorted(filter(None, ideal.groebner_basis()))


@pytest.mark.parametrize("field", FIELDS, ids=str)
def test_so_they_are_over_every_field(field: Any) -> None:
    rng = random.Random(4)
    for order in ("degrevlex", "lex") * 3:
        ring = PolynomialRing(field, "x, y, z", order=order)
        ideal = ring.ideal(reducible(rng, atoms(ring), 2)[0])
        assert nondeg.groebner(ideal) == sorted(f / f.lc() for f in ideal.groebner_basis() if f)


@pytest.mark.parametrize(
    "field",
    [
        *FIELDS,
        sage.NumberField([QQ["t"]([-2, 0, 1]), QQ["t"]([-3, 0, 1])], "a, b"),
        GF((2**61 - 1) ** 2, "a"),
        sage.ZZ["s, t"].fraction_field(),
        sage.FunctionField(QQ, "t"),
    ],
    ids=str,
)
def test_every_job_serves_every_field(field: Any) -> None:
    ring, first, last = PolynomialRing(field, "x, y, z"), field.gens()[0], field.gens()[-1]
    x, y, z = ring.gens()
    value = (3**45 * first / 7 - 5) / (last + 2)
    equations, line = [x**2 * (y / value - 1), x * z], [z, y - value]
    locus = nondeg.locus(equations)
    assert locus == line == list(pickle.loads(pickle.dumps(locus))) and locus.reduce(y) == value
    assert locus[1].constant_coefficient() == -value
    assert locus.field is field or locus.field == field.cardinality()
    assert nondeg.saturate_with_exponent(equations, x) == (locus, 2)
    assert nondeg.quotient(ring.ideal(equations), x**2).gens() == line
    assert nondeg.decompose(equations) == [[x], line]
    assert list(nondeg.saturate(nondeg.Module([(x * y / value, x)]), x)) == [(y, value)]
    tree = nondeg.Tree(ring.gens())
    assert tree.syzygy(tree.insert(x**2, below=tree.insert(equations[0]))) == line[1]


def test_an_ideal_says_whether_it_is_proved() -> None:
    x, y = PolynomialRing(QQ, "x, y").gens()
    ideal = x.parent().ideal(x * (3 * y - 1))
    assert nondeg.saturate(ideal, x, deterministic=True).is_proved
    assert not nondeg.saturate(ideal, x).is_proved


@pytest.mark.parametrize("field", [QQ, GF(3), GF(2**31 - 1)])
def test_an_ideal_gives_an_ideal(field: Any) -> None:
    ring = PolynomialRing(field, "x, y, z")
    x, y, z = ring.gens()
    ideal = ring.ideal(x * (2 * y - 1), x * z**2)
    line = nondeg.locus(ideal, seed=sage.Integer(1), timeout=sage.QQ(60))
    assert (
        type(line) is type(ideal) and line == ring.ideal(2 * y - 1, z**2) and line.dimension() == 1
    )
    assert line.groebner_basis() == ring.ideal(line.gens()).groebner_basis()
    assert nondeg.decompose(ideal) == [ring.ideal(x), line]
    assert nondeg.saturate(ideal, x) == nondeg.quotient(ideal, ring.ideal(x)) == line
    assert (
        nondeg.saturate(ideal, sage.Integer(1)) == ideal
        and nondeg.saturate(ring.ideal(0)).is_zero()
    )
    basis = nondeg.saturate(ideal.gens(), "x")
    assert basis == [y - field(1) / 2, z**2] == list(pickle.loads(pickle.dumps(basis)))
    assert sage.latex(basis).startswith(r"\left\langle y")


@pytest.mark.parametrize(
    ("prime", "order"), [(3, "degrevlex"), (65521, "lex"), (2**31 - 1, "deglex")]
)
def test_rows_give_what_terms_give(prime: int, order: str, monkeypatch: pytest.MonkeyPatch) -> None:
    ring = PolynomialRing(GF(prime), 8, "x", order=order)
    equations = quadrics(ring.gens())
    basis = nondeg.groebner(equations, order="grevlex")
    # Its entries have zeros between them, and at the end.
    module = nondeg.groebner(nondeg.Module([(f, 0) for f in equations[2:]]), order="grevlex")
    by_rows = list(basis), list(module)
    assert dense.matrix(basis._polynomials) and sum(len(f.exponents()) for f, _ in module) > 5000
    monkeypatch.setattr(dense, "matrix", lambda _: None)
    assert tuple(map(list, pickle.loads(pickle.dumps((basis, module))))) == by_rows


def test_quotient_rings_modules_trees_and_generic_rings() -> None:
    ring = PolynomialRing(QQ, "x, y")
    x, y = ring.gens()
    axes = ring.quotient(x * y)
    u, v = axes.gens()
    assert nondeg.saturate(axes.ideal(0), u) == axes.ideal(v) and nondeg.quotient([v**2], x) == [v]
    module = nondeg.Module([sage.vector([x * y, x**2])])
    assert list(nondeg.saturate(module, x)) == [(y, x)]
    tree = nondeg.Tree(ring.gens())
    assert tree.syzygy(tree.insert(x**2, below=tree.insert(x * y))) == y
    a, b = PolynomialRing(GF(5), "a, b", implementation="generic").gens()
    assert nondeg.saturate([a * (2 * b - 1)], a) == [b + 2]
    assert nondeg.groebner(["2*x - 1", sage.Integer(0)], field=GF(7)) == ["x+3"]


@pytest.mark.parametrize(
    ("ring", "words"),
    [
        (PolynomialRing(sage.ZZ, "x, y"), "Integer Ring are not supported"),
        (PolynomialRing(GF(2**63 + 29), "x, y"), "too large"),
        (PolynomialRing(sage.QQbar, "x, y"), "Algebraic Field are not supported"),
        (PolynomialRing(sage.Zmod(6), "x, y"), "neither 0 nor a prime"),
        (PolynomialRing(sage.RR, "x, y"), "Real Field"),
        (PolynomialRing(GF(4, "a")["t"].fraction_field(), "x, y"), "Fraction Field"),
        (PolynomialRing(QQ, "x, y", order="negdegrevlex"), "not global"),
        (PolynomialRing(QQ, "x"), "use a multivariate ring"),
    ],
)
def test_other_rings_are_refused(ring: Any, words: str) -> None:
    with pytest.raises(nondeg.Error, match=words):
        nondeg.saturate([ring.gen(0)], ring.gen(0))


def test_rings_do_not_mix() -> None:
    x, y = PolynomialRing(QQ, "x, y").gen(0), PolynomialRing(GF(5), "x, y").gen(1)
    with pytest.raises(nondeg.Error, match="another ring"):
        nondeg.groebner([x, y])
    ours, conjugate = (sage.QuadraticField(5, "a", embedding=sage.RR(root)) for root in (2, -2))
    with pytest.raises(nondeg.Error, match="another field"):
        nondeg.saturate(nondeg.groebner("x - a", field=ours), nondeg.groebner("x", field=conjugate))
