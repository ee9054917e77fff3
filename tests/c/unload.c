/* A host loads the library, computes on a thread, and unloads it before that thread ends. */
#include <dlfcn.h>
#include <nondeg.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>

#define CALL(function, ...) ((__typeof__(&function))dlsym(library, #function))(__VA_ARGS__)

/* Over Q, so that the library starts threads of its own. */
static const char file[] = "x,y\n0\nx^2 - 3^400, x*y - 1";

/* Returns null on success. */
static void *load_and_compute(void *path) {
    void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    nondeg_ideal *ideal = NULL;
    nondeg_options *options = NULL;
    int64_t degree = 0;
    if (!library) return "the library does not load";
    CALL(nondeg_ideal_read, file, strlen(file), NULL, &ideal);
    CALL(nondeg_options_new, &options);
    CALL(nondeg_options_set_threads, options, 2);
    CALL(nondeg_degree, ideal, options, &degree);
    CALL(nondeg_options_free, options);
    CALL(nondeg_ideal_free, ideal);
    if (degree != 2) return "the degree is wrong";
    return dlclose(library) == 0 ? NULL : "dlclose fails";
}

int main(int count, char **arguments) {
    void *failure = count == 2 ? NULL : "usage: unload LIBRARY";
    for (int round = 0; round < 3 && !failure; round++) {
        pthread_t thread;
        if (pthread_create(&thread, NULL, load_and_compute, arguments[1]) != 0) return 1;
        pthread_join(thread, &failure);
    }
    if (failure) fprintf(stderr, "%s\n", (char *)failure);
    return failure != NULL;
}
