# Their fields beyond the small prime ones, each with an element. Their arithmetic is the judge.

function univariate(numbers)
    isdefined(AA, :polynomial_ring) ? AA.polynomial_ring(numbers, "t")[2] : AA.PolynomialRing(numbers, "t")[2]
end

function root_of(minimal)
    ring = parent(minimal)
    field = IS_CURRENT ? AA.residue_field(ring, minimal)[1] : AA.ResidueField(ring, minimal)
    field(AA.gen(ring))
end

function fraction_over(numbers)
    _, (s, t) = their_ring(numbers, ["s", "t"], :lex)
    (2s - t^2) // (3t^2 + 5s)
end

function generators_of_fields()
    t, u = univariate(AA.QQ), univariate(AA.GF(29))
    functions = IS_CURRENT ? AA.rational_function_field : AA.RationalFunctionField
    elements = Any[root_of(2t^3 - t - 3), root_of(u^2 - 2), (2t + 1) // (3t - 1), 1 // u,
                   fraction_over(AA.QQ), fraction_over(AA.ZZ), functions(AA.QQ, "t")[2]]
    IS_CURRENT && push!(elements, sum(functions(AA.GF(32003), ["s", "t"])[2]))
    if @isdefined Nemo
        t, u, n = univariate(Nemo.QQ), univariate(Nemo.GF(29)), univariate(Nemo.ZZ)
        push!(elements, Nemo.cyclotomic_field(5)[2], Nemo.number_field(2t^2 - 1 // 3, "a")[2],
              Nemo.gen(Nemo.GF(3, 3)), Nemo.finite_field(u^2 - 2, "a")[2],
              Nemo.Native.finite_field(7, 2, "a")[2], Nemo.Native.finite_field(Nemo.ZZ(7), 2, "a")[2],
              (2n + 1) // (3n - 1), fraction_over(Nemo.ZZ), fraction_over(Nemo.GF(32003)),
              sum(functions(Nemo.QQ, ["s", "t"])[2]))
        push!(elements, Nemo.GF(LARGEST_PRIME)(3^39), Nemo.Native.GF(LARGEST_PRIME)(3^39),
              Nemo.gen(Nemo.GF(2^62 - 57, 2)))
    end
    push!(elements, AA.GF(big(LARGEST_PRIME))(3^39), AA.GF(2^62 - 57)(3^39))
end

@testset "AbstractAlgebra over $(parent(a))" for a in generators_of_fields()
    R, (x, y, z) = their_ring(parent(a), ["x", "y", "z"], :lex)
    c = (a^3 + big(2)^70) * inv(a + 1)
    plane, curve = x - c, [y - inv(c), z^2 - c]
    F = [plane * (c * y - 1), plane * (y * z^2 - 1)]
    locus = nondegenerate_locus(F)
    @test locus == curve && hash(locus) == hash(curve) && all(f -> parent(f) === R, locus)
    @test saturate([F; 0], plane; order = :ring) == reverse(curve)
    @test quotient([[c * x * plane, plane]], plane) == [[x, R(inv(c))]]
    tree = SGBTree(R)
    @test get_syzygy!(tree, insert_node!(tree, plane * z; below = insert_node!(tree, F[1]))) == curve[1]
end

@testset "AbstractAlgebra's other coefficients" begin
    t = univariate(AA.QQ)
    causes = Any[AA.RealField => "floating", AA.ZZ => "form a field", AA.GF(big(2)^63 + 29) => "2^63",
                 parent(1 // univariate(parent(1 // t))) => "tower", parent(root_of(t^129 - 2)) => "degree"]
    if @isdefined Nemo
        u = univariate(Nemo.GF(2, 3))
        push!(causes, Nemo.finite_field(u^2 + u + 1, "b")[1] => "tower", Nemo.QQBarField() => "kind of field")
    end
    for (field, cause) in causes
        _, variables = their_ring(field, ["x"], :lex)
        Nondeg.statistics(reset = true)
        @test occursin(cause, failure(() -> nondegenerate_locus(variables)).msg)
        @test saturate(variables; otherwise = () -> :theirs) == :theirs
        reason, count = only(Nondeg.statistics().reasons)
        @test occursin(cause, reason) && count == 2
    end
    _, variables = their_ring(parent(root_of(t^2 - 4)), ["x"], :lex)
    @test occursin("reducible", failure(() -> groebner_basis(variables)).message)
end
