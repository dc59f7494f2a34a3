// Words on their way to a command. Variables have been substituted in a Field, but backquotes and
// file name patterns wait, since a builtin decides which of its words undergo them.
#pragma once

#include <cstdint>
#include <cstring>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "applets/csh/syntax/operators.h"

namespace pwb::csh {

// What one byte of a field is.
enum class Mark : char {
  kLiteral,
  kPattern,  // An unquoted character of a file name pattern.
  kCommandStart,
  kQuotedCommandStart,
  kCommandText,
};

// A view of memory that a parsed line or the Workspace owns. A NUL follows the text.
struct Field {
  bool Is(std::string_view spelling) const { return !quoted && text == spelling; }
  Field From(size_t offset) const {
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

std::vector<std::string> TextsOf(Fields fields);
std::string JoinFields(Fields fields);
// Likewise, but to be shown: backquotes are closed, and failed fields are left empty.
std::string SpellFields(Fields fields);

// Memory for the fields of running commands. It is taken like a stack and reused, so that running
// a command seldom allocates.
class Workspace {
 public:
  class Scope;

  // Both last until the innermost Scope ends.
  FieldList& NewList() {
    if (top_.lists == lists_.size()) lists_.push_back(std::make_unique<FieldList>());
    FieldList& list = *lists_[top_.lists++];
    list.clear();
    return list;
  }
  std::string_view Keep(std::string_view text) {
    if (text.size() >= static_cast<size_t>(top_.limit - top_.next)) OpenBlock(text.size() + 1);
    char* const copy = top_.next;
    top_.next[text.copy(copy, text.size())] = '\0';
    top_.next += text.size() + 1;
    return {copy, text.size()};
  }

 private:
  struct Block {
    std::unique_ptr<char[]> bytes;
    size_t size = 0;
  };
  struct Top {
    size_t lists = 0;
    size_t blocks = 0;
    char* next = nullptr;
    char* limit = nullptr;
  };

  void OpenBlock(size_t size);

  std::vector<std::unique_ptr<FieldList>> lists_;
  std::vector<Block> blocks_;
  Top top_;
};

class Workspace::Scope {
 public:
  explicit Scope(Workspace& workspace) : workspace_(workspace), top_(workspace.top_) {}
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;
  ~Scope() { workspace_.top_ = top_; }

 private:
  Workspace& workspace_;
  Top top_;
};

// Puts pieces of text together into fields.
class FieldBuilder {
 public:
  FieldBuilder(Workspace& workspace, FieldList& out) : workspace_(workspace), out_(out) {}

  // Even an empty piece makes a field.
  void AddQuoted(std::string_view text) {
    text_ += text;
    quoted_ = true;
  }
  // Its pattern characters are live.
  void AddBare(std::string_view text);
  void AddMarked(std::string_view text, Mark mark);
  // Ends a field at each blank or newline.
  void AddSplit(std::string_view text, Mark patterns);
  // Ends the field, if one has begun.
  void Break();
  // Gives up the field for one that holds a message.
  void BreakWithFailure(std::string_view message);

 private:
  Workspace& workspace_;
  FieldList& out_;
  std::string text_;
  std::string marks_;  // The bytes of text_ past its end are literal.
  bool quoted_ = false;
};

}  // namespace pwb::csh
