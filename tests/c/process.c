/* Manners in the host's process: signals, fork, small stacks, scarce memory and leaving. */
#include "check.h"
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

enum { KIB = 1 << 10, MIB = 1 << 20, DEPTH = 5000 };

static void count_solutions(size_t n, uint64_t characteristic, nondeg_method method,
                            int64_t count) {
    nondeg_ideal *system = cyclic(n, characteristic), *locus;
    nondeg_options *options = options_with(method);
    int64_t degree;
    OK(nondeg_options_set_threads(options, 2));
    OK(nondeg_locus(system, options, &locus));
    OK(nondeg_degree(locus, options, &degree));
    CHECK(degree == count);
    nondeg_options_free(options);
    nondeg_ideal_free(locus);
    nondeg_ideal_free(system);
}

static void compute(void) {
    count_solutions(5, 0, NONDEG_METHOD_AUTO, 70);
    count_solutions(6, 65521, NONDEG_METHOD_TREE, 156);
}

static void in_child(void (*body)(void)) {
    int status;
    pid_t child = fork();
    CHECK(child >= 0);
    if (child == 0) {
        body();
        exit(0);
    }
    CHECK(waitpid(child, &status, 0) == child && WIFEXITED(status) && WEXITSTATUS(status) == 0);
}

static void signals_and_environment_stay_as_they_were(void) {
    struct sigaction before[32], after;
    char **variables = environ;
    for (int signal = 1; signal < 32; signal++) CHECK(!sigaction(signal, NULL, &before[signal]));
    compute();
    for (int signal = 1; signal < 32; signal++)
        CHECK(!sigaction(signal, NULL, &after) && after.sa_handler == before[signal].sa_handler);
    CHECK(environ == variables);
}

static atomic_int under_way, must_stop;

static int announce(const nondeg_progress *progress, void *unused) {
    (void)unused;
    if (progress->rows > 0) under_way = 1;
    return must_stop;
}

static void *compute_until_stopped(void *unused) {
    nondeg_ideal *system = cyclic(11, 65521), *locus;
    nondeg_options *options = options_with(NONDEG_METHOD_AUTO);
    OK(nondeg_options_set_progress(options, announce, NULL));
    CHECK(nondeg_locus(system, options, &locus) == NONDEG_CANCELLED);
    nondeg_options_free(options);
    nondeg_ideal_free(system);
    return unused;
}

static pthread_t start_long_job(void) {
    pthread_t thread;
    under_way = must_stop = 0;
    CHECK(pthread_create(&thread, NULL, compute_until_stopped, NULL) == 0);
    while (!under_way) sched_yield();
    return thread;
}

static void fork_during_a_job(void) {
    pthread_t thread = start_long_job();
    in_child(compute);
    must_stop = 1;
    CHECK(pthread_join(thread, NULL) == 0);
}

static void leave_during_a_job(void) {
    start_long_job();
    CHECK(atexit(compute) == 0);
}

static void *go_deep(void *unused) {
    static char nested[2 * DEPTH + 2];
    nondeg_ring *ring = xyz(65521);
    nondeg_tree *tree;
    nondeg_ideal *basis;
    memset(nested, '(', DEPTH);
    nested[DEPTH] = 'x';
    memset(nested + DEPTH + 1, ')', DEPTH);
    OK(nondeg_tree_new(ring, &tree));
    int64_t node = insert(tree, ring, nested, NONDEG_POSITION_ROOT, NONDEG_NO_NODE);
    while (node < DEPTH) node = insert(tree, ring, "x*z + y", NONDEG_POSITION_BELOW, node);
    OK(nondeg_tree_basis(tree, node, NULL, &basis));
    CHECK(ideal_is(basis, "y, x"));
    nondeg_tree_free(tree);
    nondeg_ring_free(ring);
    compute();
    return unused;
}

static void a_small_stack_is_enough(void) {
    pthread_attr_t attributes;
    pthread_t thread;
    CHECK(!pthread_attr_init(&attributes) && !pthread_attr_setstacksize(&attributes, 128 * KIB));
    CHECK(!pthread_create(&thread, &attributes, go_deep, NULL) && !pthread_join(thread, NULL));
}

/* Lets the process map `bytes` more than it has now. */
static void allow(rlim_t bytes) {
    struct rlimit limit;
    unsigned long pages;
    FILE *sizes = fopen("/proc/self/statm", "r");
    CHECK(sizes && fscanf(sizes, "%lu", &pages) == 1 && !fclose(sizes));
    CHECK(getrlimit(RLIMIT_AS, &limit) == 0);
    limit.rlim_cur = pages * (rlim_t)sysconf(_SC_PAGESIZE) + bytes;
    CHECK(setrlimit(RLIMIT_AS, &limit) == 0);
}

static void large_copies_fail_softly(void) {
    const size_t many = 8 * MIB;
    int64_t *coefficients = calloc(many, sizeof *coefficients);
    uint32_t *exponents = calloc(3 * many, sizeof *exponents);
    nondeg_ring *ring = xyz(65521);
    nondeg_polynomial *large = polynomial_of(ring, "(x+y+z+1)^20"), *none;
    nondeg_ideal *ideal, *copy;
    nondeg_terms *terms;
    const uint32_t *data;
    size_t count;
    char *text;
    CHECK(coefficients && exponents);
    OK(nondeg_ideal_new(ring, &ideal));
    for (int i = 0; i < 10000; i++) OK(nondeg_ideal_add(ideal, large));
    OK(nondeg_ideal_terms(ideal, &terms));

    allow(16 * MIB);
#define NO_ROOM(call) FAILS(call, NONDEG_OUT_OF_MEMORY, "memory")
    NO_ROOM(nondeg_polynomial_from_terms(ring, many, coefficients, exponents, &none));
    NO_ROOM(nondeg_ideal_add_terms(ideal, 1, &many, coefficients, exponents));
    NO_ROOM(nondeg_ideal_to_ring(ideal, ring, &copy));
    NO_ROOM(nondeg_ideal_text(ideal, &text));
    NO_ROOM(nondeg_terms_exponents(terms, &data, &count));
    NO_ROOM(nondeg_terms_monomials(terms, &data, &count));
    NO_ROOM(nondeg_groebner_basis(ideal, NULL, &copy));
    allow(256 * MIB);
    OK(nondeg_terms_monomials(terms, &data, &count));
    CHECK(count == 3 * 1771);
}

static void a_large_job_fails_softly(void) {
    nondeg_ideal *system = cyclic(12, 65521), *answer;
    allow(64 * MIB);
    NO_ROOM(nondeg_groebner_basis(system, NULL, &answer));
    NO_ROOM(nondeg_locus(system, NULL, &answer));
    compute();
}

int main(void) {
    /* These come first: the arenas that threads leave behind would hide the limit. */
    in_child(large_copies_fail_softly);
    in_child(a_large_job_fails_softly);
    signals_and_environment_stay_as_they_were();
    in_child(compute);
    fork_during_a_job();
    in_child(leave_during_a_job);
    a_small_stack_is_enough();
}
