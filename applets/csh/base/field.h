// Words on their way to a command. Variables have been substituted in a Field, but backquotes and
// file name patterns wait, since a builtin decides which of its words undergo them.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "applets/csh/base/operators.h"
#include "core/base/check.h"

namespace pwb::csh {

// What one byte of a field is.
enum class Mark : char {
  kLiteral,
  kPattern,  // An unquoted character of a file name pattern.
  kCommandStart,
  kQuotedCommandStart,
  kCommandText,
};

// Whether the byte belongs to a command in backquotes, whose opening one is kept as its first byte.
constexpr bool IsInCommand(Mark mark) { return mark >= Mark::kCommandStart; }

// A view of memory that a parsed line or the Workspace owns. A NUL follows the text.
struct Field {
  bool Is(std::string_view spelling) const { return !quoted && text == spelling; }
  Field From(size_t offset) const {
    PWB_CHECK(offset <= text.size());
    return {text.substr(offset), marks != nullptr ? marks + offset : nullptr, Op::kNone, quoted};
  }

  std::string_view text;
  const Mark* marks = nullptr;  // One for each byte; null if all would be kLiteral.
  Op op = Op::kNone;
  bool quoted = false;  // Any part of it.
  bool failed = false;  // Its substitution failed, and the text is the message for when it is used.
};

using Fields = std::span<const Field>;
using FieldList = std::vector<Field>;

bool HasBackquotes(const Field& field);
std::vector<std::string> TextsOf(Fields fields);
std::string JoinFields(Fields fields);
// Likewise, but to be shown: backquotes are closed, and failed fields are left empty.
std::string SpellFields(Fields fields);

}  // namespace pwb::csh
