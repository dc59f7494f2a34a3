#include "core/editor/keys.h"

#include <bit>
#include <cstdint>
#include <string_view>

#include "core/base/concat.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::editor {
namespace {

// Ends a binding whose text types its own key.
constexpr int kMostTextsInARow = 100;

// Arrow keys send `O` for `[` in a terminal's application mode.
bool IsControlSequence(std::string_view keys) {
  return keys.starts_with("\033[") || keys.starts_with("\033O");
}

bool IsUnfinishedControlSequence(std::string_view keys) {
  return IsControlSequence(keys) && (keys.size() == 2 || (keys.back() >= ' ' && keys.back() < '@'));
}

Binding BindingOf(const Keymap& keymap, Layer layer, std::string_view keys) {
  const Binding* found = keymap.Find(layer, keys);
  if (found == nullptr && IsControlSequence(keys))
    found = keymap.Find(layer, Concat("\033[", keys.substr(2)));
  if (found != nullptr) return *found;
  const bool is_text = keys.size() == 1 && (IsPrintable(keys[0]) || !IsAscii(keys[0]));
  return {std::string(keys), is_text && layer == Layer::kTyping ? Action::kInsert : Action::kNone};
}

}  // namespace

std::optional<char> KeyReader::Next(Wait wait) {
  if (unread_.empty()) {
    texts_typed_ = 0;
    return source_(wait);
  }
  const char byte = unread_.front();
  unread_.erase(0, 1);
  return byte;
}

// Empty at the end of input.
std::string KeyReader::ReadSequence(const Keymap& keymap, Layer layer) {
  std::string keys;
  size_t bound_size = 0;
  while (const std::optional<char> byte = Next(bound_size > 0 ? Wait::kBriefly : Wait::kForever)) {
    keys += *byte;
    if (BindingOf(keymap, layer, keys).action != Action::kNone) bound_size = keys.size();
    if (!keymap.HasLonger(layer, keys) && !IsUnfinishedControlSequence(keys)) break;
  }
  if (bound_size == 0 || IsControlSequence(keys)) return keys;
  unread_.insert(0, keys, bound_size);
  return keys.substr(0, bound_size);
}

Key KeyReader::ReadCharacter(char lead) {
  Key key{Action::kInsert, {lead}};
  const int size = std::countl_one(static_cast<uint8_t>(lead));
  for (int i = 1; i < size && size <= 4; ++i) {
    const std::optional<char> byte = Next(Wait::kForever);
    if (!byte) break;
    key.text += *byte;
    if (!IsContinuationByte(*byte)) break;
  }
  return key;
}

Key KeyReader::Read(const Keymap& keymap, Layer layer) {
  do {
    const std::string keys = ReadSequence(keymap, layer);
    if (keys.empty()) return {Action::kEndOfInput};
    const Binding binding = BindingOf(keymap, layer, keys);
    switch (binding.action) {
      case Action::kInsert: return ReadCharacter(keys.back());
      case Action::kQuoteNext: {
        const std::optional<char> quoted = Next(Wait::kForever);
        return quoted ? ReadCharacter(*quoted) : Key{Action::kEndOfInput};
      }
      case Action::kRunCommand: return {binding.action, binding.text};
      case Action::kTypeText: unread_.insert(0, binding.text); break;
      default: return {binding.action, {keys.back()}};
    }
  } while (++texts_typed_ <= kMostTextsInARow);
  unread_.clear();
  return {Action::kNone};
}

}  // namespace pwb::editor
