-- Reading a result over a field with generators, where each coefficient is a ratio of polynomials in them.

-- Whether the ring of the generators of k has room for the exponents of a result.
coefficientsFit = (k, result) -> isPrimeField k or all({numeratorsField, denominatorsField},
    place -> integerAt(pointerAt(result, place), degreeField) <= safeDegree generatorRing k)

-- Cuts `values`, one for each term of the result, into those of each polynomial.
byPolynomial = (result, values) -> (
    done := 0;
    apply(integersAt(result, lengthsField), n -> tabulate(n, i -> values#((done = done + 1) - 1))))

-- From what the distinct numerators or denominators have become, that of each term.
forEachUse = (halves, distinct) -> apply(integersAt(halves, usesField), i -> distinct#(i - 1))

readAlgebraicNumbers = (k, result) -> (
    numerators := pointerAt(result, numeratorsField);
    forEachUse(numerators, apply(first entries readOverNumbers(generatorRing k, numerators), c -> raw promote(c, k))))

-- For each term a raw multiple of its numerator or denominator, and the factor. Macaulay2 writes
-- rational functions with integers, over QQ too.
readCleared = (B, halves) -> (
    if char B > 0 then return forEachUse(halves, apply(first entries readOverNumbers(B, halves), f -> (raw f, 1)));
    groups := byPolynomial(halves, pack(2, readLongIntegers halves));
    factors := apply(groups, group -> (d := 1; for q in group do if d % q#1 != 0 then d = lcm(d, q#1); d));
    cleared := splice apply(groups, factors, (group, d) -> apply(group, q -> d // q#1 * q#0));
    forEachUse(halves, apply(first entries withNumbers(B, halves, cleared), toList factors, (f, d) -> (raw f, d))))

readRationalFunctions = (k, result) -> (
    (B, field) := (generatorRing k, raw k);
    times := (f, n) -> if n == 1 then f else f * raw n_B;
    apply(readCleared(B, pointerAt(result, numeratorsField)), readCleared(B, pointerAt(result, denominatorsField)),
        (top, bottom) -> rawFraction(field, times(top#0, bottom#1), times(bottom#0, top#1))))

-- By halves, since each sum copies its terms.
balancedSum = (terms, low, high) -> (
    middle := (low + high) // 2;
    if middle == low then terms#low else balancedSum(terms, low, middle) + balancedSum(terms, middle, high))

-- As a row over P. Over these fields the normal form of linearCombinations takes ten times as long.
readOverGenerators = (P, result) -> (
    (k, engineRing) := (coefficientRing P, raw P);
    scalars := (if hasParameters k then readRationalFunctions else readAlgebraicNumbers)(k, result);
    powers := apply(readMonomials(P, result), m -> rawLeadMonomial(numgens P, m));
    terms := apply(scalars, integersAt(result, monomialsField), (c, i) -> rawTerm(engineRing, c, powers#(i - 1)));
    sums := apply(byPolynomial(result, terms), own -> if #own == 0 then raw 0_P else balancedSum(own, 0, #own));
    map(P, rawMatrix1(raw P^1, #sums, sums, 0)))
