-- Which rings the library serves. It sees each as P/Q, for a polynomial ring P over a field.

isPolynomialAlgebra = R -> instance(coverOf R, PolynomialRing) and not isField R

-- Why the library cannot compute in R, or null.
refusal = R -> (
    P := coverOf R;
    if not instance(P, PolynomialRing) then return "expected a polynomial ring or a quotient of one";
    if (cause := variablesRefusal P) =!= null then return cause;
    k := coefficientRing P;
    if isPolynomialAlgebra k then refusal k else fieldRefusal k)

-- A ring as the library sees it. It is kept in the ring, since small calls come in thousands.
Model = new Type of HashTable
protect \ {Cover, Flat, Unflatten, Field, LongElements, Relations, NamedOrder, SafeDegree, HeftDegrees}

-- Of the variables; none unless all are positive.
heftDegrees = P -> (
    if heft P === null or degreeLength P == 0 then {} else apply(degrees P, d -> sum(d, heft P, times)))

newModel = R -> (
    isTower := isPolynomialAlgebra coefficientRing coverOf R;
    (flat, forth, back) := if isTower then flattenRing(R, Result => 3) else (R, null, null);
    P := coverOf flat;
    new Model from {
        symbol ring => R, Flat => flat, Cover => P, Unflatten => back,
        Field => fieldWords coefficientRing P,
        LongElements => hasLongElements coefficientRing P,
        Relations => polynomialWords(coefficientRing P, first entries presentation flat),
        NamedOrder => if not isTower then namedOrder P,
        SafeDegree => min(safeDegree P, safeDegree coverOf R),
        HeftDegrees => heftDegrees P})

modelOrRefusal = R -> (
    if incompatibility =!= null then return incompatibility;
    if not R#?Model then R#Model = if (cause := refusal R) =!= null then cause else newModel R;
    R#Model)

modelOf = R -> (
    model := modelOrRefusal R;
    if instance(model, String) then error("nondeg: ", model);
    model)

-- A row over the cover, in the ring itself.
fromCover = (model, row) -> (
    if model.Flat =!= model.Cover then row = promote(row, model.Flat);
    if model.Unflatten === null then row
    else map(model.ring^1, , {apply(first entries row, f -> model.Unflatten f)}))
