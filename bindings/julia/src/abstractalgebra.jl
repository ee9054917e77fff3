# The caller's ring and ours. AbstractAlgebra is no dependency: whoever holds one of its
# polynomials has loaded it, so we look it up then, and use only its public interface.

const ABSTRACT_ALGEBRA =
    Base.PkgId(Base.UUID("c3fe647b-3220-5bb0-a1ea-a7954cac585d"), "AbstractAlgebra")

# `theirs` is the caller's ring, and `ours` the one to compute in. `algebra` is AbstractAlgebra, or
# nothing if their ring is a `Ring`.
struct Bridge{Algebra<:Union{Module,Nothing}}
    algebra::Algebra
    theirs::Any
    ours::Ring
end

# `order` is an order, `:ring` for their ring's own, or `:any` if the caller needs no basis.
function bridge(theirs::Ring, order)
    own = order in (:ring, :any) ? theirs.order : to_order(order)
    Bridge(nothing, theirs, Ring(theirs.characteristic, theirs.variables, own))
end

function bridge(theirs, order)
    algebra = get(Base.loaded_modules, ABSTRACT_ALGEBRA, nothing)
    algebra !== nothing && theirs isa algebra.MPolyRing ||
        throw(ArgumentError("$theirs is not a multivariate polynomial ring of Nondeg or " *
                            "AbstractAlgebra; quotient rings and local rings are not supported"))
    characteristic = prime_field_characteristic(algebra, algebra.base_ring(theirs))
    own = order == :any ? :grevlex : order == :ring ? ring_order(algebra, theirs) : order
    # By position: their names may repeat.
    names = ["x$index" for index in 1:algebra.nvars(theirs)]
    Bridge(algebra, theirs, Ring(characteristic, names, to_order(own)))
end

function ring_order(algebra::Module, ring)
    current = isdefined(algebra, :internal_ordering)
    name = current ? algebra.internal_ordering(ring) : algebra.ordering(ring)
    name == :degrevlex && return :grevlex
    name == :lex && return :lex
    throw(ArgumentError("cannot compute a basis under the ring's order $(repr(name)): " *
                        "choose another with the keyword `order`"))
end

function prime_field_characteristic(algebra::Module, field)
    if field isa algebra.FinField
        algebra.degree(field) == 1 ||
            throw(ArgumentError("the coefficients lie in an extension field, $field: use Q or GF(p)"))
        return checked_characteristic(BigInt(algebra.characteristic(field)))
    end
    # Q has no abstract type: these are its names in AbstractAlgebra and in Nemo.
    field isa algebra.Rationals && return 0
    nameof(typeof(field)) in (:QQField, :FlintRationalField) && return 0
    cause = algebra.elem_type(field) <: AbstractFloat ? "are floating-point numbers" :
            field isa algebra.FracField ? "have parameters" : "do not form a prime field"
    throw(ArgumentError("the coefficients, in $field, $cause: use Q or GF(p)"))
end

function to_ours(bridge::Bridge{Nothing}, f)
    f isa Number && return bridge.theirs(f)
    check_ring(bridge.theirs, f)
    f
end

function to_ours(bridge::Bridge{Module}, f)
    algebra = bridge.algebra
    f isa Exact && return bridge.ours(f)
    check_ring(bridge.theirs, f)
    values = if bridge.ours.characteristic == 0
        Fraction[BigInt(numerator(c)) // BigInt(denominator(c)) for c in algebra.coefficients(f)]
    else
        Int64[residue(algebra, c) for c in algebra.coefficients(f)]
    end
    raw_polynomial(bridge.ours, values, collect(algebra.exponent_vectors(f)))
end

function residue(algebra::Module, element)
    applicable(algebra.lift, element) && return BigInt(algebra.lift(element))
    # Nemo's general finite fields lift only to a named ring of integers.
    BigInt(algebra.lift(parentmodule(typeof(element)).ZZ, element))
end

function to_theirs(bridge::Bridge{Nothing}, polynomials::Vector{Polynomial})
    ring = bridge.theirs
    ring == bridge.ours && return polynomials
    scoped(scope -> receive_ideal(scope, ring, send(scope, ring, polynomials)))
end

function to_theirs(bridge::Bridge{Module}, polynomials::Vector{Polynomial})
    algebra, ring = bridge.algebra, bridge.theirs
    result = algebra.elem_type(ring)[]
    isempty(polynomials) && return result
    shared = first(polynomials).monomials
    vectors = [Int.(monomial) for monomial in eachcol(shared)]
    for f in polynomials
        push!(result, build(ring, algebra.base_ring(ring), f.coefficients, vectors, f.indices))
    end
    result
end

# A function of its own, so that its loops are compiled for their ring's types.
build(ring, field, values, vectors, indices) = ring(map(field, values), vectors[indices .+ 1])
