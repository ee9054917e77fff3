# Rings. They are plain data, so they can be compared, stored and sent to other processes.

struct Order
    name::Symbol
    parameters::Vector{UInt32}
end

# By the values of `nondeg_order`, from 0.
const ORDERS = (:grevlex, :lex, :weighted, :block)

function to_order(order)
    order isa Order && return order
    order in (:grevlex, :lex) && return Order(order, [])
    if order isa Pair && first(order) in (:weighted, :block)
        all(n -> n isa Integer && 0 < n <= typemax(Int32), last(order)) ||
            throw(ArgumentError("weights and block sizes must be integers from 1 to 2^31-1"))
        return Order(first(order), collect(last(order)))
    end
    throw(ArgumentError("unknown order $(repr(order)): expected :grevlex, :lex, " *
                        ":weighted => weights or :block => sizes"))
end

Base.:(==)(a::Order, b::Order) = a.name == b.name && a.parameters == b.parameters

"""
    Nondeg.Ring

A ring made by [`Nondeg.polynomial_ring`](@ref). Calling it makes a polynomial: `R(3//4)`,
`R("x^2 - y")`, or `R(coefficients, exponent_vectors)`. Text is parsed, never evaluated.
"""
struct Ring
    characteristic::Int
    variables::Vector{String}
    order::Order
end

function Base.:(==)(a::Ring, b::Ring)
    a === b || (a.characteristic, a.variables, a.order) == (b.characteristic, b.variables, b.order)
end

Base.hash(ring::Ring, seed::UInt) = hash((ring.characteristic, ring.variables), seed)
Base.broadcastable(ring::Ring) = Ref(ring)

function Base.show(io::IO, ring::Ring)
    field = ring.characteristic == 0 ? "Q" : "GF($(ring.characteristic))"
    print(io, field, "[", join(ring.variables, ", "), "] under ", ring.order.name)
    isempty(ring.order.parameters) || print(io, " ", Int.(ring.order.parameters))
end

function checked_characteristic(characteristic::Integer)
    0 <= characteristic <= typemax(Int32) && return Int(characteristic)
    throw(ArgumentError("the characteristic must be 0 or a prime below 2^31, not $characteristic"))
end

function send(scope::Scope, ring::Ring)
    names, parameters = ring.variables, ring.order.parameters
    grevlex = own!(scope, :nondeg_ring_free, @call nondeg_ring_new(
        ring.characteristic::UInt64, length(names)::Csize_t, names::Ptr{Cstring})::Handle)
    order = findfirst(==(ring.order.name), ORDERS) - 1
    own!(scope, :nondeg_ring_free, @call nondeg_ring_with_order(
        grevlex::Handle, order::Cint, length(parameters)::Csize_t, parameters::Ptr{UInt32})::Handle)
end

"""
    Nondeg.polynomial_ring(characteristic, names; order = :grevlex) -> (ring, variables)

The polynomial ring over Q (characteristic 0) or over GF(p), for a prime below 2^31. `order` is
`:grevlex`, `:lex`, `:weighted => weights`, or `:block => sizes` to eliminate the first blocks.

```julia
R, (x, y) = Nondeg.polynomial_ring(32003, ["x", "y"]; order = :lex)
```
"""
function polynomial_ring(characteristic::Integer, names; order = :grevlex)
    variables = String[string(name) for name in names]
    ring = Ring(checked_characteristic(characteristic), variables, to_order(order))
    scoped(scope -> send(scope, ring))  # the library judges it
    positions = eachindex(variables)
    one = ring.characteristic == 0 ? Fraction[1] : Int64[1]
    monomials = UInt32[i == j for i in positions, j in positions]
    ring, Polynomial[Polynomial(ring, one, monomials, UInt32[i - 1]) for i in positions]
end
