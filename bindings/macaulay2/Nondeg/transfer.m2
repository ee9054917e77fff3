-- Polynomials to the shim's arrays, and back. Each term costs a step of the interpreter, so this
-- file uses the engine's raw objects, which are several times as fast as the top level.

importFrom_Core {
    "ffiIntegerAddress", "ffiIntegerValue", "ffiPointerAddress", "ffiPointerValue", "ffiStringValue",
    "raw", "rawFromNumber", "rawGBForce", "rawGBMatrixRemainder", "rawMakeMonomial", "rawMatrix1",
    "rawPairs", "rawSchreyerSource", "rawSource", "rawSparseListFormMonomial", "rawSparseMatrix1",
    "rawSubmatrix", "rawTerm", "rawToInteger", "rawToRational", "rawZero"}

limbBase = 2^64

-- The operator .. refuses long ranges.
tabulate = (count, f) -> toSequence apply(count, f)

integerWords = n -> (
    rest := abs n;
    limbs := while rest > 0 list rest % limbBase do rest = rest >> 64;
    join({if n < 0 then 1 else 0, #limbs}, limbs))

coefficientWords = k -> (
    p := char k;
    if p == 0 then c -> (q := rawToRational c; join(integerWords numerator q, integerWords denominator q))
    else if instance(k, GaloisField) then c -> {lift(lift(new k from c, ambient k), ZZ) % p}
    else c -> {rawToInteger c % p})

-- A monomial is its number, followed on its first use by its variables and exponents.
monomialWriter = () -> (
    seen := new MutableHashTable;
    m -> if seen#?m then seen#m else (
        factors := rawSparseListFormMonomial m;
        join(seen#m = {#seen}, {#factors}, splice factors)))

generatorWords = polynomials -> (
    monomialWords := monomialWriter();
    prepend(#polynomials, flatten apply(polynomials, f -> (
        k := coefficientRing ring f;
        scalarWords := coefficientWords k;
        (scalars, powers) := rawPairs(raw k, raw f);
        termWords := apply(scalars, powers, (c, m) -> join(scalarWords c, monomialWords m));
        prepend(#scalars, flatten toList termWords)))))

toArray = words -> ffiPointerValue ffiPointerAddress(
    address uint64, apply(words, n -> ffiIntegerAddress(n, 64, false)))

-- The words of the shim's `Answer`. An array takes three.
errorField = 0; noteField = 1; nodeField = 2; lengthsField = 3; monomialsField = 6
coefficientsField = 9; supportsField = 12; variablesField = 15; exponentsField = 18; limbsField = 21

integerAt = (start, index) -> ffiIntegerValue(start + 8 * index, 64, true)
pointerAt = (start, index) -> ffiPointerValue(start + 8 * index)
stringAt = (start, index) -> if pointerAt(start, index) =!= nullPointer then ffiStringValue(start + 8 * index)

integersAt = (answer, field) -> (
    if (codePoints := stringAt(answer, field + 2)) =!= null then
        return if #codePoints == 0 then () else toSequence utf8 codePoints;
    start := pointerAt(answer, field + 1);
    tabulate(integerAt(answer, field), i -> ffiIntegerValue(start + 8 * i, 64, true)))

checked = returned -> (
    answer := value returned;
    if answer === nullPointer then error "nondeg: out of memory";
    if (message := stringAt(answer, errorField)) =!= null then error("nondeg: ", message);
    if (note := stringAt(answer, noteField)) =!= null then printerr("warning: ", note);
    answer)

readFractions = answer -> (
    sizes := integersAt(answer, coefficientsField);
    start := pointerAt(answer, limbsField);
    nextInteger := count -> (
        n := 0;
        for i from 1 to abs count do n = (n << 64) + ffiIntegerValue(start + 8 * (abs count - i), 64, false);
        start = start + 8 * abs count;
        if count < 0 then -n else n);
    tabulate(#sizes // 2, i -> (
        top := nextInteger sizes#(2 * i);
        top / nextInteger sizes#(2 * i + 1))))

readMonomials = (R, answer) -> (
    factors := toList apply(integersAt(answer, variablesField), integersAt(answer, exponentsField), identity);
    one := raw 1_(coefficientRing R);
    done := 0;
    apply(integersAt(answer, supportsField), count -> (
        done = done + count;
        rawTerm(raw R, one, rawMakeMonomial take(factors, {done - count, done - 1})))))

-- The row (m_1 .. m_n) times a matrix of constants, whose rows are counted from 1. The engine's
-- product copies a polynomial for each term that it adds, but its normal form does not: so we reduce
-- each column by the relations e_i = m_i e_0, which the Schreyer order of (1, m_1 .. m_n) orients.
linearCombinations = (R, powers, rows, columns, scalars, count) -> (
    n := #powers;
    (fromZero, fromOne) := (tabulate(n, identity), tabulate(n, i -> i + 1));
    F := rawSchreyerSource rawMatrix1(raw R^1, n + 1, prepend(raw 1_R, powers), 0);
    rules := rawSparseMatrix1(F, n,
        join(n : 0, fromOne), join(fromZero, fromZero), join(powers, n : raw(-1_R)), 0);
    none := rawZero(raw R^0, rawSource rules, 0);
    reduced := rawGBMatrixRemainder(
        rawGBForce(rules, rules, none, none), rawSparseMatrix1(F, count, rows, columns, scalars, 0));
    everyColumn := tabulate(count, identity);
    assert(rawSubmatrix(reduced, fromOne, everyColumn) == 0);
    row := map(R, rawSubmatrix(reduced, 1 : 0, everyColumn));
    map(R^1, source row, row))

-- As a matrix of one row.
readPolynomials = (R, answer) -> (
    lengths := integersAt(answer, lengthsField);
    if #lengths == 0 then return map(R^1, R^0, 0);
    engineRing := raw R;
    numbers := if char R == 0 then readFractions answer else integersAt(answer, coefficientsField);
    linearCombinations(R, readMonomials(R, answer),
        integersAt(answer, monomialsField),
        splice tabulate(#lengths, j -> lengths#j : j),
        apply(numbers, c -> rawFromNumber(engineRing, c)),
        #lengths))
