// The basering as the library sees it, and its ideals and modules on their way there and back.
#pragma once

#include "field.hpp"
#include "ordering.hpp"

// Why the library cannot work in `r`, as "cause" or "cause: advice"; null if it can.
const char *refusal(ring r);

// The orderings of the basering that are worth a standard basis. Under others the work is in dp.
enum class Keep { only_dp, simple, any };

// Generators that Singular owns: of an ideal, or of a module.
struct Operand {
  ideal generators;
  bool is_module = false;

  int type() const { return is_module ? MODUL_CMD : IDEAL_CMD; }
  size_t rank() const;
};

// Generators that the library computed, as a value for the interpreter.
class Answer {
 public:
  Answer(ideal generators, int type, bool is_standard_basis, bool is_proved);

  ideal generators() const { return generators_.get(); }
  bool is_module() const { return type_ == MODUL_CMD; }

  // Finishes with Singular's std, unless it is a standard basis already.
  void make_standard_basis();

  void move_to(leftv target);

  // If the library proved this answer, gives `target` the attribute isProved.
  void mark_proof(leftv target) const;

 private:
  struct Delete {
    void operator()(ideal generators) const { id_Delete(&generators, currRing); }
  };

  std::unique_ptr<sip_sideal, Delete> generators_;
  int type_;
  bool is_standard_basis_, is_proved_;
};

class Basering {
 public:
  // Throws the refusal, if there is one.
  explicit Basering(Keep keep);

  const nondeg_ring *handle() const { return handle_.get(); }

  // Every generator crosses, zero ones too, without the relations of a quotient ring.
  guest::Owned<nondeg_ideal> send_polynomials(const poly *generators, size_t count) const;
  guest::Owned<nondeg_ideal> send_divisor(ideal generators) const;

  // These two cross with the relations.
  guest::Owned<nondeg_ideal> send_ideal(ideal generators) const;
  guest::Owned<nondeg_module> send_module(Operand module) const;

  Polynomials receive_polynomials(const nondeg_terms *terms) const;

  Answer receive_ideal(const nondeg_ideal *basis) const;
  Answer receive_module(const nondeg_module *basis, size_t rank) const;

 private:
  guest::Owned<nondeg_ideal> with_relations(guest::Owned<nondeg_ideal> generators) const;

  // Singular's component for an entry of the library, whose first entry is the largest.
  size_t component(size_t entry, size_t rank) const;

  ring ring_;
  std::shared_ptr<Field> field_;
  guest::Owned<nondeg_ring> handle_;
  bool keeps_ordering_ = false;
  Positions positions_;
};
