// Polynomials, and the checks of the arrays that they are made from.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef NONDEG_POLYNOMIAL_HPP
#define NONDEG_POLYNOMIAL_HPP

#include "ring.hpp"
#include "terms.hpp"

#include <ostream>
#include <string>
#include <vector>

namespace nondeg {

namespace detail {

inline void check_exponents(const Ring &ring, std::size_t terms, std::size_t exponents) {
    require(exponents == terms * ring.variable_count(),
            "there must be one exponent per variable and term");
}

/// Takes `count` from `total`, so that the C API never reads past a vector.
inline void spend(std::size_t &total, std::size_t count, const char *message) {
    require(count <= total, message);
    total -= count;
}

inline void check_lengths(const std::vector<std::size_t> &lengths, std::size_t terms) {
    const char *message = "the lengths must add up to the number of terms";
    for (const auto length : lengths) spend(terms, length, message);
    require(terms == 0, message);
}

/// Returns the number of terms.
inline std::size_t check_fractions(const std::vector<std::int64_t> &sizes, std::size_t limbs) {
    const char *message = "there must be two sizes per term, which add up to the number of limbs";
    for (const auto size : sizes) spend(limbs, limb_count(size), message);
    require(limbs == 0 && sizes.size() % 2 == 0, message);
    return sizes.size() / 2;
}

} // namespace detail

class Polynomial : public detail::SharedHandle<nondeg_polynomial> {
public:
    Polynomial(const Ring &ring, const std::string &text)
        : Handle(detail::make<nondeg_polynomial>(nondeg_polynomial_parse, ring.get(),
                                                 detail::c_string(text))) {}
    explicit Polynomial(detail::Owner<nondeg_polynomial> owner) : Handle(std::move(owner)) {}

    static Polynomial from_terms(const Ring &ring, const std::vector<std::int64_t> &coefficients,
                                 const std::vector<std::uint32_t> &exponents) {
        detail::check_exponents(ring, coefficients.size(), exponents.size());
        return made_by(nondeg_polynomial_from_terms, ring.get(), coefficients.size(),
                       coefficients.data(), exponents.data());
    }
    static Polynomial from_fractions(const Ring &ring, const std::vector<std::int64_t> &sizes,
                                     const std::vector<std::uint64_t> &limbs,
                                     const std::vector<std::uint32_t> &exponents) {
        const std::size_t terms = detail::check_fractions(sizes, limbs.size());
        detail::check_exponents(ring, terms, exponents.size());
        return made_by(nondeg_polynomial_from_fractions, ring.get(), terms, sizes.data(),
                       limbs.data(), exponents.data());
    }

    Ring ring() const { return Ring(detail::make<nondeg_ring>(nondeg_polynomial_ring, get())); }
    Terms terms() const {
        return {detail::make<nondeg_terms>(nondeg_polynomial_terms, get()), ring()};
    }
    std::string text() const { return detail::text(nondeg_polynomial_text, get()); }

private:
    friend class Ideal;
    friend class Tree;
    template <class... Arguments> static Polynomial made_by(Arguments... arguments) {
        return Polynomial(detail::make<nondeg_polynomial>(arguments...));
    }
};

inline Ring Ring::with_minimal_polynomial(const Polynomial &minimal) const {
    return Ring(
        detail::make<nondeg_ring>(nondeg_ring_with_minimal_polynomial, get(), minimal.get()));
}

inline std::ostream &operator<<(std::ostream &out, const Polynomial &polynomial) {
    return out << polynomial.text();
}

} // namespace nondeg

#endif // NONDEG_POLYNOMIAL_HPP
