/* A benchmark, not a test: the time of a three-variable locus through the C API, from making the
 * ring to reading the answer's arrays and freeing everything. */
#include "check.h"
#include <time.h>

enum { BATCHES = 1001, CALLS = 4 };

/* x*y and x*z, whose locus is (z, y). */
static const size_t lengths[] = {1, 1};
static const int64_t coefficients[] = {1, 1};
static const uint32_t exponents[] = {1, 1, 0, 1, 0, 1}, answer[] = {0, 0, 1, 0, 1, 0};

static void call(uint64_t characteristic, const nondeg_options *options) {
    nondeg_ring *ring = xyz(characteristic);
    nondeg_ideal *ideal, *locus;
    nondeg_terms *terms;
    const uint32_t *data;
    size_t count;
    OK(nondeg_ideal_new(ring, &ideal));
    OK(nondeg_ideal_add_terms(ideal, 2, lengths, coefficients, exponents));
    OK(nondeg_locus(ideal, options, &locus));
    OK(nondeg_ideal_terms(locus, &terms));
    OK(nondeg_terms_exponents(terms, &data, &count));
    CHECK(count == COUNT(answer) && memcmp(data, answer, sizeof answer) == 0);
    nondeg_terms_free(terms);
    nondeg_ideal_free(locus);
    nondeg_ideal_free(ideal);
    nondeg_ring_free(ring);
}

static double microseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e6 + (double)now.tv_nsec / 1e3;
}

static int ascending(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median_time(uint64_t characteristic, nondeg_method method) {
    double times[BATCHES];
    nondeg_options *options;
    OK(nondeg_options_new(&options));
    OK(nondeg_options_set_method(options, method));
    for (int batch = 0; batch < BATCHES; batch++) {
        double start = microseconds();
        for (int i = 0; i < CALLS; i++) call(characteristic, options);
        times[batch] = (microseconds() - start) / CALLS;
    }
    nondeg_options_free(options);
    qsort(times, BATCHES, sizeof *times, ascending);
    return times[BATCHES / 2];
}

int main(void) {
    const unsigned long characteristics[] = {65521, 2147483647, 0};
    printf("microseconds per call\ncharacteristic      auto      tree  blackbox\n");
    for (size_t i = 0; i < COUNT(characteristics); i++) {
        printf("%14lu", characteristics[i]);
        for (nondeg_method method = NONDEG_METHOD_AUTO; method <= NONDEG_METHOD_BLACKBOX; method++)
            printf("%10.1f", median_time(characteristics[i], method));
        printf("\n");
    }
}
