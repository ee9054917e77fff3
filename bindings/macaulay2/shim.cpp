// What the package cannot do by itself: stop at Ctrl-C, free a tree, and pass polynomials in bulk.
// A request is one call, and gets one answer.
#include <cstring>
#include <exception>

#include "../common/call.hpp"
#include "answer.hpp"
#include "generators.hpp"
#include "request.hpp"

namespace shim {
namespace {

void print_line(const char *line) { fprintf(stderr, " -- %s\n", line); }

// One computation. Its operands are what is left of the request.
struct Job {
  const std::string name;
  Request &request;
  nondeg_options *options;
  Answer &answer;

  void run(nondeg_tree *tree) {
    answer.proved = true;
    if (tree != nullptr) return write(on_tree(tree).get(), answer);
    // With weights, the caller wants few generators too, of a basis that has more terms than this.
    const auto weights = request.list();
    const int64_t quickly_trimmed = request.word();
    const size_t rank = request.word();  // 0 for an ideal
    const auto start = std::chrono::steady_clock::now();
    std::vector<Owned<nondeg_ideal>> results;
    if (name == "parts") {
      for (auto &part : decompose()) results.push_back(noting_proof(std::move(part)));
    } else {
      results.push_back(rank == 0 ? noting_proof(on_ideal()) : on_module(rank));
    }
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
    for (const auto &result : results) write(result.get(), answer);
    if (!weights.empty() && !results.empty() && answer.results->monomials.count > quickly_trimmed)
      add_generators(results[0].get(), weights, spent.count());
  }

 private:
  Owned<nondeg_ideal> noting_proof(Owned<nondeg_ideal> result) {
    answer.proved &= get<int>(nondeg_ideal_is_proved, result.get());
    return result;
  }

  void add_generators(const nondeg_ideal *basis, const std::vector<uint64_t> &weights,
                      double spent) {
    // Macaulay2 trims a large basis in some thirty times our own.
    if (const auto few = few_generators(request, basis, weights, options, 1 + 10 * spent))
      write(few.get(), answer);
  }

  Owned<nondeg_ideal> on_tree(nondeg_tree *tree) {
    const int64_t node = request.word();
    if (name == "basis")
      return noting_proof(make<nondeg_ideal>(nondeg_tree_basis, tree, node, options));
    auto list = make<nondeg_ideal>(nondeg_ideal_new, request.ring());
    if (auto syzygy = make<nondeg_polynomial>(nondeg_tree_syzygy, tree, node, options))
      check(nondeg_ideal_add(list.get(), syzygy.get()));
    return list;
  }

  Owned<nondeg_ideal> on_ideal() {
    const auto ideal = request.ideal();
    if (name == "basis") return make<nondeg_ideal>(nondeg_groebner_basis, ideal.get(), options);
    if (name == "locus") return make<nondeg_ideal>(nondeg_locus, ideal.get(), options);
    if (name == "part")
      return make<nondeg_ideal>(nondeg_locus_in_codimension, ideal.get(), request.word(), options);
    const auto by = request.polynomials();
    if (name == "quotient")
      return make<nondeg_ideal>(nondeg_quotient, ideal.get(), by.get(), options);
    if (name == "saturate")
      return make<nondeg_ideal>(nondeg_saturate, ideal.get(), by.get(), options);
    nondeg_ideal *result = nullptr;
    check(nondeg_saturate_with_exponent(ideal.get(), by.get(), options, &result, &answer.number));
    return Owned<nondeg_ideal>(result);
  }

  Owned<nondeg_ideal> on_module(size_t rank) {
    const auto module = request.module(rank);
    nondeg_module *result = nullptr;
    if (name == "basis") {
      check(nondeg_module_groebner_basis(module.get(), options, &result));
    } else if (const auto by = request.polynomials(); name == "quotient") {
      check(nondeg_module_quotient(module.get(), by.get(), options, &result));
    } else {
      uint64_t *exponent = name == "saturate" ? nullptr : &answer.number;
      check(nondeg_module_saturate(module.get(), by.get(), options, &result, exponent));
    }
    const Owned<nondeg_module> owned(result);
    answer.proved = get<int>(nondeg_module_is_proved, result);
    return make<nondeg_ideal>(nondeg_module_entries, result);
  }

  struct Parts {
    uint64_t limit;
    std::vector<Owned<nondeg_ideal>> taken;
  };

  std::vector<Owned<nondeg_ideal>> decompose() {
    const auto ideal = request.ideal();
    Parts parts{request.word(), {}};
    // One for each dimension, so that the callback cannot throw.
    parts.taken.reserve(get<size_t>(nondeg_ring_variable_count, request.ring()) + 1);
    const auto take = [](nondeg_ideal *part, size_t, void *data) -> int {
      Parts &parts = *static_cast<Parts *>(data);
      parts.taken.emplace_back(part);
      return parts.taken.size() == parts.limit;
    };
    const nondeg_status status = nondeg_decompose(ideal.get(), options, take, &parts);
    answer.number = status == NONDEG_TIMEOUT;
    if (status != NONDEG_TIMEOUT) check(status);
    return std::move(parts.taken);
  }
};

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
    Job{job, request, options.get(), answer}.run(cell ? *cell : nullptr);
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
        make<nondeg_polynomial>(nondeg_ideal_generator, Request(words).polynomials().get(), 0);
    answer.number = get<int64_t>(nondeg_tree_insert, *cell, given.get(), position, node);
  });
}

// The parent of `node`, or for a negative one the number of nodes.
const Answer *shim_shape(nondeg_tree **cell, int64_t node) {
  return answering([=](Answer &answer) {
    answer.number =
        node < 0 ? guest::node_count(*cell) : get<int64_t>(nondeg_tree_parent, *cell, node);
  });
}

}  // extern "C"
#pragma GCC visibility pop

}  // namespace shim
