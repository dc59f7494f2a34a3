#include "applets/sccs/history/sid.h"

#include <span>

#include "applets/sccs/base/faults.h"
#include "applets/sccs/base/lines.h"
#include "core/base/concat.h"

namespace pwb::sccs {
namespace {

constexpr uint32_t Sid::*kComponents[] = {&Sid::release, &Sid::level, &Sid::branch, &Sid::sequence};

auto ComponentsOf(const Sid& sid) { return std::span(kComponents, sid.size); }

}  // namespace

std::optional<Sid> Sid::TryParse(std::string_view text) {
  if (text.ends_with('.')) return std::nullopt;
  Sid sid;
  for (const auto component : kComponents) {
    const std::optional<uint32_t> number = ParseNumber(TakeThrough(text, '.'));
    if (!number) break;
    sid.*component = *number;
    ++sid.size;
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
  std::string text;
  for (const auto component : ComponentsOf(*this))
    Append(text, text.empty() ? "" : ".", this->*component);
  return text;
}

bool Sid::has_zero() const {
  return std::ranges::any_of(ComponentsOf(*this),
                             [&](auto component) { return this->*component == 0; });
}

bool Sid::StartsWith(const Sid& prefix) const {
  const auto agrees = [&](auto component) { return this->*component == prefix.*component; };
  return size >= prefix.size && std::ranges::all_of(ComponentsOf(prefix), agrees);
}

void FailAsAbsent(const Sid& request) {
  Fail(request.has_zero() ? Fault::kBadSid : Fault::kNoSuchSid, request.ToString());
}

}  // namespace pwb::sccs
