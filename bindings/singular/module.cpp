// The dynamic module behind nondeg.lib: its procedures and the type sgbtree.
#include <Singular/libsingular.h>
#include <Singular/blackbox.h>
#include <Singular/mod_lib.h>

#include "arguments.hpp"
#include "convert.hpp"

namespace {

using guest::make;
using guest::Owned;

// No exception may reach Singular, and Singular's handler of Ctrl-C may not run in the library.
template <void (*Body)(leftv result, Arguments &arguments)>
BOOLEAN procedure(leftv result, leftv first) noexcept {
  try {
    const guest::Trap<SIGINT> trap(false);
    Arguments arguments(first);
    Body(result, arguments);
    // Too late to cancel: Singular stops after this command.
    if (trap.caught()) siCntrlc = TRUE;
    return FALSE;
  } catch (const std::exception &error) {
    Werror("nondeg: %s", error.what());
    return TRUE;
  }
}

std::string take_text(char *text) {
  std::string copy = text;
  omFree(text);
  return copy;
}

void return_ideal(leftv result, const Basering &basering, const Owned<nondeg_ideal> &basis) {
  if (auto note = make<char>(nondeg_ideal_note, basis.get())) Warn("%s", note.get());
  result->data = basering.receive(make<nondeg_terms>(nondeg_ideal_terms, basis.get()).get());
  result->rtyp = IDEAL_CMD;
  if (basering.keeps_ordering()) setFlag(result, FLAG_STD);
}

template <auto Job>
void of_one_ideal(leftv result, Arguments &arguments) {
  const auto given = arguments.take<ideal>(IDEAL_CMD, "an ideal");
  const Settings settings(arguments);
  const Basering basering(settings.force_grevlex());
  const auto sent = basering.send(given->m, IDELEMS(given));
  return_ideal(result, basering, make<nondeg_ideal>(Job, sent.get(), settings.get()));
}

template <auto Job>
void of_two_ideals(leftv result, Arguments &arguments) {
  const auto given = arguments.take<ideal>(IDEAL_CMD, "an ideal");
  const auto divisor = arguments.take<ideal>(IDEAL_CMD, "an ideal to divide by");
  const Settings settings(arguments);
  const Basering basering(settings.force_grevlex());
  const auto sent = basering.send(given->m, IDELEMS(given));
  const auto by = basering.send(divisor->m, IDELEMS(divisor));
  return_ideal(result, basering, make<nondeg_ideal>(Job, sent.get(), by.get(), settings.get()));
}

// A tree knows its ring by description, so it may outlive the ring.
struct Tree {
  Owned<nondeg_tree> handle;  // null until the first insertion
  std::string ring;
  size_t names = 1;

  int64_t find(int node) const { return guest::find_node(handle.get(), node, 1); }
};

int tree_type;

Tree &take_tree(Arguments &arguments) {
  Tree &tree = *arguments.take<Tree *>(tree_type, "an sgbtree");
  if (tree.handle && (currRing == nullptr || tree.ring != take_text(rString(currRing))))
    throw std::runtime_error("the tree belongs to another ring: " + tree.ring);
  return tree;
}

void tree_insert(leftv result, Arguments &arguments) {
  Tree &tree = take_tree(arguments);
  auto given = arguments.take<poly>(POLY_CMD, "a polynomial");
  nondeg_position position = NONDEG_POSITION_ROOT;
  int64_t neighbour = NONDEG_NO_NODE;
  if (!arguments.empty()) {
    const std::string what = "\"below\" or \"above\", and one node";
    const std::string where = arguments.take_string(what);
    neighbour = tree.find(arguments.take_int(what));
    if ((where != "below" && where != "above") || !arguments.empty())
      throw std::runtime_error("expected " + what);
    position = where == "below" ? NONDEG_POSITION_BELOW : NONDEG_POSITION_ABOVE;
  }
  const Basering basering;
  const auto sent =
      make<nondeg_polynomial>(nondeg_ideal_generator, basering.send(&given, 1).get(), 0);
  if (!tree.handle) {
    tree.ring = take_text(rString(currRing));
    tree.handle = make<nondeg_tree>(nondeg_tree_new, basering.handle());
  }
  const auto node =
      guest::get<int64_t>(nondeg_tree_insert, tree.handle.get(), sent.get(), position, neighbour);
  result->data = reinterpret_cast<void *>(node + 1);
  result->rtyp = INT_CMD;
}

// Runs a job on the node that the arguments name.
template <class Answer, class Job>
Owned<Answer> at_node(Job job, Arguments &arguments) {
  const Tree &tree = take_tree(arguments);
  const int64_t node = tree.find(arguments.take_int("a node"));
  const Settings settings(arguments);
  if (settings.force_grevlex()) throw std::runtime_error("a tree cannot change its \"order\"");
  return make<Answer>(job, tree.handle.get(), node, settings.get());
}

void tree_basis(leftv result, Arguments &arguments) {
  const auto basis = at_node<nondeg_ideal>(nondeg_tree_basis, arguments);
  return_ideal(result, Basering(), basis);
}

void tree_syzygy(leftv result, Arguments &arguments) {
  if (const auto syzygy = at_node<nondeg_polynomial>(nondeg_tree_syzygy, arguments)) {
    ideal one = Basering().receive(make<nondeg_terms>(nondeg_polynomial_terms, syzygy.get()).get());
    result->data = std::exchange(one->m[0], nullptr);
    id_Delete(&one, currRing);
  }
  result->rtyp = POLY_CMD;
}

void *new_tree(blackbox *) { return new Tree; }

void *share_tree(blackbox *, void *tree) {
  static_cast<Tree *>(tree)->names++;
  return tree;
}

void release_tree(blackbox *, void *data) {
  auto *tree = static_cast<Tree *>(data);
  if (tree != nullptr && --tree->names == 0) delete tree;
}

BOOLEAN assign_tree(leftv target, leftv source) {
  if (source->Typ() != tree_type) {
    WerrorS("nondeg: only an sgbtree can be assigned to an sgbtree");
    return TRUE;
  }
  void *shared = share_tree(nullptr, source->Data());
  release_tree(nullptr, target->Data());
  if (target->rtyp == IDHDL && target->e == nullptr) {
    IDDATA(static_cast<idhdl>(target->data)) = static_cast<char *>(shared);
  } else {
    target->LData()->data = shared;
  }
  return FALSE;
}

char *describe_tree(blackbox *, void *data) {
  const auto *tree = static_cast<Tree *>(data);
  size_t nodes = 0;
  if (tree == nullptr || !tree->handle) return omStrDup("sGB tree without nodes");
  nondeg_tree_node_count(tree->handle.get(), &nodes);
  StringSetS("sGB tree with the parents");
  for (size_t node = 0; node < nodes; node++) {
    int64_t parent = NONDEG_NO_NODE;
    nondeg_tree_parent(tree->handle.get(), node, &parent);
    StringAppend(node == 0 ? " %ld" : ",%ld", static_cast<long>(parent + 1));
  }
  return StringEndS();
}

}  // namespace

extern "C" [[gnu::visibility("default")]] int SI_MOD_INIT(nondeg_module)(
    SModulFunctions *singular) {
  auto *type = static_cast<blackbox *>(omAlloc0(sizeof(blackbox)));
  type->blackbox_Init = new_tree;
  type->blackbox_Copy = share_tree;
  type->blackbox_destroy = release_tree;
  type->blackbox_Assign = assign_tree;
  type->blackbox_String = describe_tree;
  tree_type = setBlackboxStuff(type, "sgbtree");

  const auto add = [singular](const char *name, BOOLEAN (*function)(leftv, leftv)) {
    singular->iiAddCproc("nondeg_module.so", name, TRUE, function);
  };
  add("computeLocus", procedure<of_one_ideal<nondeg_locus>>);
  add("computeBasis", procedure<of_one_ideal<nondeg_groebner_basis>>);
  add("computeSaturation", procedure<of_two_ideals<nondeg_saturate>>);
  add("computeQuotient", procedure<of_two_ideals<nondeg_quotient>>);
  add("treeInsert", procedure<tree_insert>);
  add("treeBasis", procedure<tree_basis>);
  add("treeSyzygy", procedure<tree_syzygy>);
  return MAX_TOK;
}
