#include "extension.hpp"

#define TRANSEXT_PRIVATES
#include <polys/ext_fields/transext.h>

#if defined(HAVE_FLINT) && __has_include(<flint/fmpq_mpoly.h>)
#define WITH_FLINT
#include <coeffs/flintcf_Qrat.h>
#include <polys/flint_mpoly.h>
#endif

#include <stdexcept>
#include <vector>

namespace {

using Ratio = Extension::Ratio;

struct DeleteRing {
  void operator()(ring r) const { rDelete(r); }
};
using OwnedRing = std::unique_ptr<ip_sring, DeleteRing>;

// Under lp, for a field that has no such ring of its own.
OwnedRing ring_of_generators(coeffs field) {
  const auto names = const_cast<char **>(n_ParameterNames(field));
  return OwnedRing(rDefault(n_GetChar(field), n_NumberOfParameters(field), names));
}

number common_denominator(Ratio ratio, ring r) {
  number multiple = n_Init(1, r->cf);
  for (const poly half : {ratio.numerator, ratio.denominator}) {
    for (poly term = half; term != nullptr; pIter(term)) {
      const number larger = n_NormalizeHelper(multiple, pGetCoeff(term), r->cf);
      n_Delete(&multiple, r->cf);
      multiple = larger;
    }
  }
  return multiple;
}

// Singular's arithmetic counts on this form: over Q coprime integers and a positive lead of the
// denominator, and else a monic denominator. Its own division would look for a common factor.
Ratio normalized(Ratio ratio, ring r) {
  const number lead = pGetCoeff(ratio.denominator);
  number factor = rField_is_Q(r) ? common_denominator(ratio, r) : n_Invers(lead, r->cf);
  if (rField_is_Q(r) && !n_GreaterZero(lead, r->cf)) factor = n_InpNeg(factor, r->cf);
  for (poly *half : {&ratio.numerator, &ratio.denominator}) {
    *half = p_Mult_nn(*half, factor, r);
    p_Normalize(*half, r);
  }
  n_Delete(&factor, r->cf);
  return ratio;
}

// As in `ring r = (0,a),...; minpoly = ...`. An element is a polynomial.
class Algebraic : public Extension {
 public:
  explicit Algebraic(coeffs field) : ring_(field->extRing) {}

  ring generators() const override { return ring_; }
  poly minimal_polynomial() const override { return ring_->qideal->m[0]; }

  Ratio split(number element) const override {
    return {p_Copy(reinterpret_cast<poly>(element), ring_), p_One(ring_)};
  }

  number join(Ratio ratio) const override {
    p_Delete(&ratio.denominator, ring_);
    return reinterpret_cast<number>(ratio.numerator);
  }

 private:
  ring ring_;
};

// As in `ring r = (9,a),...`. An element is its logarithm. The minimal polynomial that Singular
// prints is that of the table it read last, so we read ours off the field's arithmetic.
class Tabulated : public Extension {
 public:
  explicit Tabulated(coeffs field)
      : prime_(n_GetChar(field)),
        ring_(ring_of_generators(field)),
        elements_(field->m_nfCharQ),
        codes_(field->m_nfCharQ + 1) {
    const number generator = n_Param(1, field);
    for (size_t code = 0; code < elements_.size(); code++) {
      elements_[code] = code < prime_ ? n_Init(code, field)
                                      : n_Add(n_Mult(elements_[code / prime_], generator, field),
                                              elements_[code % prime_], field);
      codes_[reinterpret_cast<size_t>(elements_[code])] = code;
    }
    const number beyond = n_Mult(elements_[elements_.size() / prime_], generator, field);
    minimal_ = p_Sub(decode(elements_.size()), polynomial_of(beyond), generators());
  }

  ~Tabulated() override { p_Delete(&minimal_, ring_.get()); }

  ring generators() const override { return ring_.get(); }
  poly minimal_polynomial() const override { return minimal_; }

  Ratio split(number element) const override {
    return {polynomial_of(element), p_One(generators())};
  }

  number join(Ratio ratio) const override {
    const number element = elements_[encode(ratio.numerator)];
    p_Delete(&ratio.numerator, generators());
    p_Delete(&ratio.denominator, generators());
    return element;
  }

 private:
  poly polynomial_of(number element) const {
    return decode(codes_[reinterpret_cast<size_t>(element)]);
  }

  // The code of a polynomial has its coefficients as digits in base p.
  poly decode(size_t code) const {
    poly sum = nullptr;
    for (int power = 0; code > 0; power++, code /= prime_) {
      const poly term = p_ISet(code % prime_, generators());
      if (term == nullptr) continue;
      p_SetExp(term, 1, power, generators());
      p_Setm(term, generators());
      sum = p_Add_q(term, sum, generators());
    }
    return sum;
  }

  size_t encode(poly polynomial) const {
    size_t code = 0;
    for (poly term = polynomial; term != nullptr; pIter(term)) {
      size_t digit = (n_Int(pGetCoeff(term), ring_->cf) + prime_) % prime_;
      for (long power = p_GetExp(term, 1, generators()); power > 0; power--) digit *= prime_;
      code += digit;
    }
    return code;
  }

  size_t prime_;
  OwnedRing ring_;
  std::vector<number> elements_;  // by code
  std::vector<uint32_t> codes_;   // by logarithm
  poly minimal_;
};

// As in `ring r = (0,s,t),...`. An element is a fraction, whose denominator is null for 1.
class Transcendental : public Extension {
 public:
  explicit Transcendental(coeffs field) : field_(field) {}

  ring generators() const override { return field_->extRing; }

  Ratio split(number element) const override {
    const auto given = reinterpret_cast<fraction>(element);
    const ring r = generators();
    return {p_Copy(NUM(given), r), DENIS1(given) ? p_One(r) : p_Copy(DEN(given), r)};
  }

  number join(Ratio ratio) const override {
    ratio = normalized(ratio, generators());
    if (p_IsOne(ratio.denominator, generators())) p_Delete(&ratio.denominator, generators());
    const number element = ntInit(ratio.numerator, field_);
    DEN(reinterpret_cast<fraction>(element)) = ratio.denominator;
    return element;
  }

 private:
  coeffs field_;
};

#ifdef WITH_FLINT
// As in `ring r = flintQ(s,t),...`. An element is two of FLINT's polynomials, under lp.
class FlintFractions : public Extension {
 public:
  explicit FlintFractions(coeffs field)
      : context_(static_cast<fmpq_rat_data_struct *>(field->data)->ctx),
        ring_(ring_of_generators(field)) {}

  ring generators() const override { return ring_.get(); }

  Ratio split(number element) const override {
    auto *given = reinterpret_cast<fmpq_rat_struct *>(element);
    if (!fits(given->num) || !fits(given->den))
      throw std::runtime_error("the degree in the parameters is too high");
    return {convFlintMPSingP(given->num, context_, generators()),
            convFlintMPSingP(given->den, context_, generators())};
  }

  number join(Ratio ratio) const override {
    ratio = normalized(ratio, generators());
    auto *element = static_cast<fmpq_rat_struct *>(omAlloc(sizeof(fmpq_rat_struct)));
    move_to(element->num, ratio.numerator);
    move_to(element->den, ratio.denominator);
    return reinterpret_cast<number>(element);
  }

 private:
  bool fits(const fmpq_mpoly_t half) const {
    return fmpq_mpoly_total_degree_fits_si(half, context_) &&
           fmpq_mpoly_total_degree_si(half, context_) <= static_cast<long>(ring_->bitmask);
  }

  void move_to(fmpq_mpoly_t target, poly half) const {
    convSingPFlintMP(target, context_, half, pLength(half), generators());
    p_Delete(&half, generators());
  }

  fmpq_mpoly_ctx_struct *context_;
  OwnedRing ring_;
};
#endif

}  // namespace

bool is_flint_field([[maybe_unused]] coeffs field) {
#ifdef WITH_FLINT
  return getCoeffType(field) == n_FlintQrat;
#else
  return false;
#endif
}

std::unique_ptr<Extension> Extension::of(coeffs field) {
  if (nCoeff_is_algExt(field)) return std::make_unique<Algebraic>(field);
  if (nCoeff_is_GF(field)) return std::make_unique<Tabulated>(field);
  if (nCoeff_is_transExt(field)) return std::make_unique<Transcendental>(field);
#ifdef WITH_FLINT
  if (is_flint_field(field)) return std::make_unique<FlintFractions>(field);
#endif
  return nullptr;
}
