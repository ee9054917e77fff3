-- Each test of a kind of field opens with this code. An explicit call, the one line and the tree
-- must all give what Macaulay2 gives, on seeded systems whose coefficients come from `scalars`.
comparison = ///
rounds = if getenv "NONDEG_MACAULAY2_ROUNDS" == "" then 1 else value getenv "NONDEG_MACAULAY2_ROUNDS"
setRandomSeed 1
pick = L -> L#(random(#L))
fresh = A -> if instance(A, Ideal) then ideal matrix entries gens A else image matrix entries gens A
basisEntries = A -> entries gens gb A

sparsePolynomial = (R, scalars, degrees) ->
    sum(degrees, d -> promote(pick scalars, R) * product(d, i -> pick gens R))

sameAsHost = (ours, theirs) -> assert(
    basisEntries ours == basisEntries theirs and basisEntries fresh ours == basisEntries theirs)

-- Over toField(B), Macaulay2 1.21 gets some quotients wrong, so it judges over B itself.
colon = (A, J) -> (
    k := coefficientRing(R := ring A);
    if not k.?toField then return fresh A : J;
    S := (last k.baseRings)(monoid R);
    (forth, back) := (map(S, R), map(R, S));
    if instance(A, Ideal) then back(forth A : forth J) else image back gens(image forth gens A : forth J))

-- Its saturate fails at a linear form over frac and toField.
saturation = (I, J) -> if (next := colon(I, J)) == I then I else saturation(next, J)

compareIdeals = (I, J) -> (
    assert(entries gens nondegGB I == basisEntries fresh I);
    (saturated, divided) := (saturation(I, J), colon(I, J));
    sameAsHost(nondegQuotient(I, J), divided);
    (S, k) := nondegSaturateWithExponent(I, J);
    sameAsHost(S, saturated);
    assert(gens S === gens ideal S_*);
    assert(isSubset(J^k * S, I) and (k == 0 or not isSubset(J^(k - 1) * S, I)));
    sameAsHost(saturate(fresh I, J, Strategy => Nondeg), saturated);
    sameAsHost(quotient(fresh I, J, Strategy => Nondeg), divided))

compareTree = (f, g) -> (
    T := sgbTree ring f;
    leaf := insertNode(T, g, Below => insertNode(T, f));
    assert(entries gens getBasis(T, leaf) == basisEntries ideal(f, g));
    syzygies := while (h := getSyzygy(T, leaf)) =!= null list h;
    assert(ideal prepend(f, syzygies) == colon(ideal f, ideal g)))

compareOver = (k, scalars) -> (
    for round from 1 to rounds do (
        R := k(monoid[Variables => 3, MonomialOrder => pick {GRevLex, GRevLex, Lex, Eliminate 1}]);
        (f, g, h, l) := apply(({2, 1}, {1, 1, 0}, {1, 0}, {1, 1}), degrees -> sparsePolynomial(R, scalars, degrees));
        I := ideal(f * h^2, g * h);
        compareIdeals(I, ideal h);
        compareIdeals(I + ideal(l * f), ideal(h, l));
        top := colon(ideal I_0, colon(ideal I_0, I)); -- by linkage, since topComponents fails over parameters
        sameAsHost(first nondegDecompose I, top);
        sameAsHost(nondegenerateLocus I, saturation(I, top));
        M := image matrix {{h * l, 0, h * g}, {h, h^2, l}};
        sameAsHost(nondegQuotient(M, h), colon(M, ideal h));
        compareTree(g * h, l * h);
        Q := R / (h * l);
        assert(nondegSaturate(promote(I, Q), promote(l, Q)) == promote(saturation(I + ideal(h * l), ideal l), Q))))
///

TEST(comparison | /// -- number fields
A = QQ[a]
for m in {a^2 - 5, a^4 + a^3 + a^2 + a + 1, 3*a^3 - a/2 - 7} do (
    k := toField(A / m);
    b := promote(A_0, k);
    compareOver(k, {b, 1 - b, b^2 * (2/3) + (if degree m == {2} then 2^70 else 1), -3}))
///)

TEST(comparison | /// -- finite fields
for k in {GF 4, GF(29, 2), GF(5, 3, Strategy => "Old"), GF(2, 20), GF(32003, 5), GF(ZZ/3[b] / (b^2 + 1))} do
    compareOver(k, {k_0, k_0 + 1, k_0^5, 1})
k = toField(ZZ/101[c] / (c^3 + c + 1))
compareOver(k, {c, 50*c^2 + 1, -1})
///)

TEST(comparison | /// -- parameters
k = frac(QQ[s, t])
compareOver(k, {s, t / 2 + 1, 3 / (2*s - 1), -5})
k = frac(ZZ[u])
compareOver(k, {u, u / (3*u + 2), 2})
k = frac(ZZ/32003[v, w])
compareOver(k, {v, 1 / (2*w), v + w, 7})
k = frac(ZZ/5[z])
compareOver(k, {z, z^5 - z, 1 / (z + 2), 2})
///)

TEST(comparison | /// -- large primes
for p in {2^31 + 11, 2^32 + 15, 2^61 - 1, 2^63 - 25} do
    compareOver(ZZ/p, {-1, p // 2, p // 3, 2^31, 2^62 + 2^33 + 5})
///)

TEST /// -- the line takes over in each kind of field, and gives Macaulay2's minimal generators
served = () -> (nondegStatistics())#"served"
A = QQ[b] / (b^2 - 5)
root = promote(b, toField A)
for c in {root, (GF 25)_0, (frac(QQ[s]))_0, (frac(ZZ/32003[t]))_0,
        (2^40 + 1)_(ZZ/(2^61 - 1))} do (
    R := (ring c)(monoid[Variables => 4]);
    (x, y, z, w) := toSequence gens R;
    make := () -> ideal(x*(c*y + 2*z - w) + y*(x + z), x*(z^2 - 3*w^2 + y*z) + y*(w^2 + c*z*w - x*y));
    theirs := make() : ideal(x, y);
    before := served();
    nondegEnable(); (ours, saturated) := (make() : ideal(x, y), saturate(make(), ideal(x, y))); nondegDisable();
    assert(served() == before + 2 and ours_* == theirs_* and saturated == theirs);
    assert(entries gens gb ours == entries gens gb theirs))
///

TEST /// -- towers of rings over a field with generators
A = QQ[b] / (b^2 - 5)
root = promote(b, toField A)
for c in {root, (GF 49)_0, (frac(QQ[s]))_0} do (
    U := (ring c)(monoid[Variables => 1]);
    R := (U / (U_0^2 - c))[x, y];
    make := () -> ideal(x^2*y - c*x, x*(y^2 - promote(U_0, R)));
    assert(nondegQuotient(make(), x) == make() : x and entries gens nondegGB make() == entries gens gb make()))
///
