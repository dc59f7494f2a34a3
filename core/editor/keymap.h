// Which keys do what.
#pragma once

#include <array>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/editor/action.h"

namespace pwb::editor {

enum class Style : bool { kEmacs, kVi };
// The second is vi's command mode, which `bindkey -a` calls the alternative map.
enum class Layer : bool { kTyping, kCommand };

struct Binding {
  std::string keys;  // The bytes that the terminal sends. ESC [ also stands for ESC O.
  Action action;
  std::string text{};  // For kTypeText and kRunCommand.
};

// In the typing layer a printable character that has no binding inserts itself.
class Keymap {
 public:
  // With that style's usual bindings.
  explicit Keymap(Style style);

  // Replaces any binding of the same keys, which must not be empty.
  void Bind(Layer layer, Binding binding);
  void Unbind(Layer layer, std::string_view keys);

  const Binding* Find(Layer layer, std::string_view keys) const;
  // Whether `keys` are the start of a longer binding.
  bool HasLonger(Layer layer, std::string_view keys) const;

  Style style() const { return style_; }
  // Sorted by their keys.
  std::span<const Binding> bindings(Layer layer) const {
    return layers_[static_cast<size_t>(layer)];
  }

 private:
  size_t PlaceOf(Layer layer, std::string_view keys) const;

  Style style_;
  std::array<std::vector<Binding>, 2> layers_;
};

}  // namespace pwb::editor
