#include "field.hpp"

using guest::make;
using guest::Owned;

namespace {

// Singular has primes above 2^31 only as Z/n, which it takes for a ring. A standard basis over that
// is one over the field.
const char *refusal_as_prime_field(coeffs field) {
  if (nCoeff_is_Q(field) || nCoeff_is_Zp(field)) return nullptr;
  if (nCoeff_is_numeric(field))
    return "the coefficients are floating-point numbers: use an exact field";
  if (nCoeff_is_Zn(field)) {
    if (!mpz_fits_slong_p(field->modNumber)) return "the modulus is above 2^63";
    if (mpz_probab_prime_p(field->modNumber, 1)) return nullptr;
  }
  if (nCoeff_is_Ring(field))
    return "the coefficients are a ring: they must be the field Q or Z/p, or an extension of it";
  if (n_NumberOfParameters(field) > 0)
    return "the field is not a simple extension of Q or Z/p: use a minpoly or parameters, not both";
  return "the coefficients are of an unknown kind";
}

// Singular's own is an int, which a large prime does not fit.
uint64_t characteristic(coeffs field) {
  if (nCoeff_is_Extension(field)) return characteristic(field->extRing->cf);
  return nCoeff_is_Zn(field) ? mpz_get_ui(field->modNumber) : n_GetChar(field);
}

// The library's messages use these names, which differ from those of its variables.
Owned<nondeg_ring> coefficient_ring(const Extension &extension) {
  const ring generators = extension.generators();
  std::vector<std::string> names;
  for (int index = 1; index <= rVar(generators); index++)
    names.push_back(extension.minimal_polynomial() ? "a" : "t" + std::to_string(index));
  std::vector<const char *> pointers;
  for (const std::string &name : names) pointers.push_back(name.c_str());
  return make<nondeg_ring>(nondeg_ring_new, characteristic(generators->cf), names.size(),
                           pointers.data());
}

Polynomials receive_halves(decltype(nondeg_terms_numerators) halves, const nondeg_terms *terms,
                           ring generators) {
  Polynomials received = read_polynomials(make<nondeg_terms>(halves, terms).get(), generators);
  received.sort_terms();
  return received;
}

}  // namespace

const char *refusal(coeffs field) {
  if (nCoeff_is_GF(field) || is_flint_field(field)) return nullptr;
  if (!nCoeff_is_algExt(field) && !nCoeff_is_transExt(field)) return refusal_as_prime_field(field);
  // Any ring can be made the ring of the generators.
  const ring generators = field->extRing;
  if (rIsNCRing(generators) || !rHasGlobalOrdering(generators))
    return "the ring of the parameters is local or not commutative";
  if (nCoeff_is_algExt(field) && rVar(generators) > 1)
    return "the minpoly has several parameters: it must have one";
  return refusal_as_prime_field(generators->cf);
}

std::shared_ptr<Field> Field::of(coeffs field) {
  // Never destroyed: at exit, Singular may be gone first.
  static auto &latest = *new std::shared_ptr<Field>;
  if (!latest || !latest->is(field)) latest = std::make_shared<Field>(field);
  return latest;
}

Field::Field(coeffs field) : field_(nCopyCoeff(field)), extension_(Extension::of(field)) {
  if (extension_) coefficient_ring_ = coefficient_ring(*extension_);
}

const nondeg_ring *Field::polynomial_ring(size_t variables) {
  auto &known = rings_[variables];
  if (!known) known = extended(guest::make_ring(characteristic(field_.get()), variables, {}));
  return known.get();
}

Owned<nondeg_ring> Field::extended(Owned<nondeg_ring> plain) const {
  if (!extension_) return plain;
  const poly minimal = extension_->minimal_polynomial();
  if (minimal == nullptr)
    return make<nondeg_ring>(nondeg_ring_with_parameters, plain.get(), coefficient_ring_.get());
  const auto sent = write_ideal({&minimal, 1}, extension_->generators(), coefficient_ring_.get());
  return make<nondeg_ring>(nondeg_ring_with_minimal_polynomial, plain.get(),
                           make<nondeg_polynomial>(nondeg_ideal_generator, sent.get(), 0).get());
}

Owned<nondeg_ideal> Field::send(const Terms &terms, ring r, const nondeg_ring *target) const {
  if (!extension_) return write_ideal(terms, r, target);
  const ring generators = extension_->generators();
  Polynomials numerators(generators), denominators(generators);
  for (const poly term : terms.all) {
    const auto [numerator, denominator] = extension_->split(pGetCoeff(term));
    numerators.all.push_back(numerator);
    denominators.all.push_back(denominator);
  }
  const auto send_halves = [&](const Polynomials &halves) {
    return write_ideal({halves.all.data(), halves.all.size()}, generators, coefficient_ring_.get());
  };
  return make<nondeg_ideal>(nondeg_ideal_from_ratios, target, terms.lengths.size(),
                            terms.lengths.data(), send_halves(numerators).get(),
                            send_halves(denominators).get(), terms.exponents(r).data());
}

Polynomials Field::receive(const nondeg_terms *terms, ring r) const {
  if (!extension_) return read_polynomials(terms, r);
  auto numerators = receive_halves(nondeg_terms_numerators, terms, extension_->generators());
  auto denominators = receive_halves(nondeg_terms_denominators, terms, extension_->generators());
  return read_polynomials(terms, r, [&](size_t term) {
    return extension_->join({numerators.take(term), denominators.take(term)});
  });
}
