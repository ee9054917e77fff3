"""`nondeg.enable()`: Sage answers as it did without it."""

from __future__ import annotations

import doctest
import importlib
import pickle
import random
import re
import subprocess
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import pytest
from sagemath import FIELDS, atoms, sage
from systems import reducible, sparse

import nondeg
from nondeg import _pipeline

QQ, GF, PolynomialRing = sage.QQ, sage.GF, sage.PolynomialRing
MANUAL = Path(__file__).parents[3] / "docs" / "python.md"


@pytest.fixture(autouse=True)
def disabled_afterwards() -> Iterator[None]:
    yield
    nondeg.disable()


@pytest.fixture
def small_calls_too(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setattr(_pipeline, "_is_small", lambda *_: False)


def outcome(call: Callable[[], Any]) -> Any:
    try:
        answer = call()
    except (TypeError, RuntimeError, NotImplementedError, ValueError) as error:
        return type(error), str(error)
    return answer, [type(part) for part in (answer if isinstance(answer, tuple) else [answer])]


def is_served(call: Callable[[], Any]) -> bool:
    """Whether the library serves a call, which must come out as it does in Sage."""
    expected, before = outcome(call), nondeg.statistics()["served"]
    nondeg.enable()
    ours = outcome(call)
    nondeg.disable()
    assert ours == expected
    return bool(nondeg.statistics()["served"] > before)


@pytest.mark.parametrize("order", ["degrevlex", "lex", sage.TermOrder("wdeglex", (1, 2, 1))])
@pytest.mark.parametrize("field", [QQ, GF(2), GF(32003)])
@pytest.mark.usefixtures("small_calls_too")
def test_random_calls(field: Any, order: Any) -> None:
    ring, rng = PolynomialRing(field, "x, y, z", order=order), random.Random(2)
    for _ in range(25):
        equations, factor = reducible(rng, ring.gens(), rng.randint(1, 3))
        by = rng.choice(
            [[factor], [factor, sparse(rng, ring.gens())], ring.gens(), ring.gens()[:1]]
        )
        check_both(ring.ideal(equations), ring.ideal(by))


@pytest.mark.parametrize("field", FIELDS, ids=str)
@pytest.mark.usefixtures("small_calls_too")
def test_random_calls_over_every_field(field: Any) -> None:
    ring, rng = PolynomialRing(field, "x, y, z"), random.Random(5)
    for _ in range(5):
        equations, factor = reducible(rng, atoms(ring), 2)
        by = rng.choice([[factor], [factor, sparse(rng, atoms(ring))]])
        check_both(ring.ideal(equations), ring.ideal(by))
    x, y, _ = ring.gens()
    ideal = ring.ideal(x * ((3 * field.gen() + 2) * y - field.gen() * x / 7 - 1))
    assert is_served(lambda: str(ideal.saturation(x)))


@pytest.mark.parametrize("field", [sage.QuadraticField(5, "a"), QQ["t"].fraction_field()], ids=str)
def test_over_fields_with_generators_small_calls_stay_with_sage(field: Any) -> None:
    ring = PolynomialRing(field, "x, y")
    x, y = ring.gens()
    small, larger = (ring.ideal(x * (x + y + field.gen()) ** k) for k in (1, 5))
    assert not is_served(lambda: small.saturation(x)) and is_served(lambda: larger.saturation(x))


def test_fields_that_singular_lacks_are_served_too() -> None:
    field = sage.ZZ["t"].fraction_field()
    x, y = PolynomialRing(field, "x, y").gens()
    factor = 2 * field.gen() * y - 1
    nondeg.enable()
    saturation, exponent = x.parent().ideal(x**2 * factor).saturation(x)
    assert (saturation.gens(), exponent) == ([factor], 2)


@pytest.mark.usefixtures("small_calls_too")
def test_deterministic_serves_only_what_it_proves() -> None:
    nondeg.enable(deterministic=True)
    for field, is_provable in [(QQ, True), (GF(9, "a"), True), (sage.QuadraticField(5), False)]:
        x, y = PolynomialRing(field, "x, y").gens()
        factor, before = 2 * y - field.gen(), nondeg.statistics()["served"]
        saturation, _ = x.parent().ideal(x * factor).saturation(x)
        assert saturation == x.parent().ideal(factor)
        assert getattr(saturation, "is_proved", False) == is_provable
        assert nondeg.statistics()["served"] - before == is_provable


def check_both(ideal: Any, by: Any) -> None:
    assert is_served(lambda: ideal.saturation(by)) and is_served(lambda: ideal.quotient(by))


@pytest.mark.usefixtures("small_calls_too")
def test_edges() -> None:
    ring = PolynomialRing(QQ, "x, y")
    x, y = ring.gens()
    ideals = [ring.ideal(generators) for generators in ([], [0], [1], [x], [x * y, 0, x**2])]
    for ideal in ideals:
        for by in ideals:
            check_both(ideal, by)
    ideal = ring.ideal(x**2 * (2 * y - 3))
    assert is_served(lambda: ideal.saturation(x)) and is_served(
        lambda: ideal.saturation(other=ideals[3])
    )
    assert is_served(lambda: str(ideal.quotient(J=ideals[3])))


@pytest.mark.filterwarnings("ignore::pytest.PytestUnraisableExceptionWarning")
def test_what_cannot_be_served_is_left_to_sage() -> None:
    for base, order in [(sage.ZZ, "degrevlex"), (GF(2**89 - 1), "lex"), (QQ, "negdegrevlex")]:
        ring = PolynomialRing(base, "x, y", order=order)
        x, y = ring.gens()
        ideal, by = ring.ideal(2 * x * y + x**2 * (1 + y)), ring.ideal(x)
        assert not is_served(lambda ideal=ideal, by=by: ideal.saturation(by))  # type: ignore[misc]
    ring = PolynomialRing(QQ, "x, y")
    ideal, other = ring.ideal(ring.gens()), PolynomialRing(QQ, "a, b").ideal(1)
    quotient = ring.quotient(ring.gen(0) ** 2).ideal(ring.gen(1))
    assert not is_served(lambda: ideal.quotient(ring.gen(0)))
    assert not is_served(lambda: ideal.quotient(other))
    assert not is_served(lambda: ideal.quotient(ideal))
    assert is_served(lambda: (ideal**7).quotient(ideal))
    assert not is_served(lambda: ideal.saturation(J=ideal))
    assert not is_served(lambda: ideal.saturation())
    assert not is_served(lambda: quotient.saturation(quotient))
    assert any("not global" in reason for reason in nondeg.statistics()["declined"])


def test_libraries_are_served() -> None:
    ring = sage.LaurentPolynomialRing(QQ, "x, y, z")
    x, y, z = ring.gens()
    assert is_served(lambda: ring.ideal([x**2 * y + 3 * x * z, y**2 - z / x]).polynomial_ideal())


def test_enable_twice_and_disable() -> None:
    kind = type(PolynomialRing(QQ, "x, y").ideal(1))
    original = kind.saturation
    nondeg.enable()
    nondeg.enable()
    assert kind.saturation is not original and kind.saturation.__doc__ == original.__doc__
    nondeg.disable()
    assert kind.saturation is original


def test_the_package_may_come_before_sage() -> None:
    x, y = PolynomialRing(QQ, "x, y").gens()
    stored = pickle.dumps(nondeg.groebner([2 * x - y]))
    program = f"import pickle; print(pickle.loads({stored!r}))"
    assert subprocess.check_output([sys.executable, "-c", program]) == b"Basis([x - 1/2*y])\n"
    program = f"""import nondeg; nondeg.enable()
from {sage.__name__} import *
ring = QQ["x, y"]; ring.ideal(0).saturation(ring.ideal(1)); print(nondeg.statistics()["served"])"""
    assert subprocess.check_output([sys.executable, "-c", program]) == b"1\n"


def test_manual() -> None:
    preparse = importlib.import_module("sage.repl.preparse").preparse
    text = "\n".join(re.findall(r"```sage\n(.*?)```", MANUAL.read_text(), re.DOTALL))
    text = re.sub(r"^sage: (.*)", lambda line: f">>> {preparse(line[1])}", text, flags=re.MULTILINE)
    test = doctest.DocTestParser().get_doctest(text, dict(vars(sage)), "manual", None, 0)
    result = doctest.DocTestRunner().run(test)
    assert result.attempted and not result.failed
