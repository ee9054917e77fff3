# Nondeg's functions for the rings, ideals and modules of AbstractAlgebra, and so of Nemo and Oscar.
# Every method is of a function of Nondeg. On older Julia, src/extension.jl stands in for this file.
module NondegAbstractAlgebraExt

import AbstractAlgebra
import Nondeg

const AA = AbstractAlgebra

include("fields.jl")
include("rings.jl")
include("ideals.jl")

function __init__()
    Nondeg.EXTENDED[] = true
end

end
