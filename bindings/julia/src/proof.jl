# Which results are proved. They are plain vectors or the host's ideals, with no room to say so
# themselves, so we keep a weak reference to each.

struct Proof
    result::WeakRef
    fingerprint::UInt
end

mutable struct Register
    proofs::Dict{UInt,Proof}  # by the result's `objectid`
    sweep_at::Int
end

const PROVED = Register(Dict(), 0)
const PROVED_LOCK = ReentrantLock()

# It changes when a vector is edited.
fingerprint(list::AbstractVector) = foldr(hash, UInt[fingerprint(each) for each in list]; init = UInt(0))
fingerprint(other) = objectid(other)

# Returns `result`, which was made from the `answer` of the library.
function noting_proof(result, question::Symbol, answer::Handle)
    (@call $question(answer::Handle)::Cint) == 0 && return result
    lock(PROVED_LOCK) do
        if length(PROVED.proofs) > PROVED.sweep_at
            filter!(entry -> last(entry).result.value !== nothing, PROVED.proofs)
            PROVED.sweep_at = 2length(PROVED.proofs)
        end
        PROVED.proofs[objectid(result)] = Proof(WeakRef(result), fingerprint(result))
    end
    result
end

"""
    Nondeg.is_proved(result) -> Bool

Whether this ideal or submodule was returned by a call with `deterministic = true`, and so is proved.
Any other answer of Nondeg is very probable. The proof belongs to the object itself: a copy has none,
nor has a vector that was edited, nor what `otherwise` has computed.

```julia
Nondeg.is_proved(Nondeg.saturate(F, G; deterministic = true))
```
"""
function is_proved(result)
    is_ideal = result isa AbstractVector ? !(eltype(result) <: NamedTuple) : adapted(is_ideal_object, result)
    is_ideal || throw(ArgumentError("expected an ideal or a submodule, not a $(typeof(result))"))
    proof = lock(() -> get(PROVED.proofs, objectid(result), nothing), PROVED_LOCK)
    proof !== nothing && proof.result.value === result && proof.fingerprint == fingerprint(result)
end
