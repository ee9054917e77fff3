# The computations that give one ideal or submodule.

"""
    nondegenerate_locus(F; codimension = length(F), options...)

The intersection of the primary components of the ideal of `F` at its minimal primes of this
codimension. Generators count as given, zero and repeated ones too, and by default either makes the
locus empty.

`F` is a vector of polynomials of Nondeg or of AbstractAlgebra, over a field. The result is a
vector in the same ring: the reduced Gröbner basis under `order`, empty for the zero ideal. If `F` is
an ideal of AbstractAlgebra or Oscar, so is the result.

# Options
- `order`: as in [`Nondeg.polynomial_ring`](@ref), or `:ring`. The default is the ring's own order
  for Nondeg's polynomials and `:grevlex` for AbstractAlgebra's.
- `modulo`: generators of Q, to compute in R/Q. The result is the basis of the preimage in R, without
  the elements whose leading monomial is one of Q. For a locus, R/Q must be equidimensional.
- `method = :auto`, `:tree` or `:blackbox`. All give the same answer.
- `seed`: fixes the random choices.
- `deterministic = true` asks for a proved answer: see [`Nondeg.is_proved`](@ref). It is declined where
  a parameter or the root of a number field occurs.
- `threads = 0`: the most threads to use; 0 is one per core.
- `timeout` in seconds and `max_memory` in bytes: past either, a [`NondegError`](@ref) is thrown.
- `progress`: `true` to print it, or a function of a named tuple with the fields `phase`, `equation`,
  `equations`, `degree`, `rows`, `columns` and `primes`. An exception from it ends the call.
- `otherwise`: a function without arguments. If the call is declined, as for a field that the library
  lacks, its result is returned in place of an error.
- `ring`: needed only if no polynomial is given.

# Example
```julia
R, (x, y, z) = Nondeg.polynomial_ring(0, ["x", "y", "z"])
nondegenerate_locus([x * y, x * z]) == [z, y]
```
"""
function nondegenerate_locus(F; order = :any, codimension = nothing, options...)
    solve(F; order = order, options...) do problem
        require_ideal(problem, "the locus")
        answer(problem) do I, settings
            codimension === nothing && return @call nondeg_locus(I::Handle, settings::Handle)::Handle
            @call nondeg_locus_in_codimension(
                I::Handle, natural(:codimension, codimension)::Csize_t, settings::Handle)::Handle
        end
    end
end

"""
    Nondeg.groebner_basis(F; order = :ring, options...)

The reduced Gröbner basis of `F`, by default under the order of its ring. `F` may be a submodule, as
for [`Nondeg.saturate`](@ref). The options are those of [`nondegenerate_locus`](@ref).
"""
function groebner_basis(F; order = :ring, options...)
    # An ideal would not show its basis.
    generators, ring = is_ideal_object(F) ? (generators_of(F), ring_of(F)) : (F, nothing)
    solve(generators; order = order, ring = ring, options...) do problem
        job = is_module(problem) ? :nondeg_module_groebner_basis : :nondeg_groebner_basis
        answer((I, settings) -> @call($job(I::Handle, settings::Handle)::Handle), problem)
    end
end

"""
    Nondeg.saturate(F, [G]; options...)

The saturation I : J^∞, where `F` generates I, and `G`, a polynomial, a vector or an ideal, generates
J. By default J is the ideal of all the variables. The result and the options are as for
[`nondegenerate_locus`](@ref).

If the elements of `F` are vectors of one length r, or lie in a free module of AbstractAlgebra, they
generate a submodule M of R^r, and so does the result. Two more options then apply:
- `relations`: generators of N, to compute in R^r/N. The result leaves out the elements whose leading
  term is one of N.
- `module_order = :term_first` or `:position_first`. In both, the first position is the largest.
"""
function saturate(F, G = nothing; order = :any, options...)
    solve(problem -> saturation(problem, G, nothing), F, G; order = order, options...)
end

"""
    Nondeg.saturate_with_exponent(F, [G]; options...) -> (saturation, k)

As [`Nondeg.saturate`](@ref), with the least k for which I : J^k is the saturation. That costs a basis
of I and some normal forms more.
"""
function saturate_with_exponent(F, G = nothing; order = :any, options...)
    solve(F, G; order = order, options...) do problem
        exponent = Ref{UInt64}()
        saturation(problem, G, exponent), Int(exponent[])
    end
end

function saturation(problem::Problem, G, exponent::Union{Ref{UInt64},Nothing})
    J = send_divisor(problem, G)
    job = is_module(problem) ? :nondeg_module_saturate : :nondeg_saturate_with_exponent
    answer(problem) do I, settings
        exponent === nothing && !is_module(problem) &&
            return @call nondeg_saturate(I::Handle, J::Handle, settings::Handle)::Handle
        result = Ref{Handle}()
        @call $job(I::Handle, J::Handle, settings::Handle, result::Ref{Handle},
                   something(exponent, C_NULL)::Ptr{UInt64})
        result[]
    end
end

"""
    Nondeg.quotient(F, [G]; options...)

The quotient I : J, with the arguments of [`Nondeg.saturate`](@ref).
"""
function quotient(F, G = nothing; order = :any, options...)
    solve(F, G; order = order, options...) do problem
        J, job = send_divisor(problem, G), is_module(problem) ? :nondeg_module_quotient : :nondeg_quotient
        answer((I, settings) -> @call($job(I::Handle, J::Handle, settings::Handle)::Handle), problem)
    end
end
