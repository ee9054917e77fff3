-- Reading what answer.hpp lays out. Each term costs a step of the interpreter.

-- The words of an `Answer`, then of `Polynomials`, where an array takes three.
(errorField, noteField, numberField, resultsField, provedField) = (0, 1, 2, 3, 4)
(nextField, degreeField, lengthsField, monomialsField, coefficientsField) = (0, 1, 2, 5, 8)
(variablesField, exponentsField, factorsField, powersField, productsField, limbsField) = (11, 14, 17, 20, 23, 26)
(numeratorsField, denominatorsField, usesField) = (27, 28, 29)

-- The operator .. refuses long ranges.
tabulate = (count, f) -> toSequence apply(count, f)

integerAt = (start, index) -> ffiIntegerValue(start + 8 * index, 64, true)
pointerAt = (start, index) -> ffiPointerValue(start + 8 * index)
stringAt = (start, index) -> if pointerAt(start, index) =!= nullPointer then ffiStringValue(start + 8 * index)

integersAt = (result, field) -> (
    if (codePoints := stringAt(result, field + 2)) =!= null then
        return if #codePoints == 0 then () else toSequence utf8 codePoints;
    start := pointerAt(result, field + 1);
    tabulate(integerAt(result, field), i -> ffiIntegerValue(start + 8 * i, 64, true)))

failureOf = answer -> if answer === nullPointer then "out of memory" else stringAt(answer, errorField)

checked = answer -> (
    if (message := failureOf answer) =!= null then error("nondeg: ", message);
    if (note := stringAt(answer, noteField)) =!= null then printerr("warning: ", note);
    answer)

numberOf = answer -> integerAt(answer, numberField)

isProved = answer -> integerAt(answer, provedField) == 1

resultsOf = answer -> (
    result := pointerAt(answer, resultsField);
    while result =!= nullPointer list result do result = pointerAt(result, nextField))

-- Over QQ, the numerator and the denominator of each term in turn.
readLongIntegers = result -> (
    start := pointerAt(result, limbsField);
    apply(integersAt(result, coefficientsField), count -> (
        after := start + 8 * abs count;
        n := ffiIntegerValue(after + -8, 64, false);
        for i from 2 to abs count do n = (n << 64) + ffiIntegerValue(after + -8 * i, 64, false);
        start = after;
        if count < 0 then -n else n)))

readNumbers = (P, result) -> (
    if char P > 0 then return integersAt(result, coefficientsField);
    integers := readLongIntegers result;
    tabulate(#integers // 2, i -> integers#(2 * i) / integers#(2 * i + 1)))

-- The shim counts powers and products from 1.
readMonomials = (P, result) -> (
    powers := prepend(null,
        apply(integersAt(result, variablesField), integersAt(result, exponentsField), (i, e) -> (raw P_i)^e));
    steps := (integersAt(result, factorsField), integersAt(result, powersField));
    products := new MutableList from (#steps#0 + 2 : raw 1_P);
    done := 1;
    scan(steps#0, steps#1, (factor, power) -> products#(done = done + 1) = products#factor * powers#power);
    apply(integersAt(result, productsField), i -> products#i))

-- The row (m_1 .. m_n) times a matrix of constants, whose rows are counted from 1. The engine's
-- product copies a polynomial for each term that it adds, but its normal form does not: so we reduce
-- each column by the relations e_i = m_i e_0, which the Schreyer order of (1, m_1 .. m_n) orients.
linearCombinations = (P, powers, rows, columns, scalars, count) -> (
    n := #powers;
    (fromZero, fromOne) := (tabulate(n, identity), tabulate(n, i -> i + 1));
    F := rawSchreyerSource rawMatrix1(raw P^1, n + 1, prepend(raw 1_P, powers), 0);
    rules := rawSparseMatrix1(F, n,
        join(n : 0, fromOne), join(fromZero, fromZero), join(powers, n : raw(-1_P)), 0);
    none := rawZero(raw P^0, rawSource rules, 0);
    reduced := rawGBMatrixRemainder(
        rawGBForce(rules, rules, none, none), rawSparseMatrix1(F, count, rows, columns, scalars, 0));
    everyColumn := tabulate(count, identity);
    assert(rawSubmatrix(reduced, fromOne, everyColumn) == 0);
    row := map(P, rawSubmatrix(reduced, 1 : 0, everyColumn));
    map(P^1, source row, row))

-- The polynomials of a result as a row over P, given a number for each term.
withNumbers = (P, result, numbers) -> (
    (engineRing, lengths) := (raw P, integersAt(result, lengthsField));
    linearCombinations(P, readMonomials(P, result), integersAt(result, monomialsField),
        splice tabulate(#lengths, j -> lengths#j : j), apply(numbers, c -> rawFromNumber(engineRing, c)), #lengths))

readOverNumbers = (P, result) -> withNumbers(P, result, readNumbers(P, result))

-- As a matrix of one row.
readRow = (model, result) -> (
    (R, P) := (model.ring, model.Cover);
    if integerAt(result, monomialsField) == 0 then map(R^1, R^(integerAt(result, lengthsField)), 0)
    else fromCover(model, (if isPrimeField coefficientRing P then readOverNumbers else readOverGenerators)(P, result)))

-- As a matrix with the target F.
readColumns = (model, F, result) -> (
    (R, rank, row) := (model.ring, numgens F, readRow(model, result));
    m := reshape(R^rank, R^(numcols row // rank), row);
    map(F, , if reversesPositions model.Cover then m^(reverse toList(0 ..< rank)) else m))
