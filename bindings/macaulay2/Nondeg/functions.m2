-- The computations that a user calls by name.

compute = (name, A, arguments, o) -> (
    model := modelOf ring A;
    runJob(name, model, workingOrder(model, wantsGRevLex o), A, arguments, {}, o))

finalResults = (job, o) -> apply(readResults job, A -> notingProof(job.Answer, (trimming o) A))

onlyResult = (job, o) -> first finalResults(job, o)

nondegenerateLocus = method(Options => idealOptions, TypicalValue => Ideal)
nondegenerateLocus Ideal := o -> I -> onlyResult(compute("locus", I, {}, o), o)
nondegenerateLocus(Ideal, ZZ) := o -> (I, c) -> onlyResult(compute("part", I, {natural("the codimension", c)}, o), o)
nondegenerateLocus List := o -> polynomials -> nondegenerateLocus(ideal polynomials, o)
nondegenerateLocus(List, ZZ) := o -> (polynomials, c) -> nondegenerateLocus(ideal polynomials, c, o)

nondegDecompose = method(Options => append(idealOptions, Limit => infinity), TypicalValue => List)
nondegDecompose Ideal := o -> I -> (
    if o.Limit =!= infinity and natural(Limit, o.Limit) == 0 then return {};
    job := compute("parts", I, {if o.Limit === infinity then 0 else o.Limit}, o);
    finished := finalResults(job, o);
    if numberOf job.Answer == 0 then return finished;
    printerr "warning: the time ran out, and more parts may follow";
    append(finished, null))

-- Where the library has not worked under the order of the ring, gb finishes.
basisOf = (A, o) -> (
    model := modelOf ring A;
    needsMatrix := not wantsGRevLex o and model.NamedOrder === null and model.Unflatten === null;
    order := if needsMatrix then matrixOrder model.Cover;
    if order === null then order = workingOrder(model, wantsGRevLex o);
    job := runJob("basis", model, order, A, {}, {}, o);
    notingProof(job.Answer, gb first readResults job))

nondegGB = method(Options => basisOptions, TypicalValue => GroebnerBasis)
nondegGB Ideal := o -> I -> basisOf(I, o)
nondegGB Module := o -> M -> if numgens ambient M == 0 then gb M else basisOf(image(generators M | relations M), o)

-- The result and the exponent, if the job finds one.
divide = (name, A, J, o) -> (
    if ring J =!= ring A then error "nondeg: expected objects in the same ring";
    if instance(A, Module) and numgens ambient A == 0 then return (A, 0);
    job := compute(name, A, idealWords(modelOf ring A, J), o);
    (onlyResult(job, o), numberOf job.Answer))

nondegSaturate = method(Options => idealOptions)
nondegSaturateWithExponent = method(Options => idealOptions, TypicalValue => Sequence)
nondegQuotient = method(Options => idealOptions)

scan({Ideal, Module}, Kind -> (
    nondegSaturate(Kind, Ideal) := Kind => o -> (A, J) -> first divide("saturate", A, J, o);
    nondegQuotient(Kind, Ideal) := Kind => o -> (A, J) -> first divide("quotient", A, J, o);
    nondegSaturateWithExponent(Kind, Ideal) := o -> (A, J) -> divide("exponent", A, J, o);
    nondegSaturate(Kind, List) := Kind => o -> (A, L) -> fold((B, J) -> nondegSaturate(B, J, o), A, L);
    scan({nondegSaturate, nondegSaturateWithExponent, nondegQuotient}, f -> (
        f(Kind, Number) :=
        f(Kind, RingElement) := o -> (A, g) -> f(A, ideal promote(g, ring A), o);
        f Kind := o -> A -> f(A, ideal vars ring A, o)))))
