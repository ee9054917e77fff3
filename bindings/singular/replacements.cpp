#include "replacements.hpp"

#include "procedures.hpp"
#include "worth.hpp"

namespace {

// Over Q and with generators, std clears the denominators, unless the user has turned that off.
void scale_as_std_does(ideal generators) {
  if (!TEST_OPT_INTSTRATEGY) return;
  for (int index = 0; index < IDELEMS(generators); index++) {
    if (poly &generator = generators->m[index]) generator = p_Cleardenom(generator, currRing);
  }
}

// The commands std and homog mark what is graded with the degrees of its components.
void mark_grading(leftv value) {
  const auto generators = static_cast<ideal>(value->data);
  intvec *degrees = nullptr;
  if (idHomModule(generators, currRing->qideal, &degrees) && degrees)
    atSet(value, omStrDup("isHomog"), std::exchange(degrees, nullptr), INTVEC_CMD);
  delete degrees;
}

void display_steps(long exponent) {
  if (printlevel < myynest) return;
  for (long step = 1; step <= exponent + 1; step++) Print("// compute quotient %ld\n", step);
  Print("// saturation becomes stable after %ld iteration(s)\n\n", exponent);
}

}  // namespace

Sat::Sat(leftv first)
    : first_(first),
      given_{static_cast<ideal>(first->Data()), first->Typ() == MODUL_CMD},
      by_(static_cast<ideal>(first->next->Data())) {}

const char *Sat::objection() const {
  if (first_->Typ() != given_.type()) return "the argument is neither an ideal nor a module";
  // Singular then divides in a smaller free module, which has less torsion in a quotient ring.
  if (given_.is_module && currRing->qideal != nullptr &&
      static_cast<size_t>(id_RankFreeModule(given_.generators, currRing)) < given_.rank())
    return "the last row of a module over a quotient ring is zero";
  return nullptr;
}

const char *Sat::why_singular_is_faster() const {
  return why_singular_saturates_faster(given_, hasFlag(first_, FLAG_STD), by_);
}

void Sat::compute(const nondeg_options *options) {
  answer_ = Jobs(Keep::any, options).saturation(given_, by_, nullptr);
}

void Sat::finish(leftv result) {
  scale_as_std_does(answer_->generators());
  answer_->make_standard_basis();
  answer_->move_to(result);
}

void SatWithExp::compute(const nondeg_options *options) {
  answer_ = Jobs(Keep::any, options).saturation(given_, by_, &exponent_);
}

void SatWithExp::finish(leftv result) {
  const leftv entries = set_list(result, 2);
  Sat::finish(&entries[0]);
  if (given_.is_module && !idIs0(static_cast<ideal>(entries[0].data)))
    mark_grading(&entries[0]);
  set_int(&entries[1], exponent_);
  display_steps(exponent_);
}

EquidimMax::EquidimMax(leftv first) : first_(first), given_(static_cast<ideal>(first->Data())) {}

const char *EquidimMax::objection() const {
  if (rField_is_Ring(currRing)) return "equidimMax is not for Z/n";
  return currRing->qideal == nullptr ? nullptr : "equidimMax is not for quotient rings";
}

const char *EquidimMax::why_singular_is_faster() const {
  return why_singular_finds_the_top_faster(given_, hasFlag(first_, FLAG_STD));
}

void EquidimMax::compute(const nondeg_options *options) {
  auto parts = Jobs(Keep::only_dp, options).parts(given_, 1);
  if (parts.timed_out) guest::check(NONDEG_TIMEOUT);
  top_ = std::move(parts.from_the_top);
}

// Where the dimension alone shows that there is one part and nothing embedded.
bool EquidimMax::returns_its_argument() const {
  const size_t variables = rVar(currRing);
  return top_.empty() || variables == 1 || top_[0].dimension == 0 ||
         top_[0].dimension + idElem(given_) == variables;
}

void EquidimMax::finish(leftv result) {
  if (returns_its_argument()) {
    result->Copy(first_);
    if (atGet(result, "isHomog", INTVEC_CMD) == nullptr) mark_grading(result);
    if (!top_.empty()) top_[0].answer.mark_proof(result);
    return;
  }
  const ideal generators = top_[0].answer.generators();
  scale_as_std_does(generators);
  top_[0].answer.move_to(result);
  // No standard basis is promised, but the interpreter marks every principal ideal as one.
  result->flag = IDELEMS(generators) == 1 ? Sy_bit(FLAG_STD) : 0;
}
