// The `:h`, `:t`, `:s/old/new/` and so on that follow a variable or a history reference.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/lang/cursor.h"

namespace pwb::csh {

struct Modifier {
  bool only_quotes() const { return letter == 'q' || letter == 'Q' || letter == 'x'; }

  char letter = '\0';
  bool every_word = false;  // g
  bool repeatedly = false;  // a
  std::string old_text{};
  std::string new_text{};
};

// History also knows `:p` and `:&`, and lets the line's end close `:s`.
enum class ModifierOwner { kVariable, kHistory };

// Takes a colon and its modifier. None, with the cursor unmoved, if there is none there.
std::optional<Modifier> TakeModifier(Cursor& cursor, ModifierOwner owner);

// Takes `/old/new/`, with any delimiter. False if it is not closed.
bool TakeReplacement(Cursor& cursor, ModifierOwner owner, Modifier& modifier);

enum class Quoting {
  kNone,
  kWholeWords,      // `:q`
  kEvenEmptyWords,  // `:Q`
  kSplitAtBlanks,   // `:x`
};

// What `:h`, `:t`, `:r` or `:e` leaves of a path.
std::string_view PathPart(char letter, std::string_view path);

// Returns whether a word changed.
bool ApplyModifier(const Modifier& modifier, std::span<std::string> words, Quoting& quoting);

}  // namespace pwb::csh
