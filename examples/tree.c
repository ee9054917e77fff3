/* The sGB tree by hand, for x*y = x*z = 0. The second equation vanishes on the plane x = 0, a whole
 * component of the first. Its syzygies, inserted above it, remove that plane before it cuts. */
#include <nondeg.h>
#include <stdio.h>
#include <stdlib.h>

static void check(nondeg_status status) {
    if (status == NONDEG_OK) return;
    fprintf(stderr, "tree: %s\n", nondeg_last_error());
    exit(EXIT_FAILURE);
}

static void print_and_free(const char *title, char *text) {
    printf("%s:\n%s\n", title, text);
    nondeg_string_free(text);
}

int main(void) {
    const char *names[] = {"x", "y", "z"};
    nondeg_ring *ring;
    nondeg_polynomial *first, *second, *syzygy;
    nondeg_tree *tree;
    nondeg_ideal *basis;
    int64_t root, leaf, inserted;
    char *text;

    check(nondeg_ring_new(65521, 3, names, &ring));
    check(nondeg_polynomial_parse(ring, "x*y", &first));
    check(nondeg_polynomial_parse(ring, "x*z", &second));
    check(nondeg_tree_new(ring, &tree));
    check(nondeg_tree_insert(tree, first, NONDEG_POSITION_ROOT, NONDEG_NO_NODE, &root));
    check(nondeg_tree_insert(tree, second, NONDEG_POSITION_BELOW, root, &leaf));

    for (;;) {
        check(nondeg_tree_syzygy(tree, leaf, NULL, &syzygy));
        if (!syzygy) break;
        check(nondeg_polynomial_text(syzygy, &text));
        print_and_free("syzygy", text);
        check(nondeg_tree_insert(tree, syzygy, NONDEG_POSITION_ABOVE, leaf, &inserted));
        nondeg_polynomial_free(syzygy);
    }

    check(nondeg_tree_basis(tree, leaf, NULL, &basis));
    check(nondeg_ideal_text(basis, &text));
    print_and_free("basis at the leaf", text);
    check(nondeg_tree_graphviz(tree, &text));
    print_and_free("tree", text);

    nondeg_ideal_free(basis);
    nondeg_tree_free(tree);
    nondeg_polynomial_free(first);
    nondeg_polynomial_free(second);
    nondeg_ring_free(ring);
    return 0;
}
