TEST /// -- against Algorithm 1 of the paper, with Macaulay2's saturate
algorithm1 = F -> (
    J := ideal 0_(ring F);
    cleaners := {};
    for f in F_* do (
        if f == 0 then return ideal 1_(ring F);
        H := saturate(J, f);
        if H != J then cleaners = append(cleaners, saturate(J, H));
        J = fold((K, C) -> saturate(K, C), H + ideal f, cleaners));
    J)
agrees = F -> (
    expected := algorithm1 F;
    for strategy in {"auto", "tree", "blackbox"} do (
        N := nondegenerateLocus(F, Strategy => strategy);
        assert(entries gens gb N == entries gens gb ideal N_* and ideal N_* == expected)))

for k in {ZZ/2, ZZ/32003, ZZ/2147483647, QQ} do (
    R := k[x, y, z];
    scan({{x*y, x*z}, {z*x^2, z*y}, {x^2, x*y}, {x, 0}, {x, x}, {x, y, z, x + y}, {1_R}, {x^300*y, x*z},
            {x*y, y*z, z*x}, {x*(x - 1), x*(y^2 - 1), x*z + z^2 - z}},
        F -> agrees ideal F);
    assert(nondegenerateLocus ideal map(R^1, R^0, 0) == 0))

setRandomSeed 1
quadric = L -> sum(L | {1}, a -> sum(L | {1}, b -> random(1, 99) * a * b))
for k in {ZZ/65521, QQ} do (
    -- cyclic
    R := k[a, b, c, d];
    agrees ideal(a + b + c + d, a*b + b*c + c*d + d*a, a*b*c + b*c*d + c*d*a + d*a*b, a*b*c*d - 1);
    -- pseudo
    F := {quadric {a, c, d}, quadric {a, c, d}};
    agrees ideal(F | apply(F, f -> sub(f, a => b))))
R = ZZ/65521[a, b, c]
-- sos
f = (quadric gens R)^2 + (quadric gens R)^2
agrees ideal(f, diff(b, f), diff(c, f))
-- sing
(u, v) = (quadric gens R, quadric gens R)
f = (u - v)^2 + a^2*u -- the resultant of t^2 + u and t^2 + a*t + v
agrees ideal(diff(a, f), diff(b, f), diff(c, f))
-- steiner: the conics of a web that touch two given ones
S = R[t]
touches = C -> (
    pencil := matrix {{a, 1, 1}, {1, b, c}, {1, c, a + b - 1}};
    cubic := det(promote(pencil, S) + t * promote(C + transpose C, S));
    (p, q, r, s) := apply(0 .. 3, i -> coefficient(t^i, cubic));
    q^2*r^2 - 4*p*r^3 - 4*q^3*s - 27*p^2*s^2 + 18*p*q*r*s)
agrees ideal apply(2, i -> touches random(ZZ^3, ZZ^3))
///

TEST /// -- saturations and quotients
for k in {ZZ/3, GF 7, QQ} do (
    R := k[x, y, z];
    I := ideal(x^3*y - x^2*z^2, 2*x^2*z*(y - 1), y^2*z^3);
    for J in {x, ideal(x, z), ideal 0_R, ideal 1_R, 2} do (
        assert(nondegSaturate(I, J) == saturate(I, J));
        assert(nondegQuotient(I, J) == quotient(I, J)));
    assert(nondegSaturate I == saturate I);
    assert(nondegSaturate(I, {x, ideal z}, Strategy => Iterate) == saturate(I, x*z)))

R = QQ[x, y, z]
I = ideal(x^2 - y*z, x*y + z^2)
S = nondegSaturate(I, 1)
assert(numgens S == 3 and numgens trim S == 2 and numcols mingens S == 2)
assert(betti res S == betti res I)
assert(numgens nondegQuotient(I, 1, MinimalGenerators => true) == 2)
///

TEST /// -- large coefficients, and names that mean something else
R = QQ[getSymbol "exit", getSymbol "quit", w_(1, 2)]
(p, q) = (-3^200 / 2^128, 2^64)
assert((nondegenerateLocus {R_0*(R_1 - p), R_0*(R_2 - q)})_* == {R_2 - q, R_1 - p})
///

TEST /// -- more exponents than the operator .. allows, and a matrix as Macaulay2 makes it
R = ZZ/2147483647[Variables => 14]
f = product(14, i -> R_i + i + 2);
assert(entries gens nondegGB ideal(f, 2 * f) == {{f}})
for S in {QQ[x, y], QQ[x, y, Degrees => {{1, 0}, {-1, 2}}, MonomialOrder => Lex]} do (
    N := nondegSaturate(ideal(S_0^2 - S_1^3, S_0^4 * S_1), 1);
    assert(gens N === gens ideal N_*))
///

TEST /// -- orders
installed = I -> any(values (gens I).cache, G -> instance(G, GroebnerBasis))
for k in {ZZ/32003, QQ} do for spec in {
    (true, [MonomialOrder => Lex]), (true, [Degrees => {3, 1, 2}]), (true, [MonomialOrder => {1, 2}]),
    (true, [MonomialOrder => {Lex => 1, GRevLex => 2}]), (true, [MonomialSize => 8]),
    (true, [MonomialOrder => {Position => Down}]), (true, [MonomialOrder => {Position => Up, Lex}]),
    (true, [Degrees => {{1, 0}, {0, 1}, {1, 1}}]), (true, [DegreeRank => 0]),
    (false, [MonomialOrder => Eliminate 1]), (false, [MonomialOrder => GLex]),
    (false, [Weights => {1, 5, 2}])} do (
    R := k(monoid([Variables => 3] | spec#1));
    (x, y, z) := toSequence gens R;
    I := ideal(x^2*y - z + 1, y^2 - x*z, z^3 - x);
    N := nondegenerateLocus I;
    assert(installed N == spec#0);
    assert(entries gens gb N == entries gens gb I and entries gens nondegGB I == entries gens gb I))

R = QQ[x, y, MonomialOrder => Lex]
N = nondegenerateLocus(ideal(x^2 - y, y^2 - x), MonomialOrder => GRevLex)
assert(not installed N and N_* == {y^2 - x, x^2 - y})

R = QQ[x, y, MonomialOrder => Lex, MonomialSize => 8]
assert try (nondegGB ideal(x - y^100, x^100); false) else true
///

TEST /// -- refusals
debug Nondeg
refuses = (R, cause) -> assert(match(cause, refusal R) and try (nondegGB ideal R_0; false) else true)
refuses(QQ[x, MonomialOrder => RevLex, Global => false], "local")
refuses(QQ[x, MonomialOrder => Lex, Inverses => true], "local")
refuses((frac(QQ[s, t] / (s^2 - t^3)))[x], "quotient ring")
refuses(ZZ[t][x], "not form a field")
refuses((QQ[t, SkewCommutative => true])[x], "not commutative")
refuses(QQ[x, MonomialOrder => RevLex, Global => false] / x^2, "local")
refuses(ZZ/(2^63 + 29)[x], "2\\^63")
refuses((frac(GF 4[u]))[x], "tower")
refuses((toField(QQ[b, c] / (b^2 - 2, c^2 - 3)))[x], "primitive element")
refuses((toField(QQ[d]))[x], "no minimal polynomial")
refuses((toField(ZZ/2147483647[e] / (e^2 + 1)))[x], "2\\^29")
refuses(RR_53[x], "floating")
refuses(ZZ[x], "not form a field")
refuses(QQ[x, y, SkewCommutative => true], "not commutative")
refuses(QQ[x, y, WeylAlgebra => {x => y}], "not commutative")
///

TEST /// -- options
fails = f -> try (f(); false) else true
R = ZZ/32003[x_0 .. x_9]
hard = ideal apply(1 .. 9, d -> sum(10, i -> product(d, j -> x_((i + j) % 10)))) + ideal(product gens R - 1)
assert fails(() -> nondegGB(hard, TimeLimit => 0.05))
assert fails(() -> nondegGB(hard, MemoryLimit => 10^6))
assert fails(() -> (alarm 1; nondegGB hard))
I = ideal(x_0*x_1, x_0*x_2)
for bad in {Strategy => "fast", Seed => -1, ThreadLimit => 1.5, TimeLimit => 0, Deterministic => 1} do
    assert fails(() -> nondegGB(I, bad))
assert fails(() -> nondegSaturate(I, ideal vars(QQ[y])))
assert(nondegenerateLocus(I, Seed => 2^64 - 1, ThreadLimit => 2, Deterministic => true) == ideal(x_1, x_2))

child = fork()
if child == 0 then exit(if nondegenerateLocus I == ideal(x_1, x_2) then 0 else 1)
assert(wait child == 0)
///

TEST /// -- proofs
R = QQ[x, y, z]
(I, M) = (ideal(x^2*(3*y - 1), x*(z^2 - 2^70)), image matrix {{x^2, 0}, {x*y, x}})
T = sgbTree R
leaf = insertNode(T, I_1, Below => insertNode(T, I_0))
results = proved -> (
    o := Deterministic => proved;
    {nondegSaturate(I, x, o), nondegSaturate(I, {x, y}, o, MinimalGenerators => true), nondegQuotient(I, x, o),
        first nondegSaturateWithExponent(I, x, o), nondegenerateLocus(I, o), nondegQuotient(M, x, o),
        nondegSaturate(M, x, o, MinimalGenerators => true), nondegGB(I, o), nondegGB(M, o), getBasis(T, leaf, o)}
    | nondegDecompose(I, o))
(proved, probable) = (results true, results false)
assert(all(proved, nondegIsProved) and not any(probable | {I, M, ambient M, first proved + I}, nondegIsProved))
assert(apply(proved, A -> entries gens A) == apply(probable, A -> entries gens A))

count = what -> (nondegStatistics())#what
before = count "proved"
assert(saturate(ideal I_*, x, Strategy => Nondeg) == first proved and count "proved" == before)
nondegEnable(Deterministic => true)
assert(saturate(ideal I_*, x) == first proved and count "proved" == before + 1)

-- Where there is no proof, Macaulay2 computes.
S = frac(QQ[t])[x, y]
served = count "served"
assert(ideal(x * (y - t)) : x == ideal(y - t) and count "served" == served)
nondegDisable()
assert try (nondegGB(ideal(x - t), Deterministic => true); false) else true
assert nondegIsProved nondegGB(ideal((GF 9[w])_0 - a), Deterministic => true)
///

TEST /// -- the tree
for k in {ZZ/32003, QQ} do (
    R := k[x, y, z];
    T := sgbTree R;
    root := insertNode(T, x*y);
    leaf := insertNode(T, x*z, Below => root);
    assert(getSyzygy(T, leaf) == y and getSyzygy(T, leaf) === null);
    middle := insertNode(T, z^2, Above => leaf);
    collectGarbage();
    assert(apply(length T, n -> parentNode(T, n)) === {null, middle, root});
    assert(getSyzygy(T, leaf) == z);
    assert(entries gens getBasis(T, leaf) == {{z^2, x*z, x*y}});
    assert try (getBasis(T, 3); false) else true;
    assert try (insertNode(T, (QQ[t])_0); false) else true;
    assert try (sgbTree(R / x^2); false) else true)
///

TEST /// -- a basis under every global order
for k in {ZZ/32003, QQ} do for order in {
    Eliminate 2, GLex, {Weights => {0, 1, 0}, Lex}, {Weights => {2, 3, 1}, Lex}, {GRevLex => {2, 3}, Lex => 1},
    {1, Weights => {1, 1}, RevLex => 2}, {Weights => {1, 1, 1}, Weights => {0, -1, 3}},
    {Lex => 1, Weights => {0, 1}, 2}} do (
    R := k[x, y, z, MonomialOrder => order];
    for F in {{x^2*y - z + 1, y^2 - x*z, z^3 - x}, {x*y - z^2, x^2*z - y^2 + y}} do (
        G := nondegGB ideal F;
        assert(class G =!= GroebnerBasis and entries gens G == entries gens gb ideal F)))
///

TEST /// -- quotient rings and towers
A = QQ[s, t] / (s^2 - t^3)
for R in {QQ[x, y, z] / (x*y - z^2), ZZ/5[x, y, z, MonomialOrder => Lex] / (x - y^3) / (y^2*z^2),
        QQ[x, y, z, Degrees => {{1, 0}, {0, 1}, {1, 1}}] / (x^2*y - x*z),
        GF 7[z][y][x], A[x, y], A[x, y] / (s*x - t*y)} do (
    (u, v, w) := toSequence take(generators(R, CoefficientRing => coefficientRing first flattenRing R), 3);
    I := ideal(u^2*w - u*w^2, w^2*v*(v - 2));
    assert(entries gens nondegGB I == entries gens gb I);
    for J in {ideal w, ideal(u, v), ideal 0_R} do (
        assert(ideal gens nondegSaturate(I, J) == saturate(I, J));
        assert(nondegQuotient(I, J, MinimalGenerators => true) == quotient(I, J)));
    assert(nondegSaturate I == saturate I))

R = QQ[p, q] / (p, p + 1)
assert(numgens nondegSaturate(ideal p, q) == 0)
R = QQ[x, y, z, w] / (w - x^2)
assert(nondegenerateLocus ideal(x*y, x*z) == ideal(y, z))
R = QQ[x, y, z] / (x*y, x*z)
assert try (nondegenerateLocus ideal(x + y); false) else true
///

TEST /// -- modules
for R in {ZZ/32003[x, y, z], QQ[x, y, z] / (x*y - z^2), QQ[x, y, z, MonomialOrder => {Position => Down}],
        ZZ/3[x, y, z, MonomialOrder => {Position => Up, Lex}], QQ[x, y, z, MonomialOrder => {1, Position => Up, 2}],
        QQ[x, y, z, MonomialOrder => {GLex, Position => Down}]} do (
    use R;
    m := map(R^{0, -1}, , {{x^2*y, 0, z^3, x*y*z}, {y*z, x^3, 0, x*z - y*z}});
    relators := map(target m, , {{y^4}, {x*z^2}});
    for M in {image m, subquotient(m, relators), cokernel m, image(0 * m), R^0} do (
        for J in {x, ideal(y, z)} do (
            assert(nondegQuotient(M, J) == quotient(M, J));
            assert(nondegSaturate(M, J) == saturate(M, J)));
        assert(nondegSaturate M == saturate M and isHomogeneous nondegSaturate M));
    N := nondegQuotient(image m, z);
    assert(entries gens gb N == entries gens gb matrix entries gens N);
    for M in {image m, image(m + map(target m, source m, {{1, 0, 0, 0}, {0, y, 0, 0}})),
            subquotient(m, relators), image map(source schreyerOrder matrix {{z^3, x}}, , entries m)} do
        assert(entries gens nondegGB M == entries gens gb M))
///

TEST /// -- the exponent
leastExponent = (A, J) -> (k := 0; while (B := A : J) != A do (A = B; k = k + 1); k)
for R in {QQ[x, y, z], ZZ/2[x, y, z] / (z^3 - x*y)} do (
    use R;
    for A in {ideal(x^3*y, x^2*z^2, y^4), ideal(x + y + 1), image matrix {{x^4, y}, {0, x^2*z}}} do (
        for J in {ideal x, ideal(x, y)} do (
            (S, k) := nondegSaturateWithExponent(A, J);
            assert(S == saturate(A, J) and k == leastExponent(A, J)));
        assert(last nondegSaturateWithExponent A == leastExponent(A, ideal vars R))))
///

TEST /// -- the parts
for R in {QQ[x, y, z], ZZ/3[x, y, z, MonomialOrder => Lex]} do (
    use R;
    expected := {ideal x^2, ideal(y, (z - 1)^2), ideal(x - 1, y - 1, z)};
    I := intersect append(expected, ideal(x^3, y - z));
    assert(nondegDecompose I == expected);
    assert(apply(3, n -> nondegDecompose(I, Limit => n)) == apply(3, n -> take(expected, n)));
    assert(apply(5, c -> nondegenerateLocus(I, c)) == {ideal 1_R} | expected | {ideal 1_R});
    assert(nondegDecompose ideal 1_R === {} and nondegDecompose ideal 0_R == {ideal 0_R});
    assert try (nondegenerateLocus(I, -1); false) else true)
R = QQ[x, y, z] / (x*y, x*z)
assert(nondegDecompose ideal 0_R == {ideal x, ideal(y, z)})

R = ZZ/32003[t_0 .. t_9]
hard = ideal apply(1 .. 9, d -> sum(10, i -> product(d, j -> t_((i + j) % 10)))) + ideal(product gens R - 1)
assert(last nondegDecompose(hard, TimeLimit => 0.05) === null)
///
