/* Handles shared between threads, and used from inside a callback. */
#include "check.h"
#include <pthread.h>
#include <stdatomic.h>

enum { THREADS = 4, ROUNDS = 10 };

static nondeg_ring *ring;
static nondeg_ideal *system_ideal, *growing;
static nondeg_options *options;
static nondeg_tree *tree;

static void *use_everything(void *own_number) {
    nondeg_ideal *answer;
    nondeg_polynomial *none;
    nondeg_status status;
    char index[32];
    snprintf(index, sizeof index, "index %zu:", 100 + (size_t)own_number);
    FAILS(nondeg_ideal_generator(system_ideal, 100 + (size_t)own_number, &none),
          NONDEG_INVALID_ARGUMENT, index);
    for (int round = 0; round < ROUNDS; round++) {
        OK(nondeg_options_set_method(options, round % 3));
        OK(nondeg_locus(system_ideal, options, &answer));
        CHECK(ideal_is(answer, POINTS));
        OK(nondeg_ideal_add_text(growing, "x, y"));
        OK(nondeg_groebner_basis(growing, options, &answer));
        CHECK(ideal_is(answer, "y, x"));
    }
    CHECK(strstr(nondeg_last_error(), index) != NULL);
    while ((status = nondeg_tree_basis(tree, 0, options, &answer)) == NONDEG_BUSY) sched_yield();
    CHECK(status == NONDEG_OK && ideal_is(answer, FIRST));
    return NULL;
}

static void threads_share_every_handle(void) {
    pthread_t threads[THREADS];
    size_t count;
    OK(nondeg_ideal_new(ring, &growing));
    for (size_t i = 0; i < THREADS; i++)
        CHECK(pthread_create(&threads[i], NULL, use_everything, (void *)i) == 0);
    for (size_t i = 0; i < THREADS; i++) CHECK(pthread_join(threads[i], NULL) == 0);
    OK(nondeg_ideal_generator_count(growing, &count));
    CHECK(count == 2 * THREADS * ROUNDS);
    nondeg_ideal_free(growing);
}

static int on_thread(const nondeg_progress *progress, void *caller) {
    (void)progress;
    CHECK(pthread_equal(pthread_self(), *(pthread_t *)caller));
    return 0;
}

static void callbacks_stay_on_the_calling_thread(uint64_t characteristic) {
    nondeg_ideal *system = cyclic(5, characteristic), *basis;
    nondeg_options *watched = options_with(NONDEG_METHOD_AUTO);
    pthread_t caller = pthread_self();
    int64_t degree;
    OK(nondeg_options_set_threads(watched, THREADS));
    OK(nondeg_options_set_progress(watched, on_thread, &caller));
    OK(nondeg_locus(system, watched, &basis));
    OK(nondeg_degree(basis, watched, &degree));
    CHECK(degree == 70);
    nondeg_options_free(watched);
    nondeg_ideal_free(basis);
    nondeg_ideal_free(system);
}

static atomic_int matrix_seen, flag;

static int announce_matrix(const nondeg_progress *progress, void *unused) {
    (void)unused;
    if (progress->rows > 0) matrix_seen = 1;
    return 0;
}

static void *raise_flag(void *unused) {
    while (!matrix_seen) sched_yield();
    flag = 1 << 16;
    return unused;
}

static void another_thread_cancels_by_the_flag(void) {
    nondeg_ideal *endless = cyclic(11, 65521), *locus;
    nondeg_options *watched = options_with(NONDEG_METHOD_AUTO);
    pthread_t thread;
    OK(nondeg_options_set_cancel_flag(watched, &flag, sizeof flag));
    OK(nondeg_options_set_progress(watched, announce_matrix, NULL));
    CHECK(pthread_create(&thread, NULL, raise_flag, NULL) == 0);
    FAILS(nondeg_locus(endless, watched, &locus), NONDEG_CANCELLED, "cancelled");
    CHECK(pthread_join(thread, NULL) == 0);

    OK(nondeg_options_set_progress(watched, NULL, NULL));
    FAILS(nondeg_locus(system_ideal, watched, &locus), NONDEG_CANCELLED, "cancelled");
    OK(nondeg_options_set_cancel_flag(watched, NULL, 0));
    OK(nondeg_locus(system_ideal, watched, &locus));
    CHECK(ideal_is(locus, POINTS));
    nondeg_options_free(watched);
    nondeg_ideal_free(endless);
}

static int meddle_with_tree(const nondeg_progress *progress, void *unused) {
    nondeg_ideal *basis;
    (void)progress, (void)unused;
    if (!tree) return 0;
    FAILS(nondeg_tree_basis(tree, 0, NULL, &basis), NONDEG_BUSY, "tree");
    nondeg_tree_free(tree);
    tree = NULL;
    return 0;
}

static int meddle_with_ideal(const nondeg_progress *progress, void *unused) {
    nondeg_ideal *locus;
    (void)progress, (void)unused;
    if (!options) return 0;
    OK(nondeg_options_set_progress(options, NULL, NULL));
    OK(nondeg_ideal_add_text(system_ideal, "0"));
    OK(nondeg_locus(system_ideal, options, &locus));
    CHECK(ideal_is(locus, "1"));
    nondeg_ideal_free(system_ideal);
    nondeg_options_free(options);
    options = NULL;
    return 0;
}

static void a_callback_changes_and_frees_the_handles_in_use(void) {
    nondeg_ideal *answer;
    int64_t leaf = insert(tree, ring, "x+3", NONDEG_POSITION_BELOW, 0);
    OK(nondeg_options_set_progress(options, meddle_with_tree, NULL));
    OK(nondeg_tree_basis(tree, leaf, options, &answer));
    CHECK(tree == NULL && ideal_is(answer, "x+3, z^2"));
    OK(nondeg_options_set_progress(options, meddle_with_ideal, NULL));
    OK(nondeg_locus(system_ideal, options, &answer));
    CHECK(options == NULL && ideal_is(answer, POINTS));
}

int main(void) {
    ring = xyz(65521);
    system_ideal = ideal_of(ring, SYSTEM);
    options = options_with(NONDEG_METHOD_AUTO);
    OK(nondeg_tree_new(ring, &tree));
    insert(tree, ring, FIRST, NONDEG_POSITION_ROOT, NONDEG_NO_NODE);

    threads_share_every_handle();
    callbacks_stay_on_the_calling_thread(65521);
    callbacks_stay_on_the_calling_thread(0);
    another_thread_cancels_by_the_flag();
    a_callback_changes_and_frees_the_handles_in_use();
    nondeg_ring_free(ring);
}
