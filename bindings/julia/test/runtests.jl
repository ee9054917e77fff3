using Test
using Nondeg
using Nondeg: polynomial_ring, groebner_basis, saturate, saturate_with_exponent, quotient, decompose
using Nondeg: coefficients, exponent_vectors

function cyclic(x)
    n = length(x)
    sums = [sum(prod(x[mod1(i + j, n)] for j in 1:d) for i in 1:n) for d in 1:n-1]
    [sums; prod(x) - 1]
end

function failure(body)
    try
        body()
    catch exception
        return exception
    end
end

@testset "Nondeg" begin
    @testset "polynomials" begin
        R, (x, y) = polynomial_ring(0, ["x", "y"])
        @test (x - y / 2)^2 == R("x^2 - x*y + 1/4*y^2")
        @test R(string((x - 3y // 7)^5)) == (x - 3y // 7)^5
        @test coefficients(big(2)^200 * y - x / big(3)^90) == [-1 // big(3)^90, big(2)^200]
        @test exponent_vectors(1 + y + x^2) == [[2, 0], [0, 1], [0, 0]]
        @test R([1, 2, -1], [[1, 0], [0, 1], [1, 0]]) == 2y
        @test iszero(x - x) && iszero(0x1 * x * 0) && x^0 == 1
        @test length(Set([x + y, y + x])) == 1
        @test_throws ArgumentError 0.5x
        @test_throws ArgumentError R([1], [[-1, 0]])
        @test_throws ArgumentError R([1, 2], zeros(UInt32, 2, 1))
        @test failure(() -> x^(2^31)).kind == :limit
        @test failure(() -> R("exit(1)")).kind == :syntax

        F, (t,) = polynomial_ring(7, [:t])
        @test coefficients((t - 1)^7) == [1, 6]
        @test t / 2 == 4t
        @test_throws NondegError t / 7
        @test failure(() -> t + x).kind == :ring_mismatch
        @test occursin("prime", failure(() -> polynomial_ring(6, ["x"])).message)
        @test_throws ArgumentError polynomial_ring(0, ["x"]; order = :local)
    end

    @testset "characteristic $p" for p in (2, 32003, 2^31 - 1, 0)
        R, (x, y, z) = polynomial_ring(p, ["x", "exit()", "z\$(exit())"])
        @testset "$method" for method in (:auto, :tree, :blackbox)
            @test nondegenerate_locus([x * y, x * z]; method = method) == [z, y]
            @test nondegenerate_locus([z * x^2, z * y]; method = method, seed = 1) == [y, x^2]
            @test nondegenerate_locus([x^2, x * y]; method = method, threads = 1) == [1]
            @test saturate([x^3 * y, x^2 * z], x; method = method) == [z, y]
            @test quotient([x^3 * y, x^2 * z], [x]; method = method) == [x * z, x^2 * y]
        end
        @test @test_logs((:warn, r"equation 2 is zero"), nondegenerate_locus([x, 0])) == [1]
        @test @test_logs((:warn, r"repeats"), nondegenerate_locus([x, x])) == [1]
        @test isempty(nondegenerate_locus([]; ring = R))
        @test saturate([x], []) == [1]
        @test groebner_basis([x * y - 1, x]) == [1]
        @test nondegenerate_locus([x * y, x * z]; deterministic = true) == [z, y]
    end

    @testset "large coefficients" begin
        R, (x, y, z) = polynomial_ring(0, ["x", "y", "z"])
        a, b = -big(3)^200 // big(2)^128, big(2)^64
        @test nondegenerate_locus([x * (y - a), x * (z - b)]) == [z - b, y - a]
    end

    @testset "orders" begin
        R, (x, y) = polynomial_ring(0, ["x", "y"]; order = :lex)
        F = [x^2 - y, y^2 - x]
        @test groebner_basis(F) == [y^4 - y, x - y^2]
        @test groebner_basis(F; order = :block => [1, 1]) == [y^4 - y, x - y^2]
        @test groebner_basis(F; order = :grevlex) == [y^2 - x, x^2 - y]
        @test groebner_basis(F; order = :weighted => [1, 3]) == [y - x^2, x^4 - x]
        @test groebner_basis(F; order = :matrix => [0 1]) == [x^4 - x, y - x^2]
        @test groebner_basis(F; order = :matrix => [1 0; 0 1]) == [y^4 - y, x - y^2]
        @test_throws NondegError groebner_basis(F; order = :matrix => [1 -1])
        @test_throws ArgumentError groebner_basis(F; order = :matrix => [1 1 1])
        @test_throws ArgumentError groebner_basis(F; order = :matrix => [2^31 1])

        # Of the two terms, each order of degree takes another one first.
        orders = (:deglex => 1, :grevlex => -1, (:matrix => [1 1 1; 1 0 0]) => 1,
                  (:matrix => [1 1 1; 0 0 -1]) => -1)
        for (order, sign) in orders
            _, (a, b, c) = polynomial_ring(0, ["a", "b", "c"]; order = order)
            @test groebner_basis([a * c - b^2]) == [sign * (a * c - b^2)]
        end
    end

    @testset "options" begin
        R, x = polynomial_ring(32003, ["x$i" for i in 1:10])
        hard = cyclic(x)
        @test failure(() -> groebner_basis(hard; timeout = 0.05)).kind == :timeout
        @test failure(() -> groebner_basis(hard; max_memory = 10^6)).kind == :out_of_memory
        stop = at -> at.degree > 2 && throw(EOFError())
        @test_throws EOFError groebner_basis(hard; progress = stop)
        @test_throws ArgumentError groebner_basis(x; method = :fast)
        @test_throws ArgumentError groebner_basis(x; threads = -1)
        @test_throws ArgumentError groebner_basis([1.5])
        @test groebner_basis(x) == reverse(x)
    end

    @testset "tree in characteristic $p" for p in (32003, 0)
        R, (x, y, z) = polynomial_ring(p, ["x", "y", "z"])
        tree = SGBTree(R)
        root = insert_node!(tree, x * y)
        leaf = insert_node!(tree, x * z; below = root)
        @test get_syzygy!(tree, leaf) == y
        @test get_syzygy!(tree, leaf) === nothing
        middle = insert_node!(tree, z^2; above = leaf)
        @test [parent(tree, node) for node in 1:length(tree)] == [nothing, middle, root]
        @test get_syzygy!(tree, leaf) == z
        @test get_basis(tree, leaf) == [z^2, x * z, x * y]
        @test failure(() -> get_basis(tree, 4)).kind == :unknown_node
        @test failure(() -> insert_node!(tree, polynomial_ring(5, ["x"])[2][1])).kind == :ring_mismatch
        @test_throws ArgumentError deepcopy(tree)
        finalize(tree)
        @test_throws ArgumentError get_basis(tree, leaf)
    end

    include("saturation.jl")
    include("parts.jl")
    include("fields.jl")
    include("proofs.jl")
    include("statistics.jl")

    @testset "the library's name" begin
        @test Nondeg.library_name(:Darwin) == "libnondeg.0.dylib"
        @test Nondeg.library_name(:Linux) == Nondeg.library_name(:FreeBSD) == "libnondeg.so.0"
    end

    if Base.find_package("AbstractAlgebra") !== nothing
        include("abstractalgebra.jl")
    end
end
