/* What the C tests share: assertions, and short ways to make and compare handles. */
#ifndef CHECK_H
#define CHECK_H

#include <nondeg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) check(condition, #condition, __FILE__, __LINE__)
#define OK(call) CHECK((call) == NONDEG_OK)
/* The call fails with this status, and its message holds these words. */
#define FAILS(call, status, words) CHECK((call) == (status) && strstr(nondeg_last_error(), words))
#define INVALID(call, words) FAILS(call, NONDEG_INVALID_ARGUMENT, words)
#define IS_NULL(call, name) FAILS(call, NONDEG_NULL_POINTER, "`" name "`")
#define COUNT(array) (sizeof(array) / sizeof *(array))

/* With a = x^2-y-1, b = y^2-z-2, c = z^2-x-3 and the plane g, which misses their eight common
 * zeros, the system is c, g(a+b), g(b+c). Its locus, and its saturation and quotient by g, are
 * (a, b, c). */
#define PLANE "x+y+z+7"
#define FIRST "z^2-x-3"
#define SECOND "(" PLANE ")*(x^2+y^2-y-z-3)"
#define THIRD "(" PLANE ")*(y^2+z^2-x-z-5)"
#define SYSTEM FIRST "," SECOND "," THIRD
#define POINTS "z^2-x-3, y^2-z-2, x^2-y-1"

/* The primes next to 2^62 and 2^63. The last is beyond the library. */
#define PRIME_OF_62_BITS ((UINT64_C(1) << 62) - 57)
#define LARGEST_PRIME ((UINT64_C(1) << 63) - 25)
#define PRIME_OF_64_BITS ((UINT64_C(1) << 63) + 29)

static inline void check(int holds, const char *text, const char *file, int line) {
    if (holds) return;
    fprintf(stderr, "%s:%d: failed: %s\nlast error: %s\n", file, line, text, nondeg_last_error());
    abort();
}

static inline nondeg_ring *xyz(uint64_t characteristic) {
    const char *names[] = {"x", "y", "z"};
    nondeg_ring *ring;
    OK(nondeg_ring_new(characteristic, 3, names, &ring));
    return ring;
}

static inline nondeg_polynomial *polynomial_of(const nondeg_ring *ring, const char *text) {
    nondeg_polynomial *polynomial;
    OK(nondeg_polynomial_parse(ring, text, &polynomial));
    return polynomial;
}

static inline nondeg_ideal *ideal_of(const nondeg_ring *ring, const char *generators) {
    nondeg_ideal *ideal;
    OK(nondeg_ideal_new(ring, &ideal));
    OK(nondeg_ideal_add_text(ideal, generators));
    return ideal;
}

/* The image of these generators in the quotient by these relations. */
static inline nondeg_ideal *image_of(const nondeg_ring *ring, const char *generators,
                                     const char *relations) {
    nondeg_ideal *ideal = ideal_of(ring, generators), *modulus = ideal_of(ring, relations), *image;
    OK(nondeg_ideal_modulo(ideal, modulus, &image));
    nondeg_ideal_free(modulus);
    nondeg_ideal_free(ideal);
    return image;
}

/* Frees `entries`. */
static inline nondeg_module *module_of(nondeg_ideal *entries, size_t rank,
                                       nondeg_module_order order) {
    nondeg_module *module;
    OK(nondeg_module_new(entries, rank, order, &module));
    nondeg_ideal_free(entries);
    return module;
}

/* Frees `module`. */
static inline nondeg_ideal *entries_of(nondeg_module *module) {
    nondeg_ideal *entries;
    OK(nondeg_module_entries(module, &entries));
    nondeg_module_free(module);
    return entries;
}

static inline nondeg_options *options_with(nondeg_method method) {
    nondeg_options *options;
    OK(nondeg_options_new(&options));
    OK(nondeg_options_set_method(options, method));
    OK(nondeg_options_set_seed(options, 1));
    return options;
}

static inline int64_t insert(nondeg_tree *tree, const nondeg_ring *ring, const char *text,
                             nondeg_position position, int64_t node) {
    nondeg_polynomial *polynomial = polynomial_of(ring, text);
    OK(nondeg_tree_insert(tree, polynomial, position, node, &node));
    nondeg_polynomial_free(polynomial);
    return node;
}

/* Frees `text`. */
static inline int text_is(char *text, const char *expected) {
    int same = strcmp(text, expected) == 0;
    if (!same) fprintf(stderr, "got:\n%s\nexpected:\n%s\n", text, expected);
    nondeg_string_free(text);
    return same;
}

/* Frees `polynomial`. */
static inline int polynomial_is(nondeg_polynomial *polynomial, const char *expected) {
    char *text;
    OK(nondeg_polynomial_text(polynomial, &text));
    nondeg_polynomial_free(polynomial);
    return text_is(text, expected);
}

/* Whether the ideal has these generators, in this order. Frees `ideal`. */
static inline int ideal_is(nondeg_ideal *ideal, const char *generators) {
    nondeg_ring *ring;
    char *text, *expected_text;
    OK(nondeg_ideal_ring(ideal, &ring));
    nondeg_ideal *expected = ideal_of(ring, generators);
    OK(nondeg_ideal_text(ideal, &text));
    OK(nondeg_ideal_text(expected, &expected_text));
    int same = text_is(text, expected_text);
    nondeg_string_free(expected_text);
    nondeg_ideal_free(expected);
    nondeg_ideal_free(ideal);
    nondeg_ring_free(ring);
    return same;
}

/* The cyclic system in n variables, at most 12, as arrays. */
static inline nondeg_ideal *cyclic(size_t n, uint64_t characteristic) {
    size_t lengths[12], term = 0;
    int64_t coefficients[12 * 12];
    uint32_t exponents[12 * 12 * 12] = {0};
    for (size_t degree = 1; degree <= n; degree++) {
        lengths[degree - 1] = degree < n ? n : 2;
        for (size_t start = 0; start < (degree < n ? n : 1); start++, term++) {
            coefficients[term] = 1;
            for (size_t i = 0; i < degree; i++) exponents[term * n + (start + i) % n] = 1;
        }
    }
    coefficients[term] = -1;
    nondeg_ring *ring;
    nondeg_ideal *ideal;
    OK(nondeg_ring_new(characteristic, n, NULL, &ring));
    OK(nondeg_ideal_new(ring, &ideal));
    OK(nondeg_ideal_add_terms(ideal, n, lengths, coefficients, exponents));
    nondeg_ring_free(ring);
    return ideal;
}

#endif
