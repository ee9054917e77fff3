"""python-flint's polynomials, with its own arithmetic as the judge."""

from __future__ import annotations

import pickle
from typing import Any

import flint
import pytest
from systems import quadrics

import nondeg
from nondeg._hosts import flint_rows

NAMES = ("x", "y", "z")


@pytest.mark.parametrize("ordering", ["lex", "deglex", "degrevlex"])
@pytest.mark.parametrize(
    ("kind", "modulus"),
    [
        ("fmpq", {}),
        *(("nmod", {"modulus": prime}) for prime in (2**31 - 1, 2**63 - 25)),
        *(("fmpz_mod", {"modulus": prime}) for prime in (11, 2**63 - 25)),
    ],
)
def test_polynomials_come_back_in_their_context(kind: str, modulus: Any, ordering: str) -> None:
    context = getattr(flint, f"{kind}_mpoly_ctx").get(NAMES, ordering=ordering, **modulus)
    x, y, z = context.gens()
    f = 7**30 * x * z - 3 * y**2 + 2**70
    basis = nondeg.groebner([f])
    assert basis == [f / f.leading_coefficient()] and basis[0].context() is context
    assert nondeg.locus([x * y, x * z]) == nondeg.saturate([x * y, x * z], x) == [z, y]
    assert list(pickle.loads(pickle.dumps(basis))) == list(basis)
    assert nondeg.groebner([], variables=context.gens()).dimension == 3


def test_integers_stand_for_rationals() -> None:
    (x,) = flint.fmpz_mpoly_ctx.get(("x",)).gens()
    (rational,) = flint.fmpq_mpoly_ctx.get(("x",)).gens()
    assert nondeg.groebner([2 * x - 1]) == [rational - flint.fmpq(1, 2)]
    assert nondeg.groebner([x, flint.fmpq(1, 2)]) == [rational**0]


@pytest.mark.parametrize(
    ("prime", "ordering"), [(3, "degrevlex"), (65521, "lex"), (2**63 - 25, "deglex")]
)
def test_a_large_basis_is_what_its_text_says(
    prime: int, ordering: str, monkeypatch: pytest.MonkeyPatch
) -> None:
    context = flint.nmod_mpoly_ctx.get(("x", 8), ordering=ordering, modulus=prime)
    basis = nondeg.groebner(quadrics(context.gens()), order="grevlex")
    expected = [
        flint.nmod_mpoly(text, context)
        for text in basis.to_text().split("\n", 2)[2].replace("\n", "").split(",")
    ]
    assert sum(map(len, expected)) > 5000
    assert flint_rows.is_available() == flint.__version__.startswith(flint_rows._TESTED)
    assert basis == expected and list(map(len, basis)) == list(map(len, expected))
    monkeypatch.setattr(flint_rows, "is_available", lambda: False)
    assert pickle.loads(pickle.dumps(basis)) == expected


@pytest.mark.parametrize(("kind", "prime"), [("fmpq", 0), ("nmod", 29), ("fmpz_mod", 2**61 - 1)])
def test_a_variable_may_be_algebraic(kind: str, prime: int) -> None:
    modulus = {"modulus": prime} if prime else {}
    context = getattr(flint, f"{kind}_mpoly_ctx").get(("x", "a", "y"), **modulus)
    x, a, y = context.gens()
    basis = nondeg.saturate([x**2 * (a * y - a**3 * x - 3)], x, field=f"{prime}, a: a^2 - 3")
    assert basis == [x - y / 3 + a / 3] == list(pickle.loads(pickle.dumps(basis)))
    assert basis.variables == (x, y) and basis.reduce(3 * a * x) == a * y - 3
    assert nondeg.groebner(basis, order="lex") == basis[:]


def test_variables_may_be_parameters() -> None:
    s, x, y, t = flint.fmpq_mpoly_ctx.get(("s", "x", "y", "t")).gens()
    line, field = s * t * x + 2 * t * y + s, "0, t, s"
    basis = nondeg.saturate([(s + t) * x * line], x, field=field)
    assert basis == [line] and basis.reduce(s * t * x) == -2 * t * y - s
    module = nondeg.groebner(nondeg.Module([(s * t * x, s * y)]), field=field)
    assert list(module) == list(pickle.loads(pickle.dumps(module))) == [(t * x, y)]
    tree = nondeg.Tree([x, y], field=field)
    assert tree.syzygy(tree.insert(x, below=tree.insert(x * line))) == line
    with pytest.raises(nondeg.Error, match=r"denominator s\*t"):
        basis.reduce(x)
    for other, words in [("0, u", "u is no variable"), ("7, t", "another characteristic")]:
        with pytest.raises(nondeg.Error, match=words):
            nondeg.groebner([line], field=other)


def test_other_rings_are_refused() -> None:
    x, y = (flint.nmod_mpoly_ctx.get(("x",), modulus=prime).gen(0) for prime in (5, 7))
    large = flint.nmod_mpoly_ctx.get(("x",), modulus=2**63 + 29).gen(0)
    for given, words in [
        ([x, y], "another ring"),
        ([large], "too large"),
        ([x ** (2**70)], "exponent"),
    ]:
        with pytest.raises(nondeg.Error, match=words):
            nondeg.groebner(given)
    with pytest.raises(nondeg.Error, match="field is not"):
        nondeg.groebner([x], field=7)
    with pytest.raises(TypeError, match="nmod_poly"):
        nondeg.groebner([flint.nmod_poly([0, 1], 5)])
