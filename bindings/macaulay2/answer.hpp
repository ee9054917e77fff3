// An answer, laid out so that the interpreter reads it quickly. All of it belongs to Macaulay2's
// garbage collector, so an interrupt between two calls leaks nothing.
#pragma once

#include <cstdlib>
#include <map>
#include <numeric>

#include "collector.hpp"
#include "words.hpp"

namespace shim {

// An array for Macaulay2. Its interpreter turns UTF-8 into a list of integers several times as fast
// as it reads memory, so values from 1 to 2^21 - 1 come as code points instead.
struct Integers {
  int64_t count;
  const int64_t *values;
  const char *code_points;
};

// answers.m2 reads the fields of these two by their offsets.
struct Polynomials {
  Polynomials *next;
  int64_t degree;         // the highest of a term
  Integers lengths;       // of each polynomial
  Integers monomials;     // of each term, counted from 1
  Integers coefficients;  // residues over ZZ/p, sizes over QQ
  Integers variables;     // of each distinct power of a variable
  Integers exponents;     // of the same
  Integers factors;       // of each product after the first, which is 1: an earlier product
  Integers powers;        // and a power
  Integers products;      // which product each distinct monomial is
  const uint64_t *limbs;
  // Over a field with generators, these two lists replace `coefficients`. Each holds a polynomial
  // only once, and its `uses` say which one each term of ours has, counted from 1.
  Polynomials *numerators, *denominators;
  Integers uses;
};

struct Answer {
  const char *error;
  const char *note;
  uint64_t number;  // a node, an exponent, or whether parts may be missing
  Polynomials *results;
  uint64_t proved;  // whether all of them are
};

inline Integers integers(const std::vector<int64_t> &values) {
  const int64_t count = values.size();
  std::string text;
  for (const int64_t value : values) {
    if (value < 1 || value >= 1 << 21) return {count, collectable(values.data(), count), nullptr};
    const int continuations = (value >= 0x80) + (value >= 0x800) + (value >= 0x10000);
    static const unsigned char leaders[] = {0x00, 0xc0, 0xe0, 0xf0};
    text += static_cast<char>(leaders[continuations] | value >> 6 * continuations);
    for (int left = continuations - 1; left >= 0; left--) {
      text += static_cast<char>(0x80 | (value >> 6 * left & 0x3f));
    }
  }
  return {count, nullptr, collectable(text)};
}

// The terms of each polynomial are consecutive: where they start, and where the last ones end.
inline std::vector<size_t> term_starts(const nondeg_terms *terms) {
  const guest::Lent lengths(nondeg_terms_lengths, terms);
  std::vector<size_t> starts{0};
  for (size_t index = 0; index < lengths.size; index++)
    starts.push_back(starts.back() + lengths[index]);
  return starts;
}

// The same for the limbs of each term.
inline std::vector<const uint64_t *> limb_starts(const nondeg_terms *terms) {
  const guest::Lent sizes(nondeg_terms_sizes, terms);
  std::vector<const uint64_t *> starts{guest::Lent(nondeg_terms_limbs, terms).data};
  for (size_t index = 0; index < sizes.size; index += 2)
    starts.push_back(starts.back() + std::abs(sizes[index]) + sizes[index + 1]);
  return starts;
}

inline void write_residues(const nondeg_terms *terms, const std::vector<size_t> &order,
                           Polynomials &out) {
  const guest::Lent residues(nondeg_terms_coefficients, terms);
  std::vector<int64_t> ordered;
  for (const size_t term : order) ordered.push_back(residues[term]);
  out.coefficients = integers(ordered);
}

inline void write_fractions(const nondeg_terms *terms, const std::vector<size_t> &order,
                            Polynomials &out) {
  const guest::Lent sizes(nondeg_terms_sizes, terms);
  const auto starts = limb_starts(terms);
  std::vector<int64_t> ordered_sizes;
  std::vector<uint64_t> ordered_limbs;
  for (const size_t term : order) {
    ordered_sizes.insert(ordered_sizes.end(), {sizes[2 * term], sizes[2 * term + 1]});
    ordered_limbs.insert(ordered_limbs.end(), starts[term], starts[term + 1]);
  }
  out.coefficients = integers(ordered_sizes);
  out.limbs = collectable(ordered_limbs.data(), ordered_limbs.size());
}

// Numbers pairs from 1, as they are first seen.
struct Pairs {
  std::map<std::pair<int64_t, int64_t>, int64_t> numbers;
  std::vector<int64_t> firsts, seconds;

  int64_t number(int64_t first, int64_t second) {
    const auto [place, is_new] = numbers.try_emplace({first, second}, numbers.size() + 1);
    if (is_new) {
      firsts.push_back(first);
      seconds.push_back(second);
    }
    return place->second;
  }
};

// Monomials that begin alike share their products, so that most cost one multiplication.
inline void write_monomials(const nondeg_terms *terms, size_t variable_count, Polynomials &out) {
  const guest::Lent dense(nondeg_terms_monomials, terms);
  Pairs powers, products;
  std::vector<int64_t> monomials;
  for (size_t start = 0; start < dense.size; start += variable_count) {
    int64_t product = 1, degree = 0;
    for (size_t variable = 0; variable < variable_count; variable++) {
      const uint32_t exponent = dense[start + variable];
      if (exponent > 0) product = 1 + products.number(product, powers.number(variable, exponent));
      degree += exponent;
    }
    monomials.push_back(product);
    out.degree = std::max(out.degree, degree);
  }
  out.variables = integers(powers.firsts);
  out.exponents = integers(powers.seconds);
  out.factors = integers(products.firsts);
  out.powers = integers(products.seconds);
  out.products = integers(monomials);
}

// Writes all but the coefficients of the `chosen` polynomials, and returns their terms as written:
// by the numbers of their monomials. In any other order the engine walks along a column to find the
// place of each entry.
inline std::vector<size_t> write_supports(const nondeg_terms *terms, size_t variable_count,
                                          const std::vector<size_t> &chosen, Polynomials &out) {
  const auto starts = term_starts(terms);
  const guest::Lent monomials(nondeg_terms_monomial_indices, terms);
  std::vector<size_t> order;
  std::vector<int64_t> lengths, numbers;
  for (const size_t index : chosen) {
    lengths.push_back(starts[index + 1] - starts[index]);
    for (size_t term = starts[index]; term < starts[index + 1]; term++) order.push_back(term);
    std::sort(order.end() - lengths.back(), order.end(),
              [&](size_t left, size_t right) { return monomials[left] < monomials[right]; });
  }
  make_room_for_terms(order.size());
  for (const size_t term : order) numbers.push_back(monomials[term] + 1);
  out.lengths = integers(lengths);
  out.monomials = integers(numbers);
  write_monomials(terms, variable_count, out);
  return order;
}

inline void write_numbers(const nondeg_ring *ring, const nondeg_terms *terms,
                          const std::vector<size_t> &order, Polynomials &out) {
  const bool rational = get<uint64_t>(nondeg_ring_characteristic, ring) == 0;
  (rational ? write_fractions : write_residues)(terms, order, out);
}

// The numerators or the denominators of the terms in `order`. A small field has few elements, and
// most denominators recur, so Macaulay2 builds each only once.
inline Polynomials *distinct(const nondeg_ring *ring, const nondeg_terms *halves,
                             const std::vector<size_t> &order) {
  const auto starts = term_starts(halves);
  const auto limbs = limb_starts(halves);
  const guest::Lent sizes(nondeg_terms_sizes, halves);
  const guest::Lent monomials(nondeg_terms_monomial_indices, halves);
  std::map<std::vector<uint64_t>, int64_t> numbers;
  std::vector<size_t> chosen;
  std::vector<int64_t> uses;
  for (const size_t index : order) {
    const size_t first = starts[index], end = starts[index + 1];
    std::vector<uint64_t> key{end - first};
    key.insert(key.end(), monomials.data + first, monomials.data + end);
    key.insert(key.end(), sizes.data + 2 * first, sizes.data + 2 * end);
    key.insert(key.end(), limbs[first], limbs[end]);
    const auto [place, is_new] = numbers.try_emplace(std::move(key), numbers.size() + 1);
    if (is_new) chosen.push_back(index);
    uses.push_back(place->second);
  }
  Polynomials &out = *collectable<Polynomials>();
  const size_t generators = get<size_t>(nondeg_ring_field_generator_count, ring);
  write_numbers(ring, halves, write_supports(halves, generators, chosen, out), out);
  out.uses = integers(uses);
  return &out;
}

// Appends the generators of `ideal` to the results.
inline void write(const nondeg_ideal *ideal, Answer &answer) {
  if (auto note = make<char>(nondeg_ideal_note, ideal)) answer.note = collectable(note.get());
  const auto ring = make<nondeg_ring>(nondeg_ideal_ring, ideal);
  const auto terms = make<nondeg_terms>(nondeg_ideal_terms, ideal);
  std::vector<size_t> all(get<size_t>(nondeg_ideal_generator_count, ideal));
  std::iota(all.begin(), all.end(), 0);

  Polynomials &out = *collectable<Polynomials>();
  const auto order =
      write_supports(terms.get(), get<size_t>(nondeg_ring_variable_count, ring.get()), all, out);
  if (has_field_generators(ring.get())) {
    const auto half = [&](auto take) {
      return distinct(ring.get(), make<nondeg_terms>(take, terms.get()).get(), order);
    };
    out.numerators = half(nondeg_terms_numerators);
    out.denominators = half(nondeg_terms_denominators);
  } else {
    write_numbers(ring.get(), terms.get(), order, out);
  }

  Polynomials **end = &answer.results;
  while (*end != nullptr) end = &(*end)->next;
  *end = &out;
}

}  // namespace shim
