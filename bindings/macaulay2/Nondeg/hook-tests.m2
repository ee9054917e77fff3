TEST /// -- only the line, or the strategy, changes anything
count = what -> (nondegStatistics())#what
R = QQ[x, y, z]
example = () -> ideal(x^2*(y - z), x*z*(z - 1))
(served, before) = (count "served", (toList hooks(saturate, Ideal, Ideal), lookup(topComponents, Ideal)))
expected = saturate(example(), x)
assert(count "served" == served)
assert(saturate(example(), x, Strategy => Nondeg) == expected and count "served" == served + 1)
assert(quotient(example(), x^2, Strategy => Nondeg) == expected and count "served" == served + 2)
assert try (saturate(ideal((ZZ[t])_0^2 - 2), 3, Strategy => Nondeg); false) else true

nondegEnable(); nondegEnable()
assert(saturate(example(), x) == expected and count "served" == served + 3)
assert(saturate(example(), x, Strategy => Eliminate) == expected and count "served" == served + 3)
assert(topComponents example() == ideal x and count "served" == served + 4)
nondegDisable(); nondegDisable()
assert(saturate(example(), x) == expected and count "served" == served + 4)
assert(before === (toList hooks(saturate, Ideal, Ideal), lookup(topComponents, Ideal)))
assert try (nondegEnable(TimeLimit => -1); false) else true
///

TEST /// -- a served call gives what Macaulay2 gives
served = () -> (nondegStatistics())#"served"
agrees = (f, make) -> (
    theirs := f make();
    (before, A) := (served(), make());
    nondegEnable(); ours := f A; nondegDisable();
    assert(served() > before and class ours === class theirs and ours == theirs);
    assert(isHomogeneous ours == isHomogeneous theirs);
    if isHomogeneous ours then assert(sort degrees source gens ours == sort degrees source gens theirs);
    if instance(ours, Ideal) then assert(entries gens gb ours == entries gens gb theirs))

for R in {QQ[x, y, z], ZZ/2[x, y, z, MonomialOrder => Lex], GF 5[x, y, z, Degrees => {2, 2, 3}],
        QQ[x, y, z, Degrees => {{1, 0}, {1, 0}, {0, 1}}], QQ[x, y, z, MonomialOrder => Eliminate 1] / (x^3 - y^3),
        QQ[z][x, y]} do (
    (x, y, z) := (R_"x", R_"y", promote(if numgens R == 3 then R_2 else (coefficientRing R)_0, R));
    ideals := {() -> ideal(z*(x^2 - y^2), z^2*x*y, x^4 + x*y^3), () -> ideal(z*(x^2 - y), x*(z^2 - 1))};
    m := () -> matrix {{x^2*z, z*(x + y)*y, 0}, {y^2*z, x*y*z, x^3 + y^3}};
    for make in ideals | {() -> image m(), () -> subquotient(m(), matrix {{x^5}, {y^5}})} do
        for f in {A -> saturate(A, z^2), A -> saturate(A, ideal(x*y, z^2)), A -> A : z, A -> A : ideal(x, y)} do
            agrees(f, make);
    if isField coefficientRing R and isPolynomialRing R then for make in ideals do agrees(topComponents, make))
///

TEST /// -- a large result comes with few generators
sparseForm = (R, d) -> sum(first entries basis(d, R), m -> random(-2, 2) * m)
setRandomSeed 1
for R in {ZZ/32003[a..h], ZZ/32003[a..g] / (a*b - c*g), ZZ/32003[a..i, Degrees => {8:1, 2}], QQ[a..h]} do (
    forms := apply(if char R == 0 then {1, 2, 2} else {1, 1, 2, 2},
        d -> R_0 * sparseForm(R, d) + R_1 * sparseForm(R, d));
    for F in {forms, apply(forms, p -> sub(p, R_2 => R_2 + 1))} do (
        divisor := ideal(R_0, R_1);
        theirs := ideal F : divisor;
        ours := quotient(ideal F, divisor, Strategy => Nondeg);
        untrimmed := quotient(ideal F, divisor, Strategy => Nondeg, MinimalGenerators => false);
        assert(numgens untrimmed < numcols gens nondegGB theirs);
        assert(ideal ours_* == theirs and entries gens gb ours == entries gens gb theirs);
        assert if isHomogeneous theirs then ours_* == theirs_* else numgens ours <= numgens theirs))
///

TEST /// -- what is declined, Macaulay2 does
declines = (cause, call) -> (
    expected := call();
    before := (nondegStatistics())#"reasons";
    nondegEnable(); result := call(); nondegDisable();
    assert(class result === class expected and result == expected);
    assert any(keys((nondegStatistics())#"reasons" - before), reason -> match(cause, reason)))
inRing = R -> () -> saturate(ideal(R_0^2*R_1 + R_0*R_1^2), R_0^2)

declines("tower", inRing(frac(GF 4[t])[x, y]))
declines("too long", inRing(GF(32003, 5)[x, y]))
declines("reducible", inRing(toField(QQ[b] / (b^2 - 4))[x, y]))
declines("2\\^63", inRing(ZZ/(2^63 + 29)[x, y]))
declines("not form a field", inRing(ZZ[x, y]))
R = QQ[x, y, z, SkewCommutative => true]
declines("not commutative", () -> ideal(x*y + y*z) : y)
R = QQ[x, y, MonomialOrder => {Weights => {-1, -1}}, Global => false]
declines("local", () -> ideal(x*y + x^2*y) : y)
R = QQ[x, y]
declines("limit", () -> quotient(ideal(x^3 + y^3, x*y^4), y, DegreeLimit => 3))
declines("limit", () -> quotient(ideal(x^3 + y^3, x*y^4), y, BasisElementLimit => 1))
declines("monomial", () -> saturate(monomialIdeal(x^2*y), x))
declines("a module", () -> image matrix {{x + y}, {x}} : R^2)
declines("rank", () -> image((x^2 + x*y) * id_(R^25)) : x)
assert(class saturate(monomialIdeal(x^2*y), x, Strategy => Nondeg) === MonomialIdeal)
S = R / (x*y)
declines("topComponents", () -> topComponents ideal(x^2 + y))
R = QQ[x, y, z, MonomialOrder => Lex, MonomialSize => 8]
declines("exponents", () -> ideal(z*(x^100*y^100 + 1)) : z)
R = frac(QQ[u, v, MonomialOrder => Lex, MonomialSize => 8])[x, y]
declines("exponents", () -> ideal(y*(x + u^70*v^70)) : y)

-- A limit of the library is no error.
R = ZZ/32003[x, y, z]
I = ideal((x + y + z + 1)^6 * x, (x - y + z^2)^3 * x)
nondegEnable(MemoryLimit => 1)
assert(I : x == ideal((x + y + z + 1)^6, (x - y + z^2)^3))
assert any(keys (nondegStatistics())#"reasons", reason -> match("memory", reason))
nondegDisable()
///

TEST /// -- an alarm ends a served call, and is not taken for a refusal
R = ZZ/32003[x_0 .. x_9]
hard = ideal apply(1 .. 9, d -> sum(10, i -> product(d, j -> x_((i + j) % 10)))) + ideal(product gens R - 1)
nondegEnable()
assert try (alarm 1; saturate(hard, x_0 - x_1); false) else true
assert(saturate(ideal(x_0 * (x_1 + 1)), x_0) == ideal(x_1 + 1))
nondegDisable()
///

TEST /// -- in a Macaulay2 that fails the test at load -- no-capture-flag
debug Nondeg
incompatibility = "a test"
R = QQ[x, y]
nondegEnable()
assert(saturate(ideal(x * (y + 1)), x) == ideal(y + 1) and (nondegStatistics())#"served" == 0)
assert try (nondegGB ideal x; false) else true
///
