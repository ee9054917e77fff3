#include "convert.hpp"

#include <coeffs/longrat.h>

namespace {

using guest::Lent;

// Appends an integer, and deletes it.
void push_big_integer(guest::Generators &out, number integer, coeffs field) {
  mpz_t value;
  n_MPZ(value, integer, field);
  n_Delete(&integer, field);
  const size_t start = out.limbs.size(), size = (mpz_sizeinbase(value, 2) + 63) / 64;
  out.limbs.resize(start + size);
  mpz_export(&out.limbs[start], nullptr, -1, sizeof(uint64_t), 0, 0, value);
  out.sizes.push_back(mpz_sgn(value) * static_cast<int64_t>(size));
  mpz_clear(value);
}

// Hands out the coefficients of `terms`, one after the other.
class CoefficientReader {
 public:
  CoefficientReader(const nondeg_terms *terms, coeffs field) : field_(field) {
    if (!nCoeff_is_Q(field)) {
      values_ = Lent(nondeg_terms_coefficients, terms).data;
    } else {
      values_ = Lent(nondeg_terms_sizes, terms).data;
      limbs_ = Lent(nondeg_terms_limbs, terms).data;
    }
  }

  number next() { return nCoeff_is_Q(field_) ? next_fraction() : n_Init(*values_++, field_); }

 private:
  // Filled in place: n_Div would look for a common factor, and there is none.
  number next_fraction() {
    number fraction = ALLOC_RNUMBER();
    read_integer(fraction->z);
    read_integer(fraction->n);
    fraction->s = 1;
    if (mpz_cmp_ui(fraction->n, 1) != 0) return fraction;
    number integer = n_InitMPZ(fraction->z, field_);
    n_Delete(&fraction, field_);
    return integer;
  }

  void read_integer(mpz_t integer) {
    const int64_t size = *values_++;
    mpz_init(integer);
    mpz_import(integer, std::abs(size), -1, sizeof(uint64_t), 0, 0, limbs_);
    if (size < 0) mpz_neg(integer, integer);
    limbs_ += std::abs(size);
  }

  coeffs field_;
  const int64_t *values_ = nullptr;  // residues over Z/p, sizes over Q
  const uint64_t *limbs_ = nullptr;
};

// Each distinct monomial in Singular's packed form, for the terms to copy.
std::vector<unsigned long> pack_monomials(const nondeg_terms *terms, ring r) {
  const Lent exponents(nondeg_terms_monomials, terms);
  const uint32_t *end = exponents.data + exponents.size;
  if (std::any_of(exponents.data, end, [r](uint32_t exponent) { return exponent > r->bitmask; }))
    throw std::runtime_error("an exponent of the result passes this ring's bound of " +
                             std::to_string(r->bitmask) + ": raise it with the ordering L(bound)");
  std::vector<unsigned long> packed;
  packed.reserve(exponents.size / rVar(r) * r->ExpL_Size);
  poly monomial = p_Init(r);
  for (const uint32_t *next = exponents.data; next != end;) {
    for (int variable = 1; variable <= rVar(r); variable++)
      p_SetExp(monomial, variable, *next++, r);
    p_Setm(monomial, r);
    const unsigned long *words = monomial->exp;
    packed.insert(packed.end(), words, words + r->ExpL_Size);
  }
  p_LmFree(monomial, r);
  return packed;
}

}  // namespace

Terms::Terms(const poly *polynomials, size_t count) {
  for (size_t index = 0; index < count; index++) {
    const size_t start = all.size();
    for (poly term = polynomials[index]; term != nullptr; pIter(term)) all.push_back(term);
    lengths.push_back(all.size() - start);
  }
}

std::vector<uint32_t> Terms::exponents(ring r) const {
  std::vector<uint32_t> exponents;
  exponents.reserve(all.size() * rVar(r));
  for (const poly term : all) {
    // The library refuses what is clamped here.
    for (int variable = 1; variable <= rVar(r); variable++)
      exponents.push_back(std::min<uint64_t>(p_GetExp(term, variable, r), UINT32_MAX));
  }
  return exponents;
}

guest::Owned<nondeg_ideal> write_ideal(const Terms &terms, ring r, const nondeg_ring *target) {
  guest::Generators out;
  out.lengths = terms.lengths;
  out.exponents = terms.exponents(r);
  for (const poly term : terms.all) {
    if (nCoeff_is_Q(r->cf)) {
      push_big_integer(out, n_GetNumerator(pGetCoeff(term), r->cf), r->cf);
      push_big_integer(out, n_GetDenom(pGetCoeff(term), r->cf), r->cf);
    } else {
      out.push_integer(n_Int(pGetCoeff(term), r->cf));
      out.push_integer(1);
    }
  }
  return out.ideal(target);
}

Polynomials read_polynomials(const nondeg_terms *terms, ring r) {
  CoefficientReader coefficients(terms, r->cf);
  return read_polynomials(terms, r, [&](size_t) { return coefficients.next(); });
}

Polynomials read_polynomials(const nondeg_terms *terms, ring r,
                             const std::function<number(size_t term)> &coefficient) {
  const auto monomials = pack_monomials(terms, r);
  const Lent lengths(nondeg_terms_lengths, terms);
  const Lent indices(nondeg_terms_monomial_indices, terms);
  const size_t words = r->ExpL_Size;

  Polynomials polynomials(r);
  polynomials.all.resize(lengths.size);
  for (size_t index = 0, next = 0; index < lengths.size; index++) {
    poly *tail = &polynomials.all[index];
    for (const size_t end = next + lengths[index]; next < end; next++) {
      poly term = *tail = p_New(r);
      std::copy_n(&monomials[indices[next] * words], words, &term->exp[0]);
      pSetCoeff0(term, coefficient(next));
      tail = &pNext(term);
    }
    *tail = nullptr;
  }
  return polynomials;
}
