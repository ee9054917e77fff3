// Where the unit sphere meets x*z = y*z and x*z = 2*z^2, over Q. The equator z = 0 solves all three
// equations. The locus drops it unasked; a saturation needs to be told its equation.
#include <iostream>
#include <nondeg.hpp>

int main() {
    try {
        const auto ring = nondeg::Ring(0, {"x", "y", "z"}).with_order(nondeg::Order::Lex);
        const nondeg::Ideal system(ring, "x^2 + y^2 + z^2 - 1, x*z - y*z, x*z - 2*z^2");

        const nondeg::Ideal points = system.locus();
        std::cout << points.degree() << " isolated solutions:\n";
        for (const auto &generator : points.generators()) std::cout << "  " << generator << '\n';

        std::cout << "saturated by z:\n" << system.saturate(nondeg::Polynomial(ring, "z"));
    } catch (const nondeg::Error &error) {
        std::cerr << "saturate: " << error.what() << '\n';
        return 1;
    }
}
