/* What must hold of any handles, for play.c. A call may fail, as on a budget: nothing is then
 * claimed. */
#include "check.h"

enum { JOBS = 5, MODULE_JOBS = 3, LONGEST_CHAIN = 6 };

static nondeg_options *options;

static int succeeds(nondeg_status status) {
    if (status == NONDEG_INTERNAL || status == NONDEG_BUSY) CHECK(!"a possible status");
    CHECK(status == NONDEG_OK || *nondeg_last_error() != '\0');
    return status == NONDEG_OK;
}

static char *generator_text(const nondeg_ideal *ideal, size_t index) {
    nondeg_polynomial *generator;
    char *text;
    OK(nondeg_ideal_generator(ideal, index, &generator));
    OK(nondeg_polynomial_text(generator, &text));
    nondeg_polynomial_free(generator);
    return text;
}

/* Whether they list the same generators. */
static int are_equal(const nondeg_ideal *a, const nondeg_ideal *b) {
    size_t counts[2];
    OK(nondeg_ideal_generator_count(a, &counts[0]));
    OK(nondeg_ideal_generator_count(b, &counts[1]));
    int equal = counts[0] == counts[1];
    for (size_t i = 0; equal && i < counts[0]; i++) {
        char *texts[] = {generator_text(a, i), generator_text(b, i)};
        equal = strcmp(texts[0], texts[1]) == 0;
        nondeg_string_free(texts[0]);
        nondeg_string_free(texts[1]);
    }
    return equal;
}

/* Frees both. */
static void check_equal(nondeg_ideal *a, nondeg_ideal *b) {
    CHECK(are_equal(a, b));
    nondeg_ideal_free(a);
    nondeg_ideal_free(b);
}

static nondeg_status run(int job, nondeg_ideal *ideal, nondeg_ideal *by, nondeg_ideal **out) {
    switch (job) {
    case 0: return nondeg_groebner_basis(ideal, options, out);
    case 1: return nondeg_saturate(ideal, by, options, out);
    case 2: return nondeg_quotient(ideal, by, options, out);
    case 3: return nondeg_locus(ideal, options, out);
    default: return nondeg_locus_in_codimension(ideal, 1, options, out);
    }
}

static nondeg_status run_module(int job, nondeg_module *module, nondeg_ideal *by,
                                nondeg_module **out) {
    switch (job) {
    case 0: return nondeg_module_groebner_basis(module, options, out);
    case 1: return nondeg_module_saturate(module, by, options, out, NULL);
    default: return nondeg_module_quotient(module, by, options, out);
    }
}

static void methods_agree(int job, nondeg_ideal *ideal, nondeg_ideal *by, int method) {
    nondeg_ideal *first, *second;
    if (!succeeds(run(job, ideal, by, &first))) return;
    OK(nondeg_options_set_method(options, method));
    if (succeeds(run(job, ideal, by, &second))) check_equal(first, second);
    else nondeg_ideal_free(first);
}

static int is_proved(const nondeg_ideal *ideal) {
    int proved;
    OK(nondeg_ideal_is_proved(ideal, &proved));
    return proved;
}

static void a_proof_agrees(int job, nondeg_ideal *ideal, nondeg_ideal *by) {
    nondeg_ideal *proved, *probable;
    OK(nondeg_options_set_deterministic(options, 1));
    succeeds(run(job, ideal, by, &proved));
    OK(nondeg_options_set_deterministic(options, 0));
    succeeds(run(job, ideal, by, &probable));
    if (proved && probable)
        CHECK(is_proved(proved) && !is_proved(probable) && are_equal(proved, probable));
    nondeg_ideal_free(proved);
    nondeg_ideal_free(probable);
}

static void an_ideal_is_a_module(int job, nondeg_ideal *ideal, nondeg_ideal *by, int order) {
    nondeg_module *module, *as_module;
    nondeg_ideal *as_ideal;
    int proved;
    if (!succeeds(nondeg_module_new(ideal, 1, order, &module))) return;
    if (succeeds(run(job, ideal, by, &as_ideal))) {
        if (succeeds(run_module(job, module, by, &as_module))) {
            OK(nondeg_module_is_proved(as_module, &proved));
            CHECK(proved == is_proved(as_ideal));
            check_equal(entries_of(as_module), as_ideal);
        } else {
            nondeg_ideal_free(as_ideal);
        }
    }
    nondeg_module_free(module);
}

static void the_exponent_counts_quotients(nondeg_ideal *ideal, nondeg_ideal *by) {
    nondeg_ideal *saturation, *colon, *next;
    uint64_t exponent;
    if (!succeeds(nondeg_saturate_with_exponent(ideal, by, options, &saturation, &exponent))) return;
    succeeds(nondeg_groebner_basis(ideal, options, &colon));
    for (uint64_t k = 0; colon && k <= exponent && k < LONGEST_CHAIN; k++, colon = next) {
        CHECK(are_equal(colon, saturation) == (k == exponent));
        succeeds(nondeg_quotient(colon, by, options, &next));
        nondeg_ideal_free(colon);
    }
    nondeg_ideal_free(colon);
    nondeg_ideal_free(saturation);
}

static void a_module_counts_quotients_too(nondeg_module *module, nondeg_ideal *by) {
    nondeg_module *saturated, *colon, *next;
    uint64_t exponent;
    if (!succeeds(nondeg_module_saturate(module, by, options, &saturated, &exponent))) return;
    nondeg_ideal *saturation = entries_of(saturated);
    succeeds(nondeg_module_groebner_basis(module, options, &colon));
    for (uint64_t k = 0; colon && k <= exponent && k < LONGEST_CHAIN; k++, colon = next) {
        succeeds(nondeg_module_quotient(colon, by, options, &next));
        nondeg_ideal *entries = entries_of(colon);
        CHECK(are_equal(entries, saturation) == (k == exponent));
        nondeg_ideal_free(entries);
    }
    nondeg_module_free(colon);
    nondeg_ideal_free(saturation);
}

typedef struct {
    const nondeg_ideal *whole;
    size_t last_dimension;
    int parts_wanted;
} descent;

/* A part has its dimension, and saturating by the top one leaves less. */
static int check_part(nondeg_ideal *part, size_t dimension, void *data) {
    descent *state = data;
    nondeg_ideal *rest;
    int64_t found;
    CHECK(dimension < state->last_dimension && state->parts_wanted > 0);
    if (succeeds(nondeg_dimension(part, options, &found))) CHECK(found == (int64_t)dimension);
    if (state->last_dimension == SIZE_MAX &&
        succeeds(nondeg_saturate(state->whole, part, options, &rest))) {
        if (succeeds(nondeg_dimension(rest, options, &found))) CHECK(found < (int64_t)dimension);
        nondeg_ideal_free(rest);
    }
    nondeg_ideal_free(part);
    state->last_dimension = dimension;
    return --state->parts_wanted == 0;
}

static void parts_descend(const nondeg_ideal *ideal, int parts_wanted) {
    descent state = {ideal, SIZE_MAX, parts_wanted};
    succeeds(nondeg_decompose(ideal, options, check_part, &state));
}

/* Null if the ring's field has no generators. */
static nondeg_ring *coefficient_ring(const nondeg_ring *ring) {
    nondeg_ideal *relations;
    nondeg_ring *own = NULL;
    size_t generators = 0;
    succeeds(nondeg_ring_field_generator_count(ring, &generators));
    if (succeeds(nondeg_ring_field_relations(ring, &relations)))
        OK(nondeg_ideal_ring(relations, &own));
    CHECK((own != NULL) == (generators > 0));
    nondeg_ideal_free(relations);
    return own;
}

/* The ideal of `ring` that has these terms. Frees `terms`. */
static nondeg_ideal *rebuilt(const nondeg_ring *ring, nondeg_terms *terms) {
    nondeg_ring *own = coefficient_ring(ring);
    nondeg_ideal *copy;
    nondeg_terms *halves[2];
    const size_t *lengths;
    const int64_t *sizes;
    const uint64_t *limbs;
    const uint32_t *exponents;
    size_t polynomials, count;
    succeeds(nondeg_terms_coefficients(terms, &sizes, &count));
    OK(nondeg_terms_monomials(terms, &exponents, &count));
    OK(nondeg_terms_exponents(terms, &exponents, &count));
    OK(nondeg_terms_lengths(terms, &lengths, &polynomials));
    CHECK(succeeds(nondeg_terms_numerators(terms, &halves[0])) == (own != NULL));
    CHECK(succeeds(nondeg_terms_denominators(terms, &halves[1])) == (own != NULL));
    CHECK(succeeds(nondeg_terms_sizes(terms, &sizes, &count)) || own);
    CHECK(succeeds(nondeg_terms_limbs(terms, &limbs, &count)) || own);
    if (own) {
        nondeg_ideal *above = rebuilt(own, halves[0]), *below = rebuilt(own, halves[1]);
        OK(nondeg_ideal_from_ratios(ring, polynomials, lengths, above, below, exponents, &copy));
        nondeg_ideal_free(above);
        nondeg_ideal_free(below);
    } else {
        OK(nondeg_ideal_new(ring, &copy));
        OK(nondeg_ideal_add_fractions(copy, polynomials, lengths, sizes, limbs, exponents));
    }
    nondeg_ring_free(own);
    nondeg_terms_free(terms);
    return copy;
}

static void survives_its_arrays(const nondeg_ideal *ideal) {
    nondeg_terms *terms;
    nondeg_ring *ring;
    nondeg_ideal *original;
    if (!succeeds(nondeg_ideal_terms(ideal, &terms))) return;
    OK(nondeg_ideal_ring(ideal, &ring));
    OK(nondeg_ideal_to_ring(ideal, ring, &original));
    check_equal(rebuilt(ring, terms), original);
    nondeg_ring_free(ring);
}
