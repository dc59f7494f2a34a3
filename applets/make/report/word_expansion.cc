#include "applets/make/report/word_expansion.h"

#include <algorithm>

#include "applets/make/base/lexical.h"
#include "applets/make/base/shell_words.h"
#include "applets/make/base/words.h"
#include "core/base/concat.h"
#include "core/lang/cursor.h"
#include "core/os/fd.h"
#include "core/os/glob.h"
#include "core/os/path.h"
#include "core/os/spawn.h"

namespace pwb::make {
namespace {

std::string QuoteForGlob(std::string_view text) {
  std::string quoted;
  for (const char c : text) Append(quoted, Contains("*?[\\", c) ? "\\" : "", c);
  return quoted;
}

// Automake writes `test -f 'a.c' || echo 'src/'` before a source's name. A file that is in neither
// place is yet to be generated, and will be here.
std::optional<std::string> AnswerSourceFolder(std::string_view text, const std::string& directory) {
  const std::vector<ShellToken> tokens = SplitShellText(text);
  std::vector<std::string_view> words(tokens.size());
  std::ranges::transform(tokens, words.begin(), &ShellToken::text);
  enum : size_t { kTest, kOption, kSource, kFirstBar, kSecondBar, kEcho, kFolder, kWordCount };
  if (words.size() != kWordCount || words[kTest] != "test" || words[kOption] != "-f" ||
      words[kFirstBar] != "|" || words[kEcho] != "echo")
    return std::nullopt;
  const bool is_elsewhere = !Exists(JoinPath(directory, words[kSource])) &&
                            Exists(JoinPath(directory, Concat(words[kFolder], words[kSource])));
  return std::string(is_elsewhere ? words[kFolder] : "");
}

// pkg-config changes nothing, so it may be run once more, and under -n.
std::optional<std::string> AskPkgConfig(std::vector<std::string> words, const ShellState& state) {
  Environment& environment = (*state.environment)();
  const std::optional<std::string> path =
      FindProgram(words[0], environment.Get("PATH").value_or(""));
  if (!path) return std::nullopt;
  const std::vector<char*> pointers = environment.Pointers();
  Captured answer = RunCapturingOutput({.path = *path,
                                        .argv = std::move(words),
                                        .environment = pointers.data(),
                                        .redirections = {{kStandardError, Redirection::kClosed}}});
  if (!answer.status.ok()) return std::nullopt;
  return std::string(TrimRight(answer.output));
}

std::optional<std::string> OutputOf(std::string_view command, const ShellState& state) {
  if (!state.directory) return std::nullopt;
  std::vector<std::string> words = PlainArguments(command);
  if (words.empty()) return AnswerSourceFolder(command, *state.directory);
  const std::string_view program = BaseName(words[0]);
  if (program == "pwd") return state.directory;
  const bool is_query = program.ends_with("pkg-config") || program.ends_with("pkgconf");
  return is_query ? AskPkgConfig(std::move(words), state) : std::nullopt;
}

class WordExpander {
 public:
  enum class Splitting { kYes, kNo };

  WordExpander(const ShellState& state, Splitting splitting, std::vector<ExpandedWord>& words)
      : state_(state), splitting_(splitting), words_(words) {}

  void Expand(std::string_view source) {
    cursor_ = Cursor(source);
    if (source == "~" || source.starts_with("~/")) {
      cursor_.Skip();
      AddResult(state_.ValueOf("HOME"), "~");
    }
    while (!cursor_.AtEnd()) ExpandPiece();
    EndWord();
  }

 private:
  void ExpandPiece() {
    if (cursor_.Accept('"')) {
      in_quotes_ = !in_quotes_;
      AddQuoted("");
    } else if (!in_quotes_ && cursor_.Accept('\'')) {
      AddQuoted(cursor_.TakeUntil('\''));
      cursor_.Skip();
    } else if (cursor_.Accept('\\')) {
      ExpandEscape();
    } else if (cursor_.At('`') || cursor_.At("$(")) {
      ExpandSubstitution();
    } else if (cursor_.At('$') && cursor_.rest().size() > 1 && cursor_.Peek(1) != '"') {
      ExpandVariable();
    } else {
      AddPlain(cursor_.Take(1));
    }
  }

  void ExpandEscape() {
    const std::string_view next = cursor_.Take(1);
    if (in_quotes_ && !Contains(kEscapedInDoubleQuotes, next)) AddQuoted("\\");
    if (next != "\n") AddQuoted(next);
  }

  void ExpandSubstitution() {
    const size_t start = cursor_.offset();
    std::string_view command;
    if (cursor_.TakeByte() == '`') {
      command = cursor_.TakeUntil('`');
    } else {
      command = cursor_.Take(FindClosingBracket(cursor_.rest(), 0)).substr(1);
    }
    cursor_.Skip();
    AddResult(OutputOf(command, state_), cursor_.Since(start));
  }

  void ExpandVariable() {
    const size_t start = cursor_.offset();
    cursor_.Skip();
    std::string_view name;
    if (cursor_.Accept('{')) {
      name = cursor_.TakeUntil('}');
      if (!cursor_.Accept('}')) name = {};
    } else {
      name = cursor_.TakeWhile(IsWordChar);
      if (name.empty()) cursor_.Skip();  // One of the shell's own, such as `$?`.
    }
    const bool is_plain =
        !name.empty() && !IsDigit(name[0]) && std::ranges::all_of(name, IsWordChar);
    AddResult(is_plain ? state_.ValueOf(name) : std::nullopt, cursor_.Since(start));
  }

  void AddResult(const std::optional<std::string>& result, std::string_view written) {
    if (!result) {
      AddQuoted(written);
      word_.is_known = false;
      return;
    }
    for (const char& c : *result) {
      if (IsSpace(c) && !in_quotes_ && splitting_ == Splitting::kYes) {
        EndWord();
      } else {
        AddPlain({&c, 1});
      }
    }
  }

  void AddPlain(std::string_view text) {
    if (in_quotes_) return AddQuoted(text);
    word_.text += text;
    pattern_ += text;
    has_word_ = true;
  }

  void AddQuoted(std::string_view text) {
    word_.text += text;
    pattern_ += QuoteForGlob(text);
    has_word_ = true;
  }

  void EndWord() {
    if (!has_word_) return;
    const bool is_pattern = splitting_ == Splitting::kYes && HasWildcard(pattern_);
    if (!is_pattern || !AddMatches()) {
      word_.is_known &= !is_pattern;  // Its files may be yet to be made.
      words_.push_back(std::move(word_));
    }
    word_ = {};
    pattern_.clear();
    has_word_ = false;
  }

  bool AddMatches() {
    if (!word_.is_known || !state_.directory) return false;
    const std::string folder = pattern_.starts_with('/') ? "" : JoinPath(*state_.directory, "");
    const std::vector<std::string> paths = Glob(QuoteForGlob(folder) + pattern_);
    for (const std::string& path : paths) words_.push_back({path.substr(folder.size())});
    return !paths.empty();
  }

  const ShellState& state_;
  Splitting splitting_;
  std::vector<ExpandedWord>& words_;
  Cursor cursor_;
  ExpandedWord word_;
  std::string pattern_;    // word_, with what was quoted protected.
  bool has_word_ = false;  // Even an empty one, as "" is.
  bool in_quotes_ = false;
};

}  // namespace

std::optional<std::string> ShellState::ValueOf(std::string_view name) const {
  if (name == "PWD") return directory;
  if (const auto found = variables.find(name); found != variables.end()) return found->second;
  if (has_hidden_variables) return std::nullopt;
  return std::string((*environment)().Get(name).value_or(""));
}

void ExpandWord(std::string_view source, const ShellState& state,
                std::vector<ExpandedWord>& words) {
  WordExpander(state, WordExpander::Splitting::kYes, words).Expand(source);
}

ExpandedWord ExpandValue(std::string_view source, const ShellState& state) {
  std::vector<ExpandedWord> words;
  WordExpander(state, WordExpander::Splitting::kNo, words).Expand(source);
  return words.empty() ? ExpandedWord() : std::move(words[0]);
}

}  // namespace pwb::make
