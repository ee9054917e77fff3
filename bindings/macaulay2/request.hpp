// A request, in the order in which the package writes it. It opens with a ring.
#pragma once

#include "words.hpp"

namespace shim {

class Request : public Words {
 public:
  explicit Request(const uint64_t *words) : Words(words) {
    const uint64_t characteristic = word();
    read_ring(characteristic);
    if (const size_t generators = word()) read_field(characteristic, generators);
    relations_ = polynomials();
  }

  const nondeg_ring *ring() const { return ring_.get(); }

  void read_settings(nondeg_options *options) {
    if (word()) check(nondeg_options_set_seed(options, word()));
    check(nondeg_options_set_threads(options, word()));
    check(nondeg_options_set_deterministic(options, word()));
    check(nondeg_options_set_timeout(options, word() / 1e6));
    check(nondeg_options_set_max_memory(options, word()));
  }

  // In the polynomial ring.
  Owned<nondeg_ideal> polynomials() {
    return coefficient_ring_ ? with_ratios(ring(), coefficient_ring_.get()) : with_numbers(ring());
  }

  // The image of `given` in the quotient ring, or a copy if there is none.
  Owned<nondeg_ideal> modulo(const nondeg_ideal *given) const {
    if (is_empty(relations_)) return make<nondeg_ideal>(nondeg_ideal_to_ring, given, ring());
    return make<nondeg_ideal>(nondeg_ideal_modulo, given, relations_.get());
  }

  Owned<nondeg_ideal> ideal() { return modulo(polynomials().get()); }

  // Its generators, then its relations.
  Owned<nondeg_module> module(size_t rank) {
    const int order = word();
    const auto span = [=](const Owned<nondeg_ideal> &entries) {
      return make<nondeg_module>(nondeg_module_new, entries.get(), rank, order);
    };
    auto generated = span(ideal());
    const auto relations = ideal();
    if (is_empty(relations)) return generated;
    return make<nondeg_module>(nondeg_module_modulo, generated.get(), span(relations).get());
  }

 private:
  // As orders.m2 numbers them.
  enum OrderKind { blocks, weights, matrix };

  void read_ring(uint64_t characteristic) {
    const size_t variables = word();
    const uint64_t kind = word();
    const auto words = list();
    const std::vector<uint32_t> parameters(words.begin(), words.end());
    const auto under = [&](const guest::Order &order) {
      return guest::make_ring(characteristic, variables, order);
    };
    if (kind == blocks) {
      ring_ = under(guest::Order::of_blocks(parameters));
    } else if (kind == weights) {
      ring_ = under({NONDEG_ORDER_WEIGHTED, parameters});
    } else {
      const std::vector<int32_t> entries(parameters.begin(), parameters.end());
      ring_ = make<nondeg_ring>(nondeg_ring_with_matrix_order, under({}).get(),
                                entries.size() / variables, entries.data());
    }
  }

  // The generators are parameters unless a minimal polynomial follows.
  void read_field(uint64_t characteristic, size_t generators) {
    std::vector<std::string> names{"a"};
    while (names.size() < generators) names.push_back("a" + std::to_string(names.size()));
    std::vector<const char *> pointers;
    for (const auto &name : names) pointers.push_back(name.c_str());
    coefficient_ring_ =
        make<nondeg_ring>(nondeg_ring_new, characteristic, generators, pointers.data());
    const auto relations = with_numbers(coefficient_ring_.get());
    if (is_empty(relations)) {
      ring_ = make<nondeg_ring>(nondeg_ring_with_parameters, ring(), coefficient_ring_.get());
    } else {
      const auto minimal = make<nondeg_polynomial>(nondeg_ideal_generator, relations.get(), 0);
      ring_ = make<nondeg_ring>(nondeg_ring_with_minimal_polynomial, ring(), minimal.get());
    }
  }

  Owned<nondeg_ring> ring_;
  Owned<nondeg_ring> coefficient_ring_;  // null over Q and GF(p)
  Owned<nondeg_ideal> relations_;
};

}  // namespace shim
