// 64-bit words, and the lists and polynomials that requests.m2 writes with them.
#pragma once

#include "../common/library.hpp"

namespace shim {

using guest::check;
using guest::get;
using guest::make;
using guest::Owned;

inline bool is_empty(const Owned<nondeg_ideal> &ideal) {
  return get<size_t>(nondeg_ideal_generator_count, ideal.get()) == 0;
}

inline bool has_field_generators(const nondeg_ring *ring) {
  return get<size_t>(nondeg_ring_field_generator_count, ring) > 0;
}

class Words {
 public:
  explicit Words(const uint64_t *words) : next_(words) {}

  uint64_t word() { return *next_++; }

  std::vector<uint64_t> list() {
    const size_t count = word();
    next_ += count;
    return {next_ - count, next_};
  }

 protected:
  // Over Q or GF(p), where each term opens with its coefficient.
  Owned<nondeg_ideal> with_numbers(const nondeg_ring *ring) {
    const bool rational = get<uint64_t>(nondeg_ring_characteristic, ring) == 0;
    const auto read_number = [&](guest::Generators &out) {
      if (rational) {
        read_integer(out);
        read_integer(out);
      } else {
        out.push_integer(word());
        out.push_integer(1);
      }
    };
    return read_terms(ring, read_number).ideal(ring);
  }

  // Over a field with generators: the monomials, then the numerators and any denominators.
  Owned<nondeg_ideal> with_ratios(const nondeg_ring *ring, const nondeg_ring *coefficient_ring) {
    const auto terms = read_terms(ring, [](guest::Generators &) {});
    const auto numerators = with_numbers(coefficient_ring);
    const auto denominators = with_numbers(coefficient_ring);
    return make<nondeg_ideal>(
        nondeg_ideal_from_ratios, ring, terms.lengths.size(), terms.lengths.data(),
        numerators.get(), is_empty(denominators) ? nullptr : denominators.get(),
        terms.exponents.data());
  }

 private:
  template <class ReadCoefficient>
  guest::Generators read_terms(const nondeg_ring *ring, ReadCoefficient read_coefficient) {
    const size_t variables = get<size_t>(nondeg_ring_variable_count, ring);
    std::vector<std::vector<uint32_t>> monomials;
    guest::Generators out;
    out.lengths.resize(word());
    for (size_t &length : out.lengths) {
      length = word();
      for (size_t term = 0; term < length; term++) {
        read_coefficient(out);
        const size_t number = word();
        if (number == monomials.size()) monomials.push_back(read_monomial(variables));
        const auto &monomial = monomials.at(number);
        out.exponents.insert(out.exponents.end(), monomial.begin(), monomial.end());
      }
    }
    return out;
  }

  std::vector<uint32_t> read_monomial(size_t variables) {
    std::vector<uint32_t> exponents(variables);
    for (uint64_t support = word(); support > 0; support--) {
      const size_t variable = word();
      exponents.at(variable) = word();
    }
    return exponents;
  }

  void read_integer(guest::Generators &out) {
    const bool negative = word();
    const int64_t size = word();
    out.sizes.push_back(negative ? -size : size);
    out.limbs.insert(out.limbs.end(), next_, next_ + size);
    next_ += size;
  }

  const uint64_t *next_;
};

}  // namespace shim
