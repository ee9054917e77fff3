-- Which fields the library serves. It sees each as QQ or ZZ/p, perhaps with generators: either one
-- with a minimal polynomial, or parameters.

-- Until selftest.m2 finds otherwise.
servesGenerators = true

coverOf = R -> if instance(R, QuotientRing) then coverOf ambient R else R

isPrimeField = k -> k === QQ or isFinitePrimeField k or instance(k, GaloisField) and k.degree == 1

hasParameters = k -> instance(k, FractionField)

-- The ring that GF, toField or frac has made into the field k.
sourceOf = k -> last k.baseRings

-- The polynomial ring in the generators of k, where numerators and denominators lie.
generatorRing = k -> coverOf sourceOf k

-- A list of one, or of none if the generators are parameters.
minimalPolynomials = k -> if hasParameters k then {} else first entries generators gb presentation sourceOf k

-- Whether k is GF(p^n) with elements that do not fit a word of the library, which has a bit to spare
-- for each odd digit. It then treats the generator as one more variable, at a cost that soars with n.
hasLongElements = k -> char k > 0 and not isPrimeField k and not hasParameters k and (
    n := max apply(exponents first minimalPolynomials k, first);
    if char k == 2 then n >= 64 else n * (size2 char k + 1) > 64)

-- Why the library cannot compute with the variables of P, or null.
variablesRefusal = P -> (
    if not isCommutative P then "the ring is not commutative"
    else if (options P).Inverses or any(gens P, x -> x < 1_P) then
        "the monomial order is local or mixed: it must be global"
    else if numgens P == 0 then "the ring has no variables")

-- Why the library cannot compute over k, or null. It judges the minimal polynomial itself.
fieldRefusal = k -> (
    if isPrimeField k then return if char k >= 2^63 then "the characteristic is 2^63 or more";
    if instance(k, InexactField) then return "the coefficients are floating-point numbers";
    if not isField k then return "the coefficients do not form a field";
    if not servesGenerators then return "this Macaulay2 fails the package's test of fields with generators";
    B := generatorRing k;
    if not instance(B, PolynomialRing) then return "the field has no generators over QQ or ZZ/p";
    numbers := coefficientRing B;
    if not (isPrimeField numbers or numbers === ZZ and hasParameters k) then
        return "the field is a tower: its generators must lie right above QQ or ZZ/p";
    if (cause := variablesRefusal B) =!= null then return "in the ring of the field's generators, " | cause;
    -- Factory, which finds its inverses and gcds, would end the process.
    if char k >= 2^29 then return "Macaulay2 cannot divide in this field: its characteristic is above 2^29";
    if hasParameters k then (
        if sourceOf k =!= B then "the field consists of the fractions of a quotient ring")
    else if numgens B > 1 then "the field has several algebraic generators: give a primitive element"
    else if #minimalPolynomials k == 0 then "the generator of the field has no minimal polynomial")
