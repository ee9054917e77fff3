# Enough arithmetic to type a system.

# The library does arithmetic in a field with generators only as it reads text.
function by_text(f::Polynomial, operator::Char, g::Polynomial)
    check_ring(f.ring, g)
    f.ring("($f)$operator($g)")
end

function Base.:+(f::Polynomial, g::Polynomial)
    is_extended(f.ring) && return by_text(f, '+', g)
    check_ring(f.ring, g)
    f.ring([f.coefficients; g.coefficients], [exponent_matrix(f) exponent_matrix(g)])
end

times(a::Fraction, b::Fraction, _) = a * b
times(a::Int64, b::Int64, prime) = Int64(widemul(a, b) % prime)

function Base.:*(f::Polynomial, g::Polynomial)
    is_extended(f.ring) && return by_text(f, '*', g)
    check_ring(f.ring, g)
    left, right = exponent_matrix(f), exponent_matrix(g)
    sums = left .+ reshape(right, size(right, 1), 1, size(right, 2))
    products = vec(times.(f.coefficients, permutedims(g.coefficients), f.ring.characteristic))
    f.ring(products, reshape(sums, size(left, 1), length(products)))
end

function Base.:^(f::Polynomial, power::Integer)
    power >= 0 || throw(DomainError(power, "a polynomial has no negative power"))
    power == 0 && return one(f)
    half = f^(power ÷ 2)
    isodd(power) ? half * half * f : half * half
end

Base.:+(f::Polynomial) = f
Base.:-(f::Polynomial) = is_extended(f.ring) ? -1 * f : f.ring(-f.coefficients, exponent_matrix(f))
Base.:-(f::Polynomial, g::Polynomial) = f + -g
Base.:/(f::Polynomial, divisor::Exact) = iszero(divisor) ? throw(DivideError()) : f * (1 // divisor)
Base.:/(f::Polynomial, divisor::Polynomial) =
    iszero(divisor) ? throw(DivideError()) : by_text(f, '/', divisor)
Base.:/(constant::Exact, divisor::Polynomial) = divisor.ring(constant) / divisor
Base.://(f::Polynomial, divisor::Union{Exact,Polynomial}) = f / divisor
Base.://(constant::Exact, divisor::Polynomial) = constant / divisor

for operator in (:+, :-, :*, :(==))
    @eval Base.$operator(f::Polynomial, constant::Number) = $operator(f, f.ring(constant))
    @eval Base.$operator(constant::Number, f::Polynomial) = $operator(f.ring(constant), f)
end
