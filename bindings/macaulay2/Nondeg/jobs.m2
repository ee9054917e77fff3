-- One computation: the order to work under, the call, and its results as ideals or modules.

shimCompute = foreignFunction(shim, "shim_compute", voidstar, {charstar, charstar, int, voidstar, voidstar})

-- `cell` is null, or memory that holds a tree.
callShim = (name, model, order, cell, operands, o) -> value shimCompute(
    name, methodName o, verbosity o, cell, toArray join(ringWords(model, order), settingWords o, operands))

-- The order in which a job works unless it is told to spare the conversion from grevlex.
workingOrder = (model, sparing) -> (
    if sparing or model.NamedOrder === null then grevlexOrder model.Cover else model.NamedOrder)

-- A job that has run on the ideal or module A, well or not.
Job = new Type of HashTable
protect \ {Answer, Operand, RingModel, KeepsOrder}

-- Macaulay2 trims a basis of this many terms in no time. It is slow over frac and toField.
quicklyTrimmed = k -> if isPrimeField k or instance(k, GaloisField) then 1000 else 30

-- With `weights`, a large first result may be followed by a few of its elements that generate it.
runJob = (name, model, order, A, arguments, weights, o) -> (
    keepsOrder := order === model.NamedOrder or order#0 == matrixKind;
    rule := termFirst;
    if instance(A, Module) then (
        hostsRule := positionRule model.Cover;
        if name == "basis" and hostsRule =!= null then rule = hostsRule;
        keepsOrder = keepsOrder and rule === hostsRule and not A.?relations and schreyerOrder ambient A == 0);
    operands := join(
        {#weights}, weights, {quicklyTrimmed coefficientRing model.Cover}, operandWords(model, A, rule), arguments);
    new Job from {
        Operand => A, RingModel => model, KeepsOrder => keepsOrder,
        Answer => callShim(name, model, order, nullPointer, operands, o)})

toIdeal = (row, isBasis) -> (
    I := ideal row;
    if isBasis then installBasis(generators I, () -> generators I, false);
    I)

toSubquotient = (m, M, isBasis) -> (
    N := subquotient(m, if M.?relations then M.relations);
    if isBasis then installBasis(generators N, () -> generators N, false);
    N)

-- Each is of the kind of the operand.
readResults = job -> apply(resultsOf checked job.Answer, result -> (
    A := job.Operand;
    if instance(A, Ideal) then toIdeal(readRow(job.RingModel, result), job.KeepsOrder)
    else toSubquotient(readColumns(job.RingModel, ambient A, result), A, job.KeepsOrder)))

-- The first result, from few generators if the job has found them. Its basis is read on demand.
readThinnedResult = job -> (
    results := resultsOf checked job.Answer;
    if #results == 1 then return first readResults job;
    few := readRow(job.RingModel, last results);
    if not job.KeepsOrder then return ideal few;
    -- This scales and sorts them as trim would.
    I := ideal sort(generators forceGB few, DegreeOrder => Ascending);
    installBasis(generators I, () -> readRow(job.RingModel, first results), true);
    I)
