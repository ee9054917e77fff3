/* Jobs are cancelled at every progress point and starved by a sweep of memory budgets. The same
 * handles then give the right answer. With --sample, for valgrind, jobs over Q skip most points. */
#include "check.h"

typedef enum { LOCUS, SATURATION, QUOTIENT, TREE } job;

/* One way to stop a job, which is lifted after it has struck. */
typedef struct {
    nondeg_options *options;
    nondeg_status status;
    int struck;
} obstacle;

static int must_retry(nondeg_status status, obstacle *obstacle) {
    if (status == NONDEG_OK) return 0;
    CHECK(status == obstacle->status && !obstacle->struck);
    obstacle->struck = 1;
    OK(nondeg_options_set_progress(obstacle->options, NULL, NULL));
    OK(nondeg_options_set_max_memory(obstacle->options, 0));
    return 1;
}

#define PERSIST(call)                                                                              \
    while (must_retry(call, obstacle)) continue

/* The quotient by the plane, from a tree's basis and syzygies. */
static nondeg_ideal *by_tree(const nondeg_ring *ring, obstacle *obstacle) {
    const char *path[] = {SECOND, THIRD, PLANE};
    nondeg_tree *tree;
    nondeg_polynomial *syzygy;
    nondeg_ideal *colon, *basis;
    OK(nondeg_tree_new(ring, &tree));
    int64_t leaf = insert(tree, ring, FIRST, NONDEG_POSITION_ROOT, NONDEG_NO_NODE);
    for (size_t i = 0; i < COUNT(path); i++)
        leaf = insert(tree, ring, path[i], NONDEG_POSITION_BELOW, leaf);
    PERSIST(nondeg_tree_basis(tree, leaf - 1, obstacle->options, &colon));
    for (;;) {
        PERSIST(nondeg_tree_syzygy(tree, leaf, obstacle->options, &syzygy));
        if (!syzygy) break;
        OK(nondeg_ideal_add(colon, syzygy));
        nondeg_polynomial_free(syzygy);
    }
    OK(nondeg_groebner_basis(colon, NULL, &basis));
    nondeg_ideal_free(colon);
    nondeg_tree_free(tree);
    return basis;
}

/* Returns whether the obstacle struck. */
static int overcome(job job, const nondeg_ring *ring, obstacle *obstacle) {
    nondeg_ideal *system = ideal_of(ring, SYSTEM), *plane = ideal_of(ring, PLANE), *answer = NULL;
    switch (job) {
    case LOCUS: PERSIST(nondeg_locus(system, obstacle->options, &answer)); break;
    case SATURATION: PERSIST(nondeg_saturate(system, plane, obstacle->options, &answer)); break;
    case QUOTIENT: PERSIST(nondeg_quotient(system, plane, obstacle->options, &answer)); break;
    case TREE: answer = by_tree(ring, obstacle); break;
    }
    CHECK(ideal_is(answer, POINTS));
    nondeg_ideal_free(plane);
    nondeg_ideal_free(system);
    return obstacle->struck;
}

static int count_down(const nondeg_progress *progress, void *points_left) {
    CHECK(progress->phase <= NONDEG_PHASE_LIFTING && progress->equation <= progress->equations);
    return --*(int *)points_left == 0;
}

static void cancel_at_points(job job, const nondeg_ring *ring, nondeg_options *options, int step) {
    int point = 0, points_left, struck;
    do {
        points_left = point += step;
        OK(nondeg_options_set_progress(options, count_down, &points_left));
        struck = overcome(job, ring, &(obstacle){options, NONDEG_CANCELLED, 0});
        CHECK(struck == (points_left <= 0));
    } while (struck);
    CHECK(point > step);
    OK(nondeg_options_set_progress(options, NULL, NULL));
}

static void sweep_budgets(job job, const nondeg_ring *ring, nondeg_options *options, int step) {
    const size_t least = 64;
    size_t budget = least;
    for (;; budget += budget / 4 * (size_t)step) {
        OK(nondeg_options_set_max_memory(options, budget));
        if (!overcome(job, ring, &(obstacle){options, NONDEG_OUT_OF_MEMORY, 0})) break;
    }
    CHECK(budget > least);
    OK(nondeg_options_set_max_memory(options, 0));
}

static void a_timeout_stops_a_long_job(void) {
    nondeg_ideal *system = cyclic(11, 65521), *locus;
    nondeg_options *options = options_with(NONDEG_METHOD_AUTO);
    OK(nondeg_options_set_timeout(options, 0.05));
    FAILS(nondeg_locus(system, options, &locus), NONDEG_TIMEOUT, "0.05");
    nondeg_options_free(options);
    nondeg_ideal_free(system);
}

int main(int count, char **arguments) {
    const int sample = count > 1 && strcmp(arguments[1], "--sample") == 0;
    const uint64_t characteristics[] = {65521, 0};
    for (size_t i = 0; i < COUNT(characteristics); i++) {
        nondeg_ring *ring = xyz(characteristics[i]);
        const int step = sample && characteristics[i] == 0 ? 11 : 1;
        for (nondeg_method method = NONDEG_METHOD_AUTO; method <= NONDEG_METHOD_BLACKBOX;
             method++) {
            nondeg_options *options = options_with(method);
            OK(nondeg_options_set_threads(options, 1));
            for (job job = LOCUS; job <= (method == NONDEG_METHOD_AUTO ? TREE : QUOTIENT); job++) {
                cancel_at_points(job, ring, options, step);
                sweep_budgets(job, ring, options, step);
            }
            nondeg_options_free(options);
        }
        nondeg_ring_free(ring);
    }
    a_timeout_stops_a_long_job();
}
