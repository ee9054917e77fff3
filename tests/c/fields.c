/* Large primes, and fields with generators, whose coefficients cross as polynomials. */
#include "check.h"

static nondeg_ring *ring_of(uint64_t characteristic, size_t count, const char *const *names) {
    nondeg_ring *ring;
    OK(nondeg_ring_new(characteristic, count, names, &ring));
    return ring;
}

static nondeg_status adjoin(const nondeg_ring *of_a, const char *text, nondeg_ring **out) {
    nondeg_ring *plain = xyz(0);
    nondeg_polynomial *minimal = polynomial_of(of_a, text);
    nondeg_status status = nondeg_ring_with_minimal_polynomial(plain, minimal, out);
    nondeg_polynomial_free(minimal);
    nondeg_ring_free(plain);
    return status;
}

/* Whether these polynomials have `count` terms in all, with these coefficients. Frees `terms`. */
static int coefficients_are(nondeg_terms *terms, size_t count, const int64_t *expected) {
    const int64_t *values;
    size_t found;
    OK(nondeg_terms_coefficients(terms, &values, &found));
    int same = found == count && memcmp(values, expected, count * sizeof *values) == 0;
    nondeg_terms_free(terms);
    return same;
}

/* x/(a - 1) + y, whose basis is x + (a - 1) y. */
static void arrays_in_and_out(uint64_t characteristic, int64_t minus_one) {
    nondeg_ring *of_a = ring_of(characteristic, 1, (const char *[]){"a"}), *ring;
    OK(adjoin(of_a, "a^2 - 2", &ring));
    size_t count, length = 2;
    OK(nondeg_ring_field_generator_count(ring, &count));
    CHECK(count == 1);
    nondeg_ideal *relations, *ideal, *basis;
    OK(nondeg_ring_field_relations(ring, &relations));
    CHECK(ideal_is(relations, "a^2 - 2"));

    const uint32_t exponents[] = {1, 0, 0, 0, 1, 0}, repeated[] = {1, 0, 0, 1, 0, 0};
    nondeg_ideal *above = ideal_of(of_a, "1, 1"), *below = ideal_of(of_a, "a - 1, 1");
    OK(nondeg_ideal_from_ratios(ring, 1, &length, below, NULL, exponents, &ideal));
    CHECK(ideal_is(ideal, "(a - 1)*x + y"));
    OK(nondeg_ideal_from_ratios(ring, 1, &length, above, below, exponents, &ideal));
    OK(nondeg_groebner_basis(ideal, NULL, &basis));

    nondeg_terms *terms, *half;
    const int64_t *values;
    OK(nondeg_ideal_terms(basis, &terms));
    FAILS(nondeg_terms_coefficients(terms, &values, &count), NONDEG_UNSUPPORTED, "numerators");
    FAILS(nondeg_terms_sizes(terms, &values, &count), NONDEG_UNSUPPORTED, "numerators");
    OK(nondeg_terms_numerators(terms, &half));
    CHECK(coefficients_are(half, 3, (int64_t[]){1, 1, minus_one}));
    OK(nondeg_terms_denominators(terms, &half));
    CHECK(coefficients_are(half, 2, (int64_t[]){1, 1}));
    CHECK(ideal_is(basis, "x + (a - 1)*y"));
    nondeg_ideal_free(ideal);

    nondeg_ideal *zero = ideal_of(of_a, "1, a^2 - 2"), *few = ideal_of(of_a, "1");
    INVALID(nondeg_ideal_from_ratios(ring, 1, &length, above, zero, exponents, &ideal), "term 2");
    INVALID(nondeg_ideal_from_ratios(ring, 1, &length, few, NULL, exponents, &ideal), "2 terms");
    INVALID(nondeg_ideal_from_ratios(ring, 1, &length, above, NULL, repeated, &ideal), "repeats");
    IS_NULL(nondeg_ideal_from_ratios(ring, 1, &length, NULL, NULL, exponents, &ideal), "numerators");
    nondeg_ideal_free(few);
    nondeg_ideal_free(zero);
    nondeg_ideal_free(below);
    nondeg_ideal_free(above);
    nondeg_terms_free(terms);
    nondeg_ring_free(ring);
    nondeg_ring_free(of_a);
}

static void parameters(void) {
    nondeg_ring *of_t = ring_of(0, 2, (const char *[]){"s", "t"}), *plain = xyz(7), *ring;
    OK(nondeg_ring_with_parameters(plain, of_t, &ring));
    nondeg_ideal *ideal = ideal_of(ring, "(2*s + 6*t)*x - 4*t"), *basis, *relations;
    OK(nondeg_ring_field_relations(ring, &relations));
    CHECK(ideal_is(relations, ""));
    OK(nondeg_groebner_basis(ideal, NULL, &basis));
    nondeg_terms *terms, *half;
    OK(nondeg_ideal_terms(basis, &terms));
    OK(nondeg_terms_numerators(terms, &half));
    CHECK(coefficients_are(half, 2, (int64_t[]){1, -2}));
    OK(nondeg_terms_denominators(terms, &half));
    CHECK(coefficients_are(half, 3, (int64_t[]){1, 1, 3}));
    nondeg_terms_free(terms);
    nondeg_ideal_free(basis);
    nondeg_ideal_free(ideal);
    nondeg_ring_free(ring);
    INVALID(nondeg_ring_with_parameters(plain, plain, &ring), "both a variable and a generator");
    nondeg_ring_free(plain);
    nondeg_ring_free(of_t);
}

/* 2x - y goes in as integers, and as limbs that pass p. Its basis is x + (p - 1)/2 y. */
static void a_large_prime(uint64_t p) {
    const size_t length = 2;
    const uint32_t exponents[] = {1, 0, 0, 0, 1, 0};
    const int64_t integers[] = {2 - (int64_t)p, (int64_t)p - 1}, sizes[] = {2, 1, -1, 1};
    const uint64_t limbs[] = {6, p, 3, 2 * p + 1, 1};
    nondeg_ring *ring = xyz(p);
    nondeg_ideal *ideal = ideal_of(ring, ""), *basis;
    uint64_t characteristic;
    OK(nondeg_ring_characteristic(ring, &characteristic));
    CHECK(characteristic == p);
    OK(nondeg_ideal_add_terms(ideal, 1, &length, integers, exponents));
    OK(nondeg_ideal_add_fractions(ideal, 1, &length, sizes, limbs, exponents));
    OK(nondeg_groebner_basis(ideal, NULL, &basis));

    nondeg_terms *terms;
    const uint64_t *found;
    size_t count;
    OK(nondeg_ideal_terms(ideal, &terms));
    CHECK(coefficients_are(terms, 4, (int64_t[]){2, p - 1, 2, p - 1}));
    OK(nondeg_ideal_terms(basis, &terms));
    OK(nondeg_terms_limbs(terms, &found, &count));
    CHECK(count == 4 && memcmp(found, (uint64_t[]){1, 1, p / 2, 1}, 4 * sizeof *found) == 0);
    CHECK(coefficients_are(terms, 2, (int64_t[]){1, p / 2}));
    nondeg_ideal_free(basis);
    nondeg_ideal_free(ideal);
    nondeg_ring_free(ring);
}

static void errors(void) {
    nondeg_ring *of_a = ring_of(0, 1, (const char *[]){"a"}), *none = of_a;
    nondeg_ideal *relations;
    INVALID(adjoin(of_a, "a^2 - 4", &none), "a^2-4 is reducible");
    CHECK(none == NULL);
    INVALID(nondeg_ring_field_relations(of_a, &relations), "without generators");
    IS_NULL(nondeg_ring_with_minimal_polynomial(of_a, NULL, &none), "minimal");
    FAILS(nondeg_ring_new(PRIME_OF_64_BITS, 1, NULL, &none), NONDEG_UNSUPPORTED, "2^63");
    INVALID(nondeg_ring_new(UINT64_C(2147483647) * 2147483629, 1, NULL, &none), "prime");
    nondeg_ring_free(of_a);
}

int main(void) {
    arrays_in_and_out(0, -1);
    arrays_in_and_out(29, 28);
    parameters();
    a_large_prime(PRIME_OF_62_BITS);
    a_large_prime(LARGEST_PRIME);
    errors();
}
