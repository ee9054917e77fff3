// Rings and their orders.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef NONDEG_RING_HPP
#define NONDEG_RING_HPP

#include "handle.hpp"

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <vector>

namespace nondeg {

class Ideal;
class Polynomial;

enum class Order {
    Grevlex = NONDEG_ORDER_GREVLEX,
    Lex = NONDEG_ORDER_LEX,
    Weighted = NONDEG_ORDER_WEIGHTED,
    Block = NONDEG_ORDER_BLOCK,
    Deglex = NONDEG_ORDER_DEGLEX,
};

class Ring : public detail::SharedHandle<nondeg_ring> {
public:
    Ring(std::uint64_t characteristic, const std::vector<std::string> &names)
        : Handle(named(characteristic, names)) {}
    /// Without this, {"x", "y"} would be read as one string between two iterators.
    Ring(std::uint64_t characteristic, std::initializer_list<std::string> names)
        : Handle(named(characteristic, names)) {}
    /// The variables are x1, x2, ...
    Ring(std::uint64_t characteristic, std::size_t variables)
        : Handle(detail::make<nondeg_ring>(nondeg_ring_new, characteristic, variables, nullptr)) {}
    explicit Ring(detail::Owner<nondeg_ring> owner) : Handle(std::move(owner)) {}

    Ring with_order(Order order, const std::vector<std::uint32_t> &parameters = {}) const {
        return Ring(detail::make<nondeg_ring>(nondeg_ring_with_order, get(),
                                              static_cast<int>(order), parameters.size(),
                                              parameters.data()));
    }
    /// Compares by the weights of each row in turn, and then by grevlex.
    Ring with_matrix_order(const std::vector<std::vector<std::int32_t>> &rows) const {
        std::vector<std::int32_t> entries;
        for (const auto &row : rows) {
            detail::require(row.size() == variable_count(), "each row needs a weight per variable");
            entries.insert(entries.end(), row.begin(), row.end());
        }
        return Ring(detail::make<nondeg_ring>(nondeg_ring_with_matrix_order, get(), rows.size(),
                                              entries.data()));
    }
    Ring with_characteristic(std::uint64_t prime) const {
        return Ring(detail::make<nondeg_ring>(nondeg_ring_with_characteristic, get(), prime));
    }
    /// Over k[a]/(m), where `minimal` is m: a number field, or GF(p^k).
    Ring with_minimal_polynomial(const Polynomial &minimal) const;
    /// Over the rational functions in the variables of `parameters`.
    Ring with_parameters(const Ring &parameters) const {
        return Ring(
            detail::make<nondeg_ring>(nondeg_ring_with_parameters, get(), parameters.get()));
    }

    /// 0 over Q and GF(p).
    std::size_t field_generator_count() const {
        return detail::value<std::size_t>(nondeg_ring_field_generator_count, get());
    }
    /// The minimal polynomial, if there is one, as an ideal of the coefficient ring.
    Ideal field_relations() const;
    /// The ring of the field's generators, in which numerators and denominators lie.
    Ring coefficient_ring() const;
    std::uint64_t characteristic() const {
        return detail::value<std::uint64_t>(nondeg_ring_characteristic, get());
    }
    std::size_t variable_count() const {
        return detail::value<std::size_t>(nondeg_ring_variable_count, get());
    }
    std::string variable_name(std::size_t index) const {
        return detail::text(nondeg_ring_variable_name, get(), index);
    }

private:
    static detail::Owner<nondeg_ring> named(std::uint64_t characteristic,
                                            const std::vector<std::string> &names) {
        std::vector<const char *> pointers;
        for (const auto &name : names) pointers.push_back(detail::c_string(name));
        return detail::make<nondeg_ring>(nondeg_ring_new, characteristic, pointers.size(),
                                         pointers.data());
    }
};

} // namespace nondeg

#endif // NONDEG_RING_HPP
