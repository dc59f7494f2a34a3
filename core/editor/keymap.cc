#include "core/editor/keymap.h"

#include <algorithm>

namespace pwb::editor {
namespace {

struct DefaultBinding {
  const char* keys;
  Action action;
};

// The sequences are those of ECMA-48 and xterm, which every terminal in use speaks, so no terminfo
// is needed.
constexpr DefaultBinding kEverywhere[] = {
    {"\001", Action::kHome},
    {"\002", Action::kLeft},
    {"\003", Action::kInterrupt},
    {"\005", Action::kEnd},
    {"\006", Action::kRight},
    {"\007", Action::kAbort},
    {"\t", Action::kComplete},
    {"\n", Action::kAccept},
    {"\013", Action::kKillToEnd},
    {"\014", Action::kClearScreen},
    {"\r", Action::kAccept},
    {"\016", Action::kNewer},
    {"\020", Action::kOlder},
    {"\022", Action::kSearchOlder},
    {"\023", Action::kSearchNewer},
    {"\024", Action::kTranspose},
    {"\025", Action::kKillToHome},
    {"\027", Action::kKillArgumentLeft},
    {"\031", Action::kYank},
    {"\032", Action::kSuspend},
    {"\037", Action::kUndo},
    {"\033[A", Action::kOlder},
    {"\033[B", Action::kNewer},
    {"\033[C", Action::kRight},
    {"\033[D", Action::kLeft},
    {"\033[F", Action::kEnd},
    {"\033[H", Action::kHome},
    {"\033[1~", Action::kHome},
    {"\033[3~", Action::kDelete},
    {"\033[4~", Action::kEnd},
    {"\033[5~", Action::kOlderWithPrefix},
    {"\033[6~", Action::kNewerWithPrefix},
    {"\033[7~", Action::kHome},
    {"\033[8~", Action::kEnd},
    {"\033[1;3C", Action::kWordRight},
    {"\033[1;3D", Action::kWordLeft},
    {"\033[1;5C", Action::kWordRight},
    {"\033[1;5D", Action::kWordLeft},
};

constexpr DefaultBinding kWhileTyping[] = {
    {"\004", Action::kDeleteListOrEnd},    {"\b", Action::kBackspace},
    {"\026", Action::kQuoteNext},          {"\177", Action::kBackspace},
    {"\033[2~", Action::kToggleOverwrite},
};

constexpr DefaultBinding kEmacsOnly[] = {
    {"\030\030", Action::kSwapWithMark},     {"\030*", Action::kExpandGlob},
    {"\030$", Action::kExpandVariables},     {"\033\004", Action::kList},
    {"\033\b", Action::kKillWordLeft},       {"\033\t", Action::kComplete},
    {"\033\032", Action::kResumeEditor},     {"\033\033", Action::kComplete},
    {"\033\037", Action::kCopyArgument},     {"\033\177", Action::kKillWordLeft},
    {"\033 ", Action::kExpandHistory},       {"\033!", Action::kExpandHistory},
    {"\033$", Action::kSpellLine},           {"\033.", Action::kLastArgument},
    {"\033/", Action::kCompleteFromHistory}, {"\033?", Action::kDescribeCommand},
    {"\033_", Action::kLastArgument},        {"\033b", Action::kWordLeft},
    {"\033c", Action::kCapitalizeWord},      {"\033d", Action::kKillWordRight},
    {"\033f", Action::kWordRight},           {"\033h", Action::kHelpForCommand},
    {"\033l", Action::kDowncaseWord},        {"\033n", Action::kNewerWithPrefix},
    {"\033p", Action::kOlderWithPrefix},     {"\033s", Action::kSpellWord},
    {"\033u", Action::kUpcaseWord},          {"\033w", Action::kCopyToMark},
};

constexpr DefaultBinding kViCommands[] = {
    {"\004", Action::kListOrEnd},
    {"\b", Action::kLeft},
    {"\033", Action::kAbort},
    {"\177", Action::kLeft},
    {" ", Action::kRight},
    {"!", Action::kExpandHistory},
    {"$", Action::kEnd},
    {"*", Action::kExpandGlob},
    {"+", Action::kNewer},
    {",", Action::kViFindAgainReversed},
    {"-", Action::kOlder},
    {"/", Action::kViSearchNewer},
    {"0", Action::kViZero},
    {";", Action::kViFindAgain},
    {"?", Action::kViSearchOlder},
    {"A", Action::kViAddAtEnd},
    {"B", Action::kViArgumentLeft},
    {"C", Action::kViChangeToEnd},
    {"D", Action::kKillToEnd},
    {"E", Action::kViArgumentEnd},
    {"F", Action::kViFindLeft},
    {"I", Action::kViInsertAtHome},
    {"J", Action::kNewerWithPrefix},
    {"K", Action::kOlderWithPrefix},
    {"N", Action::kViSearchAgainReversed},
    {"P", Action::kYank},
    {"R", Action::kViReplaceMode},
    {"S", Action::kViChangeLine},
    {"T", Action::kViTillLeft},
    {"W", Action::kViNextArgument},
    {"X", Action::kBackspace},
    {"^", Action::kHome},
    {"a", Action::kViAdd},
    {"b", Action::kViWordLeft},
    {"c", Action::kViChange},
    {"d", Action::kViDelete},
    {"e", Action::kViWordEnd},
    {"f", Action::kViFindRight},
    {"h", Action::kLeft},
    {"i", Action::kViInsert},
    {"j", Action::kNewer},
    {"k", Action::kOlder},
    {"l", Action::kRight},
    {"n", Action::kViSearchAgain},
    {"p", Action::kViPut},
    {"r", Action::kViReplaceChar},
    {"s", Action::kViChangeChar},
    {"t", Action::kViTillRight},
    {"u", Action::kUndo},
    {"v", Action::kExpandVariables},
    {"w", Action::kViNextWord},
    {"x", Action::kDelete},
    {"~", Action::kToggleCase},
};

void BindAll(Keymap& keymap, Layer layer, std::span<const DefaultBinding> defaults) {
  for (const auto& [keys, action] : defaults) keymap.Bind(layer, {keys, action});
}

}  // namespace

Keymap::Keymap(Style style) : style_(style) {
  BindAll(*this, Layer::kTyping, kEverywhere);
  BindAll(*this, Layer::kTyping, kWhileTyping);
  BindAll(*this, Layer::kCommand, kEverywhere);
  BindAll(*this, Layer::kCommand, kViCommands);
  for (char digit = '1'; digit <= '9'; ++digit)
    Bind(Layer::kCommand, {{digit}, Action::kCountDigit});
  if (style == Style::kVi) {
    Bind(Layer::kTyping, {"\033", Action::kViCommandMode});
    return;
  }
  BindAll(*this, Layer::kTyping, kEmacsOnly);
  Bind(Layer::kTyping, {{'\0'}, Action::kSetMark});
  for (char digit = '0'; digit <= '9'; ++digit)
    Bind(Layer::kTyping, {{'\033', digit}, Action::kCountDigit});
}

size_t Keymap::PlaceOf(Layer layer, std::string_view keys) const {
  const std::span<const Binding> all = bindings(layer);
  return std::ranges::lower_bound(all, keys, std::less<>(), &Binding::keys) - all.begin();
}

void Keymap::Bind(Layer layer, Binding binding) {
  Unbind(layer, binding.keys);
  std::vector<Binding>& all = layers_[static_cast<size_t>(layer)];
  const auto place = static_cast<ptrdiff_t>(PlaceOf(layer, binding.keys));
  all.insert(all.begin() + place, std::move(binding));
}

void Keymap::Unbind(Layer layer, std::string_view keys) {
  std::vector<Binding>& all = layers_[static_cast<size_t>(layer)];
  if (const Binding* const found = Find(layer, keys)) all.erase(all.begin() + (found - all.data()));
}

const Binding* Keymap::Find(Layer layer, std::string_view keys) const {
  const std::span<const Binding> rest = bindings(layer).subspan(PlaceOf(layer, keys));
  return !rest.empty() && rest.front().keys == keys ? &rest.front() : nullptr;
}

bool Keymap::HasLonger(Layer layer, std::string_view keys) const {
  const size_t next = PlaceOf(layer, keys) + (Find(layer, keys) != nullptr ? 1 : 0);
  return next < bindings(layer).size() && bindings(layer)[next].keys.starts_with(keys);
}

}  // namespace pwb::editor
