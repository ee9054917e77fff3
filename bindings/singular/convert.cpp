#include "convert.hpp"

#include <coeffs/longrat.h>

#include <optional>

namespace {

using guest::Lent;
using guest::Order;

const char *refusal(ring r) {
  if (r == nullptr) return "no ring is active";
  if (rIsNCRing(r)) return "the ring is not commutative";
  if (r->qideal != nullptr) return "the ring is a quotient ring: use the polynomial ring above it";
  if (!rHasGlobalOrdering(r)) return "the ordering is local or mixed: it must be global";
  if (rField_is_Q(r) || rField_is_Zp(r)) return nullptr;
  if (rField_is_numeric(r)) return "the coefficients are floating-point numbers: use Q or Z/p";
  if (rField_is_GF(r) || nCoeff_is_algExt(r->cf))
    return "the coefficients lie in an extension field: use Q or Z/p";
  if (rPar(r) > 0) return "the coefficients have parameters: use Q or Z/p";
  return "the coefficients must be the field Q or Z/p, declared by its characteristic";
}

// The library's name for the ordering of `r`, if it has one.
std::optional<Order> native_order(ring r) {
  std::vector<uint32_t> blocks;
  for (int block = 0; r->order[block] != ringorder_no; block++) {
    const int size = r->block1[block] - r->block0[block] + 1;
    switch (r->order[block]) {
      case ringorder_c:
      case ringorder_C:
        break;
      case ringorder_dp:
        blocks.push_back(size);
        break;
      case ringorder_lp:
        blocks.insert(blocks.end(), size, 1);
        break;
      case ringorder_wp: {
        const int *weights = r->wvhdl[block];
        if (size < rVar(r) || *std::min_element(weights, weights + size) < 1) return std::nullopt;
        return Order{NONDEG_ORDER_WEIGHTED, {weights, weights + size}};
      }
      default:
        return std::nullopt;
    }
  }
  return Order::of_blocks(blocks);
}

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
    if (nCoeff_is_Zp(field)) {
      values_ = Lent(nondeg_terms_coefficients, terms).data;
    } else {
      values_ = Lent(nondeg_terms_sizes, terms).data;
      limbs_ = Lent(nondeg_terms_limbs, terms).data;
    }
  }

  number next() { return nCoeff_is_Zp(field_) ? n_Init(*values_++, field_) : next_fraction(); }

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

Basering::Basering(bool force_grevlex) : ring_(currRing) {
  if (const char *cause = refusal(ring_)) throw std::runtime_error(cause);
  auto order = native_order(ring_);
  keeps_ordering_ = order && (!force_grevlex || order->kind == NONDEG_ORDER_GREVLEX);
  handle_ = guest::make_ring(rChar(ring_), rVar(ring_), keeps_ordering_ ? *order : Order{});
}

guest::Owned<nondeg_ideal> Basering::send(poly *generators, size_t count) const {
  guest::Generators out;
  const coeffs field = ring_->cf;
  for (size_t index = 0; index < count; index++) {
    out.lengths.push_back(pLength(generators[index]));
    for (poly term = generators[index]; term != nullptr; pIter(term)) {
      for (int variable = 1; variable <= rVar(ring_); variable++) {
        // The library refuses what is clamped here.
        out.exponents.push_back(std::min<uint64_t>(p_GetExp(term, variable, ring_), UINT32_MAX));
      }
      if (nCoeff_is_Zp(field)) {
        out.push_integer(n_Int(pGetCoeff(term), field));
        out.push_integer(1);
      } else {
        push_big_integer(out, n_GetNumerator(pGetCoeff(term), field), field);
        push_big_integer(out, n_GetDenom(pGetCoeff(term), field), field);
      }
    }
  }
  return out.ideal(handle());
}

ideal Basering::receive(const nondeg_terms *terms) const {
  const auto monomials = pack_monomials(terms, ring_);
  const Lent lengths(nondeg_terms_lengths, terms);
  const uint32_t *indices = Lent(nondeg_terms_monomial_indices, terms).data;
  CoefficientReader coefficients(terms, ring_->cf);
  const size_t words = ring_->ExpL_Size;

  ideal result = idInit(std::max<size_t>(lengths.size, 1), 1);
  for (size_t index = 0; index < lengths.size; index++) {
    poly *tail = &result->m[index];
    for (size_t count = 0; count < lengths[index]; count++) {
      poly term = *tail = p_New(ring_);
      std::copy_n(&monomials[*indices++ * words], words, &term->exp[0]);
      pSetCoeff0(term, coefficients.next());
      tail = &pNext(term);
    }
    *tail = nullptr;
    if (!keeps_ordering_) result->m[index] = p_SortMerge(result->m[index], ring_);
  }
  return result;
}
