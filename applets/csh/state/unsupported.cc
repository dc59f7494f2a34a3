#include "applets/csh/state/unsupported.h"

namespace pwb::csh {
namespace {

struct Lack {
  const char* variable;
  const char* feature;
  size_t least_words = 0;  // With fewer, it asks for nothing that is lacking.
  bool matters_in_scripts = false;
};

constexpr Lack kLacks[] = {
    {"autologout", "Locking the terminal", 2},
    {"catalog", "Translating messages"},
    {"continue", "Resuming a job by its command"},
    {"continue_args", "Resuming a job by its command"},
    {"highlight", "Highlighting in the editor"},
    {"killdup", "A ring of killed text"},
    {"killring", "A ring of killed text"},
    {"listlinks", "Marking links by their targets", 0, true},
    {"watch", "Watching for logins", 1},
};

}  // namespace

void WatchUnsupported(const Settings& settings, Variables& variables) {
  for (const Lack& lack : kLacks) {
    if (settings.interactive || lack.matters_in_scripts) variables[lack.variable].watched = true;
  }
}

std::string_view UnsupportedPartOf(const Variable& variable) {
  for (const Lack& lack : kLacks) {
    if (variable.name() == lack.variable && variable.size() >= lack.least_words)
      return lack.feature;
  }
  return "";
}

}  // namespace pwb::csh
