"""SymPy's own tests of `groebner`, with the library in place of its algorithms."""

from __future__ import annotations

from typing import Any

import pytest
from sympy.polys import groebnertools
from sympy.polys.tests import test_groebnertools, test_polytools
from sympy.solvers.tests import test_polysys

import nondeg

SUITE = [
    *(
        test
        for name, test in vars(test_groebnertools).items()
        if name.startswith(("test_groebner_", "test_benchmark"))
    ),
    test_polytools.test_groebner,
    test_polytools.test_fglm,
    test_polytools.test_is_zero_dimensional,
    test_polytools.test_GroebnerBasis,
    test_polysys.test_solve_poly_system,
    test_polysys.test_solve_triangulated,
]


@pytest.mark.parametrize("test", SUITE, ids=lambda test: test.__name__)
def test_passes_with_our_bases(test: Any, monkeypatch: pytest.MonkeyPatch) -> None:
    theirs, served = groebnertools._buchberger, []

    def ours(polynomials: list[Any], ring: Any) -> Any:
        # Ours would come back over an exact field.
        if ring.domain.is_EX or ring.domain.is_RR:
            return theirs(polynomials, ring)
        served.append(nondeg.groebner(polynomials, variables=ring.gens))
        return served[-1][::-1]

    monkeypatch.setattr(groebnertools, "_buchberger", ours)
    monkeypatch.setattr(groebnertools, "_f5b", ours)
    test()
    assert served
