# Rings. They are plain data, so they can be compared, stored and sent to other processes.

# The generators of a field over Q or GF(p): parameters, or else one root of a monic polynomial.
struct Extension
    generators::Vector{String}
    minimal::Union{Tuple{Vector,Matrix{UInt32}},Nothing}  # its coefficients and exponents
end

Base.:(==)(a::Extension, b::Extension) = a.generators == b.generators && a.minimal == b.minimal

"""
    Nondeg.Ring

A ring made by [`Nondeg.polynomial_ring`](@ref). Calling it makes a polynomial: `R(3//4)`,
`R("x^2 - y")`, or `R(coefficients, exponent_vectors)`. Text is parsed, never evaluated.
"""
struct Ring
    characteristic::Int64
    variables::Vector{String}
    order::Order
    extension::Union{Extension,Nothing}
end

Ring(characteristic, variables, order = to_order(:grevlex)) = Ring(characteristic, variables, order, nothing)

under(ring::Ring, order) = Ring(ring.characteristic, ring.variables, to_order(order), ring.extension)

is_extended(ring::Ring) = ring.extension !== nothing
is_algebraic(ring::Ring) = is_extended(ring) && ring.extension.minimal !== nothing
has_parameters(ring::Ring) = is_extended(ring) && !is_algebraic(ring)

# Where the numerators and denominators of coefficients lie.
coefficient_ring(ring::Ring) = Ring(ring.characteristic, ring.extension.generators)

function equal_but_for_order(a::Ring, b::Ring)
    a.characteristic == b.characteristic && a.variables == b.variables && a.extension == b.extension
end

Base.:(==)(a::Ring, b::Ring) = a === b || equal_but_for_order(a, b) && a.order == b.order
Base.hash(ring::Ring, seed::UInt) = hash((ring.characteristic, ring.variables), seed)
Base.broadcastable(ring::Ring) = Ref(ring)

function Base.show(io::IO, ring::Ring)
    print(io, ring.characteristic == 0 ? "Q" : "GF($(ring.characteristic))")
    is_extended(ring) && print(io, "(", join(ring.extension.generators, ", "), ")")
    print(io, "[", join(ring.variables, ", "), "]")
    is_algebraic(ring) && print(io, " with ", minimal_polynomial(ring), " = 0,")
    print(io, " under ", ring.order)
end

function checked_characteristic(characteristic::Integer)
    0 <= characteristic <= typemax(Int64) && return Int64(characteristic)
    throw(ArgumentError("the characteristic must be 0 or a prime below 2^63, not $characteristic"))
end

function send(scope::Scope, ring::Ring)
    ordered(grevlex) = own!(scope, :nondeg_ring_free, with_order(grevlex, length(ring.variables), ring.order))
    is_algebraic(ring) && return with_algebraic_ring(ordered, scope, ring)
    plain = send_over_prime_field(scope, ring)
    ordered(has_parameters(ring) ? adjoin_parameters(scope, plain, ring) : plain)
end

function send_over_prime_field(scope::Scope, ring::Ring)
    names = ring.variables
    own!(scope, :nondeg_ring_free, @call nondeg_ring_new(
        ring.characteristic::UInt64, length(names)::Csize_t, names::Ptr{Cstring})::Handle)
end

"""
    Nondeg.polynomial_ring(characteristic, names; order = :grevlex, root, parameters) -> (ring, variables)

The polynomial ring over Q (characteristic 0) or over GF(p), for a prime below 2^63. `order` is
`:grevlex`, `:lex`, `:deglex`, `:weighted => weights`, `:block => sizes` to eliminate the first
blocks, or `:matrix => M`, which compares by the weights in each row of `M` and then by grevlex.

One of two keywords gives the field generators, which `R("a")` then makes into constants of the ring:
- `root = name => text` adjoins a root of an irreducible polynomial, for a number field or GF(p^k).
- `parameters = names` gives the rational functions in these.

```julia
R, (x, y) = Nondeg.polynomial_ring(32003, ["x", "y"]; order = :lex)
R, (x, y) = Nondeg.polynomial_ring(0, ["x", "y"]; root = "a" => "a^2 - 5")
R, (x, y) = Nondeg.polynomial_ring(0, ["x", "y"]; parameters = ["s", "t"])
```
"""
function polynomial_ring(characteristic::Integer, names; order = :grevlex, root = nothing, parameters = [])
    p = checked_characteristic(characteristic)
    ring = Ring(p, strings(names), to_order(order), to_extension(p, root, parameters))
    scoped(scope -> send(scope, ring))  # the library judges it
    positions = eachindex(ring.variables)
    one = stored_coefficients(ring, p == 0 ? Fraction[1] : Int64[1])
    monomials = UInt32[i == j for i in positions, j in positions]
    ring, Polynomial[Polynomial(ring, one, monomials, UInt32[i - 1]) for i in positions]
end

strings(names) = String[string(name) for name in names]
