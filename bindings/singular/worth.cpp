#include "worth.hpp"

#include <kernel/combinatorics/stairc.h>

#include <cmath>

namespace {

// A call to the library costs some tenths of a millisecond. On random systems and on the calls of
// Singular's libraries, those below this much work nearly always take Singular less than a few.
constexpr double small_work = 128;

// Modules of a higher rank cost the library a variable for each component.
constexpr size_t highest_rank = 100;

// Up to this degree of a minimal polynomial, the library's cost stays close to that over Q or Z/p.
constexpr long modest_degree = 4;

long degree_of_minpoly(coeffs field) {
  return nCoeff_is_algExt(field) ? p_Totaldegree(field->extRing->qideal->m[0], field->extRing) : 1;
}

// The library packs the digits of an element into a word. Else it takes the generator as one more
// variable, at a cost that grows faster with the degree than Singular's.
bool is_long_finite_field(coeffs field) {
  const long prime = n_GetChar(field), degree = degree_of_minpoly(field);
  if (prime == 0 || degree <= modest_degree) return false;
  const int digit_bits = prime == 2 ? 1 : std::ilogb(prime) + 2;
  return degree >= 64 || degree * digit_bits > 64;
}

// How many times more work it takes to win over this field. With most generators, both sides slow
// down alike.
double handicap(coeffs field) {
  // Singular's tables are as fast as Z/p.
  if (nCoeff_is_GF(field)) return 2;
  // The values for the parameters come from an extension of high degree.
  if (nCoeff_is_Zp_a(field) && nCoeff_is_transExt(field) && n_GetChar(field) < 16) return 2;
  // Primes that split the minimal polynomial may be rare.
  if (n_GetChar(field) == 0 && degree_of_minpoly(field) > modest_degree) return 3;
  return 1;
}

struct Size {
  double generators = 0, terms = 0, degree = 0;

  void add(ideal more) {
    for (int index = 0; more != nullptr && index < IDELEMS(more); index++) {
      generators += more->m[index] != nullptr;
      for (poly term = more->m[index]; term != nullptr; pIter(term)) {
        terms++;
        degree = std::max<double>(degree, p_Totaldegree(term, currRing));
      }
    }
  }

  // Reduction works on the terms behind the leading ones, so monomials count for little.
  double bulk() const { return terms - generators * 7 / 8; }
};

bool is_small(Operand given, bool is_marked_basis, ideal by) {
  Size system, divisor;
  system.add(given.generators);
  system.add(currRing->qideal);
  divisor.add(by);
  // To saturate one polynomial by monomials is to divide it.
  if (divisor.degree == 0 || (system.generators <= 1 && divisor.terms == divisor.generators))
    return true;
  const double codimension = std::min<double>(system.generators, rVar(currRing));
  const double work = (system.bulk() + divisor.bulk() / 4) * codimension * system.degree;
  // With a standard basis, much of Singular's work is done.
  return work < (is_marked_basis ? 8 : 1) * handicap(currRing->cf) * small_work;
}

bool has_coprime_leads(ideal given) {
  for (int variable = 1; variable <= rVar(currRing); variable++) {
    const auto leads = [&](poly f) { return f != nullptr && p_GetExp(f, variable, currRing) > 0; };
    if (std::count_if(given->m, given->m + IDELEMS(given), leads) > 1) return false;
  }
  return true;
}

// Whether the ordering starts with a degree, as the one that the library works under does.
bool is_graded() {
  const auto matrix = order_matrix(currRing);
  return matrix && *std::min_element(matrix->begin(), matrix->begin() + rVar(currRing)) > 0;
}

}  // namespace

const char *why_singular_saturates_faster(Operand given, bool is_marked_basis, ideal by) {
  if (is_small(given, is_marked_basis, by)) return "the call is small";
  if (is_long_finite_field(currRing->cf)) return "the finite field is of a high degree";
  if (given.rank() > highest_rank) return "the rank is high";
  // The way to dp and back is then longer than Singular's.
  const ideal generators = given.generators;
  if (idElem(generators) > 1 && (is_marked_basis || has_coprime_leads(generators)) &&
      !is_graded() && !id_HomIdeal(generators, nullptr, currRing))
    return "the input is a standard basis under an elimination ordering";
  return nullptr;
}

const char *why_singular_finds_the_top_faster(ideal given, bool is_marked_basis) {
  if (is_long_finite_field(currRing->cf)) return "the finite field is of a high degree";
  // Its leading terms may show that the ideal is its own top part.
  if (!(is_marked_basis || has_coprime_leads(given)) || !is_graded()) return nullptr;
  const int dimension = scDimInt(given, nullptr);
  const bool is_plain = dimension <= 0 || dimension + idElem(given) == rVar(currRing);
  return is_plain ? "the call is small" : nullptr;
}
