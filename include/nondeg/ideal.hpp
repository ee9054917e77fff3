// Ideals, and the computations on them.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef NONDEG_IDEAL_HPP
#define NONDEG_IDEAL_HPP

#include "options.hpp"
#include "polynomial.hpp"

#include <functional>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

namespace nondeg {

struct Part;

/// I : J^inf, and the least k for which it is I : J^k.
template <class T> struct Saturation {
    T basis;
    std::uint64_t exponent;
};

class Ideal : public detail::Handle<nondeg_ideal> {
public:
    explicit Ideal(const Ring &ring) : Ideal(made_by(nondeg_ideal_new, ring.get())) {}
    /// From a list such as "x*y, x*z".
    Ideal(const Ring &ring, const std::string &generators) : Ideal(ring) { add_text(generators); }
    Ideal(const Ring &ring, const std::vector<Polynomial> &generators) : Ideal(ring) {
        for (const auto &generator : generators) add(generator);
    }
    explicit Ideal(detail::Owner<nondeg_ideal> owner) : Handle(std::move(owner)) {}

    /// From the bytes of a .ms file.
    static Ideal read(std::string_view file, const Options &options = {}) {
        return made_by(nondeg_ideal_read, file.data(), file.size(), options.get());
    }
    static Ideal of_variables(const Ring &ring) {
        return made_by(nondeg_ideal_of_variables, ring.get());
    }
    /// Over a field with generators. The coefficients of the terms, in turn, are the generators of
    /// `numerators` over those of `denominators`: two ideals of the coefficient ring.
    static Ideal from_ratios(const Ring &ring, const std::vector<std::size_t> &lengths,
                             const Ideal &numerators, const Ideal &denominators,
                             const std::vector<std::uint32_t> &exponents) {
        return of_ratios(ring, lengths, numerators, denominators.get(), exponents);
    }
    /// With every denominator 1.
    static Ideal from_ratios(const Ring &ring, const std::vector<std::size_t> &lengths,
                             const Ideal &numerators, const std::vector<std::uint32_t> &exponents) {
        return of_ratios(ring, lengths, numerators, nullptr, exponents);
    }
    /// The image in R/Q, where `relations` is Q.
    Ideal modulo(const Ideal &relations) const {
        return made_by(nondeg_ideal_modulo, get(), relations.get());
    }
    Ideal to_ring(const Ring &ring) const {
        return made_by(nondeg_ideal_to_ring, get(), ring.get());
    }

    void add(const Polynomial &generator) {
        detail::check(nondeg_ideal_add(get(), generator.get()));
    }
    void add_text(const std::string &generators) {
        detail::check(nondeg_ideal_add_text(get(), detail::c_string(generators)));
    }
    void add_terms(const std::vector<std::size_t> &lengths,
                   const std::vector<std::int64_t> &coefficients,
                   const std::vector<std::uint32_t> &exponents) {
        detail::check_lengths(lengths, coefficients.size());
        detail::check_exponents(ring(), coefficients.size(), exponents.size());
        detail::check(nondeg_ideal_add_terms(get(), lengths.size(), lengths.data(),
                                             coefficients.data(), exponents.data()));
    }
    void add_fractions(const std::vector<std::size_t> &lengths,
                       const std::vector<std::int64_t> &sizes,
                       const std::vector<std::uint64_t> &limbs,
                       const std::vector<std::uint32_t> &exponents) {
        const std::size_t terms = detail::check_fractions(sizes, limbs.size());
        detail::check_lengths(lengths, terms);
        detail::check_exponents(ring(), terms, exponents.size());
        detail::check(nondeg_ideal_add_fractions(get(), lengths.size(), lengths.data(),
                                                 sizes.data(), limbs.data(), exponents.data()));
    }

    Ring ring() const { return Ring(detail::make<nondeg_ring>(nondeg_ideal_ring, get())); }
    std::size_t generator_count() const {
        return detail::value<std::size_t>(nondeg_ideal_generator_count, get());
    }
    std::vector<Polynomial> generators() const {
        std::vector<Polynomial> all;
        for (std::size_t index = 0, count = generator_count(); index < count; ++index)
            all.push_back(Polynomial::made_by(nondeg_ideal_generator, get(), index));
        return all;
    }
    Terms terms() const { return {detail::make<nondeg_terms>(nondeg_ideal_terms, get()), ring()}; }
    std::string text() const { return detail::text(nondeg_ideal_text, get()); }
    std::optional<std::string> note() const {
        const auto note = detail::make<char>(nondeg_ideal_note, get());
        return note ? std::optional<std::string>(note.get()) : std::nullopt;
    }
    bool is_proved() const { return detail::value<int>(nondeg_ideal_is_proved, get()); }
    Statistics statistics() const { return detail::statistics(nondeg_ideal_statistics, get()); }

    Ideal locus(const Options &options = {}) const {
        return made_by(nondeg_locus, get(), options.get());
    }
    Ideal locus_in_codimension(std::size_t codimension, const Options &options = {}) const {
        return made_by(nondeg_locus_in_codimension, get(), codimension, options.get());
    }
    /// The equidimensional parts, from the top dimension down.
    std::vector<Part> decompose(const Options &options = {}) const;
    /// Gives each part to `take` as soon as it is ready, so that a timeout loses none. `take` returns
    /// true to go on. What it throws ends the computation and is thrown again from here.
    void for_each_part(std::function<bool(Part)> take, const Options &options = {}) const;
    Ideal groebner_basis(const Options &options = {}) const {
        return made_by(nondeg_groebner_basis, get(), options.get());
    }
    Ideal saturate(const Ideal &by, const Options &options = {}) const {
        return made_by(nondeg_saturate, get(), by.get(), options.get());
    }
    Ideal saturate(const Polynomial &by, const Options &options = {}) const {
        return saturate(Ideal(by.ring(), {by}), options);
    }
    /// By the ideal of all the variables.
    Ideal saturate(const Options &options = {}) const {
        return saturate(of_variables(ring()), options);
    }
    Saturation<Ideal> saturate_with_exponent(const Ideal &by, const Options &options = {}) const {
        std::uint64_t exponent = 0;
        Ideal basis = made_by([&](nondeg_ideal **out) {
            return nondeg_saturate_with_exponent(get(), by.get(), options.get(), out, &exponent);
        });
        return {std::move(basis), exponent};
    }
    Ideal quotient(const Ideal &by, const Options &options = {}) const {
        return made_by(nondeg_quotient, get(), by.get(), options.get());
    }
    Ideal quotient(const Polynomial &by, const Options &options = {}) const {
        return quotient(Ideal(by.ring(), {by}), options);
    }
    Polynomial normal_form(const Polynomial &polynomial, const Options &options = {}) const {
        return Polynomial::made_by(nondeg_normal_form, get(), polynomial.get(), options.get());
    }
    std::int64_t dimension(const Options &options = {}) const {
        return detail::value<std::int64_t>(nondeg_dimension, get(), options.get());
    }
    std::int64_t degree(const Options &options = {}) const {
        return detail::value<std::int64_t>(nondeg_degree, get(), options.get());
    }
    std::string degree_text(const Options &options = {}) const {
        return detail::text(nondeg_degree_text, get(), options.get());
    }

private:
    template <class... Arguments> static Ideal made_by(Arguments... arguments) {
        return Ideal(detail::make<nondeg_ideal>(arguments...));
    }
    static Ideal of_ratios(const Ring &ring, const std::vector<std::size_t> &lengths,
                           const Ideal &numerators, const nondeg_ideal *denominators,
                           const std::vector<std::uint32_t> &exponents) {
        const std::size_t terms = numerators.generator_count();
        detail::check_lengths(lengths, terms);
        detail::check_exponents(ring, terms, exponents.size());
        return made_by(nondeg_ideal_from_ratios, ring.get(), lengths.size(), lengths.data(),
                       numerators.get(), denominators, exponents.data());
    }
};

inline Ideal Ring::field_relations() const {
    return Ideal(detail::make<nondeg_ideal>(nondeg_ring_field_relations, get()));
}

inline Ring Ring::coefficient_ring() const { return field_relations().ring(); }

/// The intersection of the isolated primary components of one dimension.
struct Part {
    std::size_t dimension;
    Ideal ideal;
};

inline void Ideal::for_each_part(std::function<bool(Part)> take, const Options &options) const {
    const auto call = [](nondeg_ideal *part, std::size_t dimension, void *data) noexcept -> int {
        try {
            Ideal ideal{detail::Owner<nondeg_ideal>(part)};
            return !(*static_cast<decltype(take) *>(data))({dimension, std::move(ideal)});
        } catch (...) {
            detail::thrown = std::current_exception();
            return 1;
        }
    };
    detail::check(nondeg_decompose(get(), options.get(), call, &take));
}

inline std::vector<Part> Ideal::decompose(const Options &options) const {
    std::vector<Part> parts;
    const auto keep = [&](Part part) {
        parts.push_back(std::move(part));
        return true;
    };
    for_each_part(keep, options);
    return parts;
}

inline std::ostream &operator<<(std::ostream &out, const Ideal &ideal) {
    return out << ideal.text();
}

} // namespace nondeg

#endif // NONDEG_IDEAL_HPP
