// One long call from an interactive host: its options, its progress and Ctrl-C.
#pragma once

#include <signal.h>

#include <atomic>
#include <mutex>
#include <utility>

#include "library.hpp"

namespace guest {

// Catches a signal for as long as it lives. A host's own handler may jump out of whatever runs,
// which the library's threads would not survive, so it must not run during a call.
template <int Signal>
class Trap {
 public:
  // With `forward`, the host's handler gets the signal once no call is left.
  explicit Trap(bool forward) : forward_(forward) {
    const std::lock_guard<std::mutex> lock(mutex_);
    if (users_++ > 0) return;
    struct sigaction ours = {};
    ours.sa_handler = [](int) { caught_ = true; };
    ours.sa_flags = SA_RESTART;
    sigaction(Signal, nullptr, &hosts_);
    if (hosts_.sa_handler != SIG_IGN) sigaction(Signal, &ours, nullptr);
  }

  ~Trap() {
    std::unique_lock<std::mutex> lock(mutex_);
    if (--users_ > 0) return;
    sigaction(Signal, &hosts_, nullptr);
    const bool pending = caught_.exchange(false);
    lock.unlock();
    if (pending && forward_) raise(Signal);
  }

  Trap(const Trap &) = delete;
  Trap &operator=(const Trap &) = delete;

  static bool caught() { return caught_; }

 private:
  const bool forward_;
  static inline std::mutex mutex_;
  static inline int users_ = 0;
  static inline struct sigaction hosts_;
  static inline std::atomic<bool> caught_{false};
};

inline nondeg_method method_named(const std::string &name) {
  if (name == "auto") return NONDEG_METHOD_AUTO;
  if (name == "tree") return NONDEG_METHOD_TREE;
  if (name == "blackbox") return NONDEG_METHOD_BLACKBOX;
  throw std::runtime_error("unknown method \"" + name +
                           "\": expected \"auto\", \"tree\" or \"blackbox\"");
}

// Options whose computations stop when a `Trap` catches its signal.
class Options {
 public:
  using Printer = void (*)(const char *line);

  // `print` shows the progress; it may be null.
  explicit Options(Printer print) : print_(print) {
    check(nondeg_options_set_progress(get(), on_progress, this));
  }

  Options(const Options &) = delete;
  Options &operator=(const Options &) = delete;

  nondeg_options *get() const { return handle_.get(); }

 private:
  static int on_progress(const nondeg_progress *progress, void *self) noexcept {
    try {
      static_cast<Options *>(self)->show(*progress);
    } catch (const std::bad_alloc &) {
      // A lost line of progress is no reason to stop.
    }
    return Trap<SIGINT>::caught() || Trap<SIGALRM>::caught();
  }

  void show(const nondeg_progress &at) {
    if (!print_) return;
    using std::to_string;
    std::string line;
    if (at.equations)
      line += ", equation " + to_string(at.equation) + "/" + to_string(at.equations);
    if (at.degree) line += ", degree " + to_string(at.degree);
    if (at.rows) line += ", matrix " + to_string(at.rows) + " x " + to_string(at.columns);
    if (at.primes) line += ", primes " + to_string(at.primes);
    line = "nondeg: " + (line.empty() ? "working" : line.substr(2));
    if (line != std::exchange(shown_, line)) print_(line.c_str());
  }

  Owned<nondeg_options> handle_ = make<nondeg_options>(nondeg_options_new);
  Printer print_;
  std::string shown_;
};

}  // namespace guest
