#include "applets/make/syntax/conditionals.h"

#include <optional>

#include "applets/make/base/words.h"
#include "core/base/concat.h"
#include "core/lang/cursor.h"

namespace pwb::make {
namespace {

constexpr const char* kInvalidConditional = "invalid syntax in conditional";

bool IsTest(std::string_view word) {
  return word == "ifeq" || word == "ifneq" || word == "ifdef" || word == "ifndef";
}

// Takes the text up to the first `stop` outside parentheses, and moves over that too.
std::optional<std::string_view> TakeBalanced(Cursor& cursor, char stop) {
  const size_t start = cursor.offset();
  for (int depth = 0; !cursor.AtEnd(); cursor.Skip()) {
    if (cursor.At(stop) && depth <= 0) {
      const std::string_view taken = cursor.Since(start);
      cursor.Skip();
      return taken;
    }
    if (cursor.At('(')) ++depth;
    if (cursor.At(')')) --depth;
  }
  return std::nullopt;
}

std::optional<std::string_view> TakeQuoted(Cursor& cursor) {
  if (!cursor.At('"') && !cursor.At('\'')) return std::nullopt;
  const char quote = cursor.TakeByte();
  const std::string_view inside = cursor.TakeUntil(quote);
  if (!cursor.Accept(quote)) return std::nullopt;
  return inside;
}

}  // namespace

bool Conditionals::Handle(std::string_view word, std::string_view rest) {
  if (IsTest(word)) {
    Branch branch = Branch::kPast;
    if (!skipping()) branch = Holds(word, rest) ? Branch::kTaken : Branch::kNotYet;
    open_.push_back({branch});
    return true;
  }
  if (word != "else" && word != "endif") return false;
  if (open_.empty()) throw lines_.SyntaxError(Concat("extraneous '", word, '\''));
  if (word == "else") {
    Else(rest);
  } else {
    WarnOfExtraText(word, rest);
    open_.pop_back();
  }
  return true;
}

void Conditionals::CheckClosed() const {
  if (open_.empty()) return;
  const LineLocation end{lines_.location().file, lines_.location().line + 1};
  throw ErrorAt(ErrorKind::kSyntax, end, "missing 'endif'");
}

void Conditionals::Else(std::string_view rest) {
  Open& open = open_.back();
  if (open.seen_else) throw lines_.SyntaxError("only one 'else' per conditional");
  const std::string_view test = TakeWord(rest);
  open.seen_else = test.empty();
  if (!IsTest(test)) WarnOfExtraText("else", test);
  if (open.branch != Branch::kNotYet) {
    open.branch = Branch::kPast;
  } else if (!IsTest(test) || Holds(test, TrimLeft(rest))) {
    open.branch = Branch::kTaken;
  }
}

bool Conditionals::Holds(std::string_view word, std::string_view rest) {
  const bool holds = word.ends_with("def") ? IsDefined(rest) : AreEqual(word, rest);
  return holds != word.starts_with("ifn");
}

bool Conditionals::IsDefined(std::string_view name) {
  const std::string expanded = expander_.Expand(name);
  std::string_view rest = expanded;
  const Variable* const variable = expander_.Find(TakeWord(rest));
  if (!FirstWord(rest).empty()) throw lines_.SyntaxError(kInvalidConditional, name);
  return variable != nullptr && !variable->value.empty();
}

bool Conditionals::AreEqual(std::string_view word, std::string_view operands) {
  Cursor cursor(operands);
  const bool bracketed = cursor.Accept('(');
  const auto left = bracketed ? TakeBalanced(cursor, ',') : TakeQuoted(cursor);
  cursor.SkipWhile(IsSpace);
  const auto right = bracketed ? TakeBalanced(cursor, ')') : TakeQuoted(cursor);
  if (!left || !right) throw lines_.SyntaxError(kInvalidConditional, operands);
  const std::string first = expander_.Expand(bracketed ? TrimRight(*left) : *left);
  const bool equal = first == expander_.Expand(*right);
  WarnOfExtraText(word, cursor.rest());
  return equal;
}

void Conditionals::WarnOfExtraText(std::string_view word, std::string_view rest) {
  if (!Trim(rest).empty())
    console_.Warn(lines_.location(), Concat("extraneous text after '", word, "' directive"));
}

}  // namespace pwb::make
