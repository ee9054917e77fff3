#include "basering.hpp"

using guest::make;
using guest::Owned;

namespace {

ring served_basering() {
  if (const char *cause = refusal(currRing)) throw std::runtime_error(cause);
  return currRing;
}

ideal ideal_of(Polynomials generators, size_t rank) {
  ideal result = idInit(std::max<size_t>(generators.all.size(), 1), rank);
  for (size_t index = 0; index < generators.all.size(); index++)
    result->m[index] = generators.take(index);
  return result;
}

}  // namespace

const char *refusal(ring r) {
  if (r == nullptr) return "no ring is active";
  if (rIsNCRing(r)) return "the ring is not commutative";
  if (!rHasGlobalOrdering(r)) return "the ordering is local or mixed: it must be global";
  return refusal(r->cf);
}

size_t Operand::rank() const {
  return std::max<long>({1, generators->rank, id_RankFreeModule(generators, currRing)});
}

Answer::Answer(ideal generators, int type, bool is_standard_basis, bool is_proved)
    : generators_(generators),
      type_(type),
      is_standard_basis_(is_standard_basis),
      is_proved_(is_proved) {}

void Answer::make_standard_basis() {
  if (is_standard_basis_) return;
  generators_.reset(kStd(generators(), currRing->qideal, testHomog, nullptr));
  idSkipZeroes(generators());
  is_standard_basis_ = true;
}

void Answer::move_to(leftv target) {
  target->rtyp = type_;
  target->data = generators_.release();
  if (is_standard_basis_) setFlag(target, FLAG_STD);
  mark_proof(target);
}

void Answer::mark_proof(leftv target) const {
  if (is_proved_) atSet(target, omStrDup("isProved"), reinterpret_cast<void *>(1), INT_CMD);
}

Basering::Basering(Keep keep)
    : ring_(served_basering()), field_(Field::of(ring_->cf)), positions_(ring_) {
  const auto simple = simple_order(ring_);
  keeps_ordering_ = simple && (keep != Keep::only_dp || simple->kind == NONDEG_ORDER_GREVLEX);
  const guest::Order order = keeps_ordering_ ? *simple : guest::Order{};
  handle_ = make<nondeg_ring>(nondeg_ring_with_order, field_->polynomial_ring(rVar(ring_)),
                              order.kind, order.parameters.size(), order.parameters.data());
  if (keep == Keep::any && !keeps_ordering_) {
    if (const auto matrix = order_matrix(ring_)) {
      handle_ = make<nondeg_ring>(nondeg_ring_with_matrix_order, handle(),
                                  matrix->size() / rVar(ring_), matrix->data());
      keeps_ordering_ = true;
    }
  }
  const bool costs_extra = positions_.order == NONDEG_MODULE_ORDER_POSITION_FIRST;
  if (!keeps_ordering_ || (keep == Keep::only_dp && costs_extra)) positions_.order.reset();
}

Owned<nondeg_ideal> Basering::send_polynomials(const poly *generators, size_t count) const {
  return field_->send({generators, count}, ring_, handle());
}

Owned<nondeg_ideal> Basering::send_divisor(ideal generators) const {
  return send_polynomials(generators->m, IDELEMS(generators));
}

Owned<nondeg_ideal> Basering::send_ideal(ideal generators) const {
  return with_relations(send_divisor(generators));
}

Owned<nondeg_module> Basering::send_module(Operand module) const {
  const size_t rank = module.rank();
  Terms out;
  for (int index = 0; index < IDELEMS(module.generators); index++) {
    // A module that was an ideal may have terms in component 0, which stands for 1.
    std::vector<std::vector<poly>> terms_of(rank + 1);
    for (poly term = module.generators->m[index]; term != nullptr; pIter(term))
      terms_of[std::max<long>(p_GetComp(term, ring_), 1)].push_back(term);
    for (size_t entry = 0; entry < rank; entry++) {
      const auto &terms = terms_of[component(entry, rank)];
      out.lengths.push_back(terms.size());
      out.all.insert(out.all.end(), terms.begin(), terms.end());
    }
  }
  const auto entries = with_relations(field_->send(out, ring_, handle()));
  return make<nondeg_module>(nondeg_module_new, entries.get(), rank,
                             positions_.order.value_or(NONDEG_MODULE_ORDER_TERM_FIRST));
}

Polynomials Basering::receive_polynomials(const nondeg_terms *terms) const {
  auto polynomials = field_->receive(terms, ring_);
  if (!keeps_ordering_) polynomials.sort_terms();
  return polynomials;
}

Answer Basering::receive_ideal(const nondeg_ideal *basis) const {
  const bool is_proved = guest::get<int>(nondeg_ideal_is_proved, basis);
  auto generators = receive_polynomials(make<nondeg_terms>(nondeg_ideal_terms, basis).get());
  return {ideal_of(std::move(generators), 1), IDEAL_CMD, keeps_ordering_, is_proved};
}

Answer Basering::receive_module(const nondeg_module *basis, size_t rank) const {
  const bool is_proved = guest::get<int>(nondeg_module_is_proved, basis);
  const auto table = make<nondeg_ideal>(nondeg_module_entries, basis);
  auto entries = receive_polynomials(make<nondeg_terms>(nondeg_ideal_terms, table.get()).get());
  Polynomials vectors(ring_);
  vectors.all.resize(entries.all.size() / rank);
  for (size_t index = 0; index < entries.all.size(); index++) {
    p_SetCompP(entries.all[index], component(index % rank, rank), ring_);
    poly &vector = vectors.all[index / rank];
    vector = p_Add_q(vector, entries.take(index), ring_);
  }
  return {ideal_of(std::move(vectors), rank), MODUL_CMD, positions_.order.has_value(), is_proved};
}

Owned<nondeg_ideal> Basering::with_relations(Owned<nondeg_ideal> generators) const {
  if (ring_->qideal == nullptr) return generators;
  return make<nondeg_ideal>(nondeg_ideal_modulo, generators.get(),
                            send_divisor(ring_->qideal).get());
}

size_t Basering::component(size_t entry, size_t rank) const {
  return positions_.last_is_largest ? rank - entry : entry + 1;
}
