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

function order_name(algebra::Module, ring)
    current = isdefined(algebra, :internal_ordering)
    name = current ? algebra.internal_ordering(ring) : algebra.ordering(ring)
    name == :degrevlex ? :grevlex : name
end

function ring_order(algebra::Module, ring)
    name = order_name(algebra, ring)
    name in (:grevlex, :lex) && return name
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

function sorted_for(ring::Ring, polynomials::Vector{Polynomial})
    all(f -> f.ring == ring, polynomials) && return polynomials
    scoped(scope -> receive_ideal(scope, ring, send(scope, ring, polynomials)))
end

to_theirs(bridge::Bridge{Nothing}, polynomials) = sorted_for(bridge.theirs, polynomials)

function to_theirs(bridge::Bridge{Module}, polynomials)
    algebra, ring, ours = bridge.algebra, bridge.theirs, bridge.ours
    element = algebra.elem_type(ring)
    isempty(polynomials) && return element[]
    build = ring
    # The constructor of a generic ring sorts the terms, which can take longer than the computation.
    order = ring isa algebra.Generic.MPolyRing ? order_name(algebra, ring) : nothing
    if order in (:grevlex, :lex)
        polynomials = sorted_for(Ring(ours.characteristic, ours.variables, to_order(order)), polynomials)
        setters = (algebra.fit!, algebra.set_exponent_vector!, algebra.setcoeff!)
        build = (values, vectors) -> fill_terms!(ring(), values, vectors, setters...)
    end
    field = algebra.base_ring(ring)
    vectors = [Int.(monomial) for monomial in eachcol(first(polynomials).monomials)]
    element[build(map(field, f.coefficients), vectors[f.indices .+ 1]) for f in polynomials]
end

function fill_terms!(f, values, vectors, fit!::F, set_exponents!::E, set_value!::V) where {F,E,V}
    fit!(f, length(values))
    for term in eachindex(values)
        set_exponents!(f, term, vectors[term])
        set_value!(f, term, values[term])
    end
    f
end
