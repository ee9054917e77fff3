-- Which results the library has proved. They carry a mark, which nothing made from them inherits.

protect Proved

nondegIsProved = method(TypicalValue => Boolean)
nondegIsProved Ideal :=
nondegIsProved Module := A -> A.cache.?Proved
nondegIsProved GroebnerBasis := G -> G.?Proved

-- The result A, with the mark if the answer that it came from is proved.
notingProof = (answer, A) -> (
    if not isProved answer then return A;
    -- trim may give the ambient module, which is not ours to mark.
    if instance(A, Module) and isFreeModule A then A = new Module from (ring A, raw A);
    (if instance(A, GroebnerBasis) then A else A.cache).Proved = true;
    A)
