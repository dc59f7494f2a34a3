// The line is lexed to find the word that is being typed and the words of its command before it.
// Their places choose what is offered: variables after `$`, files after a redirection, commands at
// the start, and otherwise what the first fitting rule of `complete` names, or else files.
#include "applets/csh/terminal/completer.h"

#include <absl/cleanup/cleanup.h>

#include <algorithm>

#include "applets/csh/base/characters.h"
#include "applets/csh/base/pattern.h"
#include "applets/csh/base/signals.h"
#include "applets/csh/builtins/builtins.h"
#include "applets/csh/expand/file_names.h"
#include "applets/csh/run/programs.h"
#include "applets/csh/terminal/completion_rules.h"
#include "applets/csh/terminal/name_matching.h"
#include "core/base/sort.h"
#include "core/lang/cursor.h"
#include "core/os/path.h"
#include "core/os/status.h"

namespace pwb::csh {
namespace {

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

// The first field of each line of /etc/passwd or /etc/group.
std::vector<std::string> AccountNames(const std::string& path) {
  const Fd file = OpenIfInReach(path);
  const std::string text = file ? ReadAll(file.get(), path) : "";
  std::vector<std::string> names;
  for (const std::string_view line : Split(text, '\n')) {
    if (Contains(line, ':')) names.emplace_back(line.substr(0, line.find(':')));
  }
  return names;
}

enum class FileKind { kAny, kFolder, kRunnable };

class LineCompleter {
 public:
  LineCompleter(Shell& shell, std::string_view line, Offering offering)
      : shell_(shell),
        variables_(shell.state.variables),
        line_(line),
        offering_(offering),
        style_(variables_.FirstOf("complete")) {
    std::vector<Token> tokens = Lex(line, shell.state.dialect).tokens;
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
    } else if (const auto rule =
                   FindCompletionRule(shell_.completions, before_, typed_, shell_.state.utf8)) {
      SkipTyped(rule->kept);
      suffix_ = rule->suffix;
      OfferList(rule->list);
    } else {
      OfferArguments();
    }
    Tidy(result_.candidates);
    return std::move(result_);
  }

 private:
  void Tidy(std::vector<editor::Candidate>& all) const {
    SortCompactly(all, {}, &editor::Candidate::text);
    const auto same_text = [](const auto& a, const auto& b) { return a.text == b.text; };
    all.erase(std::unique(all.begin(), all.end(), same_text), all.end());
    if (offering_ == Offering::kAll) return;
    if (variables_.IsSet("recexact")) {
      const auto exact = std::ranges::find(all, typed_, &editor::Candidate::text);
      if (exact != all.end()) all = {*exact};
    }
    // Under `enhance`, what the names share may be longer than the word and yet say less of them.
    // They are then made to share no more than the word.
    if (all.size() > 1 && !CouldStart(typed_, editor::CommonCompletion(all), style_))
      all[0].text = typed_;
  }

  void SkipTyped(size_t count) {
    result_.word_begin += count;
    typed_.remove_prefix(count);
  }

  void Add(std::string text, std::string label, std::string_view usual_suffix) {
    const std::string_view suffix = variables_.IsSet("addsuffix") ? usual_suffix : "";
    result_.candidates.push_back({std::move(text), std::move(label),
                                  std::string(suffix == " " ? suffix_.value_or(suffix) : suffix)});
  }

  void Offer(std::string_view word, std::string_view suffix = " ") {
    if (CouldStart(typed_, word, style_) && Matches(wanted_, word, shell_.state.utf8))
      Add(std::string(word), std::string(word), suffix);
  }

  void OfferEach(std::span<const std::string> words) {
    for (const std::string& word : words) Offer(word);
  }

  void OfferWordsOf(std::string_view text) {
    for (const std::string_view word : SplitWords(text)) Offer(word);
  }

  void OfferShellVariables(std::string_view suffix) {
    for (const Variable* variable : variables_.SortedShellVariables())
      Offer(variable->name(), suffix);
  }

  void OfferEnvironment(std::string_view suffix) {
    for (const Variable* variable : variables_.environment()) Offer(variable->name(), suffix);
  }

  void OfferCommands() {
    if (Contains(typed_, '/')) return OfferFiles(FileKind::kRunnable);
    OfferEach(CommandNames(
        shell_, [this](std::string_view name) { return CouldStart(typed_, name, style_); }));
  }

  // A folder as typed, which may start with `~` or a variable.
  std::string ResolveFolder(std::string_view folder) const {
    if (!ConsumePrefix(folder, "$"))
      return ExpandTilde(shell_.expansion, folder).value_or(std::string(folder));
    const std::string_view name = folder.substr(0, NameSize(folder));
    return Concat(
        variables_.IsSet(name) ? variables_.FirstOf(name) : variables_.Exported(name).value_or(""),
        folder.substr(name.size()));
  }

  // The names that end as a word of `fignore` does are dropped, unless there are no others.
  std::vector<std::string> NamesIn(const std::string& folder, std::string_view stem) const {
    std::vector<std::string> names = ListDirectory(folder).value_or(std::vector<std::string>());
    std::erase_if(names, [&](const std::string& name) {
      return !CouldStart(stem, name, style_) || (stem.empty() && name.starts_with('.'));
    });
    const auto is_ignored = [this](const std::string& name) {
      return std::ranges::any_of(variables_.WordsOf("fignore"),
                                 [&name](const std::string& end) { return name.ends_with(end); });
    };
    const bool narrows = offering_ == Offering::kPreferred && wanted_ == kAnyName;
    if (narrows && !std::ranges::all_of(names, is_ignored)) std::erase_if(names, is_ignored);
    return names;
  }

  // Whether `nostat` says that its entries are too slow to look at. They count as folders.
  bool IsSlow(std::string_view folder) const {
    if (folder.ends_with('/')) folder.remove_suffix(1);
    return std::ranges::any_of(variables_.WordsOf("nostat"), [&](std::string_view pattern) {
      if (pattern.ends_with('/')) pattern.remove_suffix(1);
      return Matches(pattern, folder, shell_.state.utf8);
    });
  }

  // A path that is not absolute starts from `base`.
  void OfferFiles(FileKind kind, std::string_view base = "") {
    const std::string word = Unquote(typed_).text;
    const size_t name_start = word.rfind('/') + 1;
    std::string folder = ResolveFolder(word.substr(0, name_start));
    if (!folder.starts_with('/'))
      folder = JoinPath(base.empty() ? "." : ResolveFolder(base), folder);
    const std::string_view stem = std::string_view(word).substr(name_start);
    const bool is_slow = IsSlow(folder);
    for (const std::string& name : NamesIn(folder, stem)) {
      const std::string path = JoinPath(folder, name);
      const bool is_folder = is_slow || IsDirectory(path);
      if (is_folder || Suits(kind, path)) OfferFile(name, stem, is_folder);
    }
  }

  bool Suits(FileKind kind, const std::string& path) const {
    if (kind == FileKind::kRunnable) return MayAccess(path, X_OK);
    return kind == FileKind::kAny && Matches(wanted_, BaseName(path), shell_.state.utf8);
  }

  // What has been typed of the name stays, with its quotes, unless the name differs from it.
  void OfferFile(const std::string& name, std::string_view stem, bool is_folder) {
    const bool keeps_stem = name.starts_with(stem);
    const std::string_view kept = keeps_stem ? typed_ : typed_.substr(0, typed_.rfind('/') + 1);
    const std::string added = name.substr(keeps_stem ? stem.size() : 0);
    const char quote = Unquote(kept).open_quote;
    const std::string ending = quote != '\0' ? Concat(quote, ' ') : " ";
    Add(Concat(kept, quote != '\0' ? added : EscapeWord(added)), is_folder ? name + '/' : name,
        is_folder ? "/" : ending);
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

  // The command can read the line so far in COMMAND_LINE.
  void OfferOutputOf(std::string_view command) {
    const Variables::Pin line(variables_, "COMMAND_LINE");
    variables_.Export(*line, line_);
    const absl::Cleanup forget([&] { variables_.Unexport(*line); });
    OfferWordsOf(shell_.runner.CaptureOutput(command));
  }

  void OfferList(std::string_view list) {
    if (ConsumePrefix(list, "(")) {
      OfferWordsOf(list.substr(0, list.rfind(')')));
    } else if (ConsumePrefix(list, "`")) {
      OfferOutputOf(list.substr(0, list.rfind('`')));
    } else if (ConsumePrefix(list, "$")) {
      OfferEach(variables_.WordsOf(list.substr(0, NameSize(list))));
    } else if (!list.empty()) {
      OfferKind(list[0], list.size() > 2 && list[1] == ':' ? list.substr(2) : "");
    }
  }

  // `selection` is a folder after a capital for files, and otherwise a pattern.
  void OfferKind(char kind, std::string_view selection) {
    if (!selection.empty() && !Contains("CDFT", kind)) wanted_ = selection;
    switch (kind) {
      case 'a': return OfferEach(shell_.aliases.SortedNames());
      case 'b': return OfferWordsOf(Join(editor::ActionNames(), " "));
      case 'c': return OfferCommands();
      case 'C': return OfferFiles(FileKind::kRunnable, selection);
      case 'd': return OfferFiles(FileKind::kFolder);
      case 'D': return OfferFiles(FileKind::kFolder, selection);
      case 'e': return OfferEnvironment(" ");
      case 'f':
      case 't': return OfferFiles(FileKind::kAny);
      case 'F':
      case 'T': return OfferFiles(FileKind::kAny, selection);
      case 'g': return OfferEach(AccountNames("/etc/group"));
      case 'j': return OfferJobs();
      case 'l': return OfferEach(ResourceNames());
      case 'S': return OfferWordsOf(ListSignals());
      case 'u': return OfferEach(AccountNames("/etc/passwd"));
      case 'v': OfferEnvironment(" "); [[fallthrough]];
      case 's': return OfferShellVariables(" ");
      case 'X': return OfferEach(shell_.completions.SortedNames());
      default: return;
    }
  }

  void OfferJobs() {
    for (const Job* job : shell_.jobs.Listed()) Offer(job->text.substr(0, job->text.find(' ')));
  }

  static constexpr std::string_view kAnyName = "*";

  Shell& shell_;
  Variables& variables_;
  std::string_view line_;
  Offering offering_;
  std::string style_;                // The value of `complete`.
  std::string_view typed_;           // The part of the word that candidates replace.
  std::vector<std::string> before_;  // The earlier words of its command.
  bool after_redirection_ = false;
  // These two come from a rule.
  std::string_view wanted_ = kAnyName;
  std::optional<std::string_view> suffix_;
  editor::Completions result_;
};

}  // namespace

editor::Completions CompleteLine(Shell& shell, std::string_view line, Offering offering) {
  try {
    return LineCompleter(shell, line, offering).Run();
  } catch (const Error&) {
    return {};  // A failing disk must not cost the line that is being typed.
  }
}

}  // namespace pwb::csh
