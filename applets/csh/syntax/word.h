// A word with its quotes resolved and its `$` references parsed, ready to be substituted often.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/csh/base/operators.h"
#include "applets/csh/state/variables.h"
#include "applets/csh/syntax/lexer.h"
#include "applets/csh/syntax/modifiers.h"
#include "core/lang/cursor.h"

namespace pwb::csh {

struct Reference;

struct WordPart {
  enum class Kind : uint8_t {
    kBare,
    kQuoted,
    kCommandStart,        // An opening backquote. The command is the kCommandText that follows.
    kQuotedCommandStart,  // Likewise, within double quotes.
    kCommandText,
  };

  Kind kind;
  std::string text{};
  std::unique_ptr<Reference> reference{};  // Stands in place of the text.
};

struct Word {
  bool is_constant() const { return parts.empty(); }
  // Whether it is `spelling`, without quotes.
  bool Is(std::string_view spelling) const { return is_constant() && !quoted && text == spelling; }
  // The reference that is all of an unquoted word, or null.
  const Reference* LoneReference() const {
    return parts.size() == 1 && parts[0].kind == WordPart::Kind::kBare ? parts[0].reference.get()
                                                                       : nullptr;
  }

  // A word that no substitution can change has no parts, only these three.
  std::string text;
  bool quoted = false;
  Op op = Op::kNone;

  std::vector<WordPart> parts;
};

struct Reference {
  enum class Query : uint8_t { kValue, kCount, kIsSet, kLength };  // $v $#v $?v $%v
  enum class Source : uint8_t {
    kVariable,
    kArgument,  // $1
    kScriptName,
    kShellPid,
    kLastJobPid,
    kInputLine,
  };

  // `$name`, with nothing before or after the name.
  bool IsBareVariable() const { return IsValue() && !subscript && modifiers.empty(); }
  bool IsValue() const { return query == Query::kValue && source == Source::kVariable; }
  bool IsValueOf(std::string_view wanted) const { return IsValue() && name == wanted; }

  Query query = Query::kValue;
  Source source = Source::kVariable;
  std::string name;
  size_t argument = 0;
  std::unique_ptr<Word> subscript;
  std::vector<Modifier> modifiers;
  mutable Variables::Pin variable;  // What `name` stands for, once it has been looked up.
};

Word ParseWord(const Token& token, const Dialect& dialect);

// The body of a here-document whose terminator is not quoted.
Word ParseDocument(std::string_view text);

// Takes the escape that follows a backslash in `$'..'` or for `echo`, and appends what it stands
// for. False if there is no such escape.
bool TakeEscape(Cursor& cursor, std::string& out);
// Takes one character of a key or a prompt, which may be written as `^X` or with a backslash.
void TakeNotatedChar(Cursor& cursor, std::string& out);
// The number of an argument, an event or a word. It takes nine digits at most, so that it fits.
std::optional<uint32_t> TakeOrdinal(Cursor& cursor);

}  // namespace pwb::csh
