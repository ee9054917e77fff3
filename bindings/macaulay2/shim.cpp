// What Nondeg.m2 cannot do by itself: stop at Ctrl-C, free a tree, and lay out a large answer so
// that the interpreter reads it quickly. A request is one call, and all that it returns belongs to
// Macaulay2's garbage collector, so an interrupt between two calls leaks nothing.
#include <cstring>

#include "../common/call.hpp"

// Macaulay2's process has these.
extern "C" {
void *GC_malloc(size_t bytes);
void *GC_malloc_atomic(size_t bytes);
void GC_register_finalizer(void *object, void (*finalize)(void *, void *), void *data,
                           void *old_finalize, void *old_data);
}

namespace {

using guest::check;
using guest::Lent;
using guest::make;
using guest::Owned;

// An array for Macaulay2. Its interpreter turns UTF-8 into a list of integers several times as fast
// as it reads memory, so values from 1 to 2^21 - 1 come as code points instead.
struct Integers {
  int64_t count;
  const int64_t *values;
  const char *code_points;
};

// transfer.m2 reads these fields by their offsets.
struct Answer {
  const char *error;
  const char *note;
  int64_t node;
  Integers lengths;       // of each polynomial
  Integers monomials;     // of each term, counted from 1
  Integers coefficients;  // residues over ZZ/p, sizes over QQ
  Integers supports;      // how many variables each distinct monomial has
  Integers variables;     // these variables, end to end
  Integers exponents;     // and their exponents
  const uint64_t *limbs;
};

template <class Value>
const Value *collectable(const Value *values, size_t count) {
  auto *copy = static_cast<Value *>(GC_malloc_atomic((count + 1) * sizeof(Value)));
  if (copy == nullptr) throw std::bad_alloc();
  *std::copy_n(values, count, copy) = 0;
  return copy;
}

const char *collectable(const std::string &text) { return collectable(text.data(), text.size()); }

Integers integers(const std::vector<int64_t> &values) {
  const int64_t count = values.size();
  std::string text;
  for (const int64_t value : values) {
    if (value < 1 || value >= 1 << 21) return {count, collectable(values.data(), count), nullptr};
    const int continuations = (value >= 0x80) + (value >= 0x800) + (value >= 0x10000);
    static const unsigned char leaders[] = {0x00, 0xc0, 0xe0, 0xf0};
    text += static_cast<char>(leaders[continuations] | value >> 6 * continuations);
    for (int left = continuations - 1; left >= 0; left--) {
      text += static_cast<char>(0x80 | (value >> 6 * left & 0x3f));
    }
  }
  return {count, nullptr, collectable(text)};
}

template <class Value>
Integers integers(const Lent<Value> &lent, int64_t offset = 0) {
  std::vector<int64_t> values(lent.data, lent.data + lent.size);
  for (int64_t &value : values) value += offset;
  return integers(values);
}

// A request: 64-bit words, in the order in which transfer.m2 and compute.m2 write them.
class Request {
 public:
  explicit Request(const uint64_t *words) : next_(words) {
    characteristic_ = word();
    variables_ = word();
    const bool weighted = word();
    std::vector<uint32_t> parameters(word());
    for (uint32_t &parameter : parameters) parameter = word();
    const auto order = weighted ? guest::Order{NONDEG_ORDER_WEIGHTED, parameters}
                                : guest::Order::of_blocks(parameters);
    ring_ = guest::make_ring(characteristic_, variables_, order);
  }

  const nondeg_ring *ring() const { return ring_.get(); }

  uint64_t word() { return *next_++; }

  void read_settings(nondeg_options *options) {
    if (word()) check(nondeg_options_set_seed(options, word()));
    check(nondeg_options_set_threads(options, word()));
    check(nondeg_options_set_deterministic(options, word()));
    check(nondeg_options_set_timeout(options, word() / 1e6));
    check(nondeg_options_set_max_memory(options, word()));
  }

  Owned<nondeg_ideal> ideal() {
    guest::Generators generators;
    generators.lengths.resize(word());
    monomials_.clear();
    for (size_t &length : generators.lengths) {
      length = word();
      for (size_t term = 0; term < length; term++) read_term(generators);
    }
    return generators.ideal(ring());
  }

  void write(const nondeg_terms *terms, Answer &answer) const {
    answer.lengths = integers(Lent(nondeg_terms_lengths, terms));
    answer.monomials = integers(Lent(nondeg_terms_monomial_indices, terms), 1);
    const auto coefficients = characteristic_ ? nondeg_terms_coefficients : nondeg_terms_sizes;
    answer.coefficients = integers(Lent(coefficients, terms));
    if (characteristic_ == 0) {
      const Lent limbs(nondeg_terms_limbs, terms);
      answer.limbs = collectable(limbs.data, limbs.size);
    }
    const Lent dense(nondeg_terms_monomials, terms);
    std::vector<int64_t> supports(dense.size / variables_), variables, exponents;
    for (size_t index = 0; index < dense.size; index++) {
      if (dense[index] == 0) continue;
      supports[index / variables_]++;
      variables.push_back(index % variables_);
      exponents.push_back(dense[index]);
    }
    answer.supports = integers(supports);
    answer.variables = integers(variables);
    answer.exponents = integers(exponents);
  }

 private:
  void read_term(guest::Generators &out) {
    if (characteristic_) {
      out.push_integer(word());
      out.push_integer(1);
    } else {
      read_integer(out);
      read_integer(out);
    }
    const size_t start = word() * variables_;
    if (start == monomials_.size()) read_new_monomial();
    std::copy_n(&monomials_.at(start), variables_, std::back_inserter(out.exponents));
  }

  void read_new_monomial() {
    const size_t start = monomials_.size();
    monomials_.resize(start + variables_);
    for (uint64_t support = word(); support > 0; support--) {
      const size_t variable = word();
      monomials_.at(start + variable) = word();
    }
  }

  void read_integer(guest::Generators &out) {
    const bool negative = word();
    const int64_t size = word();
    out.sizes.push_back(negative ? -size : size);
    out.limbs.insert(out.limbs.end(), next_, next_ + size);
    next_ += size;
  }

  const uint64_t *next_;
  uint64_t characteristic_;
  size_t variables_;
  Owned<nondeg_ring> ring_;
  std::vector<uint32_t> monomials_;  // those of the ideal being read, end to end
};

void print_line(const char *line) { fprintf(stderr, " -- %s\n", line); }

Owned<nondeg_ideal> compute(const std::string &job, Request &request, const nondeg_options *options,
                            nondeg_tree *tree) {
  if (tree != nullptr) {
    const int64_t node = request.word();
    if (job == "basis") return make<nondeg_ideal>(nondeg_tree_basis, tree, node, options);
    auto list = make<nondeg_ideal>(nondeg_ideal_new, request.ring());
    if (auto syzygy = make<nondeg_polynomial>(nondeg_tree_syzygy, tree, node, options))
      check(nondeg_ideal_add(list.get(), syzygy.get()));
    return list;
  }
  const auto ideal = request.ideal();
  if (job == "locus") return make<nondeg_ideal>(nondeg_locus, ideal.get(), options);
  if (job == "basis") return make<nondeg_ideal>(nondeg_groebner_basis, ideal.get(), options);
  const auto divide = job == "saturate" ? nondeg_saturate : nondeg_quotient;
  return make<nondeg_ideal>(divide, ideal.get(), request.ideal().get(), options);
}

template <class Body>
const Answer *answering(Body body) noexcept {
  auto *answer = static_cast<Answer *>(GC_malloc(sizeof(Answer)));
  if (answer == nullptr) return nullptr;
  try {
    body(*answer);
  } catch (const std::exception &error) {
    const size_t size = std::strlen(error.what()) + 1;
    auto *message = static_cast<char *>(GC_malloc_atomic(size));
    answer->error = message ? std::strcpy(message, error.what()) : "out of memory";
  }
  return answer;
}

}  // namespace

#pragma GCC visibility push(default)
extern "C" {

// `cell` is null, or collectable memory that holds a tree.
const Answer *shim_compute(const char *job, const char *method, int verbose, nondeg_tree **cell,
                           const uint64_t *words) {
  return answering([=](Answer &answer) {
    // Forwarded, so that Macaulay2 raises its own error as the call returns.
    const guest::Trap<SIGINT> interrupt(true);
    const guest::Trap<SIGALRM> alarm(true);
    const guest::Options options(verbose ? print_line : nullptr);
    check(nondeg_options_set_method(options.get(), guest::method_named(method)));
    Request request(words);
    request.read_settings(options.get());
    const auto result = compute(job, request, options.get(), cell ? *cell : nullptr);
    if (auto note = make<char>(nondeg_ideal_note, result.get()))
      answer.note = collectable(note.get());
    request.write(make<nondeg_terms>(nondeg_ideal_terms, result.get()).get(), answer);
  });
}

// Puts a tree into `cell`, to be freed with it. The finalizer is C: the collector may run it on
// any thread, where the interpreter is not safe.
const Answer *shim_new_tree(nondeg_tree **cell, const uint64_t *words) {
  return answering([=](Answer &) {
    check(nondeg_tree_new(Request(words).ring(), cell));
    const auto free = [](void *, void *tree) {
      nondeg_tree_free(static_cast<nondeg_tree *>(tree));
    };
    GC_register_finalizer(cell, free, *cell, nullptr, nullptr);
  });
}

const Answer *shim_insert(nondeg_tree **cell, int position, int64_t node, const uint64_t *words) {
  return answering([=](Answer &answer) {
    const auto given =
        make<nondeg_polynomial>(nondeg_ideal_generator, Request(words).ideal().get(), 0);
    check(nondeg_tree_insert(*cell, given.get(), position, node, &answer.node));
  });
}

// The parent of `node`, or for a negative one the number of nodes.
const Answer *shim_shape(nondeg_tree **cell, int64_t node) {
  return answering([=](Answer &answer) {
    answer.node =
        node < 0 ? guest::node_count(*cell) : guest::get<int64_t>(nondeg_tree_parent, *cell, node);
  });
}

}  // extern "C"
#pragma GCC visibility pop
