# Fields with generators: how a caller names one, and how the library learns of it.

function to_extension(characteristic::Int64, root, parameters)
    parameters isa Union{AbstractString,Symbol} && (parameters = [parameters])
    root === nothing && return isempty(parameters) ? nothing : Extension(strings(parameters), nothing)
    isempty(parameters) || throw(ArgumentError("a field has a `root` or `parameters`, not both"))
    root isa Pair && last(root) isa AbstractString ||
        throw(ArgumentError("`root` takes a name and a polynomial in it, as in \"a\" => \"a^2 - 5\""))
    extension_by_root(Ring(characteristic, [string(first(root))])(last(root)))
end

# `minimal` has one variable. It is made monic, so that equal fields compare equal.
function extension_by_root(minimal::Polynomial)
    monic = iszero(minimal) ? minimal : minimal / first(minimal.coefficients)
    Extension(minimal.ring.variables, (monic.coefficients, exponent_matrix(monic)))
end

minimal_polynomial(ring::Ring) = coefficient_ring(ring)(ring.extension.minimal...)

function adjoin_parameters(scope::Scope, plain::Handle, ring::Ring)
    parameters = send(scope, coefficient_ring(ring))
    own!(scope, :nondeg_ring_free,
         @call nondeg_ring_with_parameters(plain::Handle, parameters::Handle)::Handle)
end

# The library proves a minimal polynomial irreducible whenever it gets one, which can cost more than
# the call. So the latest ring over such a field keeps its handle, under grevlex.
const LATEST_ALGEBRAIC = Ref{Union{Pair{Ring,Handle},Nothing}}(nothing)
const ALGEBRAIC_LOCK = ReentrantLock()

function with_algebraic_ring(body, scope::Scope, ring::Ring)
    lock(ALGEBRAIC_LOCK) do
        latest = LATEST_ALGEBRAIC[]
        if latest === nothing || !equal_but_for_order(first(latest), ring)
            plain, minimal = send_over_prime_field(scope, ring), send(scope, minimal_polynomial(ring))
            handle = @call nondeg_ring_with_minimal_polynomial(plain::Handle, minimal::Handle)::Handle
            LATEST_ALGEBRAIC[] = ring => handle
            latest === nothing || free(:nondeg_ring_free, last(latest))
        end
        body(last(LATEST_ALGEBRAIC[]))
    end
end
