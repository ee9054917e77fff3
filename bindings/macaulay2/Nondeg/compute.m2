-- The computations on ideals, and their options.

shimCompute = foreignFunction(shim, "shim_compute", voidstar, {charstar, charstar, int, voidstar, voidstar})

callOptions = {
    Strategy => null, Seed => null, ThreadLimit => 0, Deterministic => false,
    TimeLimit => infinity, MemoryLimit => infinity, Verbose => false}
basisOptions = append(callOptions, MonomialOrder => null)
idealOptions = append(basisOptions, MinimalGenerators => false)

natural = (name, n) -> (
    if instance(n, ZZ) and 0 <= n and n < limbBase then n
    else error("nondeg: expected ", toString name, " to be an integer from 0 to 2^64-1"))

flag = (name, truth) -> (
    if not instance(truth, Boolean) then error("nondeg: expected ", toString name, " to be true or false");
    if truth then 1 else 0)

microseconds = seconds -> (
    if seconds === infinity then return 0;
    if not member(class seconds, {ZZ, QQ, RR}) or not seconds > 0 then
        error "nondeg: expected TimeLimit to be a positive number of seconds";
    ceiling min(10^6 * seconds, limbBase - 1))

settingWords = o -> join(
    if o.Seed === null then {0} else {1, natural(Seed, o.Seed)},
    {natural(ThreadLimit, o.ThreadLimit), flag(Deterministic, o.Deterministic), microseconds o.TimeLimit,
        if o.MemoryLimit === infinity then 0 else natural(MemoryLimit, o.MemoryLimit)})

-- The strategies of saturate and quotient are accepted, so that a call needs only a new name.
methodName = strategy -> (
    name := toString strategy;
    if member(name, {"null", "Bayer", "Eliminate", "GRevLex", "Iterate", "Linear", "Monomial", "Quotient"})
    then "auto" else name)

-- `cell` is null, or memory that holds a tree.
request = (job, R, ringWords, cell, operandWords, o) -> readPolynomials(R, checked shimCompute(
    job, methodName o.Strategy, max(flag(Verbose, o.Verbose), min(gbTrace, 1)), cell,
    toArray join(ringWords, settingWords o, operandWords)))

-- forceGB also declares a basis to be a minimal set of generators, which would mislead mingens and
-- trim. This kind of basis works them out when it is asked.
ForcedBasis = new Type of GroebnerBasis
mingens ForcedBasis := o -> G -> (
    m := gens G;
    mingens gb(map(target m, source m, entries m), StopWithMinimalGenerators => true))

installBasis = m -> (
    G := forceGB m;
    for key in keys m.cache do if m.cache#key === G then m.cache#key = newClass(ForcedBasis, G))

toIdeal = (row, isBasis) -> (
    I := ideal row;
    if isBasis then installBasis gens I;
    I)

compute = (job, ideals, o) -> (
    R := ring first ideals;
    if any(ideals, J -> ring J =!= R) then error "nondeg: expected objects in the same ring";
    (ringWords, keepsOrder) := describeRing(R, o.MonomialOrder);
    operands := flatten apply(ideals, J -> generatorWords first entries gens J);
    I := toIdeal(request(job, R, ringWords, nullPointer, operands, o), keepsOrder);
    if o.?MinimalGenerators and flag(MinimalGenerators, o.MinimalGenerators) == 1 then trim I else I)

nondegenerateLocus = method(Options => idealOptions, TypicalValue => Ideal)
nondegenerateLocus Ideal := o -> I -> compute("locus", {I}, o)
nondegenerateLocus List := o -> polynomials -> nondegenerateLocus(ideal polynomials, o)

nondegGB = method(Options => basisOptions, TypicalValue => GroebnerBasis)
nondegGB Ideal := o -> I -> gb compute("basis", {I}, o)

principal = (I, f) -> ideal promote(f, ring I)

nondegSaturate = method(Options => idealOptions, TypicalValue => Ideal)
nondegSaturate(Ideal, Ideal) := o -> (I, J) -> compute("saturate", {I, J}, o)
nondegSaturate(Ideal, Number) :=
nondegSaturate(Ideal, RingElement) := o -> (I, f) -> nondegSaturate(I, principal(I, f), o)
nondegSaturate(Ideal, List) := o -> (I, L) -> fold((K, J) -> nondegSaturate(K, J, o), I, L)
nondegSaturate Ideal := o -> I -> nondegSaturate(I, ideal vars ring I, o)

nondegQuotient = method(Options => idealOptions, TypicalValue => Ideal)
nondegQuotient(Ideal, Ideal) := o -> (I, J) -> compute("quotient", {I, J}, o)
nondegQuotient(Ideal, Number) :=
nondegQuotient(Ideal, RingElement) := o -> (I, f) -> nondegQuotient(I, principal(I, f), o)
