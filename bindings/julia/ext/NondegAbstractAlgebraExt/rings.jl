# Polynomial rings and their quotients.

struct PolynomialBridge <: Nondeg.Bridge
    theirs::AA.MPolyRing
    ours::Nondeg.Ring
    field::Union{PrimeField,AlgebraicField,FunctionField}
end

function Nondeg.bridge(theirs::AA.MPolyRing, order)
    field = field_bridge(AA.base_ring(theirs))
    own = order == :any ? :grevlex : order == :ring ? order_name(theirs) : order
    # By position: their names may repeat.
    names = ["x$index" for index in 1:AA.nvars(theirs)]
    PolynomialBridge(theirs, ring_over(field, names, Nondeg.to_order(own)), field)
end

function order_name(ring)
    name = isdefined(AA, :internal_ordering) ? AA.internal_ordering(ring) : AA.ordering(ring)
    name == :degrevlex ? :grevlex : name
end

function Nondeg.to_ours(bridge::PolynomialBridge, f)
    f isa Nondeg.Exact && return bridge.ours(f)
    Nondeg.check_ring(bridge.theirs, f)
    values = our_coefficients(bridge.field, AA.coefficients(f))
    Nondeg.raw_polynomial(bridge.ours, values, collect(AA.exponent_vectors(f)))
end

function Nondeg.to_theirs(bridge::PolynomialBridge, polynomials)
    ring, ours = bridge.theirs, bridge.ours
    element = AA.elem_type(ring)
    isempty(polynomials) && return element[]
    build = ring
    # The constructor of a generic ring sorts the terms, which can take longer than the computation.
    if ring isa AA.Generic.MPolyRing
        polynomials = Nondeg.sorted_for(Nondeg.under(ours, order_name(ring)), polynomials)
        build = (values, vectors) -> fill_terms!(ring(), values, vectors)
    end
    vectors = [Int.(monomial) for monomial in eachcol(first(polynomials).monomials)]
    theirs(f) = build(their_coefficients(bridge.field, f.coefficients), vectors[f.indices .+ 1])
    element[iszero(f) ? zero(ring) : theirs(f) for f in polynomials]
end

function fill_terms!(f, values, vectors)
    AA.fit!(f, length(values))
    for term in eachindex(values)
        AA.set_exponent_vector!(f, term, vectors[term])
        AA.setcoeff!(f, term, values[term])
    end
    f
end

# Their ring is R/Q, and `cover` is the bridge of R.
struct QuotientBridge <: Nondeg.Bridge
    theirs::AA.Ring
    ours::Nondeg.Ring
    cover::PolynomialBridge
end

# Oscar's quotient has no abstract type, and its localizations have a `modulus` too.
is_quotient(ring) = ring isa ResidueRing || nameof(typeof(ring)) == :MPolyQuoRing

function Nondeg.bridge(theirs::AA.Ring, order)
    is_quotient(theirs) && AA.base_ring(theirs) isa AA.MPolyRing ||
        return invoke(Nondeg.bridge, Tuple{Any,Any}, theirs, order)
    cover = Nondeg.bridge(AA.base_ring(theirs), order)
    QuotientBridge(theirs, cover.ours, cover)
end

Nondeg.ring_relations(bridge::QuotientBridge) = Nondeg.generators_of(AA.modulus(bridge.theirs))

function Nondeg.to_ours(bridge::QuotientBridge, f)
    in_quotient = f isa AA.RingElem && parent(f) == bridge.theirs
    Nondeg.to_ours(bridge.cover, !in_quotient ? f : f isa AA.ResElem ? AA.data(f) : AA.lift(f))
end

function Nondeg.to_theirs(bridge::QuotientBridge, polynomials)
    AA.elem_type(bridge.theirs)[bridge.theirs(f) for f in Nondeg.to_theirs(bridge.cover, polynomials)]
end
