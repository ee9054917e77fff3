// nondeg for C++17: the C API of nondeg.h with RAII, exceptions and ranges of terms.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Each member is the C function of the same name; nondeg.h documents it, with its thread rules.
// Rings and polynomials never change and copy cheaply. The other classes can only be moved.

#ifndef NONDEG_HPP
#define NONDEG_HPP

#include "nondeg.h"

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <optional>
#include <ostream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace nondeg {

enum class Method {
    Auto = NONDEG_METHOD_AUTO,
    Tree = NONDEG_METHOD_TREE,
    Blackbox = NONDEG_METHOD_BLACKBOX,
};

enum class Order {
    Grevlex = NONDEG_ORDER_GREVLEX,
    Lex = NONDEG_ORDER_LEX,
    Weighted = NONDEG_ORDER_WEIGHTED,
    Block = NONDEG_ORDER_BLOCK,
};

using Node = std::int64_t;
using Progress = nondeg_progress;
using Statistics = nondeg_statistics;

/// What every failure of the library throws.
class Error : public std::runtime_error {
public:
    Error(nondeg_status status, const std::string &message)
        : std::runtime_error(message), status_(status) {}
    nondeg_status status() const noexcept { return status_; }

private:
    nondeg_status status_;
};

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

struct Free {
    void operator()(char *string) const { nondeg_string_free(string); }
    void operator()(nondeg_ring *ring) const { nondeg_ring_free(ring); }
    void operator()(nondeg_polynomial *polynomial) const { nondeg_polynomial_free(polynomial); }
    void operator()(nondeg_ideal *ideal) const { nondeg_ideal_free(ideal); }
    void operator()(nondeg_terms *terms) const { nondeg_terms_free(terms); }
    void operator()(nondeg_options *options) const { nondeg_options_free(options); }
    void operator()(nondeg_tree *tree) const { nondeg_tree_free(tree); }
};

template <class T> using Owner = std::unique_ptr<T, Free>;

/// What a progress callback threw. It waits here, since it must not unwind through the library.
inline thread_local std::exception_ptr thrown;

inline void check(nondeg_status status) {
    if (thrown) std::rethrow_exception(std::exchange(thrown, nullptr));
    if (status != NONDEG_OK) throw Error(status, nondeg_last_error());
}

inline void require(bool condition, const char *message) {
    if (!condition) throw Error(NONDEG_INVALID_ARGUMENT, message);
}

inline const char *c_string(const std::string &text) {
    require(text.find('\0') == std::string::npos, "the text holds a zero byte");
    return text.c_str();
}

/// Calls a function whose last argument receives a plain value.
template <class T, class Function, class... Arguments>
T value(Function function, Arguments... arguments) {
    T out{};
    check(function(arguments..., &out));
    return out;
}

/// Calls a function whose last argument receives something to free.
template <class T, class Function, class... Arguments>
Owner<T> make(Function function, Arguments... arguments) {
    T *out = nullptr;
    const nondeg_status status = function(arguments..., &out);
    Owner<T> owner(out);
    check(status);
    return owner;
}

template <class... Arguments> std::string text(Arguments... arguments) {
    return make<char>(arguments...).get();
}

template <class Function, class Handle> Statistics statistics(Function function, Handle handle) {
    Statistics out{};
    check(function(handle, &out, sizeof out));
    return out;
}

inline std::size_t limb_count(std::int64_t size) {
    const auto bits = static_cast<std::uint64_t>(size);
    return static_cast<std::size_t>(size < 0 ? 0 - bits : bits);
}

/// The base of the classes that wrap a handle.
template <class T, class Pointer = Owner<T>> class Handle {
public:
    /// The C handle, which stays this object's.
    T *get() const noexcept { return pointer_.get(); }

protected:
    explicit Handle(Owner<T> owner) : pointer_(std::move(owner)) {}

private:
    Pointer pointer_;
};

template <class T> using SharedHandle = Handle<T, std::shared_ptr<T>>;

} // namespace detail

inline std::string version() { return nondeg_version(); }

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
        first.variables_ = variables_;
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

private:
    friend class Polynomial;
    friend class Ideal;
    Terms(detail::Owner<nondeg_terms> owner, std::size_t variables)
        : Handle(std::move(owner)), variables_(variables) {}

    template <class T>
    Span<T> lend(nondeg_status (*array)(const nondeg_terms *, const T **, std::size_t *)) const {
        const T *data = nullptr;
        const auto size = detail::value<std::size_t>(array, get(), &data);
        return {data, size};
    }

    std::size_t variables_;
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
    Ring with_characteristic(std::uint64_t prime) const {
        return Ring(detail::make<nondeg_ring>(nondeg_ring_with_characteristic, get(), prime));
    }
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
        return {detail::make<nondeg_terms>(nondeg_polynomial_terms, get()),
                ring().variable_count()};
    }
    std::string text() const { return detail::text(nondeg_polynomial_text, get()); }

private:
    friend class Ideal;
    friend class Tree;
    template <class... Arguments> static Polynomial made_by(Arguments... arguments) {
        return Polynomial(detail::make<nondeg_polynomial>(arguments...));
    }
};

/// Setters chain: `Options().method(Method::Tree).threads(2)`.
class Options : public detail::Handle<nondeg_options> {
public:
    /// Returns true to go on and false to cancel. What it throws ends the computation and is
    /// thrown again from there. Do not replace it, or destroy the options, during a computation.
    using Callback = std::function<bool(const Progress &)>;

    Options() : Handle(detail::make<nondeg_options>(nondeg_options_new)) {}

    Options &method(Method method) {
        return set(nondeg_options_set_method, static_cast<int>(method));
    }
    Options &seed(std::uint64_t seed) { return set(nondeg_options_set_seed, seed); }
    Options &threads(std::size_t threads) { return set(nondeg_options_set_threads, threads); }
    Options &deterministic(bool on = true) { return set(nondeg_options_set_deterministic, on); }
    Options &timeout(std::chrono::duration<double> time) {
        return set(nondeg_options_set_timeout, time.count());
    }
    Options &max_memory(std::size_t bytes) { return set(nondeg_options_set_max_memory, bytes); }
    /// `flag` points to an integer or a lock-free std::atomic.
    template <class Flag> Options &cancel_flag(const volatile Flag *flag) {
        return set(nondeg_options_set_cancel_flag, const_cast<const Flag *>(flag), sizeof(Flag));
    }
    Options &progress(Callback callback) {
        auto kept = std::make_unique<Callback>(std::move(callback));
        set(nondeg_options_set_progress, *kept ? &call : nullptr, kept.get());
        callback_ = std::move(kept);
        return *this;
    }

private:
    template <class Setter, class... Values> Options &set(Setter setter, Values... values) {
        detail::check(setter(get(), values...));
        return *this;
    }

    static int call(const Progress *progress, void *callback) noexcept {
        try {
            return !(*static_cast<Callback *>(callback))(*progress);
        } catch (...) {
            detail::thrown = std::current_exception();
            return 1;
        }
    }

    std::unique_ptr<Callback> callback_;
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
    std::vector<Polynomial> generators() const {
        const auto count = detail::value<std::size_t>(nondeg_ideal_generator_count, get());
        std::vector<Polynomial> all;
        for (std::size_t index = 0; index < count; ++index)
            all.push_back(Polynomial::made_by(nondeg_ideal_generator, get(), index));
        return all;
    }
    Terms terms() const {
        return {detail::make<nondeg_terms>(nondeg_ideal_terms, get()), ring().variable_count()};
    }
    std::string text() const { return detail::text(nondeg_ideal_text, get()); }
    std::optional<std::string> note() const {
        const auto note = detail::make<char>(nondeg_ideal_note, get());
        return note ? std::optional<std::string>(note.get()) : std::nullopt;
    }
    Statistics statistics() const { return detail::statistics(nondeg_ideal_statistics, get()); }

    Ideal locus(const Options &options = {}) const {
        return made_by(nondeg_locus, get(), options.get());
    }
    Ideal groebner_basis(const Options &options = {}) const {
        return made_by(nondeg_groebner_basis, get(), options.get());
    }
    Ideal saturate(const Ideal &by, const Options &options = {}) const {
        return made_by(nondeg_saturate, get(), by.get(), options.get());
    }
    Ideal saturate(const Polynomial &by, const Options &options = {}) const {
        return saturate(Ideal(by.ring(), {by}), options);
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
};

class Tree : public detail::Handle<nondeg_tree> {
public:
    explicit Tree(const Ring &ring)
        : Handle(detail::make<nondeg_tree>(nondeg_tree_new, ring.get())) {}

    Node insert_root(const Polynomial &polynomial) {
        return insert(polynomial, NONDEG_POSITION_ROOT, NONDEG_NO_NODE);
    }
    Node insert_below(Node parent, const Polynomial &polynomial) {
        return insert(polynomial, NONDEG_POSITION_BELOW, parent);
    }
    Node insert_above(Node child, const Polynomial &polynomial) {
        return insert(polynomial, NONDEG_POSITION_ABOVE, child);
    }
    Ideal basis(Node node, const Options &options = {}) {
        return Ideal(detail::make<nondeg_ideal>(nondeg_tree_basis, get(), node, options.get()));
    }
    std::optional<Polynomial> syzygy(Node node, const Options &options = {}) {
        auto next = detail::make<nondeg_polynomial>(nondeg_tree_syzygy, get(), node, options.get());
        return next ? std::optional(Polynomial(std::move(next))) : std::nullopt;
    }

    std::size_t node_count() const {
        return detail::value<std::size_t>(nondeg_tree_node_count, get());
    }
    std::optional<Node> parent(Node node) const {
        const auto parent = detail::value<Node>(nondeg_tree_parent, get(), node);
        return parent == NONDEG_NO_NODE ? std::nullopt : std::optional(parent);
    }
    Polynomial polynomial(Node node) const {
        return Polynomial::made_by(nondeg_tree_polynomial, get(), node);
    }
    std::string graphviz() const { return detail::text(nondeg_tree_graphviz, get()); }
    Statistics statistics() const { return detail::statistics(nondeg_tree_statistics, get()); }

private:
    Node insert(const Polynomial &polynomial, nondeg_position position, Node node) {
        return detail::value<Node>(nondeg_tree_insert, get(), polynomial.get(), position, node);
    }
};

inline std::ostream &operator<<(std::ostream &out, const Polynomial &polynomial) {
    return out << polynomial.text();
}
inline std::ostream &operator<<(std::ostream &out, const Ideal &ideal) {
    return out << ideal.text();
}

} // namespace nondeg

#endif // NONDEG_HPP
