-- The one line: hooks on saturate and quotient, and topComponents. An offer of a call ends with our
-- result, or with a string that says why Macaulay2 should do the work itself.

-- On easy modules the two take equally long near this rank, and at 80 we take seven times as long.
largestRank = 24

-- Those of nondegEnable.
hookOptions = new OptionTable from budgetOptions

(servedCalls, provedCalls, declinedCalls, secondsSpent) = (0, 0, new MutableHashTable, 0.)

isMonomial = I -> instance(ring I, PolynomialRing) and all(I_*, f -> size f <= 1)

longElements = "the elements of the finite field are too long"

-- Why Macaulay2 is the faster at A : J, or null.
hostIsFaster = (model, A, J) -> (
    if model.LongElements then longElements
    else if instance(A, Ideal) then (if isMonomial A and isMonomial J then "the ideals are monomial")
    else if numgens ambient A > largestRank then "the rank is above " | toString largestRank)

-- Under grevlex, since Macaulay2 promises no basis.
offerJob = (name, model, A, arguments) -> (
    weights := if instance(A, Ideal) then model.HeftDegrees else {};
    job := runJob(name, model, grevlexOrder model.Cover, A, arguments, weights, hookOptions);
    if (failure := failureOf job.Answer) =!= null then return failure;
    results := resultsOf job.Answer;
    if #results == 0 then "the ideal has no components"
    else if integerAt(first results, degreeField) > model.SafeDegree
        or not coefficientsFit(coefficientRing model.Cover, first results) then "the exponents may not fit the ring"
    else (
        if isProved job.Answer then provedCalls = provedCalls + 1;
        readThinnedResult job))

isPartial = limits -> any(pairs limits, (name, limit) -> limit =!= (options gb)#name)

offerDivision = (name, limits, A, B, isChosen) -> (
    if isPartial limits then return "the call has a limit, such as DegreeLimit";
    if instance(B, Module) then return "the divisor is a module";
    if instance(model := modelOrRefusal ring A, String) then return model;
    if instance(A, Module) and numgens ambient A == 0 then return "the rank is 0";
    J := if instance(B, Ideal) then B else ideal promote(B, ring A);
    if not isChosen and (cause := hostIsFaster(model, A, J)) =!= null then return cause;
    result := offerJob(name, model, A, idealWords(model, J));
    if instance(result, Ideal) and instance(A, MonomialIdeal) and isMonomial J then monomialIdeal result else result)

-- Macaulay2 takes the annihilator of an Ext, which is the top part only in a polynomial ring.
offerTopComponents = I -> (
    if instance(model := modelOrRefusal ring I, String) then return model;
    if model.Cover =!= ring I then return "topComponents is served in polynomial rings over a field only";
    if model.LongElements then return longElements;
    result := offerJob("parts", model, I, {1});
    if instance(result, String) then result else trim result)

-- Makes the offer, and books it.
booked = offer -> (
    (seconds, outcome) := toSequence elapsedTiming offer();
    secondsSpent = secondsSpent + seconds;
    if not instance(outcome, String) then servedCalls = servedCalls + 1
    else declinedCalls#outcome = 1 + if declinedCalls#?outcome then declinedCalls#outcome else 0;
    outcome)

nondegStatistics = () -> new HashTable from {
    "served" => servedCalls, "proved" => provedCalls, "declined" => sum values declinedCalls,
    "reasons" => new Tally from pairs declinedCalls, "seconds" => secondsSpent}

unlessDeclined = outcome -> if not instance(outcome, String) then outcome

automaticHook = key -> (limits, A, B) ->
    unlessDeclined booked(() -> offerDivision(toString key#0, limits, A, B, false))

chosenHook = key -> (limits, A, B) -> (
    outcome := booked(() -> offerDivision(toString key#0, limits, A, B, true));
    if instance(outcome, String) then error("nondeg: ", outcome);
    outcome)

hookKeys = {
    (saturate, Ideal, Ideal), (saturate, Ideal, RingElement), (saturate, Module, Ideal),
    (saturate, Module, RingElement), (quotient, Ideal, Ideal), (quotient, Module, Ideal), (quotient, Module, Module)}

hooksAt = key -> (getHookStore(key, true))#key

-- Macaulay2 has no way to remove a hook, nor to add one that runs only when it is named.
removeHook = (key, strategy) -> (
    store := hooksAt key;
    store.HookPriority = new MutableList from delete(strategy, toList store.HookPriority);
    remove(store.HookAlgorithms, strategy))

if incompatibility === null then
    scan(hookKeys, key -> (hooksAt key).HookAlgorithms#currentPackage = chosenHook key)

-- Macaulay2's own method, while ours stands in for it.
displaced = new MutableHashTable

nondegDisable = () -> (
    hookOptions = new OptionTable from budgetOptions;
    if not displaced#?topComponents then return;
    scan(hookKeys, key -> removeHook(key, "Nondeg"));
    topComponents Ideal := displaced#topComponents;
    remove(displaced, topComponents);)

nondegEnable = budgetOptions >> o -> () -> (
    settingWords o; verbosity o; -- A bad option is an error now, and not within some library.
    nondegDisable();
    hookOptions = o;
    if incompatibility =!= null then return;
    scan(hookKeys, key -> addHook(key, automaticHook key, Strategy => "Nondeg"));
    hosts := displaced#topComponents = lookup(topComponents, Ideal);
    topComponents Ideal := I -> (
        outcome := booked(() -> offerTopComponents I);
        if instance(outcome, String) then hosts I else outcome);)
