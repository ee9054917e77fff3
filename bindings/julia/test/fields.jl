const LARGEST_PRIME = typemax(Int64) - 24

# A characteristic, the keywords of a field, and an element of it that is neither 0 nor 1.
const OTHER_FIELDS = [
    (0, (root = "a" => "2*a^3 - a - 3",), "a^2/3 - 2^70"),
    (2, (root = "a" => "a^3 + a + 1",), "a + 1"),
    (29, (root = :a => "a^2 - 2",), "1/(a + 3)"),
    (0, (parameters = ["s", "t"],), "(s^2 - 2^70*t)/(3*s + t)"),
    (32003, (parameters = "t",), "1/(t - 1)"),
    (2^62 - 57, NamedTuple(), "-1/3"),
    (LARGEST_PRIME, (root = "i" => "i^2 + 1",), "(i - 1)/3"),
    (LARGEST_PRIME, (parameters = [:t],), "-1/(3*t + 1)"),
]

@testset "every job in characteristic $p with $field" for (p, field, element) in OTHER_FIELDS
    R, (x, y, z) = polynomial_ring(p, ["x", "y", "z"]; field...)
    c = R(element)
    # The plane x = c, and the curve y = 1/c, z² = c.
    plane, curve = x - c, [y - 1 / c, z^2 - c]
    F = [plane * (c * y - 1), plane * (y * z^2 - 1)]
    @test nondegenerate_locus(F) == curve
    @test decompose(F) == [(dimension = 2, ideal = [plane]), (dimension = 1, ideal = curve)]
    @test saturate_with_exponent(plane .* F, plane) == (curve, 2)
    @test quotient(F, curve) == [plane]
    @test saturate([F[2]], plane; modulo = [c * y - 1]) == [z^2 - c]
    @test saturate([[c * x * plane, plane]], plane) == [[x, 1 / c]]
    @test groebner_basis([x - c * y^2, x * y - 1]; order = :lex) == [y^3 - 1 / c, x - c * y^2]
    @test saturate([zero(R)], c) == []

    tree = SGBTree(R)
    leaf = insert_node!(tree, plane * z; below = insert_node!(tree, F[1]))
    @test get_syzygy!(tree, leaf) == curve[1]
    @test get_syzygy!(tree, leaf) === nothing
    @test get_basis(tree, leaf) == [plane * z, plane * curve[1]]

    f = F[1] / (c - 1)
    @test R(coefficients(f), exponent_vectors(f)) == R(string(f)) == f != F[1]
    @test length(Set([f * (c - 1), F[1]])) == 1
end

@testset "coefficients in a field with generators" begin
    R, (x, y) = polynomial_ring(0, ["x", "y"]; root = "a" => "a^2 - 5")
    _, (a,) = polynomial_ring(0, ["a"])
    @test R("a")^2 == 5 && -(-x) == x
    @test coefficients(4x / R("a - 1")) == [(numerator = a + 1, denominator = 1)]
    @test R([(numerator = a^3, denominator = a + 1), 2], [[1, 0], [0, 1]]) == R("5*(5 - a)/4*x + 2*y")
    @test R == polynomial_ring(0, ["x", "y"]; root = "a" => "1 - a^2/5")[1]
    @test repr(R) == "Q(a)[x, y] with a^2-5 = 0, under grevlex"

    S, (u, v) = polynomial_ring(7, ["u", "v"]; parameters = ["s", "an odd name"])
    _, (s, t) = polynomial_ring(7, ["s", "an odd name"])
    f = S([(numerator = 2s^2 - 2t^2, denominator = t), (numerator = s + t, denominator = s^0)], [[1, 0], [0, 1]])
    @test coefficients(only(groebner_basis([u * f])))[2] == (numerator = 4t, denominator = s - t)

    _, (other_x, _) = polynomial_ring(0, ["x", "y"]; root = "a" => "a^2 - 3")
    @test failure(() -> saturate([x], other_x)).kind == :ring_mismatch
    @test failure(() -> R([(numerator = s, denominator = t)], [[0, 0]])).kind == :ring_mismatch
    @test occursin("a^2-5", failure(() -> R([(numerator = a, denominator = a^2 - 5)], [[0, 0]])).message)
    @test_throws DivideError x / R("a^2 - 5")
    @test_throws NondegError x / y
end

@testset "residues beyond 32 bits" begin
    _, (x,) = polynomial_ring(LARGEST_PRIME, ["x"])
    big_ones = big.([LARGEST_PRIME - 2, 3^39])
    @test coefficients(prod(big_ones .* x)) == [prod(big_ones) % LARGEST_PRIME]
    @test coefficients(only(groebner_basis([3^39 * x + 1]))) == [1, invmod(big(3)^39, LARGEST_PRIME)]
end

@testset "what is no field" begin
    reason(p; field...) = sprint(showerror, failure(() -> polynomial_ring(p, ["x"]; field...)))
    @test occursin("a^2-4 is reducible", reason(0; root = "a" => "a^2 - 4"))
    @test occursin("reducible over GF(11)", reason(11; root = "a" => "a^2 - 5"))
    @test occursin("constant", reason(0; root = "a" => "0"))
    @test occursin("limit of degree", reason(0; root = "a" => "a^1000000 - 2"))
    @test occursin("not both", reason(0; root = "a" => "a^2 - 5", parameters = ["t"]))
    @test occursin("a name and a polynomial", reason(0; root = "a^2 - 5"))
    @test occursin("both a variable", reason(0; parameters = ["x"]))
    @test occursin("2^63", reason(big(2)^63 + 29))
end
