#include "applets/sccs/history/sid.h"

#include "applets/sccs/base/faults.h"
#include "applets/sccs/base/lines.h"
#include "core/base/concat.h"

namespace pwb::sccs {

std::optional<Sid> Sid::TryParse(std::string_view text) {
  if (text.ends_with('.')) return std::nullopt;
  Sid sid;
  for (uint32_t* component : {&sid.release, &sid.level, &sid.branch, &sid.sequence}) {
    *component = ParseNumber(TakeThrough(text, '.')).value_or(0);
    if (*component == 0) break;
    if (text.empty()) return sid;
  }
  return std::nullopt;
}

Sid Sid::Parse(std::string_view text) {
  const std::optional<Sid> sid = TryParse(text);
  if (!sid) Fail(Fault::kBadSid, text);
  return *sid;
}

Sid Sid::ParseComplete(std::string_view text) {
  const Sid sid = Parse(text);
  if (!sid.complete()) Fail(Fault::kBadSid, text);
  return sid;
}

std::string Sid::ToString() const {
  std::string text = Concat(release);
  for (const uint32_t component : {level, branch, sequence}) {
    if (component != 0) Append(text, '.', component);
  }
  return text;
}

bool Sid::StartsWith(const Sid& prefix) const {
  const auto agrees = [](uint32_t ours, uint32_t wanted) { return wanted == 0 || ours == wanted; };
  return agrees(release, prefix.release) && agrees(level, prefix.level) &&
         agrees(branch, prefix.branch) && agrees(sequence, prefix.sequence);
}

}  // namespace pwb::sccs
