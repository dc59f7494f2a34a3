#include "core/editor/keys.h"

#include <bit>
#include <cstdint>
#include <string_view>

#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::editor {
namespace {

constexpr char kEscape = '\033';
constexpr char kQuoteNext = '\026';  // ^V

struct Binding {
  std::string_view sequence;
  Action action;
};

constexpr Binding kBindings[] = {
    {"\001", Action::kHome},
    {"\002", Action::kLeft},
    {"\003", Action::kInterrupt},
    {"\004", Action::kDeleteOrEnd},
    {"\005", Action::kEnd},
    {"\006", Action::kRight},
    {"\007", Action::kAbort},
    {"\b", Action::kBackspace},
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
    {"\177", Action::kBackspace},
    {"\033\b", Action::kKillWordLeft},
    {"\033\177", Action::kKillWordLeft},
    {"\033\033", Action::kComplete},
    {"\033.", Action::kLastArgument},
    {"\033_", Action::kLastArgument},
    {"\033b", Action::kWordLeft},
    {"\033d", Action::kKillWordRight},
    {"\033f", Action::kWordRight},
    {"\033n", Action::kNewerWithPrefix},
    {"\033p", Action::kOlderWithPrefix},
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

Action BoundAction(std::string_view sequence) {
  for (const Binding& binding : kBindings) {
    if (binding.sequence == sequence) return binding.action;
  }
  return Action::kNone;
}

// What follows an escape. Arrow keys send `O` for `[` in a terminal's application mode.
std::string ReadEscapeSequence(const ByteSource& next) {
  const char first = next().value_or('\0');
  if (first != '[' && first != 'O') return {kEscape, first};
  std::string sequence = "\033[";
  do {
    sequence += next().value_or('\0');
  } while (sequence.back() >= ' ' && sequence.back() < '@');
  return sequence;
}

Key ReadCharacter(char lead, const ByteSource& next) {
  Key key{Action::kInsert, {lead}};
  const int size = std::countl_one(static_cast<uint8_t>(lead));
  for (int i = 1; i < size && size <= 4; ++i) {
    const std::optional<char> byte = next();
    if (!byte) break;
    key.text += *byte;
    if (!IsContinuationByte(*byte)) break;
  }
  return key;
}

}  // namespace

Key ReadKey(const ByteSource& next) {
  const std::optional<char> first = next();
  if (!first) return {Action::kEndOfInput};
  if (*first == kEscape) return {BoundAction(ReadEscapeSequence(next))};
  if (*first == kQuoteNext) {
    const std::optional<char> quoted = next();
    return quoted ? ReadCharacter(*quoted, next) : Key{Action::kEndOfInput};
  }
  if (IsPrintable(*first) || !IsAscii(*first)) return ReadCharacter(*first, next);
  return {BoundAction({&*first, 1})};
}

}  // namespace pwb::editor
