"""The jobs on strings, which need no host."""

from __future__ import annotations

import copy
import pickle
import subprocess
import sys
from collections.abc import Callable
from fractions import Fraction
from functools import partial
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import pytest
from systems import cyclic

import nondeg


def test_no_host_is_imported() -> None:
    program = "import sys, nondeg; nondeg.locus('x'); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert "nondeg" in loaded and not {"sympy", "flint", "sage"}.intersection(loaded)


@pytest.mark.parametrize("field", [0, 2, 65521, 2**31 - 1])
@pytest.mark.parametrize("method", ["auto", "tree", "blackbox"])
def test_the_locus_keeps_multiplicities_and_drops_the_rest(field: int, method: Any) -> None:
    assert nondeg.locus("z*x^2, z*y", field=field, method=method, seed=1, threads=1) == ["y", "x^2"]
    assert nondeg.locus(["x^2", "x*y"], field=field, method=method, deterministic=True) == ["1"]


@pytest.mark.parametrize(
    ("field", "factor", "monic"),
    [
        ("0, a: a^2-5", "(a - 1)*y - 4", "y+(-a-1)"),
        ("29, a: a^2+27", "a*y + 2", "y+a"),
        ("0, s, t", "(s^2 - t^2)*y + s + t", "y+1/(s-t)"),
        ("32003, t", "t*y/2 + 1", "y+2/(t)"),
        (2**63 - 25, "2*y + 2 - 2^64", "y+9223372036854775759"),
        (f"{2**61 - 1}, a: a^2+1", "a*y + 1", f"y+{2**61 - 2}*a"),
        (f"{2**61 - 1}, t", "t*y - 1", f"y+{2**61 - 2}/(t)"),
    ],
)
def test_every_job_serves_every_field(field: Any, factor: str, monic: str) -> None:
    equations, line = [f"x^2*({factor})", "x*z"], ["z", monic]
    locus = nondeg.locus(equations, field=field)
    assert locus == line and (locus.field, locus.variables) == (field, ("x", "y", "z"))
    assert (locus.dimension, locus.degree, locus.reduce(f"{factor} + x")) == (1, 1, "x")
    assert pickle.loads(pickle.dumps(locus)) == locus == nondeg.saturate(locus, "x")
    assert nondeg.saturate_with_exponent(equations, "x", field=field) == (locus, 2)
    assert nondeg.quotient(equations, "x^2", field=field) == locus
    assert nondeg.decompose(equations, field=field) == [["x"], line]
    assert nondeg.saturate("z", "x", modulo=equations[0], field=field) == line
    module = nondeg.Module([(equations[0], "0")])
    assert list(nondeg.saturate(module, "x", field=field)) == [(monic, "0")]
    tree = nondeg.Tree("x, y, z", field=field)
    leaf = tree.insert("x^2", below=tree.insert(equations[0]))
    assert (tree.syzygy(leaf), tree.syzygy(leaf)) == (monic, None) and tree.basis(leaf) == ["x^2"]


def test_a_result_says_whether_it_is_proved() -> None:
    equations, tree = "x^2*(3*y - 2), x*z", nondeg.Tree("x")
    node = tree.insert("2*x - 1")
    jobs: list[Callable[..., Any]] = [
        partial(nondeg.groebner, equations),
        partial(nondeg.locus, equations),
        partial(nondeg.saturate, equations, "x"),
        partial(nondeg.quotient, equations, "x"),
        partial(nondeg.saturate, nondeg.Module([("3*x*y", "x^2")]), "x"),
        partial(tree.basis, node),
        lambda **options: nondeg.saturate_with_exponent(equations, "x", **options)[0],
        lambda **options: nondeg.decompose(equations, **options)[1],
    ]
    for job in jobs:
        probable, proved = job(), job(deterministic=True)
        assert probable == proved and proved.is_proved and not probable.is_proved
        assert pickle.loads(pickle.dumps(proved)).is_proved
    assert not nondeg.saturate(nondeg.groebner(equations, deterministic=True), "x").is_proved


def test_sizes_and_statistics() -> None:
    points = nondeg.groebner(cyclic(5))
    assert (points.dimension, points.degree) == (0, 70)
    assert points.statistics["primes"] > 0 and points.statistics["routes"][0]["taken"] > 0
    assert nondeg.groebner([f"x{i}^{2**20}" for i in range(4)]).degree == 2**80
    assert (
        nondeg.groebner("x, x - 1").dimension,
        nondeg.groebner([], variables="x y").dimension,
    ) == (-1, 2)


@pytest.mark.parametrize(
    ("text", "variables"),
    [
        ("x10 + x2*x1, b, a", "a b x1 x2 x10"),
        ("3x + 1.5E-3*y^2z + 2e3 # a comment", "x y z"),
        ("x²y + α′*y₁", "x y y₁ α′"),
        ("v[1, 2]*v[1,2] + a(1)(2) + x_{10} + x_(1,2)", "a(1)(2) v[1,2] x_(1,2) x_{10}"),
        ("e*pi = (x+1)(x-1)", "e pi x"),
    ],
)
def test_variables_are_found_as_the_reader_sees_them(text: str, variables: str) -> None:
    assert nondeg.groebner(text).variables == tuple(variables.split())


def test_declared_variables_set_the_order() -> None:
    assert nondeg.groebner("x - y", variables="y, x") == ["y-x"]
    assert nondeg.groebner('2*"my var"', variables=["my var"]) == ['"my var"']
    assert nondeg.groebner("v[1, 2] - w", variables="w, v[1, 2]").variables == ("w", "v[1, 2]")


@pytest.mark.parametrize(
    ("order", "expected"),
    [
        ("grevlex", "y^2+x*z+x"),
        ("deglex", "x*z+y^2+x"),
        ("lex", "x*z+x+y^2"),
        ("weighted:1,3,1", "y^2+x*z+x"),
        ("block:1,2", "x*z+x+y^2"),
        ("matrix:0,0,1/1,0,0", "x*z+x+y^2"),
    ],
)
def test_orders(order: str, expected: str) -> None:
    basis = nondeg.groebner("x + y^2 + x*z", order=order)
    assert basis == [expected] and basis.order == order


def test_numbers_of_any_size_and_any_iterable() -> None:
    assert nondeg.groebner(f for f in ["x", Fraction(-(10**30), 7)]) == ["1"]
    assert nondeg.groebner("x").reduce(Fraction(-(10**30), 7)) == f"-{10**30}/7"
    assert nondeg.groebner("x", field=5).reduce(-(2**64)) == "4"
    assert nondeg.saturate("x*y", 0) == nondeg.saturate("x*y", []) == ["1"]


def test_a_result_brings_its_ring() -> None:
    basis = nondeg.groebner("x*y - 8*x", variables="y, x, w", field=7, order="lex")
    line = nondeg.saturate(basis, "x")
    assert line == ["y+6"] and (line.variables, line.field) == (("y", "x", "w"), 7)
    assert nondeg.groebner(basis).order == "lex"
    assert nondeg.quotient("x*y^2 - x", line) == ["y*x+x"]
    assert nondeg.groebner(basis, variables="x, y") == ["x*y+6*x"]
    assert nondeg.groebner(nondeg.groebner("2*x - 1"), field=7) == ["x+3"]
    assert nondeg.groebner(nondeg.groebner("t*x - t"), field="0, t") == ["x-1"]


def test_quotient_rings() -> None:
    axes: nondeg.Basis[str] = nondeg.groebner([], modulo="x*y")
    assert (list(axes), axes.dimension, axes.degree, axes.reduce("x*y + x")) == ([], 1, 2, "x")
    assert nondeg.quotient(axes, "x") == nondeg.quotient([], "x", modulo="x*y") == ["y"]
    assert nondeg.saturate(pickle.loads(pickle.dumps(axes)), "y") == ["x"]
    assert nondeg.locus("x*(x - 1)", modulo="x*y") == ["y", "x-1"]


def test_modules() -> None:
    module = nondeg.Module([("x^2", "x^2*y"), ("0", "x*z")])
    assert list(nondeg.quotient(module, "x")) == [("0", "z"), ("x*z", "0"), ("x", "x*y")]
    saturation, exponent = nondeg.saturate_with_exponent(module, "x")
    assert (list(saturation), exponent) == ([("0", "z"), ("z", "0"), ("1", "y")], 2)
    assert pickle.loads(pickle.dumps(saturation)) == saturation == nondeg.groebner(saturation)
    by_position = nondeg.Module(module, order="position_first")
    assert list(nondeg.saturate(by_position, "x")) == [("0", "z"), ("1", "y")]
    torsion: nondeg.Module[str] = nondeg.saturate(nondeg.Module([], relations=[("x*y", "0")]), "x")
    assert (list(torsion), torsion.relations) == ([("y", "0")], [("x*y", "0")])
    assert list(nondeg.saturate(nondeg.Module([], rank=2), "x", modulo="x*y")) == [
        ("0", "y"),
        ("y", "0"),
    ]
    assert r"\begin{pmatrix}1 \\ y\end{pmatrix}" in saturation._repr_latex_()


def test_parts() -> None:
    parts = nondeg.decompose("x*y*(z - 1), x*z*(z - 1), x*(x - 1)*y")
    assert [part.dimension for part in parts] == [2, 1]
    assert (
        parts[1] == nondeg.groebner("z^2 - z, y*z - y, x*y - y")
        and nondeg.decompose("x, x + 1") == []
    )


def test_an_empty_locus_is_explained() -> None:
    with pytest.warns(UserWarning, match="equation 2 repeats equation 1"):
        assert nondeg.locus("x*y, x*y") == ["1"]


def test_files(tmp_path: Path) -> None:
    path = tmp_path / "system.ms"
    path.write_text("y, x\n0\n2*x - 1, y^2")
    assert nondeg.groebner(nondeg.read(path)).to_text() == "y,x\n0\nx-1/2,\ny^2\n"
    assert nondeg.groebner(nondeg.read(path, field=7)) == ["x+3", "y^2"]
    path.write_text("x\n0, a: a^2 - 5\na*x - 1")
    assert nondeg.groebner(nondeg.read(path)).to_text() == "x\n0, a: a^2-5\nx-1/5*a\n"
    assert nondeg.groebner(nondeg.read(path, field=7)).field == "7, a: a^2+2"
    with pytest.raises(nondeg.Error, match="its own generators"):
        nondeg.read(path, field="0, t")


def test_results_pickle_and_copy() -> None:
    basis = nondeg.groebner("3^20000*x - 2, y^2 - x", order="lex")
    for again in (pickle.loads(pickle.dumps(basis)), copy.deepcopy(basis)):
        assert (
            again == basis and list(again) == list(basis) and again.statistics == basis.statistics
        )
        assert (again.order, again.degree, again.reduce("y^2 - x + 1")) == ("lex", 2, "1")
    error = pickle.loads(pickle.dumps(nondeg.Error("limit", "too much")))
    assert (error.kind, str(error)) == ("limit", "too much")


def test_results_show_as_mathematics() -> None:
    shown = nondeg.groebner("3*alpha*x12^2 - 2*x12 + 3")._repr_latex_()
    assert (
        shown
        == r"$\displaystyle \left\langle \alpha {x_{12}}^{2} - \frac{2}{3} x_{12} + 1 \right\rangle$"
    )
    shown = nondeg.groebner("t*x - y/2 + t*(s + 1)", field="0, s, t")._repr_latex_()
    assert r"x + \frac{- \frac{1}{2}}{t} y + \left(s + 1\right)" in shown
    for large in (nondeg.groebner(cyclic(6)), nondeg.groebner("x - 3^20000")):
        assert "dots" in large._repr_latex_() and len(large._repr_latex_()) < 20_000


def test_a_tree_shows_as_a_picture() -> None:
    tree = nondeg.Tree(["x", "<y>"])
    root = tree.insert('x*"<y>"')
    left, right = tree.insert("x", below=root), tree.insert("x - 1", below=root)
    top = tree.insert("x^3")
    assert [tree.parent(node) for node in (top, root, left, right)] == [None, top, root, root]
    assert (
        tree.polynomial(right) == "x-1"
        and tree.basis(right) == ["1"]
        and "n3 -> n0" in tree.to_graphviz()
    )
    labels = ElementTree.fromstring(tree._repr_svg_()).findall("{*}text")
    places = {label.text: (float(label.attrib["x"]), float(label.attrib["y"])) for label in labels}
    above, middle, first, second = (places[k] for k in ("3: x^3", '0: x*"<y>"', "1: x", "2: x-1"))
    assert above[1] < middle[1] < first[1] == second[1] and first[0] < middle[0] < second[0]
    for _ in range(2000):
        left = tree.insert("x", below=left)
    assert tree._repr_svg_().count("<rect") == len(tree) == 2004


@pytest.mark.parametrize(
    ("given", "settings", "kind", "words"),
    [
        (["x", "x +* y"], {}, "syntax", "polynomial 2: line 1, column 4"),
        ("x,\ny z", {}, "syntax", "line 2, column 3"),
        (["x, y"], {}, "syntax", "expected one polynomial"),
        (["x", ""], {}, "syntax", "expected one polynomial"),
        ("x*y", {"variables": "x"}, "syntax", "not a declared variable"),
        ("__import__('os')", {}, "syntax", "column"),
        ("1", {}, "invalid_argument", "no variable occurs"),
        ("x", {"variables": "x x"}, "invalid_argument", "declared twice"),
        ("x", {"field": 2**89 - 1}, "unsupported", "below 2\\^63"),
        ("x", {"field": 2**63 + 29}, "unsupported", "too large"),
        ("x", {"field": "0, a: a^2 - 4"}, "invalid_argument", "a\\^2-4 is reducible"),
        ("x", {"field": "0, a:"}, "syntax", "field, column 4"),
        ("x/(a^2 - 2)", {"field": "29, a: a^2 - 2"}, "syntax", "denominator is zero"),
        ("x", {"field": "0, x", "variables": "x"}, "invalid_argument", "both a variable and"),
        ("t*x - 1", {"field": "0, t", "deterministic": True}, "unsupported", "no proof"),
        ("x", {"field": -3}, "invalid_argument", "negative"),
        (["x", Fraction(1, 7)], {"field": 7}, "invalid_argument", "zero modulo 7"),
        ("x", {"order": "best"}, "syntax", "no order"),
        ("x", {"method": "best"}, "invalid_argument", "auto, tree or blackbox"),
        ("x", {"threads": -1}, "invalid_argument", "threads"),
        ("x", {"timeout": float("nan")}, "invalid_argument", "timeout"),
        ("x^9999999999", {}, "limit", "limit"),
    ],
)
def test_bad_input_is_explained(given: Any, settings: Any, kind: str, words: str) -> None:
    with pytest.raises(nondeg.Error, match=words) as caught:
        nondeg.groebner(given, **settings)
    assert caught.value.kind == kind


@pytest.mark.parametrize(
    ("given", "settings", "words"),
    [
        (None, {}, "expected polynomials"),
        (b"x", {}, "expected polynomials"),
        (["x", 0.5], {}, "float"),
        (["x", True], {}, "bool"),
        ([["x"]], {}, "list"),
        ("x", {"time_out": 1}, "unknown keyword 'time_out'"),
        ("x", {"field": "Q"}, "field must be"),
        ("x", {"seed": 1.5}, "seed must be an integer"),
        (nondeg.Module([["x"]]), {}, "not for modules"),
    ],
)
def test_wrong_types_are_explained(given: Any, settings: Any, words: str) -> None:
    with pytest.raises(TypeError, match=words):
        nondeg.locus(given, **settings)


def test_mixed_up_objects_are_refused() -> None:
    with pytest.raises(nondeg.Error, match="another field"):
        nondeg.saturate(nondeg.groebner("x", field=5), nondeg.groebner("x", field=7))
    with pytest.raises(nondeg.Error, match="unknown node 3"):
        nondeg.Tree("x").basis(3)
    with pytest.raises(nondeg.Error, match="one length"):
        nondeg.Module([["x"], ["x", "y"]])
