// Singular's fields with generators. In each, an element is a ratio of two polynomials in those.
#pragma once

#include <Singular/libsingular.h>

#include <memory>

class Extension {
 public:
  // Null unless `field` has generators, held in a way that is known here. It must outlive this.
  static std::unique_ptr<Extension> of(coeffs field);

  virtual ~Extension() = default;

  // The polynomial ring in the generators.
  virtual ring generators() const = 0;

  // Null for parameters.
  virtual poly minimal_polynomial() const { return nullptr; }

  struct Ratio {
    poly numerator, denominator;
  };

  // The caller owns both halves.
  virtual Ratio split(number element) const = 0;

  // Takes over both halves, which are as the library gives them: coprime, and the denominator has a
  // coefficient 1. With a minimal polynomial it is 1.
  virtual number join(Ratio ratio) const = 0;
};

// Whether this is the field flintQ of flint.so, and we were built with the headers for it.
bool is_flint_field(coeffs field);
