# Runs where AbstractAlgebra is on the load path.
import AbstractAlgebra
const AA = AbstractAlgebra

function their_ring(field, names, order)
    isdefined(AA, :polynomial_ring) || return AA.PolynomialRing(field, names; ordering = order)
    AA.polynomial_ring(field, names; internal_ordering = order)
end

@testset "AbstractAlgebra over $field, $order" for field in (AA.QQ, AA.GF(32003), AA.GF(big(7))),
                                                   order in (:lex, :deglex, :degrevlex)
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
    if order == :deglex
        @test_throws ArgumentError groebner_basis(F)
    else
        @test groebner_basis(F) == (order == :lex ? [y^4 - y, x - y^2] : reverse(F))
    end

    tree = SGBTree(R; order = :grevlex)
    leaf = insert_node!(tree, x * z; below = insert_node!(tree, x * y))
    @test get_syzygy!(tree, leaf) == y
    @test get_basis(tree, leaf) == [x * z, x * y]
end

@testset "AbstractAlgebra's other coefficients" begin
    parameters = parent(their_ring(AA.QQ, ["t"], :lex)[2][1] // 1)
    causes = (AA.RealField => "floating", AA.ZZ => "prime field", parameters => "parameters")
    for (field, cause) in causes
        _, variables = their_ring(field, ["x"], :lex)
        @test occursin(cause, failure(() -> nondegenerate_locus(variables)).msg)
    end
end
