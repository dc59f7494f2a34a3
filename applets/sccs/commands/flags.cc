#include "applets/sccs/commands/flags.h"

#include "applets/sccs/base/faults.h"
#include "applets/sccs/commands/keywords.h"
#include "core/text/strings.h"

namespace pwb::sccs {
namespace {

enum class FlagValue { kNone, kOptionalText, kText, kRelease, kCount, kSid, kReleases, kKeywords };

struct FlagRule {
  Flag flag;
  FlagValue value;
  const char* title;
};

// Flag e is absent: it says how the body is stored, and cannot be changed.
constexpr FlagRule kFlagRules[] = {
    {Flag::kBranches, FlagValue::kNone, "branch"},
    {Flag::kCeiling, FlagValue::kRelease, "ceiling"},
    {Flag::kDefaultSid, FlagValue::kSid, "default SID"},
    {Flag::kFloor, FlagValue::kRelease, "floor"},
    {Flag::kKeywordsRequired, FlagValue::kOptionalText, "id keywd err/warn"},
    {Flag::kJointEdits, FlagValue::kNone, "joint edit"},
    {Flag::kLockedReleases, FlagValue::kReleases, "locked releases"},
    {Flag::kModule, FlagValue::kText, "module"},
    {Flag::kNullDeltas, FlagValue::kNone, "null delta"},
    {Flag::kUserText, FlagValue::kOptionalText, "csect name"},
    {Flag::kScannedLines, FlagValue::kCount, "keywd scan lines"},
    {Flag::kType, FlagValue::kOptionalText, "type"},
    {Flag::kValidateMrs, FlagValue::kOptionalText, "validate MRs"},
    {Flag::kExecutable, FlagValue::kNone, ""},
    {Flag::kExpandOnly, FlagValue::kKeywords, ""},
};

const FlagRule* FindRule(Flag flag) {
  const auto* const rule = std::ranges::find(kFlagRules, flag, &FlagRule::flag);
  return rule == std::end(kFlagRules) ? nullptr : rule;
}

const FlagRule& RuleOf(std::string_view argument) {
  const FlagRule* const rule =
      argument.empty() ? nullptr : FindRule(static_cast<Flag>(argument[0]));
  if (rule == nullptr) Fail(Fault::kBadFlag, argument.substr(0, 1));
  return *rule;
}

bool IsRelease(std::string_view text) {
  const uint32_t release = ParseNumber(text).value_or(0);
  constexpr uint32_t kHighestRelease = 9999;
  return release >= 1 && release <= kHighestRelease;
}

bool IsSid(std::string_view text) {
  const std::optional<Sid> sid = Sid::TryParse(text);
  return sid && !sid->has_zero();
}

bool IsLockable(std::string_view text) { return text == "a" || IsRelease(text); }
bool IsKeyword(std::string_view text) {
  return text.size() == 1 && Contains(kKeywordLetters, text);
}

bool Fits(FlagValue kind, std::string_view value) {
  switch (kind) {
    case FlagValue::kNone: return value.empty();
    case FlagValue::kText: return !value.empty();
    case FlagValue::kRelease: return IsRelease(value);
    case FlagValue::kCount: return ParseNumber(value).value_or(0) > 0;
    case FlagValue::kSid: return IsSid(value);
    case FlagValue::kReleases:
      return !SplitList(value).empty() && std::ranges::all_of(SplitList(value), IsLockable);
    case FlagValue::kKeywords: return std::ranges::all_of(SplitList(value), IsKeyword);
    case FlagValue::kOptionalText: break;
  }
  return true;
}

// What follows the letter, and the blank that may set it off.
std::string_view CheckedValue(const FlagRule& rule, std::string_view argument) {
  std::string_view value = argument.substr(1);
  ConsumePrefix(value, " ");
  if (Contains(value, '\n') || !Fits(rule.value, value))
    Fail(Fault::kBadFlagValue, argument.substr(0, 1));
  return value;
}

// The releases that stay locked.
std::string Unlock(std::string_view locked, const std::vector<std::string>& freed) {
  if (std::ranges::count(freed, "a") > 0) return "";
  std::vector<std::string> kept = SplitList(locked);
  if (std::ranges::count(kept, "a") > 0)
    Fail(Fault::kUsage, "all releases are locked, which only -dla undoes");
  for (const std::string& release : freed) std::erase(kept, release);
  return Join(kept, " ");
}

}  // namespace

void SetFlag(History& history, std::string_view argument) {
  const FlagRule& rule = RuleOf(argument);
  const bool is_list = rule.value == FlagValue::kReleases || rule.value == FlagValue::kKeywords;
  const std::string_view value = CheckedValue(rule, argument);
  history.flags[rule.flag] = is_list ? Join(SplitList(value), " ") : std::string(value);
}

void DeleteFlag(History& history, std::string_view argument) {
  const FlagRule& rule = RuleOf(argument);
  std::string remainder;
  if (rule.flag == Flag::kLockedReleases && argument.size() > 1)
    remainder = Unlock(history.Value(rule.flag), SplitList(CheckedValue(rule, argument)));
  history.flags.erase(rule.flag);
  if (!remainder.empty()) history.flags[rule.flag] = remainder;
}

std::string_view FlagTitle(Flag flag) {
  const FlagRule* const rule = FindRule(flag);
  return rule == nullptr ? "" : rule->title;
}

}  // namespace pwb::sccs
