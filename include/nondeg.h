/*
 * nondeg: the nondegenerate locus of a polynomial system, saturations and Gröbner bases.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * Errors     A call that can fail returns a nondeg_status, and nondeg_last_error() names the cause.
 *            After a failure every handle is still valid, and a handle or string in `*out` is null.
 * Ownership  A handle or string that comes through `out` is the caller's, to be freed once by the
 *            matching nondeg_*_free, in any order. Freeing null does nothing. Arguments stay the
 *            caller's: the library copies what it keeps.
 * Pointers   Each is valid or null. Null is NONDEG_NULL_POINTER, except for an empty array and for
 *            the `options` of a computation, where it means the defaults. Strings are UTF-8.
 * Threads    Any thread may call any function. Each handle's type says what sharing it does. A
 *            handle must not be freed while another thread is in a call that was given it.
 *
 * Polynomials cross as arrays, with the terms of all polynomials end to end:
 *
 *   lengths       the number of terms of each polynomial; 0 for the zero polynomial
 *   exponents     one per variable for the first term, then for the second, and so on
 *   coefficients  one integer per term
 *
 * Coefficients of any size are fractions, in two arrays that replace `coefficients`:
 *
 *   sizes         two per term: the number of limbs of the numerator, then of the denominator,
 *                 each negated for a negative integer, as in GMP
 *   limbs         the magnitudes of these integers end to end, each in base 2^64, lowest limb first
 *
 * Over a field with generators a coefficient is a ratio of two polynomials in those, which cross in
 * the same way: see nondeg_ideal_from_ratios and nondeg_terms_numerators.
 *
 * Going in, terms may come in any order, like terms are added, and coefficients are reduced.
 */

#ifndef NONDEG_H
#define NONDEG_H

/* Made from src/ffi by scripts/header. Do not edit. */

#include <stddef.h>
#include <stdint.h>

/**
 * The parent of the root.
 */
#define NONDEG_NO_NODE (-1)

/**
 * How a call ended. Later versions may add values: take any but `NONDEG_OK` as a failure.
 */
typedef enum {
  /**
   * Success.
   */
  NONDEG_OK = 0,
  /**
   * A pointer that is needed is null.
   */
  NONDEG_NULL_POINTER = 1,
  /**
   * An argument makes no sense, such as a composite characteristic.
   */
  NONDEG_INVALID_ARGUMENT = 2,
  /**
   * Text could not be read.
   */
  NONDEG_SYNTAX = 3,
  /**
   * The request is sound, but the library cannot serve it.
   */
  NONDEG_UNSUPPORTED = 4,
  /**
   * Objects of different rings were mixed.
   */
  NONDEG_RING_MISMATCH = 5,
  /**
   * A node does not belong to the tree.
   */
  NONDEG_UNKNOWN_NODE = 6,
  /**
   * A stated limit, such as the largest exponent, was passed.
   */
  NONDEG_LIMIT = 7,
  /**
   * The progress callback or the cancel flag asked to stop.
   */
  NONDEG_CANCELLED = 8,
  /**
   * The time budget ran out.
   */
  NONDEG_TIMEOUT = 9,
  /**
   * The memory budget ran out, or the system refused memory.
   */
  NONDEG_OUT_OF_MEMORY = 10,
  /**
   * Another call is using the tree.
   */
  NONDEG_BUSY = 11,
  /**
   * A fault of the library.
   */
  NONDEG_INTERNAL = 12,
} nondeg_status;

/**
 * A monomial order. The first variable is the largest.
 */
typedef enum {
  /**
   * By degree, then reverse lexicographic. No parameters.
   */
  NONDEG_ORDER_GREVLEX = 0,
  /**
   * Lexicographic. No parameters.
   */
  NONDEG_ORDER_LEX = 1,
  /**
   * By weighted degree, then reverse lexicographic. One positive weight per variable.
   */
  NONDEG_ORDER_WEIGHTED = 2,
  /**
   * Consecutive blocks under grevlex, which eliminates the first blocks. One size per block.
   */
  NONDEG_ORDER_BLOCK = 3,
  /**
   * By degree, then lexicographic. No parameters.
   */
  NONDEG_ORDER_DEGLEX = 4,
} nondeg_order;

/**
 * How to compute. Every method gives the same answer.
 */
typedef enum {
  /**
   * The fastest way the library has.
   */
  NONDEG_METHOD_AUTO = 0,
  /**
   * The sGB tree; for a plain basis, the signature algorithm.
   */
  NONDEG_METHOD_TREE = 1,
  /**
   * F4 and elimination; for the locus, Algorithm 1 of the paper.
   */
  NONDEG_METHOD_BLACKBOX = 2,
} nondeg_method;

/**
 * The kind of work under way. Later versions may add values.
 */
typedef enum {
  /**
   * Pairs, criteria, Hilbert series and conversions.
   */
  NONDEG_PHASE_BOOKKEEPING = 0,
  /**
   * Finding the rows and columns of a matrix.
   */
  NONDEG_PHASE_SYMBOLIC_PREPROCESSING = 1,
  /**
   * Reducing a matrix.
   */
  NONDEG_PHASE_LINEAR_ALGEBRA = 2,
  /**
   * Going from images modulo primes to the rationals.
   */
  NONDEG_PHASE_LIFTING = 3,
} nondeg_phase;

/**
 * Where to insert a node.
 */
typedef enum {
  /**
   * As the root: the first node, or above the present root.
   */
  NONDEG_POSITION_ROOT = 0,
  /**
   * As a new leaf under a node.
   */
  NONDEG_POSITION_BELOW = 1,
  /**
   * On the edge just above a node.
   */
  NONDEG_POSITION_ABOVE = 2,
} nondeg_position;

/**
 * How the terms of a vector are ordered. In both ways, the first entry is the largest position.
 */
typedef enum {
  /**
   * By the ring's order, then by position. This is the faster one.
   */
  NONDEG_MODULE_ORDER_TERM_FIRST = 0,
  /**
   * By position, then by the ring's order.
   */
  NONDEG_MODULE_ORDER_POSITION_FIRST = 1,
} nondeg_module_order;

/**
 * A list of generators. Zero and repeated ones are kept, since the locus depends on their count.
 * The generators of a computed ideal are its reduced Gröbner basis: monic, by increasing leading
 * monomial, and none for the zero ideal. A call sees the list as it is when the call starts, so
 * threads may share an ideal and add to it at any time.
 */
typedef struct nondeg_ideal nondeg_ideal;

/**
 * A submodule of a free module, or of a quotient of one, given by generators. Those of a computed
 * module are its reduced Gröbner basis, without the vectors whose leading term is one of the
 * relations'. It never changes, so threads may share it.
 */
typedef struct nondeg_module nondeg_module;

/**
 * The options of a computation. A computation copies them as it starts, so threads may share and
 * change them at any time.
 */
typedef struct nondeg_options nondeg_options;

/**
 * A polynomial. It never changes, so threads may share it.
 */
typedef struct nondeg_polynomial nondeg_polynomial;

/**
 * A polynomial ring over a field, with a monomial order. It never changes, so threads may
 * share it. Rings with the same variables, field and order are the same ring.
 */
typedef struct nondeg_ring nondeg_ring;

/**
 * The terms of a list of polynomials, as arrays. Each polynomial's terms come by decreasing
 * monomial. An array is built when it is first asked for, belongs to this handle, and lasts until
 * the handle is freed. Threads may share the handle.
 */
typedef struct nondeg_terms nondeg_terms;

/**
 * The sGB tree: a rooted tree of polynomials, where I(<v) is the ideal of the proper ancestors of
 * the node v. Nodes are numbered from 0 as they are inserted, and keep their number. A tree serves
 * one call at a time: another, from a thread or a callback, fails with `NONDEG_BUSY`.
 */
typedef struct nondeg_tree nondeg_tree;

/**
 * Where a computation stands. A field that does not apply is 0. Later versions may append fields.
 */
typedef struct {
  /**
   * A `nondeg_phase`.
   */
  uint64_t phase;
  /**
   * The equation being added, from 1.
   */
  uint64_t equation;
  /**
   * The number of equations.
   */
  uint64_t equations;
  /**
   * The degree being worked on.
   */
  uint64_t degree;
  /**
   * The rows of the latest matrix.
   */
  uint64_t rows;
  /**
   * The columns of the latest matrix.
   */
  uint64_t columns;
  /**
   * Over Q, the primes done so far.
   */
  uint64_t primes;
} nondeg_progress;

/**
 * Returns 0 to go on and anything else to cancel. `progress` lasts until it returns. It may call
 * the library, but must not throw or `longjmp` out.
 */
typedef int (*nondeg_progress_callback)(const nondeg_progress *progress, void *data);

/**
 * What computing cost. Later versions may append fields, so the functions that fill it take its
 * size: they write that many bytes, with 0 in fields that they do not know.
 */
typedef struct {
  /**
   * Multiply-adds in the field.
   */
  uint64_t field_operations;
  /**
   * Matrices reduced.
   */
  uint64_t matrices;
  /**
   * Rows that reduced to zero.
   */
  uint64_t zero_reductions;
  /**
   * Over Q, the primes used.
   */
  uint64_t primes;
  /**
   * The most working memory held at once, in bytes.
   */
  uint64_t peak_memory;
  /**
   * The whole time, in nanoseconds.
   */
  uint64_t elapsed_ns;
  /**
   * The part of it in `NONDEG_PHASE_BOOKKEEPING`.
   */
  uint64_t bookkeeping_ns;
  /**
   * The part of it in `NONDEG_PHASE_SYMBOLIC_PREPROCESSING`.
   */
  uint64_t symbolic_preprocessing_ns;
  /**
   * The part of it in `NONDEG_PHASE_LINEAR_ALGEBRA`.
   */
  uint64_t linear_algebra_ns;
  /**
   * The part of it in `NONDEG_PHASE_LIFTING`.
   */
  uint64_t lifting_ns;
} nondeg_statistics;

/**
 * Gets a part, which it then owns, and the part's dimension. Returns 0 to go on and anything else
 * to stop. It may call the library, but must not throw or `longjmp` out.
 */
typedef int (*nondeg_part_callback)(nondeg_ideal *part, size_t dimension, void *data);

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The message of the latest failure on this thread, or "" if there was none. The library owns
 * it; it lasts until the next failure on this thread or the thread's end.
 */
const char *nondeg_last_error(void);

/**
 * The version of the library, as "major.minor.patch". The string is static.
 */
const char *nondeg_version(void);

/**
 * Frees a string that came through a `char **out`. Its length must not have changed.
 */
void nondeg_string_free(char *string);

/**
 * Makes a ring under grevlex. `characteristic` is 0 for Q, or a prime below 2^63. `names` holds
 * `variable_count` distinct names, or is null for x1, x2, ... The caller owns `*out`.
 */
nondeg_status nondeg_ring_new(uint64_t characteristic,
                              size_t variable_count,
                              const char *const *names,
                              nondeg_ring **out);

/**
 * Makes the same ring under `order`, a `nondeg_order`, with that order's `count` parameters. The
 * caller owns `*out`.
 */
nondeg_status nondeg_ring_with_order(const nondeg_ring *ring,
                                     int order,
                                     size_t count,
                                     const uint32_t *parameters,
                                     nondeg_ring **out);

/**
 * Makes the same ring under a matrix order: by the degree with the weights of each row in turn,
 * then grevlex. `entries` holds `rows` rows of one weight per variable. In each column, the first
 * weight that is not 0 must be positive. The caller owns `*out`.
 */
nondeg_status nondeg_ring_with_matrix_order(const nondeg_ring *ring,
                                            size_t rows,
                                            const int32_t *entries,
                                            nondeg_ring **out);

/**
 * Makes the ring with the same variables and order over Q or GF(p). The caller owns `*out`.
 */
nondeg_status nondeg_ring_with_characteristic(const nondeg_ring *ring,
                                              uint64_t characteristic,
                                              nondeg_ring **out);

/**
 * The characteristic: 0 or a prime.
 */
nondeg_status nondeg_ring_characteristic(const nondeg_ring *ring, uint64_t *out);

/**
 * The number of variables.
 */
nondeg_status nondeg_ring_variable_count(const nondeg_ring *ring, size_t *out);

/**
 * The name of a variable, counted from 0. The caller owns `*out`.
 */
nondeg_status nondeg_ring_variable_name(const nondeg_ring *ring, size_t index, char **out);

/**
 * Frees a ring. What was made from it stays valid.
 */
void nondeg_ring_free(nondeg_ring *ring);

/**
 * Lends `lengths`: the number of terms of each polynomial. Here and below, `*count` is the number
 * of values at `*data`.
 */
nondeg_status nondeg_terms_lengths(const nondeg_terms *terms, const size_t **data, size_t *count);

/**
 * Lends `coefficients`: one per term, from 1 to p - 1 over GF(p). Over Q it fails with
 * `NONDEG_LIMIT` unless all are integers that fit.
 */
nondeg_status nondeg_terms_coefficients(const nondeg_terms *terms,
                                        const int64_t **data,
                                        size_t *count);

/**
 * Lends `sizes`: two per term. Fractions are in lowest terms, with a positive denominator and no
 * leading zero limb.
 */
nondeg_status nondeg_terms_sizes(const nondeg_terms *terms, const int64_t **data, size_t *count);

/**
 * Lends the `limbs` that `sizes` counts.
 */
nondeg_status nondeg_terms_limbs(const nondeg_terms *terms, const uint64_t **data, size_t *count);

/**
 * Lends `exponents`: one per variable for each term. For a large basis, `nondeg_terms_monomials`
 * and `nondeg_terms_monomial_indices` say the same in far less room.
 */
nondeg_status nondeg_terms_exponents(const nondeg_terms *terms,
                                     const uint32_t **data,
                                     size_t *count);

/**
 * Lends the distinct monomials in the order of their first use: one exponent per variable for
 * each. `*count` is their number times the number of variables.
 */
nondeg_status nondeg_terms_monomials(const nondeg_terms *terms,
                                     const uint32_t **data,
                                     size_t *count);

/**
 * Lends, for each term, the index from 0 of its monomial in `nondeg_terms_monomials`.
 */
nondeg_status nondeg_terms_monomial_indices(const nondeg_terms *terms,
                                            const uint32_t **data,
                                            size_t *count);

/**
 * Frees the handle and every array that it lent.
 */
void nondeg_terms_free(nondeg_terms *terms);

/**
 * Makes a polynomial of `term_count` terms with 64-bit coefficients. The caller owns `*out`.
 */
nondeg_status nondeg_polynomial_from_terms(const nondeg_ring *ring,
                                           size_t term_count,
                                           const int64_t *coefficients,
                                           const uint32_t *exponents,
                                           nondeg_polynomial **out);

/**
 * Makes a polynomial of `term_count` terms with fractions of any size as coefficients. The caller
 * owns `*out`.
 */
nondeg_status nondeg_polynomial_from_fractions(const nondeg_ring *ring,
                                               size_t term_count,
                                               const int64_t *sizes,
                                               const uint64_t *limbs,
                                               const uint32_t *exponents,
                                               nondeg_polynomial **out);

/**
 * Reads a polynomial such as "x^2 - 3/4*y". The caller owns `*out`.
 */
nondeg_status nondeg_polynomial_parse(const nondeg_ring *ring,
                                      const char *text,
                                      nondeg_polynomial **out);

/**
 * The ring of a polynomial. The caller owns `*out`.
 */
nondeg_status nondeg_polynomial_ring(const nondeg_polynomial *polynomial, nondeg_ring **out);

/**
 * The terms, as a list of one polynomial. The caller owns `*out`.
 */
nondeg_status nondeg_polynomial_terms(const nondeg_polynomial *polynomial, nondeg_terms **out);

/**
 * The polynomial as text, expanded. The caller owns `*out`.
 */
nondeg_status nondeg_polynomial_text(const nondeg_polynomial *polynomial, char **out);

/**
 * Frees a polynomial. Ideals and trees that hold it keep their copy.
 */
void nondeg_polynomial_free(nondeg_polynomial *polynomial);

/**
 * Makes the default options: the fastest method, a fresh seed for each call, every core and no
 * budget. The caller owns `*out`.
 */
nondeg_status nondeg_options_new(nondeg_options **out);

/**
 * Chooses the method, a `nondeg_method`.
 */
nondeg_status nondeg_options_set_method(nondeg_options *options, int method);

/**
 * Fixes the random choices.
 */
nondeg_status nondeg_options_set_seed(nondeg_options *options, uint64_t seed);

/**
 * Sets the most threads to use; 0 means one per core. No thread outlives a call.
 */
nondeg_status nondeg_options_set_threads(nondeg_options *options, size_t threads);

/**
 * If `deterministic` is not 0, forbids every random choice that could affect the answer.
 */
nondeg_status nondeg_options_set_deterministic(nondeg_options *options, int deterministic);

/**
 * Sets the time that one call may take; 0 or infinity means no limit.
 */
nondeg_status nondeg_options_set_timeout(nondeg_options *options, double seconds);

/**
 * Sets the working memory that one call may take; 0 means no limit.
 */
nondeg_status nondeg_options_set_max_memory(nondeg_options *options, size_t bytes);

/**
 * Sets a callback, or removes it if `callback` is null. It runs at each step and about twenty
 * times a second, on the thread that called the computation. `data` stays the caller's, and must
 * be valid during every computation that starts with these options.
 */
nondeg_status nondeg_options_set_progress(nondeg_options *options,
                                          nondeg_progress_callback callback,
                                          void *data);

/**
 * Sets a flag to watch, or removes it if `flag` is null. It is an integer of `size` bytes, 1 to 8,
 * which a signal handler or another thread may set: a computation is cancelled once it is not 0.
 * The library never writes to it. It stays the caller's, and must be valid during every
 * computation that starts with these options.
 */
nondeg_status nondeg_options_set_cancel_flag(nondeg_options *options,
                                             const void *flag,
                                             size_t size);

/**
 * Frees options.
 */
void nondeg_options_free(nondeg_options *options);

/**
 * Makes the ring with the same variables and order over k[a]/(m): a number field, or GF(p^k).
 * `minimal` is m, an irreducible polynomial of a ring with the one variable a over k, which is Q
 * or GF(p). The caller owns `*out`.
 */
nondeg_status nondeg_ring_with_minimal_polynomial(const nondeg_ring *ring,
                                                  const nondeg_polynomial *minimal,
                                                  nondeg_ring **out);

/**
 * Makes the ring with the same variables and order over the rational functions in the variables
 * of `parameters`, which is a ring over Q or GF(p). The caller owns `*out`.
 */
nondeg_status nondeg_ring_with_parameters(const nondeg_ring *ring,
                                          const nondeg_ring *parameters,
                                          nondeg_ring **out);

/**
 * The number of generators of the field: 0 for Q and GF(p).
 */
nondeg_status nondeg_ring_field_generator_count(const nondeg_ring *ring, size_t *out);

/**
 * The relations among the generators of the field: an ideal with the monic minimal polynomial, if
 * there is one. Its ring is the coefficient ring, in which numerators and denominators lie. Fails
 * over Q and GF(p). The caller owns `*out`.
 */
nondeg_status nondeg_ring_field_relations(const nondeg_ring *ring, nondeg_ideal **out);

/**
 * Makes an ideal over a field with generators, from `count` polynomials with `lengths` terms. The
 * coefficients of the terms, in turn, are the generators of `numerators` over those of
 * `denominators`: two ideals of the coefficient ring, of which the second may be null for all 1.
 * The monomials of one polynomial must be distinct. The caller owns `*out`.
 */
nondeg_status nondeg_ideal_from_ratios(const nondeg_ring *ring,
                                       size_t count,
                                       const size_t *lengths,
                                       const nondeg_ideal *numerators,
                                       const nondeg_ideal *denominators,
                                       const uint32_t *exponents,
                                       nondeg_ideal **out);

/**
 * Over a field with generators, the numerators of the coefficients: one polynomial of the
 * coefficient ring for each term. The caller owns `*out`.
 */
nondeg_status nondeg_terms_numerators(const nondeg_terms *terms, nondeg_terms **out);

/**
 * The denominators that go with `nondeg_terms_numerators`. They are monic, and with a minimal
 * polynomial they are 1. The caller owns `*out`.
 */
nondeg_status nondeg_terms_denominators(const nondeg_terms *terms, nondeg_terms **out);

/**
 * Makes an ideal without generators. The caller owns `*out`.
 */
nondeg_status nondeg_ideal_new(const nondeg_ring *ring, nondeg_ideal **out);

/**
 * Makes the ideal of all the variables. The caller owns `*out`.
 */
nondeg_status nondeg_ideal_of_variables(const nondeg_ring *ring, nondeg_ideal **out);

/**
 * Makes the image of `ideal` in the quotient ring R/Q, where Q is `relations`. Every job on it
 * works in R/Q, and gives the reduced basis of the preimage in R without the polynomials whose
 * leading monomial is one of Q. What it is divided by needs no relations. The caller owns `*out`.
 */
nondeg_status nondeg_ideal_modulo(const nondeg_ideal *ideal,
                                  const nondeg_ideal *relations,
                                  nondeg_ideal **out);

/**
 * Reads the `size` bytes of a .ms file: variables, characteristic and generators. Reading obeys
 * `options` as a computation does. The caller owns `*out`.
 */
nondeg_status nondeg_ideal_read(const void *bytes,
                                size_t size,
                                const nondeg_options *options,
                                nondeg_ideal **out);

/**
 * Copies the ideal into a ring with as many variables: under another order, or modulo a
 * prime. An element of GF(p) is read as the integer from 0 to p - 1. The caller owns `*out`.
 */
nondeg_status nondeg_ideal_to_ring(const nondeg_ideal *ideal,
                                   const nondeg_ring *ring,
                                   nondeg_ideal **out);

/**
 * Appends a generator. The polynomial stays the caller's.
 */
nondeg_status nondeg_ideal_add(nondeg_ideal *ideal, const nondeg_polynomial *polynomial);

/**
 * Appends `count` generators with 64-bit coefficients, or none on failure.
 */
nondeg_status nondeg_ideal_add_terms(nondeg_ideal *ideal,
                                     size_t count,
                                     const size_t *lengths,
                                     const int64_t *coefficients,
                                     const uint32_t *exponents);

/**
 * Appends `count` generators with fractions of any size as coefficients, or none on failure.
 */
nondeg_status nondeg_ideal_add_fractions(nondeg_ideal *ideal,
                                         size_t count,
                                         const size_t *lengths,
                                         const int64_t *sizes,
                                         const uint64_t *limbs,
                                         const uint32_t *exponents);

/**
 * Appends the generators of a list such as "x*y, x*z", or none on failure.
 */
nondeg_status nondeg_ideal_add_text(nondeg_ideal *ideal, const char *text);

/**
 * The ring of an ideal. The caller owns `*out`.
 */
nondeg_status nondeg_ideal_ring(const nondeg_ideal *ideal, nondeg_ring **out);

/**
 * The number of generators.
 */
nondeg_status nondeg_ideal_generator_count(const nondeg_ideal *ideal, size_t *out);

/**
 * A generator, counted from 0. The caller owns `*out`.
 */
nondeg_status nondeg_ideal_generator(const nondeg_ideal *ideal,
                                     size_t index,
                                     nondeg_polynomial **out);

/**
 * The terms of all generators. The caller owns `*out`.
 */
nondeg_status nondeg_ideal_terms(const nondeg_ideal *ideal, nondeg_terms **out);

/**
 * The ideal as a .ms file. The caller owns `*out`.
 */
nondeg_status nondeg_ideal_text(const nondeg_ideal *ideal, char **out);

/**
 * A remark for the user on a computed ideal that may surprise, such as a locus that is empty
 * because an equation is repeated. `*out` is null if there is none; else the caller owns it.
 */
nondeg_status nondeg_ideal_note(const nondeg_ideal *ideal, char **out);

/**
 * 1 if the ideal was computed with the deterministic option, and so is proved. 0 if it is only very
 * probable, was not computed, or was added to since.
 */
nondeg_status nondeg_ideal_is_proved(const nondeg_ideal *ideal, int *out);

/**
 * What computing this ideal cost; all 0 if it was not computed, or was added to since. `size` is
 * `sizeof *out`.
 */
nondeg_status nondeg_ideal_statistics(const nondeg_ideal *ideal,
                                      nondeg_statistics *out,
                                      size_t size);

/**
 * Frees an ideal.
 */
void nondeg_ideal_free(nondeg_ideal *ideal);

/**
 * Computes the nondegenerate locus: the intersection of the primary components at the minimal
 * primes whose codimension is the number of generators. The caller owns `*out`.
 */
nondeg_status nondeg_locus(const nondeg_ideal *ideal,
                           const nondeg_options *options,
                           nondeg_ideal **out);

/**
 * Computes the reduced Gröbner basis. The caller owns `*out`.
 */
nondeg_status nondeg_groebner_basis(const nondeg_ideal *ideal,
                                    const nondeg_options *options,
                                    nondeg_ideal **out);

/**
 * Computes the saturation of `ideal` by the ideal `by`, which is (1) if `by` is zero.
 * The caller owns `*out`.
 */
nondeg_status nondeg_saturate(const nondeg_ideal *ideal,
                              const nondeg_ideal *by,
                              const nondeg_options *options,
                              nondeg_ideal **out);

/**
 * As `nondeg_saturate`, and writes to `*exponent` the least k for which the saturation is the
 * quotient by the k-th power of `by`.
 */
nondeg_status nondeg_saturate_with_exponent(const nondeg_ideal *ideal,
                                            const nondeg_ideal *by,
                                            const nondeg_options *options,
                                            nondeg_ideal **out,
                                            uint64_t *exponent);

/**
 * Computes the quotient `ideal` : `by`, which is (1) if `by` is zero.
 * The caller owns `*out`.
 */
nondeg_status nondeg_quotient(const nondeg_ideal *ideal,
                              const nondeg_ideal *by,
                              const nondeg_options *options,
                              nondeg_ideal **out);

/**
 * Computes the remainder of `polynomial` on division by the ideal's reduced basis. The caller
 * owns `*out`. This function and the next three first compute that basis, each time, unless the
 * ideal came from a computation.
 */
nondeg_status nondeg_normal_form(const nondeg_ideal *ideal,
                                 const nondeg_polynomial *polynomial,
                                 const nondeg_options *options,
                                 nondeg_polynomial **out);

/**
 * Computes the dimension of the zero set, which is -1 if it is empty.
 */
nondeg_status nondeg_dimension(const nondeg_ideal *ideal,
                               const nondeg_options *options,
                               int64_t *out);

/**
 * Computes the degree, read from the Hilbert series of the leading monomials. It fails with
 * `NONDEG_LIMIT` if that does not fit.
 */
nondeg_status nondeg_degree(const nondeg_ideal *ideal, const nondeg_options *options, int64_t *out);

/**
 * Computes the degree, of any size, in decimal. The caller owns `*out`.
 */
nondeg_status nondeg_degree_text(const nondeg_ideal *ideal,
                                 const nondeg_options *options,
                                 char **out);

/**
 * Makes a submodule of the free module of `rank`, under `order`, a `nondeg_module_order`. The
 * generators of `entries`, zeros included, are the entries of the first vector, then of the second,
 * and so on. If `entries` lies in a quotient ring, the module is over that. The caller owns `*out`.
 */
nondeg_status nondeg_module_new(const nondeg_ideal *entries,
                                size_t rank,
                                int order,
                                nondeg_module **out);

/**
 * Makes the subquotient (M + N)/N, where M is `module` and N is `relations`. The caller owns `*out`.
 */
nondeg_status nondeg_module_modulo(const nondeg_module *module,
                                   const nondeg_module *relations,
                                   nondeg_module **out);

/**
 * Computes the reduced Gröbner basis. The caller owns `*out`.
 */
nondeg_status nondeg_module_groebner_basis(const nondeg_module *module,
                                           const nondeg_options *options,
                                           nondeg_module **out);

/**
 * Computes the saturation of `module` by the ideal `by`. Unless `exponent` is null, it gets the
 * least k for which that is the quotient by the k-th power of `by`. The caller owns `*out`.
 */
nondeg_status nondeg_module_saturate(const nondeg_module *module,
                                     const nondeg_ideal *by,
                                     const nondeg_options *options,
                                     nondeg_module **out,
                                     uint64_t *exponent);

/**
 * Computes the quotient of `module` by the ideal `by`. The caller owns `*out`.
 */
nondeg_status nondeg_module_quotient(const nondeg_module *module,
                                     const nondeg_ideal *by,
                                     const nondeg_options *options,
                                     nondeg_module **out);

/**
 * The entries of the generators, laid out as for `nondeg_module_new`. The caller owns `*out`.
 */
nondeg_status nondeg_module_entries(const nondeg_module *module, nondeg_ideal **out);

/**
 * As `nondeg_ideal_is_proved`, for a module.
 */
nondeg_status nondeg_module_is_proved(const nondeg_module *module, int *out);

/**
 * Frees a module.
 */
void nondeg_module_free(nondeg_module *module);

/**
 * Computes the parts from the top dimension down, and gives each to `callback` as soon as it is
 * ready, on the calling thread. The part of a dimension is the intersection of the primary
 * components at the minimal primes of that dimension; those that are (1) are left out. Stopping is
 * no failure. After a failure, such as a timeout, the parts given are right and more may follow.
 */
nondeg_status nondeg_decompose(const nondeg_ideal *ideal,
                               const nondeg_options *options,
                               nondeg_part_callback callback,
                               void *data);

/**
 * Computes the part of this codimension, which is (1) if there is none. In a quotient ring, here
 * and in `nondeg_locus`, the codimension counts from that ring's dimension, and the call fails with
 * `NONDEG_UNSUPPORTED` unless the ring is equidimensional. The caller owns `*out`.
 */
nondeg_status nondeg_locus_in_codimension(const nondeg_ideal *ideal,
                                          size_t codimension,
                                          const nondeg_options *options,
                                          nondeg_ideal **out);

/**
 * Makes a tree without nodes. The caller owns `*out`.
 */
nondeg_status nondeg_tree_new(const nondeg_ring *ring, nondeg_tree **out);

/**
 * Inserts a node that holds `polynomial` at `position`, a `nondeg_position`, next to `node`, which
 * `NONDEG_POSITION_ROOT` ignores. `*out` is the new node. Nothing is computed, and the polynomial
 * stays the caller's.
 */
nondeg_status nondeg_tree_insert(nondeg_tree *tree,
                                 const nondeg_polynomial *polynomial,
                                 int position,
                                 int64_t node,
                                 int64_t *out);

/**
 * Computes the reduced basis of I(<node) + poly(node). The caller owns `*out`.
 */
nondeg_status nondeg_tree_basis(nondeg_tree *tree,
                                int64_t node,
                                const nondeg_options *options,
                                nondeg_ideal **out);

/**
 * Computes an element of I(<node) : poly(node) whose leading monomial is divisible by none of
 * I(<node) and by none returned for this node before. The caller owns `*out`. It is null, with
 * `NONDEG_OK`, exactly when I(<node) and the earlier answers generate the colon ideal; after an
 * insertion above the node there may be more.
 */
nondeg_status nondeg_tree_syzygy(nondeg_tree *tree,
                                 int64_t node,
                                 const nondeg_options *options,
                                 nondeg_polynomial **out);

/**
 * The number of nodes.
 */
nondeg_status nondeg_tree_node_count(const nondeg_tree *tree, size_t *out);

/**
 * The node just above `node`; `NONDEG_NO_NODE` for the root.
 */
nondeg_status nondeg_tree_parent(const nondeg_tree *tree, int64_t node, int64_t *out);

/**
 * The polynomial that `node` holds. The caller owns `*out`.
 */
nondeg_status nondeg_tree_polynomial(const nondeg_tree *tree,
                                     int64_t node,
                                     nondeg_polynomial **out);

/**
 * The tree as Graphviz text. The caller owns `*out`.
 */
nondeg_status nondeg_tree_graphviz(const nondeg_tree *tree, char **out);

/**
 * What all calls on this tree have cost. `size` is `sizeof *out`.
 */
nondeg_status nondeg_tree_statistics(const nondeg_tree *tree, nondeg_statistics *out, size_t size);

/**
 * Frees a tree.
 */
void nondeg_tree_free(nondeg_tree *tree);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* NONDEG_H */
