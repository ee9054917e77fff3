# Which fields are served, and their elements on the way to ours and back.

struct PrimeField
    theirs::AA.Ring
    characteristic::Int64
end

# Their `polynomials` in the generators of a field, and our `ring` of the same.
struct Generators
    polynomials::AA.Ring
    ring::Nondeg.Ring
    one::Nondeg.Polynomial
end

struct AlgebraicField
    theirs::AA.Ring
    generators::Generators
    minimal::AA.RingElem
end

struct FunctionField
    theirs::AA.Ring
    generators::Generators
    fractions::AA.FracField
end

# Older versions of AbstractAlgebra have other names.
const IS_RENAMED = isdefined(AA, :residue_ring)
const Univariate = IS_RENAMED ? AA.PolyRingElem : AA.PolyElem
const ResidueField = IS_RENAMED ? AA.ResidueField : AA.ResField
const ResidueRing = IS_RENAMED ? AA.ResidueRing : AA.ResRing

# Q and Z have no abstract types: these are their names in AbstractAlgebra and in Nemo.
is_rationals(ring) = ring isa AA.Rationals || nameof(typeof(ring)) in (:QQField, :FlintRationalField)
is_integers(ring) = ring isa AA.Integers || nameof(typeof(ring)) in (:ZZRing, :FlintIntegerRing)

# The degree would not tell: it is relative, in a tower of fields.
is_prime_field(ring) = is_rationals(ring) || ring isa AA.FinField && AA.order(ring) == AA.characteristic(ring)

unserved(field, reason) = Nondeg.decline(reason, "they lie in $field")

function field_bridge(field)
    is_prime_field(field) && return PrimeField(field, served_characteristic(field))
    fractions = field isa AA.Generic.RationalFunctionField ? field.fraction_field : field
    fractions isa AA.FracField && return function_field(field, fractions)
    minimal = defining_polynomial(field)
    minimal isa Univariate && return algebraic_field(field, minimal)
    unserved(field, AA.elem_type(field) <: AbstractFloat ? "floating-point coefficients" :
                    field isa AA.Field ? "coefficients in this kind of field" :
                    "coefficients that do not form a field")
end

function served_characteristic(ring)
    characteristic = BigInt(AA.characteristic(ring))
    characteristic <= typemax(Int64) || unserved(ring, "coefficients modulo a prime beyond 2^63")
    Int64(characteristic)
end

function defining_polynomial(field)
    field isa ResidueField && return AA.modulus(field)
    home = parentmodule(typeof(field))
    field isa Union{AA.FinField,AA.SimpleNumField} && isdefined(home, :defining_polynomial) || return
    home.defining_polynomial(field)
end

function algebraic_field(field, minimal)
    is_prime_field(AA.base_ring(minimal)) || unserved(field, "coefficients in a tower of fields")
    field isa ResidueField || applicable(AA.lift, parent(minimal), one(field)) ||
        unserved(field, "coefficients in this kind of field")
    AlgebraicField(field, Generators(parent(minimal), ["a"]), minimal)
end

function function_field(field, fractions)
    polynomials = AA.base_ring(fractions)
    polynomials isa Union{AA.PolyRing,AA.MPolyRing} || unserved(field, "coefficients in this kind of field")
    numbers = AA.base_ring(polynomials)
    is_prime_field(numbers) || is_integers(numbers) || unserved(field, "coefficients in a tower of fields")
    count = polynomials isa AA.PolyRing ? 1 : AA.nvars(polynomials)
    FunctionField(field, Generators(polynomials, ["t$index" for index in 1:count]), fractions)
end

function Generators(polynomials::AA.Ring, names::Vector{String})
    ring = Nondeg.Ring(served_characteristic(AA.base_ring(polynomials)), names)
    Generators(polynomials, ring, one(ring))
end

# Our ring over their field.

ring_over(field::PrimeField, names, order) = Nondeg.Ring(field.characteristic, names, order)

function ring_over(field::FunctionField, names, order)
    own = field.generators.ring
    Nondeg.Ring(own.characteristic, names, order, Nondeg.Extension(own.variables, nothing))
end

function ring_over(field::AlgebraicField, names, order)
    own, raw = field.generators.ring, our_polynomial(field.generators, field.minimal)
    extension = Nondeg.extension_by_root(own(raw.coefficients, raw.monomials))
    ring = Nondeg.Ring(own.characteristic, names, order, extension)
    try
        Nondeg.scoped(scope -> Nondeg.send(scope, ring))
    catch failure
        failure isa Nondeg.NondegError && failure.kind == :limit || rethrow()
        Nondeg.decline("coefficients in a field of too high a degree", failure.message)
    end
    ring
end

# Their elements to ours.

our_coefficients(field::PrimeField, elements) = our_numbers(field.characteristic, elements)

function our_coefficients(field::AlgebraicField, elements)
    own = field.generators
    lifted(c) = field.theirs isa ResidueField ? AA.data(c) : AA.lift(own.polynomials, c)
    Nondeg.Ratio[Nondeg.Ratio((our_polynomial(own, lifted(c)), own.one)) for c in elements]
end

function our_coefficients(field::FunctionField, elements)
    ours(half) = our_polynomial(field.generators, half)
    Nondeg.Ratio[Nondeg.Ratio((ours(numerator(c, false)), ours(denominator(c, false)))) for c in elements]
end

function our_numbers(characteristic, numbers)
    characteristic == 0 || return Int64[residue(c) for c in numbers]
    Nondeg.Fraction[BigInt(numerator(c)) // BigInt(denominator(c)) for c in numbers]
end

function residue(element)
    applicable(AA.lift, element) && return BigInt(AA.lift(element))
    # Nemo's general finite fields lift only to a named ring of integers.
    BigInt(AA.lift(parentmodule(typeof(element)).ZZ, element))
end

function our_polynomial(own::Generators, f::Univariate)
    degrees = 0:AA.degree(f)
    numbers = our_numbers(own.ring.characteristic, (AA.coeff(f, degree) for degree in degrees))
    Nondeg.raw_polynomial(own.ring, numbers, Matrix{UInt32}(degrees'))
end

function our_polynomial(own::Generators, f)
    numbers = our_numbers(own.ring.characteristic, AA.coefficients(f))
    Nondeg.raw_polynomial(own.ring, numbers, collect(AA.exponent_vectors(f)))
end

# Our elements to theirs.

their_coefficients(field::PrimeField, numbers) = map(field.theirs, numbers)
their_coefficients(field, ratios) = [their_element(field, ratio) for ratio in ratios]

function their_element(field::AlgebraicField, ratio)
    K, f = field.theirs, ratio.numerator
    polynomial = their_polynomial(field.generators.polynomials, f)
    applicable(K, polynomial) && return K(polynomial)
    # Nemo's native finite fields take no polynomial.
    sum(K(c) * AA.gen(K)^only(e) for (c, e) in zip(f.coefficients, Nondeg.exponent_vectors(f)))
end

# Ours are in lowest terms, so the host need not look for a common factor.
function their_element(field::FunctionField, ratio)
    ring = field.generators.polynomials
    scale = is_integers(AA.base_ring(ring)) ? common_denominator(ratio) : 1
    field.theirs(field.fractions((their_polynomial(ring, half, scale) for half in ratio)...))
end

common_denominator(ratio) = lcm([denominator(c) for half in ratio for c in half.coefficients])

function their_polynomial(ring, f::Nondeg.Polynomial, scale = 1)
    numbers, vectors = AA.base_ring(ring), Nondeg.exponent_vectors(f)
    values = [numbers(isinteger(c) ? numerator(c) : c) for c in scale * f.coefficients]
    ring isa AA.MPolyRing && return ring(values, vectors)
    dense = [zero(numbers) for _ in 0:only(first(vectors))]
    dense[only.(vectors) .+ 1] = values
    ring(dense)
end
