// Reading polynomials term by term, or as arrays.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef NONDEG_TERMS_HPP
#define NONDEG_TERMS_HPP

#include "ring.hpp"

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <utility>

namespace nondeg {

/// A view of an array that something else owns.
template <class T> class Span {
public:
    Span() = default;
    Span(const T *data, std::size_t size) : data_(data), size_(size) {}
    const T *data() const { return data_; }
    std::size_t size() const { return size_; }
    const T *begin() const { return data_; }
    const T *end() const { return data_ + size_; }
    const T &operator[](std::size_t index) const { return data_[index]; }

private:
    const T *data_ = nullptr;
    std::size_t size_ = 0;
};

namespace detail {

inline std::size_t limb_count(std::int64_t size) {
    const auto bits = static_cast<std::uint64_t>(size);
    return static_cast<std::size_t>(size < 0 ? 0 - bits : bits);
}

} // namespace detail

/// An integer of any size, in base 2^64 with the lowest limb first.
struct Integer {
    bool negative;
    Span<std::uint64_t> limbs;
};

/// A term, valid as long as the Terms that it came from.
struct Term {
    Integer numerator;
    Integer denominator;
    Span<std::uint32_t> exponents;

    /// The coefficient as an integer. Over Q it throws unless it is one that fits.
    std::int64_t coefficient() const {
        const std::uint64_t below = numerator.limbs[0] - numerator.negative;
        if (numerator.limbs.size() > 1 || below > INT64_MAX || denominator.limbs.size() > 1 ||
            denominator.limbs[0] != 1)
            throw Error(NONDEG_LIMIT, "the coefficient is not a 64-bit integer");
        const auto value = static_cast<std::int64_t>(below);
        return numerator.negative ? -value - 1 : value;
    }
};

/// The terms of a list of polynomials, end to end: a range of Term, or the C API's arrays.
/// Over a field with generators the coefficients are no numbers: the range, `coefficients`, `sizes`
/// and `limbs` throw, and `numerators` and `denominators` stand in for them.
class Terms : public detail::Handle<nondeg_terms> {
public:
    class iterator {
    public:
        using iterator_category = std::input_iterator_tag;
        using value_type = Term;
        using difference_type = std::ptrdiff_t;
        using pointer = void;
        using reference = Term;

        Term operator*() const {
            const std::size_t above = detail::limb_count(sizes_[0]);
            return {{sizes_[0] < 0, {limbs_, above}},
                    {false, {limbs_ + above, detail::limb_count(sizes_[1])}},
                    {monomials_ + *index_ * variables_, variables_}};
        }
        iterator &operator++() {
            limbs_ += detail::limb_count(sizes_[0]) + detail::limb_count(sizes_[1]);
            sizes_ += 2;
            ++index_;
            return *this;
        }
        iterator operator++(int) { return std::exchange(*this, std::next(*this)); }
        bool operator==(const iterator &other) const { return index_ == other.index_; }
        bool operator!=(const iterator &other) const { return index_ != other.index_; }

    private:
        friend Terms;
        const std::uint32_t *index_ = nullptr;
        const std::uint32_t *monomials_ = nullptr;
        const std::int64_t *sizes_ = nullptr;
        const std::uint64_t *limbs_ = nullptr;
        std::size_t variables_ = 0;
    };

    iterator begin() const {
        iterator first;
        first.index_ = monomial_indices().data();
        first.monomials_ = monomials().data();
        first.sizes_ = sizes().data();
        first.limbs_ = limbs().data();
        first.variables_ = ring_.variable_count();
        return first;
    }
    iterator end() const {
        iterator last;
        last.index_ = monomial_indices().end();
        return last;
    }
    std::size_t size() const { return monomial_indices().size(); }

    Span<std::size_t> lengths() const { return lend(nondeg_terms_lengths); }
    Span<std::int64_t> coefficients() const { return lend(nondeg_terms_coefficients); }
    Span<std::int64_t> sizes() const { return lend(nondeg_terms_sizes); }
    Span<std::uint64_t> limbs() const { return lend(nondeg_terms_limbs); }
    Span<std::uint32_t> exponents() const { return lend(nondeg_terms_exponents); }
    Span<std::uint32_t> monomials() const { return lend(nondeg_terms_monomials); }
    Span<std::uint32_t> monomial_indices() const { return lend(nondeg_terms_monomial_indices); }

    /// Each has one polynomial of the coefficient ring for each term.
    Terms numerators() const { return half(nondeg_terms_numerators); }
    Terms denominators() const { return half(nondeg_terms_denominators); }

private:
    friend class Polynomial;
    friend class Ideal;
    Terms(detail::Owner<nondeg_terms> owner, Ring ring)
        : Handle(std::move(owner)), ring_(std::move(ring)) {}

    Terms half(nondeg_status (*pick)(const nondeg_terms *, nondeg_terms **)) const {
        return {detail::make<nondeg_terms>(pick, get()), ring_.coefficient_ring()};
    }

    template <class T>
    Span<T> lend(nondeg_status (*array)(const nondeg_terms *, const T **, std::size_t *)) const {
        const T *data = nullptr;
        const auto size = detail::value<std::size_t>(array, get(), &data);
        return {data, size};
    }

    Ring ring_;
};

} // namespace nondeg

#endif // NONDEG_TERMS_HPP
