#include "applets/make/lang/exports.h"

#include <algorithm>
#include <cstdlib>

#include "applets/make/base/words.h"
#include "core/base/concat.h"
#include "core/os/environment.h"

namespace pwb::make {
namespace {

bool IsShellName(std::string_view name) {
  return !name.empty() && !IsDigit(name[0]) && std::ranges::all_of(name, IsWordChar);
}

}  // namespace

size_t Environment::IndexOf(std::string_view name) const {
  const auto found = std::ranges::find_if(entries_, [name](const std::string& entry) {
    return entry.starts_with(name) && entry[name.size()] == '=';
  });
  return found - entries_.begin();
}

void Environment::Set(std::string_view name, std::string_view value) {
  std::string entry = Concat(name, '=', value);
  const size_t index = IndexOf(name);
  if (index == entries_.size()) entries_.emplace_back();
  entries_[index] = std::move(entry);
}

std::optional<std::string_view> Environment::Get(std::string_view name) const {
  const size_t index = IndexOf(name);
  if (index == entries_.size()) return std::nullopt;
  return std::string_view(entries_[index]).substr(name.size() + 1);
}

std::vector<char*> Environment::Pointers() {
  std::vector<char*> pointers(entries_.size() + 1);
  std::ranges::transform(entries_, pointers.begin(),
                         [](std::string& entry) { return entry.data(); });
  return pointers;
}

void ImportEnvironment(Variables& variables) {
  for (const std::string_view entry : OwnEnvironment()) {
    const size_t equals = entry.find('=');
    const std::string_view name = entry.substr(0, equals);
    // The user's interactive shell is no concern of a makefile's.
    if (equals == kNowhere || name.empty() || name == "SHELL" || name == "MAKE_RESTARTS") continue;
    Symbol& symbol = variables.Define(name, std::string(entry.substr(equals + 1)),
                                      Origin::kEnvironment, Flavor::kRecursive);
    variables.SetExport(symbol, Export::kYes);
  }
}

Environment Exporter::Build() {
  if (depth_ == 0) expanded_.clear();
  const ScopedValue deeper(depth_, depth_ + 1);
  Variables& variables = expander_.variables();
  Environment environment;
  // Expansion may add variables, so no iterator is held across it.
  const bool all = variables.export_all;
  const size_t count = all ? variables.all().size() : variables.exportable().size();
  for (size_t i = 0; i < count; ++i)
    AddIfExported(all ? variables.all()[i] : *variables.exportable()[i], environment);
  const char* const shell = std::getenv("SHELL");
  if (shell != nullptr && !environment.Get("SHELL")) environment.Set("SHELL", shell);
  environment.Set("MAKELEVEL", Concat(level_ + 1));
  return environment;
}

bool Exporter::IsExported(Symbol& symbol, const Variable& variable) const {
  Definitions definitions(symbol, expander_.target());
  while (const Variable* const definition = definitions.Next()) {
    if (definition->exported != Export::kUnspecified) return definition->exported == Export::kYes;
  }
  if (variable.origin == Origin::kDefault || variable.origin == Origin::kAutomatic) return false;
  const bool wanted = variable.origin == Origin::kCommandLine || expander_.variables().export_all;
  return wanted && IsShellName(symbol.name);
}

void Exporter::AddIfExported(Symbol& symbol, Environment& environment) {
  Definitions definitions(symbol, expander_.target());
  Variable* const variable = definitions.Next();
  if (variable == nullptr || !IsExported(symbol, *variable)) return;
  const bool passes_through =
      symbol.kind != Symbol::Kind::kMakeflags && (variable->origin == Origin::kEnvironment ||
                                                  variable->origin == Origin::kEnvironmentOverride);
  const bool is_text = variable->flavor == Flavor::kSimple || !Contains(variable->value, '$');
  std::string entry = Concat(symbol.name, '=');
  if (passes_through || (is_text && !variable->appends)) {
    entry += variable->value;
  } else if (variable->expanding) {
    const char* const given = std::getenv(std::string(symbol.name).c_str());
    entry += given != nullptr ? given : "";
  } else if (const auto known = expanded_.find(variable); depth_ > 1 && known != expanded_.end()) {
    entry = known->second;
  } else {
    expander_.AppendValue(symbol, *variable, definitions, entry);
    expanded_[variable] = entry;
  }
  environment.Add(std::move(entry));
}

}  // namespace pwb::make
