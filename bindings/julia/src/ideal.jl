# The computations on ideals, which are given as vectors of generators.

generators_of(given::Union{AbstractVector,Tuple}) = collect(Any, given)
generators_of(single) = Any[single]

function common_ring(generators::Vector{Any})
    index = findfirst(f -> !(f isa Number), generators)
    index === nothing &&
        throw(ArgumentError("no polynomial tells the ring: pass it with the keyword `ring`"))
    f = generators[index]
    applicable(parent, f) || throw(ArgumentError("expected a polynomial, not a $(typeof(f))"))
    parent(f)
end

function compute(job::Symbol, ideals::Vector{Vector{Any}}; order, ring = nothing, options...)
    rings = bridge(ring === nothing ? common_ring(reduce(vcat, ideals)) : ring, order)
    scoped() do scope
        sent = [send(scope, rings.ours, Polynomial[to_ours(rings, f) for f in F]) for F in ideals]
        basis = with_options(scope; options...) do settings
            answer = if length(sent) == 1
                @call $job(sent[1]::Handle, settings::Handle)::Handle
            else
                @call $job(sent[1]::Handle, sent[2]::Handle, settings::Handle)::Handle
            end
            own!(scope, :nondeg_ideal_free, answer)
        end
        note = @call nondeg_ideal_note(basis::Handle)::Handle
        note == C_NULL || @warn take_string(scope, note) _file = nothing _module = nothing
        to_theirs(rings, receive_ideal(scope, rings.ours, basis))
    end
end

"""
    nondegenerate_locus(F; options...)

The intersection of the primary components of the ideal of `F` at its minimal primes of codimension
`length(F)`. Generators count as given, zero and repeated ones too, and either makes the locus empty.

`F` is a vector of polynomials of Nondeg or of AbstractAlgebra, over Q or GF(p). The result is a
vector in the same ring: the reduced Gröbner basis under `order`, empty for the zero ideal.

# Options
- `order`: as in [`Nondeg.polynomial_ring`](@ref), or `:ring`. The default is the ring's own order
  for Nondeg's polynomials and `:grevlex` for AbstractAlgebra's.
- `method = :auto`, `:tree` or `:blackbox`. All give the same answer.
- `seed`: fixes the random choices. `deterministic = true` forbids those that could affect the answer.
- `threads = 0`: the most threads to use; 0 is one per core.
- `timeout` in seconds and `max_memory` in bytes: past either, a [`NondegError`](@ref) is thrown.
- `progress`: `true` to print it, or a function of a named tuple with the fields `phase`, `equation`,
  `equations`, `degree`, `rows`, `columns` and `primes`. An exception from it ends the call.
- `ring`: needed only if no polynomial is given.

# Example
```julia
R, (x, y, z) = Nondeg.polynomial_ring(0, ["x", "y", "z"])
nondegenerate_locus([x * y, x * z]) == [z, y]
```
"""
function nondegenerate_locus(F; order = :any, options...)
    compute(:nondeg_locus, [generators_of(F)]; order = order, options...)
end

"""
    Nondeg.groebner_basis(F; order = :ring, options...)

The reduced Gröbner basis of `F`, by default under the order of its ring. The options are those of
[`nondegenerate_locus`](@ref).
"""
function groebner_basis(F; order = :ring, options...)
    compute(:nondeg_groebner_basis, [generators_of(F)]; order = order, options...)
end

"""
    Nondeg.saturate(F, G; options...)

The saturation I : J^∞, where `F` generates I, and `G`, a polynomial or a vector, generates J. The
result and the options are as for [`nondegenerate_locus`](@ref).
"""
function saturate(F, G; order = :any, options...)
    compute(:nondeg_saturate, [generators_of(F), generators_of(G)]; order = order, options...)
end

"""
    Nondeg.quotient(F, G; options...)

The quotient I : J, with the arguments of [`Nondeg.saturate`](@ref).
"""
function quotient(F, G; order = :any, options...)
    compute(:nondeg_quotient, [generators_of(F), generators_of(G)]; order = order, options...)
end
