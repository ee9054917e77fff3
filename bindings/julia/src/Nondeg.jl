"""
Nondegenerate loci, Gröbner bases, saturations and quotients over Q and GF(p), for the polynomials
of [`Nondeg.polynomial_ring`](@ref) and for those of AbstractAlgebra.

See [`nondegenerate_locus`](@ref), [`Nondeg.groebner_basis`](@ref), [`Nondeg.saturate`](@ref),
[`Nondeg.quotient`](@ref) and [`SGBTree`](@ref). Names that Oscar uses are not exported.
"""
module Nondeg

import Libdl

export nondegenerate_locus, SGBTree, insert_node!, get_basis, get_syzygy!, NondegError

include("library.jl")
include("ring.jl")
include("polynomial.jl")
include("transfer.jl")
include("abstractalgebra.jl")
include("options.jl")
include("ideal.jl")
include("tree.jl")

end
