// Singular's rings and polynomials to the library's, and back.
#pragma once

#include <Singular/libsingular.h>

#include "../common/library.hpp"

// The basering, as the library sees it.
class Basering {
 public:
  // Throws, naming the cause, unless the library can serve the basering.
  explicit Basering(bool force_grevlex = false);

  const nondeg_ring *handle() const { return handle_.get(); }

  // Whether the library works under the basering's own ordering.
  bool keeps_ordering() const { return keeps_ordering_; }

  // Every generator crosses, zero ones too.
  guest::Owned<nondeg_ideal> send(poly *generators, size_t count) const;

  // The caller owns the result.
  ideal receive(const nondeg_terms *terms) const;

 private:
  ring ring_;
  bool keeps_ordering_;
  guest::Owned<nondeg_ring> handle_;
};
