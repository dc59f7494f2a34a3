// The line is lexed to find the word that is being typed and the words of its command before it.
// Their places choose what is offered: variables after `$`, files after a redirection, commands at
// the start, and otherwise what the first fitting rule of `complete` names, or else files.
#include "applets/csh/terminal/completer.h"

#include <algorithm>

#include "applets/csh/base/characters.h"
#include "applets/csh/base/pattern.h"
#include "applets/csh/expand/file_names.h"
#include "core/lang/cursor.h"
#include "core/os/path.h"
#include "core/os/spawn.h"

namespace pwb::csh {
namespace {

constexpr ByteTable kNeedBackslash(" \t\n\\'\"`$&|;<>()*?[]{}!#");

std::string Escaped(std::string_view name) {
  std::string text;
  for (const char c : name) text.append(kNeedBackslash.Has(c) ? "\\" : "").push_back(c);
  return text;
}

struct Unquoted {
  std::string text;
  char open_quote = '\0';
};

Unquoted Unquote(std::string_view word) {
  Unquoted result;
  for (Cursor cursor(word); !cursor.AtEnd();) {
    const char c = cursor.TakeByte();
    const bool is_quoted = result.open_quote != '\0';
    if (is_quoted && c == result.open_quote) {
      result.open_quote = '\0';
    } else if (!is_quoted && (c == '\'' || c == '"')) {
      result.open_quote = c;
    } else if (!is_quoted && c == '\\' && !cursor.AtEnd()) {
      result.text += cursor.TakeByte();
    } else {
      result.text += c;
    }
  }
  return result;
}

// One rule of `complete`: `kind/pattern/list/`.
struct Rule {
  char kind;
  std::string_view pattern;
  std::string_view list;
};

std::optional<Rule> ParseRule(std::string_view text) {
  if (text.size() < 2) return std::nullopt;
  const std::vector<std::string_view> parts = Split(text.substr(2), text[1]);
  if (parts.size() < 2) return std::nullopt;
  return Rule{text[0], parts[0], parts[1]};
}

// `*`, `n`, `n-m`, `n-` or `-m`.
bool PositionIsIn(std::string_view range, int64_t position) {
  const size_t dash = range.find('-');
  if (dash == std::string_view::npos) return range == "*" || ParseInteger(range) == position;
  return position >= ParseInteger(range.substr(0, dash)).value_or(0) &&
         position <= ParseInteger(range.substr(dash + 1)).value_or(position);
}

enum class FileKind { kAny, kFolder, kRunnable };

class LineCompleter {
 public:
  LineCompleter(Shell& shell, std::string_view line) : shell_(shell) {
    Dialect dialect = shell.state.dialect;
    dialect.comments = false;
    std::vector<Token> tokens = Lex(line, dialect).tokens;
    result_.word_begin = line.size();
    if (!tokens.empty() && !tokens.back().is_operator &&
        tokens.back().offset + tokens.back().text.size() == line.size()) {
      result_.word_begin = tokens.back().offset;
      tokens.pop_back();
    }
    typed_ = line.substr(result_.word_begin);
    after_redirection_ = !tokens.empty() && tokens.back().IsRedirection();
    for (const Token& token : tokens) {
      if (!token.is_operator) {
        before_.push_back(token.text);
      } else if (!token.IsRedirection()) {
        before_.clear();
      }
    }
  }

  editor::Completions Run() {
    const size_t dollar = typed_.rfind('$');
    if (dollar != std::string_view::npos &&
        NameSize(typed_.substr(dollar + 1)) == typed_.size() - dollar - 1) {
      SkipTyped(dollar + 1);
      OfferShellVariables("");
      OfferEnvironment("");
    } else if (after_redirection_) {
      OfferFiles(FileKind::kAny);
    } else if (before_.empty()) {
      OfferCommands();
    } else if (!OfferByRules()) {
      OfferArguments();
    }
    auto& all = result_.candidates;
    std::ranges::sort(all, {}, &editor::Candidate::text);
    const auto same_text = [](const auto& a, const auto& b) { return a.text == b.text; };
    all.erase(std::unique(all.begin(), all.end(), same_text), all.end());
    return std::move(result_);
  }

 private:
  void SkipTyped(size_t count) {
    result_.word_begin += count;
    typed_.remove_prefix(count);
  }

  void Offer(std::string_view word, std::string_view suffix = " ") {
    if (word.starts_with(typed_))
      result_.candidates.push_back({std::string(word), std::string(word), std::string(suffix)});
  }

  void OfferEach(std::span<const std::string> words) {
    for (const std::string& word : words) Offer(word);
  }

  void OfferShellVariables(std::string_view suffix) {
    for (const Variable* variable : shell_.state.variables.SortedShellVariables())
      Offer(variable->name(), suffix);
  }

  void OfferEnvironment(std::string_view suffix) {
    for (const Variable* variable : shell_.state.variables.environment())
      Offer(variable->name(), suffix);
  }

  void OfferCommands() {
    if (Contains(typed_, '/')) return OfferFiles(FileKind::kRunnable);
    OfferEach(shell_.aliases.SortedNames());
    OfferEach(shell_.builtins.SortedNames());
    for (const std::string& folder : shell_.state.variables.WordsOf("path")) {
      for (const std::string& name : ListDirectory(folder).value_or(std::vector<std::string>())) {
        if (!name.starts_with(typed_)) continue;
        const std::string path = JoinPath(folder, name);
        if (IsExecutableFile(path)) Offer(name);
      }
    }
  }

  // A folder as typed, which may start with `~` or a variable.
  std::string ResolveFolder(std::string_view folder) const {
    if (!ConsumePrefix(folder, "$"))
      return ExpandTilde(shell_.expansion, folder).value_or(std::string(folder));
    const std::string_view name = folder.substr(0, NameSize(folder));
    const Variables& variables = shell_.state.variables;
    return Concat(
        variables.IsSet(name) ? variables.FirstOf(name) : variables.Exported(name).value_or(""),
        folder.substr(name.size()));
  }

  void OfferFiles(FileKind kind, std::string_view wanted = "*") {
    const Unquoted word = Unquote(typed_);
    const size_t name_start = word.text.rfind('/') + 1;
    const std::string folder =
        name_start == 0 ? "." : ResolveFolder(word.text.substr(0, name_start));
    const std::string_view stem = std::string_view(word.text).substr(name_start);
    for (const std::string& name : ListDirectory(folder).value_or(std::vector<std::string>())) {
      if (!name.starts_with(stem) || (stem.empty() && name.starts_with('.'))) continue;
      const std::string path = JoinPath(folder, name);
      const bool is_folder = IsDirectory(path);
      const bool suits = kind == FileKind::kRunnable
                             ? MayAccess(path, X_OK)
                             : kind == FileKind::kAny && Matches(wanted, name, shell_.state.utf8);
      if (is_folder || suits) OfferFile(name, name.substr(stem.size()), word.open_quote, is_folder);
    }
  }

  void OfferFile(const std::string& name, const std::string& untyped, char open_quote,
                 bool is_folder) {
    const bool quoted = open_quote != '\0';
    const std::string ending = quoted ? Concat(open_quote, ' ') : " ";
    result_.candidates.push_back({Concat(typed_, quoted ? untyped : Escaped(untyped)),
                                  is_folder ? name + '/' : name, is_folder ? "/" : ending});
  }

  void OfferArguments() {
    const std::string& command = before_[0];
    if (command == "cd" || command == "pushd" || command == "rmdir")
      return OfferFiles(FileKind::kFolder);
    if (command == "which" || command == "where") return OfferCommands();
    if (command == "unset") return OfferShellVariables(" ");
    if (command == "unsetenv" || command == "printenv") return OfferEnvironment(" ");
    if (command == "unalias") return OfferEach(shell_.aliases.SortedNames());
    // In `--option=file` only the file is completed.
    const size_t equals = typed_.find('=');
    if (equals < typed_.find('/')) SkipTyped(equals + 1);
    OfferFiles(FileKind::kAny);
  }

  bool Applies(const Rule& rule) {
    const auto earlier_matches = [&](size_t back) {
      return before_.size() >= back &&
             Matches(rule.pattern, before_[before_.size() - back], shell_.state.utf8);
    };
    if (rule.kind == 'p') return PositionIsIn(rule.pattern, std::ssize(before_));
    if (rule.kind == 'n' || rule.kind == 'N') return earlier_matches(rule.kind == 'n' ? 1 : 2);
    for (size_t size = typed_.size() + 1; size-- > 0;) {
      if (!Matches(rule.pattern, typed_.substr(0, size), shell_.state.utf8)) continue;
      if (rule.kind == 'c') SkipTyped(size);
      return true;
    }
    return false;
  }

  void OfferList(std::string_view list) {
    if (ConsumePrefix(list, "(")) {
      for (const std::string_view word : SplitWords(list.substr(0, list.rfind(')')))) Offer(word);
    } else if (ConsumePrefix(list, "`")) {
      const std::string output = shell_.runner.CaptureOutput(list.substr(0, list.rfind('`')));
      for (const std::string_view word : SplitWords(output)) Offer(word);
    } else if (ConsumePrefix(list, "$")) {
      OfferEach(shell_.state.variables.WordsOf(list.substr(0, NameSize(list))));
    } else if (!list.empty()) {
      OfferKind(list[0], list.size() > 2 && list[1] == ':' ? list.substr(2) : "*");
    }
  }

  void OfferKind(char kind, std::string_view wanted) {
    switch (kind) {
      case 'a': return OfferEach(shell_.aliases.SortedNames());
      case 'c': return OfferCommands();
      case 'd': return OfferFiles(FileKind::kFolder);
      case 'e': return OfferEnvironment(" ");
      case 's':
      case 'v': return OfferShellVariables(" ");
      case 'f':
      case 't': return OfferFiles(FileKind::kAny, wanted);
      default: return;
    }
  }

  bool OfferByRules() {
    const Definitions::Words* rules = shell_.completions.Find(before_[0]);
    if (rules == nullptr) return false;
    for (const std::string& text : *rules) {
      const std::optional<Rule> rule = ParseRule(text);
      if (!rule || !Applies(*rule)) continue;
      OfferList(rule->list);
      return true;
    }
    return false;
  }

  Shell& shell_;
  std::string_view typed_;           // The part of the word that candidates replace.
  std::vector<std::string> before_;  // The earlier words of its command.
  bool after_redirection_ = false;
  editor::Completions result_;
};

}  // namespace

editor::Completions CompleteLine(Shell& shell, std::string_view line) {
  try {
    return LineCompleter(shell, line).Run();
  } catch (const Error&) {
    return {};  // A failing disk must not cost the line that is being typed.
  }
}

}  // namespace pwb::csh
