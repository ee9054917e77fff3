/* Rings, and polynomials in and out as arrays and as text. */
#include "check.h"

#define LENDS(function, terms, type, ...)                                                          \
    do {                                                                                           \
        const type expected[] = {__VA_ARGS__}, *data;                                              \
        size_t count;                                                                              \
        OK(function(terms, &data, &count));                                                        \
        CHECK(count == COUNT(expected) && memcmp(data, expected, sizeof expected) == 0);           \
    } while (0)

static void rings_describe_themselves(void) {
    nondeg_ring *ring, *rationals;
    uint64_t characteristic;
    size_t count;
    char *name;
    OK(nondeg_ring_new(2147483647, 12, NULL, &ring));
    OK(nondeg_ring_characteristic(ring, &characteristic));
    CHECK(characteristic == 2147483647);
    OK(nondeg_ring_with_characteristic(ring, 0, &rationals));
    nondeg_ring_free(ring);
    OK(nondeg_ring_characteristic(rationals, &characteristic));
    OK(nondeg_ring_variable_count(rationals, &count));
    OK(nondeg_ring_variable_name(rationals, 11, &name));
    CHECK(characteristic == 0 && count == 12 && text_is(name, "x12"));
    nondeg_ring_free(rationals);
}

static void terms_are_sorted_added_and_reduced(void) {
    nondeg_ring *ring = xyz(7);
    nondeg_polynomial *polynomial;
    const int64_t coefficients[] = {-1, 3, 14, 6, INT64_MIN};
    const uint32_t exponents[] = {0, 0, 0, 1, 0, 1, 5, 0, 0, 1, 0, 1, 0, 2, 0};
    OK(nondeg_polynomial_from_terms(ring, 5, coefficients, exponents, &polynomial));
    CHECK(polynomial_is(polynomial, "6*y^2+2*x*z+6"));
    OK(nondeg_polynomial_from_terms(ring, 0, NULL, NULL, &polynomial));
    CHECK(polynomial_is(polynomial, "0"));
    nondeg_ring_free(ring);
}

static void an_ideal_crosses_in_one_call(void) {
    nondeg_ring *ring = xyz(101);
    nondeg_ideal *ideal;
    nondeg_terms *terms;
    nondeg_polynomial *last;
    size_t count;
    const size_t lengths[] = {2, 0, 2};
    const int64_t coefficients[] = {1, -2, 3, 4};
    const uint32_t exponents[] = {1, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0};
    OK(nondeg_ideal_new(ring, &ideal));
    nondeg_ring_free(ring);
    OK(nondeg_ideal_add_terms(ideal, 3, lengths, coefficients, exponents));
    OK(nondeg_ideal_generator_count(ideal, &count));
    OK(nondeg_ideal_generator(ideal, 2, &last));
    OK(nondeg_ideal_terms(ideal, &terms));
    CHECK(count == 3 && ideal_is(ideal, "x*y-2*z, 0, 3*z+4") && polynomial_is(last, "3*z+4"));

    LENDS(nondeg_terms_lengths, terms, size_t, 2, 0, 2);
    LENDS(nondeg_terms_coefficients, terms, int64_t, 1, 99, 3, 4);
    LENDS(nondeg_terms_sizes, terms, int64_t, 1, 1, 1, 1, 1, 1, 1, 1);
    LENDS(nondeg_terms_limbs, terms, uint64_t, 1, 1, 99, 1, 3, 1, 4, 1);
    LENDS(nondeg_terms_exponents, terms, uint32_t, 1, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0);
    LENDS(nondeg_terms_monomials, terms, uint32_t, 1, 1, 0, 0, 0, 1, 0, 0, 0);
    LENDS(nondeg_terms_monomial_indices, terms, uint32_t, 0, 1, 1, 2);
    nondeg_terms_free(terms);
}

static void fractions_cross_without_loss(void) {
    nondeg_ring *ring = xyz(0), *modular = xyz(7);
    nondeg_polynomial *polynomial;
    nondeg_ideal *ideal;
    nondeg_terms *terms;
    /* -(2^128 + 5)/2 x, then 4/-6 y with a needless zero limb, then 0/1. */
    const int64_t sizes[] = {-3, 1, 2, -1, 0, 1}, *coefficients;
    const uint64_t limbs[] = {5, 0, 1, 2, 4, 0, 6, 1};
    const uint32_t exponents[] = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    size_t length = 3;
    OK(nondeg_polynomial_from_fractions(ring, 3, sizes, limbs, exponents, &polynomial));
    OK(nondeg_polynomial_terms(polynomial, &terms));
    CHECK(polynomial_is(polynomial, "-340282366920938463463374607431768211461/2*x-2/3*y"));
    LENDS(nondeg_terms_sizes, terms, int64_t, -3, 1, -1, 1);
    LENDS(nondeg_terms_limbs, terms, uint64_t, 5, 0, 1, 2, 2, 3);
    FAILS(nondeg_terms_coefficients(terms, &coefficients, &length), NONDEG_LIMIT, "64-bit");

    OK(nondeg_ideal_new(modular, &ideal));
    OK(nondeg_ideal_add_fractions(ideal, 1, &length, sizes, limbs, exponents));
    CHECK(ideal_is(ideal, "6*x+4*y"));
    nondeg_terms_free(terms);
    nondeg_ring_free(modular);
    nondeg_ring_free(ring);
}

static void a_file_is_read_and_moved_to_other_rings(void) {
    const char file[] = "x, y, z\n0\nx + y^2/2 + z^3\n";
    const uint32_t weights[] = {1, 5, 1}, blocks[] = {2, 1};
    const struct {
        nondeg_order order;
        size_t count;
        const uint32_t *parameters;
        const char *file;
    } cases[] = {
        {NONDEG_ORDER_GREVLEX, 0, NULL, "x,y,z\n5\nz^3+3*y^2+x\n"},
        {NONDEG_ORDER_LEX, 0, NULL, "x,y,z\n5\nx+3*y^2+z^3\n"},
        {NONDEG_ORDER_WEIGHTED, 3, weights, "x,y,z\n5\n3*y^2+z^3+x\n"},
        {NONDEG_ORDER_BLOCK, 2, blocks, "x,y,z\n5\n3*y^2+x+z^3\n"},
    };
    nondeg_ring *modular = xyz(5), *ordered;
    nondeg_ideal *ideal, *moved;
    char *text;
    OK(nondeg_ideal_read(file, strlen(file), NULL, &ideal));
    for (size_t i = 0; i < COUNT(cases); i++) {
        OK(nondeg_ring_with_order(modular, cases[i].order, cases[i].count, cases[i].parameters,
                                  &ordered));
        OK(nondeg_ideal_to_ring(ideal, ordered, &moved));
        OK(nondeg_ideal_text(moved, &text));
        CHECK(text_is(text, cases[i].file));
        nondeg_ring_free(ordered);
        nondeg_ideal_free(moved);
    }
    nondeg_ideal_free(ideal);
    nondeg_ring_free(modular);
}

static void a_basis_lists_each_monomial_once(void) {
    nondeg_ideal *system = cyclic(5, 65521), *basis;
    nondeg_terms *terms;
    const uint32_t *exponents, *monomials, *indices;
    size_t exponent_count, monomial_count, term_count, size = 5 * sizeof *exponents;
    OK(nondeg_groebner_basis(system, NULL, &basis));
    OK(nondeg_ideal_terms(basis, &terms));
    OK(nondeg_terms_exponents(terms, &exponents, &exponent_count));
    OK(nondeg_terms_monomials(terms, &monomials, &monomial_count));
    OK(nondeg_terms_monomial_indices(terms, &indices, &term_count));
    CHECK(exponent_count == 5 * term_count && monomial_count < exponent_count / 2);
    for (size_t term = 0; term < term_count; term++)
        CHECK(memcmp(exponents + 5 * term, monomials + 5 * indices[term], size) == 0);
    for (size_t a = 0; a < monomial_count; a += 5)
        for (size_t b = 0; b < a; b += 5) CHECK(memcmp(monomials + a, monomials + b, size) != 0);
    nondeg_terms_free(terms);
    nondeg_ideal_free(basis);
    nondeg_ideal_free(system);
}

int main(void) {
    CHECK(strcmp(nondeg_version(), VERSION) == 0);
    rings_describe_themselves();
    terms_are_sorted_added_and_reduced();
    an_ideal_crosses_in_one_call();
    fractions_cross_without_loss();
    a_file_is_read_and_moved_to_other_rings();
    a_basis_lists_each_monomial_once();
}
