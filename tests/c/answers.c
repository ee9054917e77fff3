/* Each computation gives its known answer. */
#include "check.h"

static void every_job(uint64_t characteristic, const nondeg_options *options) {
    nondeg_ring *ring = xyz(characteristic);
    nondeg_ideal *ideal = ideal_of(ring, "z*x^2, z*y"), *by = ideal_of(ring, "x"), *answer;
    OK(nondeg_locus(ideal, options, &answer));
    CHECK(ideal_is(answer, "y, x^2"));
    OK(nondeg_groebner_basis(ideal, options, &answer));
    CHECK(ideal_is(answer, "y*z, x^2*z"));
    OK(nondeg_saturate(ideal, by, options, &answer));
    CHECK(ideal_is(answer, "z"));
    OK(nondeg_quotient(ideal, by, options, &answer));
    CHECK(ideal_is(answer, "y*z, x*z"));
    nondeg_ideal_free(by);
    nondeg_ideal_free(ideal);
    nondeg_ring_free(ring);
}

static void the_exponent(uint64_t characteristic, const nondeg_options *options) {
    const struct {
        const char *ideal, *by, *saturation;
        uint64_t exponent;
    } cases[] = {
        {"x^3*y, x^2*z", "x", "z, y", 3},
        {"x^3*y, x^2*z", "x^2", "z, y", 2},
        {"y", "x", "y", 0},
        {"y", "0", "1", 1},
        /* x*y^2 is the last monomial outside, though each variable alone needs less. */
        {"x^2*z, y^3*z", "x, y", "z", 4},
    };
    nondeg_ring *ring = xyz(characteristic);
    for (size_t i = 0; i < COUNT(cases); i++) {
        nondeg_ideal *ideal = ideal_of(ring, cases[i].ideal), *by = ideal_of(ring, cases[i].by);
        nondeg_ideal *answer;
        uint64_t exponent;
        OK(nondeg_saturate_with_exponent(ideal, by, options, &answer, &exponent));
        CHECK(ideal_is(answer, cases[i].saturation) && exponent == cases[i].exponent);
        nondeg_ideal_free(by);
        nondeg_ideal_free(ideal);
    }
    nondeg_ring_free(ring);
}

static void the_ideal_of_the_variables(void) {
    nondeg_ring *ring = xyz(0);
    nondeg_ideal *ideal = ideal_of(ring, "x^2, x*y, x*z"), *variables, *answer;
    OK(nondeg_ideal_of_variables(ring, &variables));
    OK(nondeg_saturate(ideal, variables, NULL, &answer));
    CHECK(ideal_is(answer, "x") && ideal_is(variables, "x, y, z"));
    nondeg_ideal_free(ideal);
    nondeg_ring_free(ring);
}

static void a_lex_basis_with_large_fractions(void) {
    nondeg_ring *grevlex = xyz(0), *lex;
    nondeg_ideal *basis;
    OK(nondeg_ring_with_order(grevlex, NONDEG_ORDER_LEX, 0, NULL, &lex));
    nondeg_ideal *ideal = ideal_of(lex, "3^50*x - y^2, y - z^2, 7*z^3 - 2^100");
    OK(nondeg_locus(ideal, NULL, &basis));
    CHECK(ideal_is(basis, "z^3 - 2^100/7, y - z^2, x - 2^100*z/7/3^50"));
    nondeg_ideal_free(ideal);
    nondeg_ring_free(lex);
    nondeg_ring_free(grevlex);
}

static void invariants_of_given_and_computed_ideals(void) {
    nondeg_ring *ring = xyz(65521);
    nondeg_ideal *ideals[] = {ideal_of(ring, "x^2 - y, x^2 + y^3 - y - z"), NULL};
    nondeg_polynomial *power = polynomial_of(ring, "x^7"), *remainder;
    int64_t dimension, degree;
    OK(nondeg_groebner_basis(ideals[0], NULL, &ideals[1]));
    for (size_t i = 0; i < COUNT(ideals); i++) {
        OK(nondeg_dimension(ideals[i], NULL, &dimension));
        OK(nondeg_degree(ideals[i], NULL, &degree));
        OK(nondeg_normal_form(ideals[i], power, NULL, &remainder));
        CHECK(dimension == 1 && degree == 6 && polynomial_is(remainder, "x*z"));
        /* With one more generator, a basis is no longer taken for one. */
        OK(nondeg_ideal_add_text(ideals[i], "x^2 - y - 1"));
        OK(nondeg_dimension(ideals[i], NULL, &dimension));
        CHECK(dimension == -1);
        nondeg_ideal_free(ideals[i]);
    }
    nondeg_polynomial_free(power);
    nondeg_ring_free(ring);
}

static void a_degree_past_64_bits(void) {
    nondeg_ring *ring = xyz(7);
    nondeg_ideal *ideal = ideal_of(ring, "x^3000000, y^3000000, z^3000000");
    int64_t degree;
    char *text;
    FAILS(nondeg_degree(ideal, NULL, &degree), NONDEG_LIMIT, "nondeg_degree_text");
    OK(nondeg_degree_text(ideal, NULL, &text));
    CHECK(text_is(text, "27000000000000000000"));
    nondeg_ideal_free(ideal);
    nondeg_ring_free(ring);
}

static void an_empty_locus_says_why(void) {
    nondeg_ring *ring = xyz(7);
    nondeg_ideal *ideal, *locus;
    size_t count;
    char *note;
    OK(nondeg_ideal_new(ring, &ideal));
    OK(nondeg_locus(ideal, NULL, &locus));
    OK(nondeg_ideal_generator_count(locus, &count));
    OK(nondeg_ideal_note(locus, &note));
    CHECK(count == 0 && note == NULL);
    nondeg_ideal_free(locus);

    OK(nondeg_ideal_add_text(ideal, "x, x"));
    OK(nondeg_locus(ideal, NULL, &locus));
    OK(nondeg_ideal_note(locus, &note));
    CHECK(strstr(note, "equation 2 repeats equation 1") && ideal_is(locus, "1"));
    nondeg_string_free(note);
    nondeg_ideal_free(ideal);
    nondeg_ring_free(ring);
}

static void statistics_fit_older_and_newer_callers(void) {
    nondeg_ideal *system = cyclic(4, 65521), *basis;
    nondeg_statistics now, older = {.matrices = 77};
    struct {
        nondeg_statistics known;
        uint64_t unknown;
    } newer = {.unknown = 77};
    OK(nondeg_groebner_basis(system, NULL, &basis));
    OK(nondeg_ideal_statistics(basis, &now, sizeof now));
    CHECK(now.field_operations > 0 && now.matrices > 0 && now.peak_memory > 0 &&
          now.elapsed_ns > 0);
    OK(nondeg_ideal_statistics(basis, &older, offsetof(nondeg_statistics, matrices)));
    CHECK(older.field_operations == now.field_operations && older.matrices == 77);
    OK(nondeg_ideal_statistics(basis, (nondeg_statistics *)&newer, sizeof newer));
    CHECK(newer.known.matrices == now.matrices && newer.unknown == 0);
    nondeg_ideal_free(basis);
    nondeg_ideal_free(system);
}

static void a_tree_answers_again_after_an_insertion(uint64_t characteristic) {
    nondeg_ring *ring = xyz(characteristic);
    nondeg_tree *tree;
    nondeg_polynomial *polynomial;
    nondeg_ideal *basis;
    nondeg_statistics statistics;
    int64_t parent;
    char *graph;
    OK(nondeg_tree_new(ring, &tree));
    int64_t root = insert(tree, ring, "x*y", NONDEG_POSITION_ROOT, NONDEG_NO_NODE);
    int64_t leaf = insert(tree, ring, "x", NONDEG_POSITION_BELOW, root);
    OK(nondeg_tree_syzygy(tree, leaf, NULL, &polynomial));
    CHECK(polynomial_is(polynomial, "y"));
    OK(nondeg_tree_syzygy(tree, leaf, NULL, &polynomial));
    CHECK(polynomial == NULL);

    int64_t middle = insert(tree, ring, "x*z", NONDEG_POSITION_ABOVE, leaf);
    nondeg_ring_free(ring);
    OK(nondeg_tree_syzygy(tree, leaf, NULL, &polynomial));
    CHECK(polynomial_is(polynomial, "z"));
    OK(nondeg_tree_basis(tree, middle, NULL, &basis));
    OK(nondeg_tree_parent(tree, leaf, &parent));
    CHECK(parent == middle);
    OK(nondeg_tree_parent(tree, root, &parent));
    CHECK(parent == NONDEG_NO_NODE);
    OK(nondeg_tree_polynomial(tree, middle, &polynomial));
    OK(nondeg_tree_graphviz(tree, &graph));
    OK(nondeg_tree_statistics(tree, &statistics, sizeof statistics));
    nondeg_tree_free(tree);
    CHECK(ideal_is(basis, "x*z, x*y") && polynomial_is(polynomial, "x*z"));
    CHECK(strstr(graph, "n0 -> n2") && strstr(graph, "n2 -> n1") && statistics.elapsed_ns > 0);
    nondeg_string_free(graph);
}

static void only_a_deterministic_answer_is_proved(void) {
    nondeg_ring *ring = xyz(0);
    nondeg_ideal *ideal = ideal_of(ring, SYSTEM), *locus;
    nondeg_module *module = module_of(ideal_of(ring, "x, y, y, 3*z"), 2, 0), *basis;
    nondeg_options *options = options_with(NONDEG_METHOD_AUTO);
    int proved;
    for (int deterministic = 0; deterministic < 2; deterministic++) {
        OK(nondeg_options_set_deterministic(options, deterministic));
        OK(nondeg_locus(ideal, options, &locus));
        OK(nondeg_ideal_is_proved(locus, &proved));
        CHECK(proved == deterministic);
        OK(nondeg_ideal_add_text(locus, "x"));
        OK(nondeg_ideal_is_proved(locus, &proved));
        CHECK(!proved && ideal_is(locus, POINTS ", x"));
        OK(nondeg_module_groebner_basis(module, options, &basis));
        OK(nondeg_module_is_proved(basis, &proved));
        CHECK(proved == deterministic);
        nondeg_module_free(basis);
    }
    OK(nondeg_module_is_proved(module, &proved));
    CHECK(!proved);
    IS_NULL(nondeg_ideal_is_proved(NULL, &proved), "ideal");
    IS_NULL(nondeg_module_is_proved(module, NULL), "out");
    nondeg_options_free(options);
    nondeg_module_free(module);
    nondeg_ideal_free(ideal);
    nondeg_ring_free(ring);
}

int main(void) {
    for (nondeg_method method = NONDEG_METHOD_AUTO; method <= NONDEG_METHOD_BLACKBOX; method++) {
        nondeg_options *options = options_with(method);
        every_job(0, options);
        every_job(2, options);
        every_job(LARGEST_PRIME, options);
        the_exponent(0, options);
        the_exponent(2, options);
        OK(nondeg_options_set_deterministic(options, 1));
        every_job(2147483647, options);
        nondeg_options_free(options);
    }
    the_ideal_of_the_variables();
    a_lex_basis_with_large_fractions();
    invariants_of_given_and_computed_ideals();
    a_degree_past_64_bits();
    an_empty_locus_says_why();
    only_a_deterministic_answer_is_proved();
    statistics_fit_older_and_newer_callers();
    a_tree_answers_again_after_an_insertion(65521);
    a_tree_answers_again_after_an_insertion(0);
}
