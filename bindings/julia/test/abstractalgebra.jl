# Runs where AbstractAlgebra is on the load path, and with Nemo's fields too if Nemo is.
import AbstractAlgebra
const AA = AbstractAlgebra
const IS_CURRENT = isdefined(AA, :residue_ring)
const FIELDS = Any[AA.QQ, AA.GF(32003), AA.GF(big(7))]

if Base.find_package("Nemo") !== nothing
    import Nemo
    push!(FIELDS, Nemo.QQ, Nemo.GF(32003), Nemo.Native.GF(7))
end

function their_ring(field, names, order)
    isdefined(AA, :polynomial_ring) || return AA.PolynomialRing(field, names; ordering = order)
    AA.polynomial_ring(field, names; internal_ordering = order)
end

@testset "AbstractAlgebra over $field, $order" for field in FIELDS, order in (:lex, :deglex, :degrevlex)
    R, (x, y, z) = their_ring(field, ["x", "y", "z"], order)
    a = field(-big(3)^100) // field(big(2)^70)
    locus = nondegenerate_locus([x * (y - a), x * (z^2 - y)])
    @test locus == [y - a, z^2 - a]
    @test locus isa Vector{typeof(x)} && all(f -> parent(f) === R, locus)
    @test saturate([x^3 * y, x^2 * z], x) == [z, y]
    @test quotient([x^2 * y], [x, zero(R)]) == [x * y]
    @test saturate([zero(R)], x) == []

    F = [x^2 - y, y^2 - x]
    @test groebner_basis(F; order = :lex) == [y^4 - y, x - y^2]
    @test groebner_basis(F) == (order == :lex ? [y^4 - y, x - y^2] : reverse(F))
    @test groebner_basis([x * z - y^2]) == [order == :degrevlex ? y^2 - x * z : x * z - y^2]
    @test saturate_with_exponent([x^2, x * y, x * z]) == ([x], 1)
    @test saturate([x * z], z; modulo = [x^2 - y * z]) == [y, x]
    @test decompose([x * y, x * z]) == [(dimension = 2, ideal = [x]), (dimension = 1, ideal = [z, y])]
    @test quotient([[x * y, 0], [0, x * z]], x) == [[0, z], [y, 0]]

    tree = SGBTree(R; order = :grevlex)
    leaf = insert_node!(tree, x * z; below = insert_node!(tree, x * y))
    @test get_syzygy!(tree, leaf) == y
    @test get_basis(tree, leaf) == [x * z, x * y]
end

IS_CURRENT && @testset "AbstractAlgebra's objects over $field" for field in FIELDS
    R, (x, y, z) = their_ring(field, ["x", "y", "z"], :lex)

    A, _ = AA.residue_ring(R, x^2 - y * z)
    saturation = saturate([A(x * z)], A(z))
    @test saturation == [A(y), A(x)] && all(f -> parent(f) === A, saturation)
    @test quotient([A(y)], x) == [A(y), A(x)]
    @test nondegenerate_locus([A(y)]) == [A(y)]
    @test_throws ArgumentError SGBTree(A)

    I = AA.Generic.Ideal{typeof(x)}(R, [z * (x^2 - y), z * (y^2 - x)])
    S = saturate(I, AA.Generic.Ideal(R, [z]))
    @test S isa typeof(I) && AA.gens(S) == [y^4 - y, x - y^2]
    @test !Nondeg.is_proved(S) && Nondeg.is_proved(saturate(I, z; deterministic = true))
    @test groebner_basis(S; order = :grevlex) == [y^2 - x, x^2 - y]
    @test [AA.gens(part.ideal) for part in decompose(I)] == [[z], AA.gens(S)]
    @test iszero(saturate(AA.Generic.Ideal(R, typeof(x)[])))
    @test_throws ArgumentError saturate(I, z; modulo = [x])

    free = AA.free_module(R, 2)
    @test saturate([free([x * y, x * z])], x) == [free([y, z])]
end

IS_CURRENT && include("oscar.jl")
include("abstractalgebra_fields.jl")

VERSION >= v"1.9" && @test Base.get_extension(Nondeg, :NondegAbstractAlgebraExt) !== nothing
