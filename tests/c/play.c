/* Plays any bytes as a sequence of C API calls, for the fuzzer and for sequences.c. No call may
 * fail internally, and the properties of properties.h must hold. */
#include "properties.h"

enum { SLOTS = 4, MOST_TERMS = 6, MOST_VARIABLES = 4, KINDS = 5 };

/* An empty slot is a null argument. */
static nondeg_ring *rings[SLOTS];
static nondeg_polynomial *polynomials[SLOTS];
static nondeg_ideal *ideals[SLOTS];
static nondeg_module *modules[SLOTS];
static nondeg_tree *trees[SLOTS];
static int points_left, flag;
/* Each quotient may double the list of relations. */
static int quotients_left;

static const uint8_t *input, *input_end;

static uint8_t byte(void) { return input < input_end ? *input++ : 0; }

#define ANY(array) array[byte() % COUNT(array)]

/* Calls `function` and, if it succeeds, lets its result replace one slot of `pool`. */
#define STORE(type, pool, function, ...)                                                           \
    do {                                                                                           \
        type *made;                                                                                \
        if (succeeds(function(__VA_ARGS__, &made))) {                                              \
            type **slot = &ANY(pool);                                                              \
            type##_free(*slot);                                                                    \
            *slot = made;                                                                          \
        } else {                                                                                   \
            CHECK(made == NULL);                                                                   \
        }                                                                                          \
    } while (0)

#define EMPTY(type, slot) (type##_free(slot), slot = NULL)

static uint32_t exponent(void) {
    static const uint32_t rare[] = {3, 7, 255, 256, 65536, 1u << 30, INT32_MAX, UINT32_MAX};
    uint8_t choice = byte();
    return choice < 254 ? (uint32_t)(choice % 5 / 2) : ANY(rare);
}

static int64_t coefficient(void) {
    static const int64_t rare[] = {65521, INT32_MAX, LARGEST_PRIME, INT64_MAX, INT64_MIN};
    uint8_t choice = byte();
    return choice < 248 ? choice % 7 - 3 : ANY(rare);
}

static int32_t weight(void) {
    static const int32_t weights[] = {0, 1, 1, 0, 2, 1, 0, 3, 1, 2, 0, -1, 1, -2, 7, INT32_MAX};
    return ANY(weights);
}

static int64_t node(void) { return byte() % 6 - 1; }

static uint64_t any_characteristic(void) {
    static const uint64_t served[] = {65521, 0, 0, 2, 3, INT32_MAX, PRIME_OF_62_BITS, LARGEST_PRIME};
    static const uint64_t refused[] = {1, 91, INT64_MAX, PRIME_OF_64_BITS, UINT64_MAX};
    return byte() < 192 ? ANY(served) : ANY(refused);
}

/* The first `generators` of a and t over a prime field: parameters, unless a is a root of `minimal`. */
typedef struct {
    uint64_t characteristic;
    size_t generators;
    const char *minimal;
} field;

static nondeg_status ring_over(const nondeg_ring *ring, field field, nondeg_ring **out) {
    if (field.generators == 0)
        return nondeg_ring_with_characteristic(ring, field.characteristic, out);
    const char *names[] = {"a", "t"};
    nondeg_ring *own;
    nondeg_polynomial *minimal = NULL;
    succeeds(nondeg_ring_new(field.characteristic, field.generators, names, &own));
    if (field.minimal) succeeds(nondeg_polynomial_parse(own, field.minimal, &minimal));
    const nondeg_status status = field.minimal
                                     ? nondeg_ring_with_minimal_polynomial(ring, minimal, out)
                                     : nondeg_ring_with_parameters(ring, own, out);
    nondeg_polynomial_free(minimal);
    nondeg_ring_free(own);
    return status;
}

static void change_field(const nondeg_ring *ring) {
    static const char *const minimal[] = {
        NULL, NULL, NULL, "a^2 + a + 1", "a^3 - 2", "2*a^2 - 5", "a^4 + a + 1", "3*a - 1", "a^2 - 1"};
    const uint64_t characteristic = any_characteristic();
    const size_t generators = 1 + byte() % 4 / 3;
    const field field = {characteristic, generators, ANY(minimal)};
    switch (byte() % 8) {
    case 0: STORE(nondeg_ring, rings, nondeg_ring_with_parameters, ring, ANY(rings)); break;
    case 1:
        STORE(nondeg_ring, rings, nondeg_ring_with_minimal_polynomial, ring, ANY(polynomials));
        break;
    case 2: STORE(nondeg_ideal, ideals, nondeg_ring_field_relations, ring); break;
    case 3: STORE(nondeg_ring, rings, nondeg_ideal_ring, ANY(ideals)); break;
    default: STORE(nondeg_ring, rings, ring_over, ring, field);
    }
}

static void make_ring(void) {
    uint32_t parameters[MOST_VARIABLES];
    size_t count = byte() % (MOST_VARIABLES + 1);
    for (size_t i = 0; i < count; i++) parameters[i] = exponent() + 1;
    const nondeg_ring *ring = ANY(rings);
    const uint64_t characteristic = any_characteristic();
    const int order = byte() % 6;
    const int has_parameters = order == NONDEG_ORDER_WEIGHTED || order == NONDEG_ORDER_BLOCK;
    switch (byte() % 4) {
    case 0: STORE(nondeg_ring, rings, nondeg_ring_new, characteristic, count, NULL); break;
    case 1: STORE(nondeg_ring, rings, nondeg_ring_with_characteristic, ring, characteristic); break;
    case 2: {
        int32_t weights[MOST_VARIABLES * MOST_VARIABLES];
        for (size_t i = 0; i < COUNT(weights); i++) weights[i] = weight();
        STORE(nondeg_ring, rings, nondeg_ring_with_matrix_order, ring, count, weights);
        break;
    }
    default:
        STORE(nondeg_ring, rings, nondeg_ring_with_order, ring, order, has_parameters ? count : 0,
              parameters);
    }
}

static void make_polynomial(void) {
    int64_t coefficients[MOST_TERMS], sizes[2 * MOST_TERMS];
    uint64_t limbs[4 * MOST_TERMS];
    uint32_t exponents[MOST_TERMS * MOST_VARIABLES];
    const nondeg_ring *ring = ANY(rings);
    size_t terms = byte() % MOST_TERMS;
    for (size_t i = 0; i < terms * MOST_VARIABLES; i++) exponents[i] = exponent();
    if (byte() < 224) {
        for (size_t i = 0; i < terms; i++) coefficients[i] = coefficient();
        STORE(nondeg_polynomial, polynomials, nondeg_polynomial_from_terms, ring, terms,
              coefficients, exponents);
    } else {
        for (size_t i = 0; i < 2 * terms; i++) sizes[i] = byte() % 5 - 2;
        for (size_t i = 0; i < 4 * terms; i++) limbs[i] = (uint64_t)coefficient();
        STORE(nondeg_polynomial, polynomials, nondeg_polynomial_from_fractions, ring, terms, sizes,
              limbs, exponents);
    }
}

/* Polynomials in the generators of the ring's field, or null if it has none. */
static nondeg_ideal *field_elements(const nondeg_ring *ring, size_t count) {
    static const char *const elements[] = {"1", "1", "a", "a + 1", "3 - a^2", "2*a^5 + a", "0"};
    nondeg_ring *own = coefficient_ring(ring);
    if (!own) return NULL;
    nondeg_ideal *list = ideal_of(own, "");
    while (count-- > 0) succeeds(nondeg_ideal_add_text(list, ANY(elements)));
    nondeg_ring_free(own);
    return list;
}

/* Now and then a list is any ideal, whatever its ring and its length. */
static void make_ratios(const nondeg_ring *ring) {
    uint32_t exponents[MOST_TERMS * MOST_VARIABLES];
    size_t lengths[2];
    for (size_t i = 0; i < COUNT(lengths); i++) lengths[i] = byte() % (MOST_TERMS / 2 + 1);
    for (size_t i = 0; i < COUNT(exponents); i++) exponents[i] = exponent();
    nondeg_ideal *above = field_elements(ring, lengths[0] + lengths[1]);
    nondeg_ideal *below = byte() % 2 ? field_elements(ring, lengths[0] + lengths[1]) : NULL;
    const nondeg_ideal *numerators = byte() < 224 ? above : ANY(ideals);
    const nondeg_ideal *denominators = byte() < 224 ? below : ANY(ideals);
    STORE(nondeg_ideal, ideals, nondeg_ideal_from_ratios, ring, COUNT(lengths), lengths, numerators,
          denominators, exponents);
    nondeg_ideal_free(below);
    nondeg_ideal_free(above);
}

static void add_text(void) {
    static const char *const pieces[] = {"x1", "x2", "x3", "x1", "x2", "a",  "t", "+", "-", "*",
                                         "*",  ",",  "^2", "2",  "/3", "/a", "(", ")", "\xff"};
    char text[64] = "";
    for (int count = byte() % 16; count > 0; count--) strcat(text, ANY(pieces));
    succeeds(nondeg_ideal_add_text(ANY(ideals), text));
}

static int count_down(const nondeg_progress *progress, void *unused) {
    (void)progress, (void)unused;
    return points_left > 0 && --points_left == 0;
}

static void set_option(void) {
    const uint8_t value = byte();
    switch (byte() % 7) {
    case 0: succeeds(nondeg_options_set_method(options, value % 4)); break;
    case 1: OK(nondeg_options_set_seed(options, value)); break;
    case 2: OK(nondeg_options_set_threads(options, value % 3)); break;
    case 3: OK(nondeg_options_set_deterministic(options, value % 2)); break;
    case 4: OK(nondeg_options_set_max_memory(options, (size_t)1 << (10 + value % 17))); break;
    case 5: flag = value > 240; break;
    default: points_left = value % 16;
    }
}

static void describe(const nondeg_ideal *ideal, const nondeg_tree *tree) {
    nondeg_statistics statistics;
    int64_t number;
    char *text;
    succeeds(nondeg_dimension(ideal, options, &number));
    if (succeeds(nondeg_degree_text(ideal, options, &text))) nondeg_string_free(text);
    if (succeeds(nondeg_ideal_note(ideal, &text))) nondeg_string_free(text);
    if (succeeds(nondeg_tree_graphviz(tree, &text))) nondeg_string_free(text);
    succeeds(nondeg_ideal_statistics(ideal, &statistics, byte() % sizeof statistics));
    succeeds(nondeg_tree_statistics(tree, &statistics, sizeof statistics));
    succeeds(nondeg_tree_parent(tree, node(), &number));
}

static void empty(int kind, size_t slot) {
    if (kind == 0) EMPTY(nondeg_ring, rings[slot]);
    if (kind == 1) EMPTY(nondeg_polynomial, polynomials[slot]);
    if (kind == 2) EMPTY(nondeg_ideal, ideals[slot]);
    if (kind == 3) EMPTY(nondeg_tree, trees[slot]);
    if (kind == 4) EMPTY(nondeg_module, modules[slot]);
}

static void use_a_module(nondeg_module *module, nondeg_ideal *ideal) {
    const uint8_t choice = byte();
    switch (byte() % 6) {
    case 0: STORE(nondeg_module, modules, nondeg_module_new, ideal, choice % 4, choice % 5 / 2); break;
    case 1:
        if (quotients_left-- > 0)
            STORE(nondeg_module, modules, nondeg_module_modulo, module, ANY(modules));
        break;
    case 2: STORE(nondeg_module, modules, run_module, choice % MODULE_JOBS, module, ideal); break;
    case 3: STORE(nondeg_ideal, ideals, nondeg_module_entries, module); break;
    case 4: an_ideal_is_a_module(choice % MODULE_JOBS, ideal, ANY(ideals), choice % 2); break;
    default: a_module_counts_quotients_too(module, ideal);
    }
}

static void step(void) {
    const uint8_t action = byte() % 38, slots = byte(), choice = byte();
    const size_t first = slots % SLOTS, second = slots / SLOTS % SLOTS;
    nondeg_ideal *ideal = ideals[first];
    nondeg_tree *tree = trees[first];
    const nondeg_ring *ring = rings[second];
    const nondeg_polynomial *polynomial = polynomials[second];
    int64_t inserted;
    switch (action) {
    case 0: make_ring(); break;
    case 1: add_text(); break;
    case 2: set_option(); break;
    case 3: empty(choice % KINDS, first); break;
    case 4: STORE(nondeg_ideal, ideals, nondeg_ideal_new, ring); break;
    case 5: STORE(nondeg_ideal, ideals, nondeg_ideal_to_ring, ideal, ring); break;
    case 6: STORE(nondeg_ideal, ideals, run, choice % JOBS, ideal, ideals[second]); break;
    case 7: STORE(nondeg_ideal, ideals, nondeg_tree_basis, tree, node(), options); break;
    case 8: STORE(nondeg_tree, trees, nondeg_tree_new, ring); break;
    case 9: STORE(nondeg_polynomial, polynomials, nondeg_ideal_generator, ideal, choice % 4); break;
    case 10: STORE(nondeg_polynomial, polynomials, nondeg_tree_polynomial, tree, node()); break;
    case 11:
        STORE(nondeg_polynomial, polynomials, nondeg_tree_syzygy, tree, node(), options);
        break;
    case 12:
        STORE(nondeg_polynomial, polynomials, nondeg_normal_form, ideal, polynomial, options);
        break;
    case 13: methods_agree(choice % JOBS, ideal, ideals[second], byte() % 3); break;
    case 14: survives_its_arrays(ideal); break;
    case 15: describe(ideal, tree); break;
    case 16: STORE(nondeg_ideal, ideals, nondeg_ideal_of_variables, ring); break;
    case 17:
        if (quotients_left-- > 0)
            STORE(nondeg_ideal, ideals, nondeg_ideal_modulo, ideal, ideals[second]);
        break;
    case 18: the_exponent_counts_quotients(ideal, ideals[second]); break;
    case 19: parts_descend(ideal, 1 + choice % 4); break;
    case 20: a_proof_agrees(choice % JOBS, ideal, ideals[second]); break;
    case 21: change_field(ring); break;
    case 22: make_ratios(ring); break;
    case 23 ... 25: use_a_module(modules[first], ideals[second]); break;
    /* Building comes most often, so that the other calls have something to work on. */
    case 26 ... 29: succeeds(nondeg_ideal_add(ideal, polynomial)); break;
    case 30 ... 33:
        succeeds(nondeg_tree_insert(tree, polynomial, choice % 4, node(), &inserted));
        break;
    default: make_polynomial();
    }
}

void play(const uint8_t *bytes, size_t size) {
    /* The first byte picks the field to start in. */
    static const field fields[] = {
        {65521, 0, NULL}, {0, 0, NULL}, {2, 0, NULL}, {INT32_MAX, 0, NULL},
        {PRIME_OF_62_BITS, 0, NULL}, {LARGEST_PRIME, 0, NULL},
        {0, 1, "a^2 - 5"}, {0, 1, "2*a^3 - a - 3"},
        {2, 1, "a^3 + a + 1"}, {29, 1, "a^2 - 2"}, {LARGEST_PRIME, 1, "a^2 + 1"},
        {0, 1, NULL}, {0, 2, NULL}, {29, 1, NULL}, {65521, 2, NULL}, {PRIME_OF_62_BITS, 1, NULL}};
    static const char *const factors[2][SLOTS] = {
        {"x1*x2", "x1*x3 - x1", "x2^2 - x3", "x1 + x2 + 1"},
        {"x1*x2", "x1*x3 - a*x1", "x2^2 - x3/(a + 1)", "a*x1 + x2 + 1"}};
    input = bytes, input_end = bytes + size;
    points_left = flag = 0, quotients_left = 8;
    options = options_with(NONDEG_METHOD_AUTO);
    OK(nondeg_options_set_timeout(options, 0.05));
    OK(nondeg_options_set_max_memory(options, 1 << 26));
    OK(nondeg_options_set_progress(options, count_down, NULL));
    OK(nondeg_options_set_cancel_flag(options, &flag, sizeof flag));
    const field start = ANY(fields);
    nondeg_ring *plain;
    OK(nondeg_ring_new(0, 3, NULL, &plain));
    for (size_t slot = 0; slot < SLOTS; slot++) {
        const char *factor = factors[start.generators > 0][slot];
        OK(ring_over(plain, start, &rings[slot]));
        OK(nondeg_tree_new(rings[slot], &trees[slot]));
        insert(trees[slot], rings[slot], factor, NONDEG_POSITION_ROOT, NONDEG_NO_NODE);
        polynomials[slot] = polynomial_of(rings[slot], factor);
        ideals[slot] = ideal_of(rings[slot], factor);
        nondeg_ideal *entries = ideal_of(rings[slot], "x1*x3, x1^2, x2");
        OK(nondeg_ideal_add(entries, polynomials[slot]));
        modules[slot] = module_of(entries, 2, slot == 0);
    }
    nondeg_ring_free(plain);
    while (input < input_end) step();
    for (int kind = 0; kind < KINDS; kind++)
        for (size_t slot = 0; slot < SLOTS; slot++) empty(kind, slot);
    nondeg_options_free(options);
}
