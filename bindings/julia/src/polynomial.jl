# Polynomials: making, reading and comparing them.

const Fraction = Rational{BigInt}
const Exact = Union{Integer,Rational}

"""
    Nondeg.Polynomial

A polynomial of a [`Nondeg.Ring`](@ref), with `+`, `-`, `*`, `^`, and `/` by a constant. Read it with
[`Nondeg.coefficients`](@ref) and [`Nondeg.exponent_vectors`](@ref); `parent` gives its ring.
"""
struct Polynomial
    ring::Ring
    coefficients::Vector       # of Int64, Fraction or Ratio
    monomials::Matrix{UInt32}  # one in each column; a basis shares one matrix
    indices::Vector{UInt32}    # each term's column, from 0
end

# An element of a field with generators, as two polynomials of the coefficient ring.
const Ratio = NamedTuple{(:numerator, :denominator),Tuple{Polynomial,Polynomial}}

"""
    Nondeg.coefficients(f)

The coefficients, the leading one first: `Int64` from 1 to p - 1, or `Rational{BigInt}` over Q. Over a
field with generators, each is a named tuple of a `numerator` and a `denominator`, which are
polynomials in the generators. With a `root`, the denominator is 1.
"""
coefficients(f::Polynomial) = copy(f.coefficients)

"""
    Nondeg.exponent_vectors(f)

The exponents of each term, in the order of [`Nondeg.coefficients`](@ref).
"""
exponent_vectors(f::Polynomial) = [Int.(view(f.monomials, :, index + 1)) for index in f.indices]

exponent_matrix(f::Polynomial) = f.monomials[:, f.indices .+ 1]

# Terms as they come, fit only to be sent: the library sorts, adds and reduces them.
function raw_polynomial(ring::Ring, coefficients, exponents::Matrix{UInt32})
    size(exponents) == (length(ring.variables), length(coefficients)) ||
        throw(ArgumentError("expected one vector of exponents for each coefficient"))
    indices = collect(UInt32, 0:size(exponents, 2)-1)
    Polynomial(ring, stored_coefficients(ring, coefficients), exponents, indices)
end

function stored_coefficients(ring::Ring, coefficients)
    is_extended(ring) && return Ratio[to_ratio(coefficient_ring(ring), c) for c in coefficients]
    coefficients isa Vector{Int64} ? coefficients : Fraction[c for c in coefficients]
end

to_ratio(own::Ring, number::Exact) = Ratio((own(number), one(own)))

function to_ratio(own::Ring, ratio::Ratio)
    foreach(half -> check_ring(own, half), ratio)
    ratio
end

function raw_polynomial(ring::Ring, coefficients, vectors)
    variables = length(ring.variables)
    all(v -> length(v) == variables, vectors) ||
        throw(ArgumentError("expected $variables exponents in each vector"))
    all(v -> all(e -> 0 <= e <= typemax(Int32), v), vectors) ||
        throw(ArgumentError("an exponent must be from 0 to 2^31-1"))
    exponents = UInt32[vector[i] for i in 1:variables, vector in vectors]
    raw_polynomial(ring, coefficients, exponents)
end

function (ring::Ring)(coefficients::AbstractVector, exponents)
    all(c -> c isa Exact || c isa Ratio && is_extended(ring), coefficients) ||
        throw(ArgumentError("coefficients must be exact elements of the field, not floating-point"))
    raw = raw_polynomial(ring, coefficients, exponents)
    scoped(scope -> only(receive_ideal(scope, ring, send(scope, ring, [raw]))))
end

(ring::Ring)(constant::Number) = ring([constant], zeros(UInt32, length(ring.variables), 1))

function (ring::Ring)(text::AbstractString)
    scoped() do scope
        parsed = @call nondeg_polynomial_parse(send(scope, ring)::Handle, text::Cstring)::Handle
        receive_polynomial(scope, ring, own!(scope, :nondeg_polynomial_free, parsed))
    end
end

function check_ring(ring, f)
    applicable(parent, f) && !(f isa AbstractArray) ||
        throw(ArgumentError("expected a polynomial, not a $(typeof(f))"))
    parent(f) == ring && return
    throw(NondegError(:ring_mismatch, "a polynomial belongs to $(parent(f)), not to $ring"))
end

function Base.:(==)(f::Polynomial, g::Polynomial)
    f.ring == g.ring && exponent_matrix(f) == exponent_matrix(g) || return false
    # Only in an answer are rational functions sure to be in lowest terms.
    f.coefficients == g.coefficients || has_parameters(f.ring) && iszero(f - g)
end

function Base.hash(f::Polynomial, seed::UInt)
    hash((f.ring, has_parameters(f.ring) ? nothing : f.coefficients, exponent_matrix(f)), seed)
end

Base.parent(f::Polynomial) = f.ring
Base.zero(ring::Ring) = ring(0)
Base.one(ring::Ring) = ring(1)
Base.zero(f::Polynomial) = zero(f.ring)
Base.one(f::Polynomial) = one(f.ring)
Base.iszero(f::Polynomial) = isempty(f.indices)
Base.broadcastable(f::Polynomial) = Ref(f)

function Base.show(io::IO, f::Polynomial)
    print(io, scoped() do scope
        take_string(scope, @call nondeg_polynomial_text(send(scope, f)::Handle)::Handle)
    end)
end
