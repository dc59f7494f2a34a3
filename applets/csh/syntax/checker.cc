// Parses every line without aliases, and keeps a stack of the open blocks. A closer with no opener
// of its kind is reported and ignored; otherwise the blocks within its own are reported as
// unfinished. So one mistake gives one message.
#include "applets/csh/syntax/checker.h"

#include <algorithm>
#include <array>

#include "applets/csh/base/failure.h"
#include "core/base/check.h"

namespace pwb::csh {
namespace {

class SyntaxChecker {
 public:
  explicit SyntaxChecker(Script& script) : script_(script) {}

  std::vector<Error> Run() {
    for (uint32_t next = 0; script_.Has(line_); line_ = next) {
      next = script_.After(line_);
      const std::vector<Token> tokens = script_.LexLine({line_}, dialect_).tokens;
      if (tokens.empty()) continue;
      CheckNesting(tokens[0].text, LeadingKeyword(tokens));
      try {
        const ParsedLine& parsed = script_.Parse({line_}, no_aliases_, dialect_);
        next = parsed.next;
        CheckCommand(parsed.tree.root);
      } catch (const Error& error) {
        Note(error);
      }
    }
    while (!open_.empty()) CloseUnfinished();
    return std::move(errors_);
  }

 private:
  struct Block {
    Keyword keyword;
    std::string name;
    uint32_t line;
  };

  void NoteAt(uint32_t line, std::string message) {
    errors_.emplace_back(ErrorKind::kSyntax, script_.PositionOf(line, std::nullopt),
                         std::move(message));
  }

  void Note(const Error& error) {
    const bool is_placed = error.position().line > 0;  // As one in a here-document is.
    errors_.push_back(is_placed ? error : error.At(script_.PositionOf(line_, error.offset())));
  }

  size_t& OpenCount(Keyword opener) { return open_counts_[static_cast<size_t>(opener)]; }

  void Pop() {
    PWB_CHECK(!open_.empty());
    --OpenCount(open_.back().keyword);
    open_.pop_back();
  }

  void CloseUnfinished() {
    const Block& block = open_.back();
    std::string_view closer = "end";
    if (block.keyword == Keyword::kIfThen) closer = "then/endif";
    if (block.keyword == Keyword::kSwitch) closer = "endsw";
    NoteAt(block.line, Concat(block.name, ": ", closer, " not found."));
    Pop();
  }

  bool CheckInside(Keyword opener, std::string_view name) {
    if (OpenCount(opener) > 0) return true;
    std::string_view block = "while/foreach";
    if (opener == Keyword::kIfThen) block = "if";
    if (opener == Keyword::kSwitch) block = "switch";
    NoteAt(line_, Concat(name, ": Not in ", block, '.'));
    return false;
  }

  void Close(Keyword opener, std::string_view name) {
    if (!CheckInside(opener, name)) return;
    while (open_.back().keyword != opener) CloseUnfinished();
    Pop();
  }

  void CheckNesting(const std::string& name, Keyword keyword) {
    switch (keyword) {
      case Keyword::kIfThen:
      case Keyword::kLoop:
      case Keyword::kSwitch:
        open_.push_back({keyword, name, line_});
        ++OpenCount(keyword);
        break;
      case Keyword::kEndif: Close(Keyword::kIfThen, name); break;
      case Keyword::kEnd: Close(Keyword::kLoop, name); break;
      case Keyword::kEndsw: Close(Keyword::kSwitch, name); break;
      case Keyword::kElse: CheckInside(Keyword::kIfThen, name); break;
      case Keyword::kCase: CheckInside(Keyword::kSwitch, name); break;
      case Keyword::kNone:
      case Keyword::kDefault:
      case Keyword::kLabel: break;
    }
  }

  void CheckCommand(const Node& node) {
    for (const Node& child : node.children) CheckCommand(child);
    const std::vector<Word>& words = node.words;
    if (words.empty()) return;
    const auto parenthesized_from = [&words](size_t first) {
      return words.size() > first + 1 && words[first].Is("(") && words.back().Is(")");
    };
    if (words[0].Is("foreach") && !parenthesized_from(2))
      FailSyntax("foreach: Words not parenthesized.");
    if (words[0].Is("switch") && !parenthesized_from(1)) FailSyntax("Syntax Error.");
    if (words[0].Is("if") && words.back().Is(")") &&
        std::ranges::count(words, "(", &Word::text) == 1)
      FailSyntax("if: Empty if.");
    if (words[0].Is("break") || words[0].Is("continue")) CheckInside(Keyword::kLoop, words[0].text);
    if (words[0].Is("breaksw")) CheckInside(Keyword::kSwitch, words[0].text);
    if (words[0].Is("set") && words.size() > 1 && words[1].Is("backslash_quote"))
      dialect_.backslash_quote = true;
  }

  Script& script_;
  const Definitions no_aliases_;
  Dialect dialect_;
  uint32_t line_ = 0;
  std::vector<Block> open_;
  std::array<size_t, static_cast<size_t>(Keyword::kLabel)> open_counts_{};  // By opening keyword.
  std::vector<Error> errors_;
};

}  // namespace

std::vector<Error> CheckSyntax(Script& script) { return SyntaxChecker(script).Run(); }

}  // namespace pwb::csh
