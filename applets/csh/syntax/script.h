// The lines of one input: a file, a pipe, the terminal or the text of `eval`. They are fetched only
// when needed and then kept, so that loops and `goto` work on any input. A line that is run twice
// stays parsed, and the outcome of each search for a keyword is remembered.
//
// An alias of several lines adds lines with numbers of their own: see splices.h. So the line after
// another is found by asking, and never by adding 1.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/csh/state/definitions.h"
#include "applets/csh/syntax/command.h"
#include "applets/csh/syntax/lexer.h"
#include "applets/csh/syntax/splices.h"
#include "core/base/check.h"
#include "core/base/error.h"
#include "core/base/fast_paths.h"
#include "core/base/hash_map.h"

namespace pwb::csh {

// Why a line is wanted, which decides how a terminal asks for it.
struct LineNeed {
  enum class Kind { kCommand, kBlock, kDocument };
  Kind kind = Kind::kCommand;
  std::string_view keyword{};  // The one that opened the block.
};

class LineSource {
 public:
  virtual ~LineSource() = default;
  // One or more whole lines; none at the end.
  virtual std::optional<std::string> Read(const LineNeed& need) = 0;
};

// Where a command starts.
struct ScriptPlace {
  uint32_t line = 0;        // From 0.
  bool after_else = false;  // The line's first word has been dealt with.

  friend bool operator==(const ScriptPlace&, const ScriptPlace&) = default;
};

enum class Keyword : uint8_t {
  kNone,
  kIfThen,
  kElse,
  kEndif,
  kLoop,
  kEnd,
  kSwitch,
  kCase,
  kDefault,
  kEndsw,
  kLabel,
};

// Judges by the first word alone, and for `if` by a `then`.
Keyword LeadingKeyword(std::span<const Token> tokens);

// What a search stops at, passing over nested blocks of the same kind.
enum class Goal : uint8_t { kElseOrEndif, kEndif, kEnd, kEndsw, kCaseOrEndsw };

struct ParsedLine {
  ParsedLine(std::span<const Token> tokens, const Dialect& parsed_as)
      : tree(tokens, parsed_as), dialect(parsed_as) {}

  CommandTree tree;
  uint32_t next = 0;  // The line after it and its here-documents, which may be one of an alias.
  // It must be parsed again once either of these changes.
  Dialect dialect;
  uint64_t alias_version = 0;
};

class Script {
 public:
  // `name` is for messages; without one they give no place.
  Script(std::string name, std::string_view text);
  Script(std::string name, LineSource& source) : name_(std::move(name)), source_(&source) {}

  const std::string& name() const { return name_; }
  uint32_t lines_read() const { return lines_.size(); }
  bool Has(uint32_t line, const LineNeed& need = {}) { return Holds(line) || Fetch(need); }
  bool Precedes(uint32_t a, uint32_t b) const { return splices_.Precedes(a, b); }

  // These need a line that the script has. The result of Parse lasts until its next call.
  LexedLine LexLine(ScriptPlace place, const Dialect& dialect);
  const ParsedLine& Parse(ScriptPlace place, const Definitions& aliases, const Dialect& dialect) {
    const ParsedLine* kept = LineAt(place.line).parsed[place.after_else ? 1 : 0].get();
    if (kept != nullptr && kept->alias_version == aliases.version() && kept->dialect == dialect)
      return *kept;
    return ParseAnew(place, aliases, dialect);
  }
  // The word after `case`, without its colon.
  const Word& CasePattern(uint32_t line);

  // The first line from `from` on that holds the goal. `keyword` is for the prompt.
  std::optional<uint32_t> Find(Goal goal, uint32_t from, std::string_view keyword);
  std::optional<uint32_t> FindLabel(std::string_view name);
  Keyword KeywordAt(uint32_t line) { return Outline(line).keyword; }
  // The line after the command that starts at `line`, and after its here-documents.
  uint32_t After(uint32_t line) { return Outline(line).next; }

  // With the text and a caret if `offset`, a byte of the command that starts at `line`, is given.
  Position PositionOf(uint32_t line, std::optional<size_t> offset) const;

 private:
  static constexpr size_t kGoals = 5;

  struct Line {
    size_t start = 0;   // In `text_`, unless it is spliced.
    uint32_t next = 0;  // 0 until the line has been outlined, which also sets `keyword`.
    Keyword keyword = Keyword::kNone;
    bool was_run = false;
    std::array<uint32_t, kGoals> found{};  // By goal, searching from here: the line plus 1, or 0.
    std::array<std::unique_ptr<ParsedLine>, 2> parsed{};  // Whole, and after its `else`.
  };

  bool Holds(uint32_t line) const { return line < lines_.size() || Splices::Holds(line); }
  Line& LineAt(uint32_t line) {
    PWB_CHECK(Holds(line));
    return Splices::Holds(line) ? spliced_lines_[line - Splices::kFirstLine] : lines_[line];
  }
  uint32_t Successor(uint32_t line) const {
    return Splices::Holds(line) ? splices_.Successor(line) : line + 1;
  }

  void AddText(std::string_view text);
  bool Fetch(const LineNeed& need);
  std::string_view TextFrom(uint32_t line) const;
  std::string_view TextOf(uint32_t line) const;
  std::string TextBetween(uint32_t from, uint32_t end) const;
  uint32_t LineAfter(uint32_t line, size_t size) const;
  const ParsedLine& ParseAnew(ScriptPlace place, const Definitions& aliases,
                              const Dialect& dialect);
  uint32_t FindTerminator(uint32_t from, std::string_view terminator);
  uint32_t ReadDocument(uint32_t from, Redirections& redirections);
  const Line& Outline(uint32_t line);

  std::string name_;
  LineSource* source_ = nullptr;       // Null if all the text was given at once.
  bool remembers_ = FastPathsAreOn();  // Parsed lines, and the outcomes of searches.
  std::string text_;                   // Every line ends with a newline.
  std::vector<Line> lines_;
  Splices splices_;
  std::vector<Line> spliced_lines_;
  std::unique_ptr<ParsedLine> passing_;  // The last line parsed, if it is not kept.
  absl::flat_hash_map<uint32_t, std::unique_ptr<Word>> case_patterns_;
  StringMap<uint32_t> labels_;
  uint32_t labels_known_before_ = 0;
};

}  // namespace pwb::csh
