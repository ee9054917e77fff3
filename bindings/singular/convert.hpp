// Singular's terms to the library's arrays, and back.
#pragma once

#include <Singular/libsingular.h>

#include <functional>
#include <utility>

#include "../common/library.hpp"

// The terms of a list of polynomials, end to end. They stay their owner's.
struct Terms {
  std::vector<size_t> lengths;
  std::vector<poly> all;

  Terms() = default;
  Terms(const poly *polynomials, size_t count);

  std::vector<uint32_t> exponents(ring r) const;
};

// Owns those that nobody has taken.
class Polynomials {
 public:
  std::vector<poly> all;

  explicit Polynomials(ring r) : ring_(r) {}
  Polynomials(Polynomials &&) = default;
  ~Polynomials() {
    for (poly &polynomial : all) p_Delete(&polynomial, ring_);
  }

  poly take(size_t index) { return std::exchange(all[index], nullptr); }

  // From the library's order to the ring's.
  void sort_terms() {
    for (poly &polynomial : all) polynomial = p_SortMerge(polynomial, ring_);
  }

 private:
  ring ring_;
};

// These two are for rings over Q or Z/p. What is read keeps its terms in the library's order.
guest::Owned<nondeg_ideal> write_ideal(const Terms &terms, ring r, const nondeg_ring *target);
Polynomials read_polynomials(const nondeg_terms *terms, ring r);

// Over any field. It asks for the `coefficient` of each term in turn, counting from 0.
Polynomials read_polynomials(const nondeg_terms *terms, ring r,
                             const std::function<number(size_t term)> &coefficient);
