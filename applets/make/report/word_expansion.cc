#include "applets/make/report/word_expansion.h"

#include <unistd.h>

#include <algorithm>

#include "applets/make/base/syntax.h"
#include "applets/make/base/words.h"
#include "applets/make/run/shell_words.h"
#include "core/base/concat.h"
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
  if (words.size() != 7 || words[0] != "test" || words[1] != "-f" || words[3] != "|" ||
      words[5] != "echo")
    return std::nullopt;
  const bool is_elsewhere = !Exists(JoinPath(directory, words[2])) &&
                            Exists(JoinPath(directory, Concat(words[6], words[2])));
  return std::string(is_elsewhere ? words[6] : "");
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
    rest_ = source;
    if (rest_ == "~" || rest_.starts_with("~/")) {
      const std::string_view tilde = Take(1);
      AddResult(state_.ValueOf("HOME"), tilde);
    }
    while (!rest_.empty()) ExpandPiece();
    EndWord();
  }

 private:
  std::string_view Take(size_t size) {
    const std::string_view taken = rest_.substr(0, size);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  void ExpandPiece() {
    if (ConsumePrefix(rest_, "\"")) {
      in_quotes_ = !in_quotes_;
      AddQuoted("");
    } else if (!in_quotes_ && ConsumePrefix(rest_, "'")) {
      AddQuoted(Take(rest_.find('\'')));
      Take(1);
    } else if (ConsumePrefix(rest_, "\\")) {
      ExpandEscape();
    } else if (rest_[0] == '`' || rest_.starts_with("$(")) {
      ExpandSubstitution();
    } else if (rest_[0] == '$' && rest_.size() > 1 && rest_[1] != '"') {
      ExpandVariable();
    } else {
      AddPlain(Take(1));
    }
  }

  void ExpandEscape() {
    const std::string_view next = Take(1);
    if (in_quotes_ && !Contains("$`\"\\\n", next)) AddQuoted("\\");
    if (next != "\n") AddQuoted(next);
  }

  void ExpandSubstitution() {
    const bool has_backquotes = rest_[0] == '`';
    const size_t start = has_backquotes ? 1 : 2;
    const size_t close = has_backquotes ? rest_.find('`', 1) : FindClosingBracket(rest_, 1);
    const size_t end = std::min(close, rest_.size());
    const std::string_view written = Take(end + 1);
    AddResult(OutputOf(written.substr(start, end - start), state_), written);
  }

  void ExpandVariable() {
    const bool has_braces = rest_[1] == '{';
    const auto* const name_end = std::find_if_not(rest_.begin() + 1, rest_.end(), IsWordChar);
    const size_t size = has_braces ? std::min(rest_.find('}'), rest_.size() - 1) + 1
                                   : std::max<size_t>(name_end - rest_.begin(), 2);
    const std::string_view written = Take(size);
    const std::string_view name = has_braces ? written.substr(2, size - 3) : written.substr(1);
    const bool is_plain =
        !name.empty() && !IsDigit(name[0]) && std::ranges::all_of(name, IsWordChar);
    AddResult(is_plain ? state_.ValueOf(name) : std::nullopt, written);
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
  std::string_view rest_;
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
