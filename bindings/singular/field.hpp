// A field of Singular as the library sees it, and polynomials over it on their way there and back.
#pragma once

#include <map>

#include "convert.hpp"
#include "extension.hpp"

// Why the library cannot work over `field`, as "cause" or "cause: advice"; null if it can.
const char *refusal(coeffs field);

class Field {
 public:
  // Of a field that is not refused. The latest is kept for the next call, since tables and the
  // checks of a minimal polynomial take longer than a small job.
  static std::shared_ptr<Field> of(coeffs field);

  explicit Field(coeffs field);

  // Singular holds each field once, so its address tells it from others.
  bool is(coeffs other) const { return field_.get() == other; }

  // Null for Q and Z/p.
  const Extension *extension() const { return extension_.get(); }

  // Under grevlex. Throws if the library refuses the prime or the minimal polynomial.
  const nondeg_ring *polynomial_ring(size_t variables);

  // From Singular's ring `r` to the library's `target`, both over this field.
  guest::Owned<nondeg_ideal> send(const Terms &terms, ring r, const nondeg_ring *target) const;

  // Their terms stay in the library's order.
  Polynomials receive(const nondeg_terms *terms, ring r) const;

 private:
  guest::Owned<nondeg_ring> extended(guest::Owned<nondeg_ring> plain) const;

  struct Release {
    void operator()(coeffs field) const { nKillChar(field); }
  };

  std::unique_ptr<n_Procs_s, Release> field_;
  std::unique_ptr<Extension> extension_;
  guest::Owned<nondeg_ring> coefficient_ring_;
  std::map<size_t, guest::Owned<nondeg_ring>> rings_;  // by their number of variables
};
