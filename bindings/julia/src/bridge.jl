# The caller's objects and ours. The methods here serve Nondeg's own rings and plain vectors, and
# the extension adds those for AbstractAlgebra's rings, ideals and modules.

# The field `theirs` is the caller's ring, and `ours` the `Ring` to compute in.
abstract type Bridge end

struct OwnBridge <: Bridge
    theirs::Ring
    ours::Ring
end

# `order` is an order, `:ring` for their ring's own, or `:any` if the caller needs no basis.
bridge(theirs::Ring, order) = OwnBridge(theirs, order in (:ring, :any) ? theirs : under(theirs, order))

function bridge(theirs, _)
    decline("this kind of ring", "$theirs is neither a multivariate polynomial ring of Nondeg or " *
                                 "AbstractAlgebra nor a quotient of one")
end

# The generators of Q, if their ring is R/Q.
ring_relations(::Bridge) = Any[]

function to_ours(bridge::OwnBridge, f)
    f isa Number && return bridge.theirs(f)
    check_ring(bridge.theirs, f)
    f
end

to_theirs(bridge::OwnBridge, polynomials) = sorted_for(bridge.theirs, polynomials)

function sorted_for(ring::Ring, polynomials::Vector{Polynomial})
    all(f -> f.ring == ring, polynomials) && return polynomials
    scoped(scope -> receive_ideal(scope, ring, send(scope, ring, polynomials)))
end

# Ideals.

is_ideal_object(_) = false

generators_of(given::Union{AbstractVector,Tuple}) = collect(Any, given)
generators_of(single) = Any[single]

# The order to compute in, if the answer is to be an ideal like this one.
order_for(_, order) = order

ideal_like(_, generators) = generators

# The ring that an argument tells, or `nothing`.
ring_of(::Union{Number,Nothing}) = nothing

function ring_of(f)
    applicable(parent, f) || throw(ArgumentError("expected a polynomial, not a $(typeof(f))"))
    parent(f)
end

function ring_of(list::Union{AbstractVector,Tuple})
    for each in list
        ring = ring_of(each)
        ring === nothing || return ring
    end
end

# Elements of a free module. What is none has the entries `nothing`.

entries_of(vector::AbstractVector) = collect(Any, vector)
entries_of(_) = nothing

vector_like(_, entries) = entries
