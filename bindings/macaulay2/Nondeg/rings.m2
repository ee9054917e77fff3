-- Which rings the library serves, and under which order.

refusal = R -> (
    if instance(R, QuotientRing) then return "the ring is a quotient ring: use its ambient ring";
    if not instance(R, PolynomialRing) then return "expected a polynomial ring";
    if not isCommutative R then return "the ring is not commutative";
    if (options R).Inverses or any(gens R, x -> x < 1_R) then
        return "the monomial order is local or mixed: it must be global";
    k := coefficientRing R;
    if k === QQ or isFinitePrimeField k or instance(k, GaloisField) and k.degree == 1 then return null;
    cause := if instance(k, InexactField) then "are floating-point numbers"
        else if instance(k, FractionField) or instance(k, PolynomialRing) then "have parameters"
        else if isField k then "lie in an extension field"
        else "do not form a field";
    "the coefficients " | cause | ": use QQ or ZZ/p")

-- The order of R as (1 and the weights) or (0 and the sizes of grevlex blocks); null if the library
-- lacks it.
nativeOrder = R -> (
    blocks := select(toList (options R).MonomialOrder,
        block -> not member(block#0, {MonomialSize, Position}) and not member(block#1, {0, {}}));
    if #blocks == 1 and blocks#0#0 === GRevLex and max blocks#0#1 > 1 then return (1, blocks#0#1);
    sizes := apply(blocks, block ->
        if block#0 === Lex then toList(block#1 : 1)
        else if block#0 === GRevLex and max block#1 == 1 then {#block#1});
    if not member(null, sizes) then (0, flatten sizes))

-- The words that describe R to the shim, and whether they keep its order.
describeRing = (R, order) -> (
    if (cause := refusal R) =!= null then error("nondeg: ", cause);
    if not member(order, {null, GRevLex}) then error "nondeg: expected MonomialOrder to be null or GRevLex";
    grevlex := (0, {numgens R});
    native := nativeOrder R;
    chosen := if native === null or order === GRevLex then grevlex else native;
    (join({char R, numgens R, chosen#0, #chosen#1}, chosen#1), chosen === native))
