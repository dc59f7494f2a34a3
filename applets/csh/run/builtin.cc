#include "applets/csh/run/builtin.h"

#include <algorithm>

#include "applets/csh/base/characters.h"
#include "applets/csh/expand/expansion.h"
#include "applets/csh/run/shell.h"
#include "core/base/check.h"
#include "core/base/sort.h"

namespace pwb::csh {
namespace {

constexpr Builtin kLabel{"label", [](const Call&) {}, 0, 0};

// Whether `@name` has `++`, `--`, `=` or the likes of `+=` after it, in its own word or as the
// next.
bool IsJoinedAssignment(std::string_view word, std::string_view next_word) {
  std::string_view rest = word.substr(1 + NameSize(word.substr(1)));
  if (rest.starts_with('[')) return true;
  if (rest.empty()) rest = next_word;
  return IsStepSign(rest) || rest.starts_with('=') || StartsWithCompoundSign(rest);
}

}  // namespace

Fields Call::ExpandedArguments() const { return Expand(shell.expansion, arguments(), name()); }

const Builtin* BuiltinTable::Find(std::string_view name, std::string_view next_word) const {
  if (name.empty()) return nullptr;
  if (name[0] == '%' || (name[0] == '@' && IsJoinedAssignment(name, next_word)))
    name = name.substr(0, 1);
  for (const std::span<const Builtin> subject : subjects) {
    for (const Builtin& builtin : subject) {
      if (builtin.name[0] == name[0] && builtin.name == name) return &builtin;
    }
  }
  return name.ends_with(':') ? &kLabel : nullptr;
}

std::vector<std::string> BuiltinTable::SortedNames() const {
  std::vector<std::string> names;
  for (const std::span<const Builtin> subject : subjects) {
    for (const Builtin& builtin : subject) {
      if (builtin.name != "%" && builtin.name != "default:") names.emplace_back(builtin.name);
    }
  }
  SortCompactly(names);
  return names;
}

void CallBuiltin(const Builtin& builtin, const Call& call) {
  PWB_CHECK(!call.words.empty() && call.shell.frame != nullptr);
  if (call.shell.state.switches.echo.is_set())
    call.shell.io.WriteError(SpellFields(call.words) + '\n');
  const size_t count = call.words.size() - 1;
  if (count < builtin.least) call.Reject("Too few arguments.");
  if (builtin.most != Builtin::kAny && count > builtin.most) call.Reject("Too many arguments.");
  call.shell.state.SetStatus(0);
  builtin.run(call);
}

}  // namespace pwb::csh
