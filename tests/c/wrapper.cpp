// The C++ header.
#include <nondeg.hpp>

#include <atomic>
#include <iostream>
#include <sstream>

using namespace nondeg;
using namespace std::chrono_literals;
using Strings = std::vector<std::string>;

#define CHECK(...) check(__VA_ARGS__, __LINE__)
#define THROWS(status, ...) CHECK(status_of([&] { __VA_ARGS__; }) == status)

namespace {

void check(bool holds, int line) {
    if (!holds) throw std::logic_error("the check on line " + std::to_string(line) + " fails");
}

nondeg_status status_of(const std::function<void()> &body) {
    try {
        body();
        return NONDEG_OK;
    } catch (const Error &error) {
        CHECK(*error.what() != '\0');
        return error.status();
    }
}

template <class T> std::vector<T> copy(Span<T> span) { return {span.begin(), span.end()}; }

Strings texts(const Ideal &ideal) {
    Strings all;
    for (const auto &generator : ideal.generators()) all.push_back(generator.text());
    return all;
}

void rings() {
    const Ring ring(7, {"x", "y"});
    CHECK(ring.characteristic() == 7 && ring.variable_count() == 2 && ring.variable_name(1) == "y");
    CHECK(Ring(0, 5).variable_name(4) == "x5" && Ring(0, Strings{"t"}).variable_count() == 1);
    const Ideal ideal = Ideal::read("x,y\n0\ny^2 + x/2");
    std::ostringstream out;
    out << ideal.to_ring(ideal.ring().with_characteristic(7).with_order(Order::Lex));
    CHECK(out.str() == "x,y\n7\n4*x+y^2\n");
    CHECK(Polynomial(ring.with_order(Order::Weighted, {3, 1}), "y^2 + x").text() == "x+y^2");
    CHECK(version() == VERSION);
}

void terms() {
    const Ring ring(0, {"x", "y"});
    const auto whole = Polynomial::from_terms(ring, {INT64_MIN, INT64_MAX}, {0, 1, 2, 0});
    std::vector<std::int64_t> flat;
    for (const Term term : whole.terms())
        flat.insert(flat.end(), {term.coefficient(), term.exponents[0], term.exponents[1]});
    CHECK(flat == std::vector<std::int64_t>{INT64_MAX, 2, 0, INT64_MIN, 0, 1});

    const auto large =
        Polynomial::from_fractions(ring, {-2, 1, 1, 1}, {0, 1, 3, 5, 1}, {1, 0, 0, 0});
    CHECK(large.text() == "-18446744073709551616/3*x+5");
    const Terms range = large.terms();
    auto next = range.begin();
    const Term first = *next++;
    CHECK(first.numerator.negative &&
          copy(first.numerator.limbs) == std::vector<std::uint64_t>{0, 1});
    CHECK(first.denominator.limbs[0] == 3 && (*next).coefficient() == 5 && ++next == range.end());
    THROWS(NONDEG_LIMIT, first.coefficient());
    THROWS(NONDEG_LIMIT, (*Polynomial(ring, "2^63").terms().begin()).coefficient());

    Ideal ideal(ring, {whole, Polynomial(ring, "0")});
    ideal.add_terms({1}, {4}, {1, 1});
    ideal.add_fractions({1}, {1, 1}, {6, 3}, {0, 0});
    const Terms all = ideal.terms();
    CHECK(copy(all.lengths()) == std::vector<std::size_t>{2, 0, 1, 1});
    CHECK(all.size() == 4 && all.coefficients()[3] == 2 && all.exponents()[5] == 1);
}

void errors() {
    const Ring ring(7, {"x", "y"});
    Ideal ideal(ring);
    THROWS(NONDEG_INVALID_ARGUMENT, Ring(6, 2));
    THROWS(NONDEG_SYNTAX, Polynomial(ring, "x +"));
    THROWS(NONDEG_INVALID_ARGUMENT, Polynomial(ring, std::string("x\0+y", 4)));
    THROWS(NONDEG_RING_MISMATCH, ideal.add(Polynomial(Ring(7, 2), "x1")));
    THROWS(NONDEG_UNKNOWN_NODE, Tree(ring).basis(0));
    // Vectors whose sizes disagree never reach the C API.
    THROWS(NONDEG_INVALID_ARGUMENT, Polynomial::from_terms(ring, {1}, {1}));
    THROWS(NONDEG_INVALID_ARGUMENT, Polynomial::from_fractions(ring, {2, 1}, {1, 1}, {0, 0}));
    THROWS(NONDEG_INVALID_ARGUMENT, ideal.add_terms({SIZE_MAX, 2}, {1}, {0, 0}));
    THROWS(NONDEG_INVALID_ARGUMENT, ideal.add_fractions({1}, {1}, {1}, {0, 0}));
    const Ideal moved = std::move(ideal);
    THROWS(NONDEG_NULL_POINTER, ideal.locus());
    CHECK(moved.generators().empty());
}

void computations() {
    const Ring ring(65521, {"x", "y", "z"});
    const Ideal ideal(ring, "z*x^2, z*y");
    const Polynomial x(ring, "x");
    const Ideal locus =
        ideal.locus(Options().method(Method::Tree).seed(1).threads(2).deterministic());
    CHECK(texts(locus) == Strings{"y", "x^2"} && !locus.note() &&
          locus.statistics().elapsed_ns > 0);
    CHECK(locus.dimension() == 1 && locus.degree() == 2 && locus.degree_text() == "2");
    CHECK(locus.normal_form(Polynomial(ring, "x^2 + y + z")).text() == "z");
    CHECK(texts(ideal.groebner_basis()) == Strings{"y*z", "x^2*z"});
    CHECK(texts(ideal.saturate(x)) == Strings{"z"});
    CHECK(texts(ideal.quotient(x)) == Strings{"y*z", "x*z"});
    CHECK(Ideal(ring, "x, 0").locus().note()->find("zero") != std::string::npos);

    Tree tree(ring);
    const Node leaf = tree.insert_below(tree.insert_root(Polynomial(ring, "x*y")), x);
    CHECK(tree.syzygy(leaf)->text() == "y" && !tree.syzygy(leaf));
    const Node middle = tree.insert_above(leaf, Polynomial(ring, "x*z"));
    CHECK(texts(tree.basis(middle)) == Strings{"x*z", "x*y"} && tree.statistics().elapsed_ns > 0);
    CHECK(tree.node_count() == 3 && tree.parent(leaf) == middle && !tree.parent(0));
    CHECK(tree.polynomial(leaf).text() == "x" && tree.graphviz().find("digraph") == 0);
}

void orders() {
    const Ring ring(7, {"x", "y", "z"});
    CHECK(Polynomial(ring.with_order(Order::Deglex), "y^2 + x*z").text() == "x*z+y^2");
    CHECK(Polynomial(ring.with_matrix_order({{0, 0, 1}, {0, 1, 0}}), "x^2 + y + z").text() ==
          "z+y+x^2");
    THROWS(NONDEG_INVALID_ARGUMENT, ring.with_matrix_order({{1, 1}, {1, 0, 0, 0}}));
}

void saturations() {
    const Ring ring(0, {"x", "y", "z"});
    const Ideal x(ring, "x"), embedded(ring, "x^2, x*y, x*z");
    CHECK(texts(Ideal::of_variables(ring)) == Strings{"x", "y", "z"});
    CHECK(texts(embedded.saturate()) == Strings{"x"});
    const auto [whole, exponent] = embedded.saturate_with_exponent(x);
    CHECK(texts(whole) == Strings{"1"} && exponent == 2);
    CHECK(texts(Ideal(ring, "y").modulo(Ideal(ring, "x^2 - y*z")).quotient(x)) == Strings{"y", "x"});
}

void modules() {
    const Ring ring(0, {"x", "y", "z"});
    const Ideal x(ring, "x"), entries(ring, "1, x, 0, y^2");
    const Module line(Ideal(ring, "x^2*y, x^2*z"), 2);
    const auto [saturation, exponent] = line.saturate_with_exponent(x);
    CHECK(texts(saturation.entries()) == Strings{"y", "z"} && exponent == 2);
    CHECK(texts(line.quotient(x).entries()) == Strings{"x*y", "x*z"});
    CHECK(texts(line.saturate().entries()) == texts(line.entries()));
    CHECK(texts(Module(Ideal(ring), 2).modulo(line).saturate(x).entries()) == Strings{"y", "z"});

    const Module basis = Module(entries, 2, ModuleOrder::PositionFirst).groebner_basis();
    const auto vectors = basis.generators();
    CHECK(basis.rank() == 2 && vectors.size() == 2);
    CHECK(vectors[0].at(1).text() == "y^2" && vectors[1].at(1).text() == "x");
    THROWS(NONDEG_INVALID_ARGUMENT, Module(entries, 3));
}

void parts() {
    const Ideal ideal(Ring(0, {"x", "y", "z"}), "x*y, x*z, x*y*z");
    const auto all = ideal.decompose();
    CHECK(all.size() == 2 && all[0].dimension == 2 && texts(all[0].ideal) == Strings{"x"});
    CHECK(all[1].dimension == 1 && texts(all[1].ideal) == Strings{"z", "y"});
    CHECK(texts(ideal.locus_in_codimension(2)) == Strings{"z", "y"});

    int taken = 0;
    ideal.for_each_part([&](Part) { return ++taken < 1; });
    CHECK(taken == 1);
    THROWS(NONDEG_SYNTAX, ideal.for_each_part([](Part part) {
        part.ideal.add_text("x +");
        return true;
    }));
    CHECK(ideal.decompose().size() == 2);
}

void extensions(std::uint64_t characteristic, std::int64_t minus_one) {
    const Ring plain(characteristic, {"x", "y"}), of_a(characteristic, {"a"});
    const Ring ring = plain.with_minimal_polynomial(Polynomial(of_a, "3*a^2 - 6"));
    CHECK(plain.field_generator_count() == 0 && ring.field_generator_count() == 1);
    CHECK(texts(ring.field_relations()) == texts(Ideal(of_a, "a^2 - 2")));

    // y^2 - 2 and x/(a - 1) + y. At y = a, x is a - 2.
    const Ideal ideal =
        Ideal::from_ratios(ring, {2, 2}, Ideal(of_a, "1, -2, 1, 1"),
                           Ideal(of_a, "1, 1, a - 1, 1"), {0, 2, 0, 0, 1, 0, 0, 1});
    const Ideal other = Ideal::from_ratios(ring, {2}, Ideal(of_a, "1, a"), {0, 1, 0, 0});
    const Ideal point = ideal.saturate(other);
    CHECK(texts(point) == texts(Ideal(ring, "y - a, x - a + 2")));

    const Terms terms = point.generators()[0].terms(), above = terms.numerators();
    std::vector<std::int64_t> flat;
    for (const Term term : above) flat.insert(flat.end(), {term.coefficient(), term.exponents[0]});
    CHECK(flat == std::vector<std::int64_t>{1, 0, minus_one, 1});
    THROWS(NONDEG_UNSUPPORTED, terms.begin());
    THROWS(NONDEG_INVALID_ARGUMENT, above.numerators());
    THROWS(NONDEG_INVALID_ARGUMENT, plain.with_minimal_polynomial(Polynomial(of_a, "a^2 - 4")));
    THROWS(NONDEG_INVALID_ARGUMENT, Ideal::from_ratios(ring, {2}, Ideal(of_a, "1, a"), {0, 1}));
    THROWS(NONDEG_INVALID_ARGUMENT, Ideal::from_ratios(ring, {3}, Ideal(of_a, "1"), {0, 1}));
}

void parameters() {
    const Ring ring = Ring(0, {"x"}).with_parameters(Ring(0, {"s", "t"}));
    CHECK(ring.coefficient_ring().variable_name(1) == "t" && texts(ring.field_relations()).empty());
    const Terms terms = Ideal(ring, "(2*s + 6*t)*x - 4*t").groebner_basis().terms();
    const Terms above = terms.numerators(), below = terms.denominators();
    CHECK(copy(above.coefficients()) == std::vector<std::int64_t>{1, -2});
    CHECK(copy(below.lengths()) == std::vector<std::size_t>{1, 2});
    CHECK(copy(below.coefficients()) == std::vector<std::int64_t>{1, 1, 3});
    CHECK(copy((*std::next(below.begin(), 2)).exponents) == std::vector<std::uint32_t>{0, 1});
}

void proofs() {
    const Ideal ideal(Ring(0, {"x", "y"}), "x*y - 1, x^2 - 3*y");
    CHECK(ideal.locus(Options().deterministic()).is_proved() && !ideal.locus().is_proved());
    const Module vectors(ideal, 2);
    CHECK(vectors.saturate(Options().deterministic()).is_proved() && !vectors.is_proved());
}

void stopping() {
    const Ideal ideal(Ring(65521, {"x", "y", "z"}), "x*y, x*z");
    const std::atomic<bool> raised(true);
    THROWS(NONDEG_CANCELLED, ideal.locus(Options().cancel_flag(&raised)));
    THROWS(NONDEG_CANCELLED, ideal.locus(Options().progress([](auto &) { return false; })));
    THROWS(NONDEG_TIMEOUT, ideal.locus(Options().timeout(1ns)));
    THROWS(NONDEG_OUT_OF_MEMORY, ideal.locus(Options().max_memory(1)));

    Options options;
    options.progress([](const Progress &) -> bool { throw 42; });
    Options moved = std::move(options);
    int caught = 0;
    try {
        ideal.locus(moved);
    } catch (int thrown) {
        caught = thrown;
    }
    CHECK(caught == 42 && texts(ideal.locus(moved.progress(nullptr))) == Strings{"z", "y"});
}

} // namespace

int main() {
    rings();
    terms();
    errors();
    computations();
    orders();
    saturations();
    modules();
    parts();
    extensions(0, -1);
    extensions(29, 28);
    parameters();
    proofs();
    stopping();
}
