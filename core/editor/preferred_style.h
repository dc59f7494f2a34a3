// Emacs or vi keys, for an applet that has no command of its own to choose them.
#pragma once

#include <optional>
#include <string_view>

#include "core/editor/keymap.h"

namespace pwb::editor {

// It holds "vi" or "emacs". csh's bindkey sets it.
inline constexpr const char* kStyleVariable = "PWB_EDITING_MODE";

// The first choice found in that variable, in libedit's settings ($EDITRC or ~/.editrc), and in
// readline's ($INPUTRC or ~/.inputrc); otherwise Emacs.
Style PreferredStyle(std::string_view program);

// The last `bind -v` or `bind -e` that applies to the program.
std::optional<Style> StyleInEditrc(std::string_view text, std::string_view program);
// The last `set editing-mode` that is under no `$if` but the program's.
std::optional<Style> StyleInInputrc(std::string_view text, std::string_view program);

}  // namespace pwb::editor
