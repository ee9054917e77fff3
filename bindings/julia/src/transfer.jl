# Polynomials to the library's arrays, and back. nondeg.h describes the layout.

# On macOS only Julia's own name for the library finds it.
const GMP = isdefined(Base.GMP, :libgmp) ? Base.GMP.libgmp : :libgmp

function push_integer!(sizes::Vector{Int64}, limbs::Vector{UInt64}, integer::BigInt)
    start, count = length(limbs), iszero(integer) ? 0 : cld(ndigits(integer; base = 2), 64)
    resize!(limbs, start + count)
    GC.@preserve limbs ccall((:__gmpz_export, GMP), Handle,
        (Ptr{UInt64}, Ptr{Csize_t}, Cint, Csize_t, Cint, Csize_t, Ref{BigInt}),
        pointer(limbs, start + 1), C_NULL, -1, 8, 0, 0, integer)
    push!(sizes, flipsign(count, Int(sign(integer))))
end

function read_integer(size::Int64, limbs::Ptr{UInt64})
    integer = BigInt()
    ccall((:__gmpz_import, GMP), Cvoid,
        (Ref{BigInt}, Csize_t, Cint, Csize_t, Cint, Csize_t, Ptr{UInt64}),
        integer, abs(size), -1, 8, 0, 0, limbs)
    size < 0 ? -integer : integer
end

function add_generator(ideal::Handle, coefficients::Vector{Int64}, exponents::Matrix{UInt32})
    @call nondeg_ideal_add_terms(ideal::Handle, 1::Csize_t, length(coefficients)::Ref{Csize_t},
        coefficients::Ptr{Int64}, exponents::Ptr{UInt32})
end

function add_generator(ideal::Handle, coefficients::Vector{Fraction}, exponents::Matrix{UInt32})
    sizes, limbs = Int64[], UInt64[]
    for fraction in coefficients
        push_integer!(sizes, limbs, numerator(fraction))
        push_integer!(sizes, limbs, denominator(fraction))
    end
    @call nondeg_ideal_add_fractions(ideal::Handle, 1::Csize_t, length(coefficients)::Ref{Csize_t},
        sizes::Ptr{Int64}, limbs::Ptr{UInt64}, exponents::Ptr{UInt32})
end

function send(scope::Scope, ring::Ring, generators::Vector{Polynomial})
    is_extended(ring) && return send_ratios(scope, ring, generators)
    ideal = own!(scope, :nondeg_ideal_free, @call nondeg_ideal_new(send(scope, ring)::Handle)::Handle)
    foreach(f -> add_generator(ideal, f.coefficients, exponent_matrix(f)), generators)
    ideal
end

function send_ratios(scope::Scope, ring::Ring, generators::Vector{Polynomial})
    ratios, exponents = Ratio[], UInt32[]
    for f in generators
        append!(ratios, f.coefficients)
        append!(exponents, exponent_matrix(f))
    end
    lengths = Csize_t[length(f.indices) for f in generators]
    above = send(scope, coefficient_ring(ring), Polynomial[ratio.numerator for ratio in ratios])
    below = send(scope, coefficient_ring(ring), Polynomial[ratio.denominator for ratio in ratios])
    own!(scope, :nondeg_ideal_free, @call nondeg_ideal_from_ratios(
        send(scope, ring)::Handle, length(lengths)::Csize_t, lengths::Ptr{Csize_t},
        above::Handle, below::Handle, exponents::Ptr{UInt32})::Handle)
end

function send(scope::Scope, f::Polynomial, ring::Ring = f.ring)
    ideal = send(scope, ring, [f])
    own!(scope, :nondeg_polynomial_free, @call nondeg_ideal_generator(ideal::Handle, 0::Csize_t)::Handle)
end

# A view of an array that lasts as long as `terms`.
function lent(::Type{T}, accessor::Symbol, terms::Handle) where {T}
    data = Ref{Handle}()
    count = @call $accessor(terms::Handle, data::Ref{Handle})::Csize_t
    count == 0 ? T[] : unsafe_wrap(Array, Ptr{T}(data[]), Int(count))
end

# The library's fractions are in lowest terms already.
const coprime_fraction = isdefined(Base, :unsafe_rational) ? Base.unsafe_rational : Rational

function read_fractions(terms::Handle)
    sizes, limbs = lent(Int64, :nondeg_terms_sizes, terms), lent(UInt64, :nondeg_terms_limbs, terms)
    fractions = Fraction[]
    next = pointer(limbs)
    for term in 1:2:length(sizes)
        above, below = sizes[term], sizes[term+1]
        middle = next + 8abs(above)
        push!(fractions, coprime_fraction(read_integer(above, next), read_integer(below, middle)))
        next = middle + 8below
    end
    fractions
end

function read_ratios(scope::Scope, own::Ring, terms::Handle)
    above = receive(scope, own, @call nondeg_terms_numerators(terms::Handle)::Handle)
    below = receive(scope, own, @call nondeg_terms_denominators(terms::Handle)::Handle)
    Ratio[Ratio(halves) for halves in zip(above, below)]
end

function receive(scope::Scope, ring::Ring, terms::Handle)
    own!(scope, :nondeg_terms_free, terms)
    coefficients = is_extended(ring) ? read_ratios(scope, coefficient_ring(ring), terms) :
                   ring.characteristic == 0 ? read_fractions(terms) :
                   lent(Int64, :nondeg_terms_coefficients, terms)
    exponents = copy(lent(UInt32, :nondeg_terms_monomials, terms))
    monomials = reshape(exponents, length(ring.variables), :)
    indices = lent(UInt32, :nondeg_terms_monomial_indices, terms)
    polynomials, done = Polynomial[], 0
    for count in lent(Int, :nondeg_terms_lengths, terms)
        range = done+1:done+count
        push!(polynomials, Polynomial(ring, coefficients[range], monomials, indices[range]))
        done += count
    end
    polynomials
end

function receive_ideal(scope::Scope, ring::Ring, ideal::Handle)
    receive(scope, ring, @call nondeg_ideal_terms(ideal::Handle)::Handle)
end

function receive_polynomial(scope::Scope, ring::Ring, polynomial::Handle)
    only(receive(scope, ring, @call nondeg_polynomial_terms(polynomial::Handle)::Handle))
end
