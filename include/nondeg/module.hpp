// Submodules of free modules, and subquotients.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef NONDEG_MODULE_HPP
#define NONDEG_MODULE_HPP

#include "ideal.hpp"

#include <cstddef>
#include <vector>

namespace nondeg {

/// In both, the first position is the largest.
enum class ModuleOrder {
    TermFirst = NONDEG_MODULE_ORDER_TERM_FIRST,
    PositionFirst = NONDEG_MODULE_ORDER_POSITION_FIRST,
};

class Module : public detail::Handle<nondeg_module> {
public:
    /// A submodule of R^rank. The generators of `entries` are the entries of the first vector, then
    /// of the second, and so on. If `entries` is taken modulo Q, the module is over R/Q.
    Module(const Ideal &entries, std::size_t rank, ModuleOrder order = ModuleOrder::TermFirst)
        : Handle(detail::make<nondeg_module>(nondeg_module_new, entries.get(), rank,
                                             static_cast<int>(order))),
          rank_(rank) {}

    /// The subquotient (M + N)/N, where `relations` is N.
    Module modulo(const Module &relations) const {
        return made_by(nondeg_module_modulo, get(), relations.get());
    }

    std::size_t rank() const { return rank_; }
    bool is_proved() const { return detail::value<int>(nondeg_module_is_proved, get()); }
    Ideal entries() const { return Ideal(detail::make<nondeg_ideal>(nondeg_module_entries, get())); }
    std::vector<std::vector<Polynomial>> generators() const {
        std::vector<std::vector<Polynomial>> vectors;
        for (auto &entry : entries().generators()) {
            if (vectors.empty() || vectors.back().size() == rank_) vectors.emplace_back();
            vectors.back().push_back(std::move(entry));
        }
        return vectors;
    }

    Module groebner_basis(const Options &options = {}) const {
        return made_by(nondeg_module_groebner_basis, get(), options.get());
    }
    Module saturate(const Ideal &by, const Options &options = {}) const {
        return saturation(by, options, nullptr);
    }
    /// By the ideal of all the variables.
    Module saturate(const Options &options = {}) const {
        return saturate(Ideal::of_variables(entries().ring()), options);
    }
    Saturation<Module> saturate_with_exponent(const Ideal &by, const Options &options = {}) const {
        std::uint64_t exponent = 0;
        Module basis = saturation(by, options, &exponent);
        return {std::move(basis), exponent};
    }
    Module quotient(const Ideal &by, const Options &options = {}) const {
        return made_by(nondeg_module_quotient, get(), by.get(), options.get());
    }

private:
    Module(detail::Owner<nondeg_module> owner, std::size_t rank)
        : Handle(std::move(owner)), rank_(rank) {}

    template <class... Arguments> Module made_by(Arguments... arguments) const {
        return {detail::make<nondeg_module>(arguments...), rank_};
    }
    Module saturation(const Ideal &by, const Options &options, std::uint64_t *exponent) const {
        return made_by([&](nondeg_module **out) {
            return nondeg_module_saturate(get(), by.get(), options.get(), out, exponent);
        });
    }

    std::size_t rank_;
};

} // namespace nondeg

#endif // NONDEG_MODULE_HPP
