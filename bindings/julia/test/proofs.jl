@testset "proofs" begin
    R, (x, y, z) = polynomial_ring(0, ["x", "y", "z"])
    F = [x * (3y - 1), x * (z^2 - y)]
    tree = SGBTree(R)
    node = insert_node!(tree, F[1])
    for deterministic in (false, true)
        asked = (deterministic = deterministic,)
        answers = [nondegenerate_locus(F; asked...) => [y - 1 // 3, z^2 - 1 // 3],
                   saturate_with_exponent(F, x; asked...)[1] => [y - 1 // 3, z^2 - 1 // 3],
                   first(decompose(F; asked...)).ideal => [x],
                   quotient([[x * y, x * z]], x; asked...) => [[y, z]],
                   groebner_basis([zero(R)]; asked...) => [],
                   get_basis(tree, node; asked...) => [F[1] / 3]]
        GC.gc(false)
        for (answer, expected) in answers
            @test answer == expected && Nondeg.is_proved(answer) == deterministic
        end
    end

    basis = groebner_basis(F; deterministic = true)
    @test Nondeg.is_proved(basis) && !Nondeg.is_proved(copy(basis)) && !Nondeg.is_proved(F)
    basis[1] = x
    @test !Nondeg.is_proved(basis)
    @test_throws ArgumentError Nondeg.is_proved(decompose(F))

    for field in ((root = "a" => "a^2 - 5",), (parameters = ["a"],))
        S, _ = polynomial_ring(0, ["x"]; field...)
        G = [S("a*x - 1")]
        @test failure(() -> groebner_basis(G; deterministic = true)).kind == :unsupported
        @test !Nondeg.is_proved(groebner_basis(G; deterministic = true, otherwise = () -> G))
    end
    finite, _ = polynomial_ring(29, ["x"]; root = "a" => "a^2 - 2")
    @test Nondeg.is_proved(groebner_basis([finite("a*x - 1")]; deterministic = true))
end
