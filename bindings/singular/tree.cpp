// The type sgbtree and its procedures.
#include <Singular/libsingular.h>
#include <Singular/blackbox.h>

#include "procedures.hpp"

namespace {

using guest::make;
using guest::Owned;

std::string take_text(char *text) {
  std::string copy = text;
  omFree(text);
  return copy;
}

std::string describe_monomials(ring r) {
  return "(" + take_text(rVarStr(r)) + "),(" + take_text(rOrdStr(r)) + ")";
}

// A tree knows its ring by field and description, so it may outlive the ring.
struct Tree {
  Owned<nondeg_tree> handle;  // null until the first insertion
  std::shared_ptr<Field> field;
  std::string monomials;
  size_t names = 1;

  bool belongs_to(ring r) const {
    return r != nullptr && field->is(r->cf) && monomials == describe_monomials(r);
  }

  int64_t find(int node) const { return guest::find_node(handle.get(), node, 1); }
};

int tree_type;

Tree &take_tree(Arguments &arguments) {
  Tree &tree = *arguments.take<Tree *>(tree_type, "an sgbtree");
  if (tree.handle && !tree.belongs_to(currRing))
    throw std::runtime_error("the tree belongs to another ring: " + tree.monomials +
                             " over the field of its first node");
  if (currRing != nullptr && currRing->qideal != nullptr)
    throw std::runtime_error("the ring is a quotient ring: a tree needs the ring above it");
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
  const Basering basering(Keep::simple);
  const auto sent = make<nondeg_polynomial>(nondeg_ideal_generator,
                                            basering.send_polynomials(&given, 1).get(), 0);
  if (!tree.handle) {
    tree.field = Field::of(currRing->cf);
    tree.monomials = describe_monomials(currRing);
    tree.handle = make<nondeg_tree>(nondeg_tree_new, basering.handle());
  }
  const auto node =
      guest::get<int64_t>(nondeg_tree_insert, tree.handle.get(), sent.get(), position, neighbour);
  set_int(result, node + 1);
}

// Runs a job on the node that the arguments name.
template <class Handle, class Job>
Owned<Handle> at_node(Job job, Arguments &arguments) {
  const Tree &tree = take_tree(arguments);
  const int64_t node = tree.find(arguments.take_int("a node"));
  const Settings settings(arguments);
  if (settings.force_grevlex()) throw std::runtime_error("a tree cannot change its \"order\"");
  return make<Handle>(job, tree.handle.get(), node, settings.get());
}

void tree_basis(leftv result, Arguments &arguments) {
  const auto basis = at_node<nondeg_ideal>(nondeg_tree_basis, arguments);
  Basering(Keep::simple).receive_ideal(basis.get()).move_to(result);
}

void tree_syzygy(leftv result, Arguments &arguments) {
  if (const auto syzygy = at_node<nondeg_polynomial>(nondeg_tree_syzygy, arguments)) {
    const auto terms = make<nondeg_terms>(nondeg_polynomial_terms, syzygy.get());
    result->data = Basering(Keep::simple).receive_polynomials(terms.get()).take(0);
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

void register_tree(Register add) {
  auto *type = static_cast<blackbox *>(omAlloc0(sizeof(blackbox)));
  type->blackbox_Init = new_tree;
  type->blackbox_Copy = share_tree;
  type->blackbox_destroy = release_tree;
  type->blackbox_Assign = assign_tree;
  type->blackbox_String = describe_tree;
  tree_type = setBlackboxStuff(type, "sgbtree");

  add("treeInsert", procedure<tree_insert>);
  add("treeBasis", procedure<tree_basis>);
  add("treeSyzygy", procedure<tree_syzygy>);
}
