-- Rings, ideals and modules as the 64-bit words that words.hpp and request.hpp read.

integerWords = n -> (
    rest := abs n;
    limbs := while rest > 0 list rest % limbBase do rest = rest >> 64;
    join({if n < 0 then 1 else 0, #limbs}, limbs))

-- Of the raw elements of ZZ or a prime field.
numberWriter = k -> (
    p := char k;
    if k === ZZ then c -> join(integerWords rawToInteger c, integerWords 1)
    else if p == 0 then c -> (q := rawToRational c; join(integerWords numerator q, integerWords denominator q))
    else if instance(k, GaloisField) then c -> {lift(lift(new k from c, ambient k), ZZ) % p}
    else if p < 2^31 then c -> {rawToInteger c % p}
    -- From a residue, rawToInteger takes only 32 bits.
    else c -> {rawToInteger rawLift(raw ZZ, c) % p})

-- A monomial is its number, followed on its first use by its variables and exponents. The engine's
-- own monomials make poor keys: most have the same hash.
monomialWriter = () -> (
    seen := new MutableHashTable;
    m -> if seen#?(factors := rawSparseListFormMonomial m) then seen#factors
        else join(seen#factors = {#seen}, {#factors}, splice factors))

-- The terms over k of each raw polynomial, as its scalars and its monomials. The engine gives them in
-- all the variables of a tower.
termsOver = (k, polynomials) -> (engineRing := raw k; apply(polynomials, f -> rawPairs(engineRing, f)))

termWords = (termLists, scalarWords) -> (
    monomialWords := monomialWriter();
    prepend(#termLists, flatten apply(termLists, (scalars, powers) ->
        prepend(#scalars, flatten toList apply(scalars, powers, (c, m) -> join(scalarWords c, monomialWords m))))))

wordsOverNumbers = (k, polynomials) -> termWords(termsOver(k, polynomials), numberWriter k)

-- The numerators and the denominators of raw elements of k. Only parameters need denominators.
halvesOf = (k, scalars) -> (
    if hasParameters k then (rawNumerator \ scalars, rawDenominator \ scalars)
    else (
        engineRing := raw sourceOf k;
        (apply(scalars, c -> rawLift(engineRing, c)), {})))

polynomialWords = (k, polynomials) -> (
    if isPrimeField k then return wordsOverNumbers(k, raw \ polynomials);
    termLists := termsOver(k, raw \ polynomials);
    (numerators, denominators) := halvesOf(k, splice(first \ termLists));
    numbers := coefficientRing generatorRing k;
    join(termWords(termLists, c -> {}), wordsOverNumbers(numbers, numerators), wordsOverNumbers(numbers, denominators)))

fieldWords = k -> (
    if isPrimeField k then return {0};
    B := generatorRing k;
    prepend(numgens B, wordsOverNumbers(coefficientRing B, raw \ minimalPolynomials k)))

ringWords = (model, order) -> join(
    {char model.Cover, numgens model.Cover, order#0, #order#1},
    apply(order#1, weight -> weight % 2^32),
    model.Field,
    model.Relations)

idealWords = (model, I) -> polynomialWords(coefficientRing model.Cover, first entries generators I)

columnWords = (model, m) -> (
    rows := if reversesPositions model.Cover then reverse entries m else entries m;
    polynomialWords(coefficientRing model.Cover, flatten transpose rows))

-- An ideal is a module of rank 0 to the shim.
operandWords = (model, A, rule) -> (
    if instance(A, Ideal) then prepend(0, idealWords(model, A))
    else join({numgens ambient A, rule}, columnWords(model, generators A), columnWords(model, relations A)))

toArray = words -> ffiPointerValue ffiPointerAddress(
    address uint64, apply(words, n -> ffiIntegerAddress(n, 64, false)))
