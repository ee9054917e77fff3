/* The locus of x*y = x*z = 0 over GF(65521): the plane x = 0 is too large, and the line y = z = 0
 * stays. The system goes in as arrays, and the answer comes back as arrays. */
#include <inttypes.h>
#include <nondeg.h>
#include <stdio.h>
#include <stdlib.h>

enum { VARIABLES = 3 };
static const char *const names[VARIABLES] = {"x", "y", "z"};

static void check(nondeg_status status) {
    if (status == NONDEG_OK) return;
    fprintf(stderr, "locus: %s\n", nondeg_last_error());
    exit(EXIT_FAILURE);
}

static void print_generators(const nondeg_ideal *ideal) {
    nondeg_terms *terms;
    const size_t *lengths;
    const int64_t *coefficient;
    const uint32_t *exponent;
    size_t generators, count;
    check(nondeg_ideal_terms(ideal, &terms));
    check(nondeg_terms_lengths(terms, &lengths, &generators));
    check(nondeg_terms_coefficients(terms, &coefficient, &count));
    check(nondeg_terms_exponents(terms, &exponent, &count));
    for (size_t generator = 0; generator < generators; generator++) {
        for (size_t term = 0; term < lengths[generator]; term++) {
            printf("%s%" PRId64, term > 0 ? " + " : "", *coefficient++);
            for (int variable = 0; variable < VARIABLES; variable++, exponent++)
                if (*exponent > 0) printf(" %s^%" PRIu32, names[variable], *exponent);
        }
        printf("\n");
    }
    nondeg_terms_free(terms);
}

int main(void) {
    const size_t lengths[] = {1, 1};
    const int64_t coefficients[] = {1, 1};
    const uint32_t exponents[] = {1, 1, 0, /* x*y */
                                  1, 0, 1 /* x*z */};
    nondeg_ring *ring;
    nondeg_ideal *ideal, *locus;
    int64_t dimension, degree;

    check(nondeg_ring_new(65521, VARIABLES, names, &ring));
    check(nondeg_ideal_new(ring, &ideal));
    check(nondeg_ideal_add_terms(ideal, 2, lengths, coefficients, exponents));
    check(nondeg_locus(ideal, NULL, &locus));
    check(nondeg_dimension(locus, NULL, &dimension));
    check(nondeg_degree(locus, NULL, &degree));

    print_generators(locus);
    printf("dimension %" PRId64 ", degree %" PRId64 "\n", dimension, degree);

    nondeg_ring_free(ring);
    nondeg_ideal_free(ideal);
    nondeg_ideal_free(locus);
    return 0;
}
