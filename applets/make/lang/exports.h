// The environment that recipes and $(shell) get.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/lang/expander.h"
#include "core/base/hash_map.h"

namespace pwb::make {

class Environment {
 public:
  // `entry` is NAME=VALUE, for a name that is not there yet.
  void Add(std::string entry) { entries_.push_back(std::move(entry)); }
  void Set(std::string_view name, std::string_view value);
  std::optional<std::string_view> Get(std::string_view name) const;
  // For exec: valid until the next change.
  std::vector<char*> Pointers();

 private:
  size_t IndexOf(std::string_view name) const;

  std::vector<std::string> entries_;
};

// Gives a recipe's environment. That costs expansions, so it is asked for only when needed.
using EnvironmentSource = std::function<Environment&()>;

// Makes a variable of each entry of our own environment.
void ImportEnvironment(Variables& variables);

// Finding the value of an exported variable may run $(shell), whose environment needs the values
// of the others. So that n such variables run 2n commands and not n!, those inner environments
// share their values. In them, a variable that is being expanded has the value that we were given.
class Exporter {
 public:
  Exporter(Expander& expander, int level) : expander_(expander), level_(level) {}

  // For the expander's current target.
  Environment Build();
  Environment BuildForShell() {
    const auto exporting = expander_.ExportingToShell();
    return Build();
  }

 private:
  void AddIfExported(Symbol& symbol, Environment& environment);
  bool IsExported(Symbol& symbol, const Variable& variable) const;

  Expander& expander_;
  int level_;
  int depth_ = 0;  // Of environments being built.
  absl::flat_hash_map<const Variable*, std::string> expanded_;
};

}  // namespace pwb::make
