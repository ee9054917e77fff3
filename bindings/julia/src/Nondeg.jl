"""
Nondegenerate loci, equidimensional parts, Gröbner bases, saturations and quotients over Q, number
fields, finite fields and fields of rational functions, for the polynomials of
[`Nondeg.polynomial_ring`](@ref) and for those of AbstractAlgebra.

See [`nondegenerate_locus`](@ref), [`Nondeg.decompose`](@ref), [`Nondeg.groebner_basis`](@ref),
[`Nondeg.saturate`](@ref), [`Nondeg.quotient`](@ref), [`Nondeg.is_proved`](@ref),
[`Nondeg.statistics`](@ref) and [`SGBTree`](@ref). Names that Oscar uses are not exported.
"""
module Nondeg

import Libdl

export nondegenerate_locus, SGBTree, insert_node!, get_basis, get_syzygy!, NondegError

include("search.jl")
include("library.jl")
include("callback.jl")
include("order.jl")
include("ring.jl")
include("polynomial.jl")
include("arithmetic.jl")
include("transfer.jl")
include("field.jl")
include("statistics.jl")
include("bridge.jl")
include("extension.jl")
include("options.jl")
include("proof.jl")
include("problem.jl")
include("ideal.jl")
include("parts.jl")
include("tree.jl")

end
