#include "applets/csh/expand/expansion.h"

#include <algorithm>

#include "applets/csh/expand/pattern.h"
#include "applets/csh/expand/substitution.h"
#include "applets/csh/failure.h"
#include "applets/csh/run/executor.h"
#include "applets/csh/syntax/characters.h"
#include "core/io/glob.h"
#include "core/process/accounts.h"

namespace pwb::csh {
namespace {

constexpr CharSet kWildcards("*?[");

// Calls `on_text(text, mark)` and `on_command(command, mark)` for the stretches of a field.
template <typename OnText, typename OnCommand>
void ForEachStretch(const Field& field, const OnText& on_text, const OnCommand& on_command) {
  for (size_t start = 0; start < field.text.size();) {
    const Mark mark = field.marks[start];
    const bool is_command = mark >= Mark::kCommandStart;
    size_t end = start + 1;
    while (end < field.text.size() && field.marks[end] == (is_command ? Mark::kCommandText : mark))
      ++end;
    if (is_command) {
      on_command(field.text.substr(start + 1, end - start - 1), mark);
    } else {
      on_text(field.text.substr(start, end - start), mark);
    }
    start = end;
  }
}

std::string OutputOf(Shell& shell, std::string_view command) {
  if (!Contains(command, '\n') || !shell.variables.IsSet("csubstnonl"))
    return CaptureOutput(shell, command);
  std::string one_line(command);
  std::ranges::replace(one_line, '\n', ' ');
  return CaptureOutput(shell, one_line);
}

// Within double quotes each line that is not empty is a word.
void AddLines(FieldBuilder& builder, std::string_view output) {
  for (const std::string_view line : Split(output, '\n')) {
    if (line.data() != output.data()) builder.Break();
    if (!line.empty()) builder.AddQuoted(line);
  }
}

Fields ExpandCommands(Shell& shell, Fields fields) {
  if (std::ranges::none_of(fields, HasBackquotes)) return fields;
  FieldList& out = shell.workspace.NewList();
  FieldBuilder builder(shell.workspace, out);
  const auto add_text = [&](std::string_view text, Mark mark) { builder.AddMarked(text, mark); };
  const auto add_output = [&](std::string_view command, Mark mark) {
    const std::string output = OutputOf(shell, command);
    if (mark == Mark::kQuotedCommandStart) return AddLines(builder, output);
    builder.AddSplit(output, Mark::kPattern);
  };
  for (const Field& field : fields) {
    if (HasBackquotes(field)) {
      ForEachStretch(field, add_text, add_output);
      builder.Break();
    } else {
      out.push_back(field);
    }
  }
  return out;
}

// Wildcards in the output of backquotes count only if the command line had one of its own.
bool ShowsWildcard(const Field& field) {
  for (size_t i = 0; field.marks != nullptr && i < field.text.size(); ++i) {
    if (field.marks[i] != Mark::kLiteral && kWildcards.Has(field.text[i])) return true;
  }
  return false;
}

// A bracket that is never closed is an ordinary character.
bool NeedsMatching(std::string_view pattern) {
  const size_t closed_before = pattern.rfind(']') + 1;
  for (size_t i = 0; i < pattern.size(); i += pattern[i] == '\\' ? 2 : 1) {
    if (pattern[i] == '[' ? i < closed_before : kWildcards.Has(pattern[i]))
      return true;
  }
  return false;
}

class FileNameExpander {
 public:
  FileNameExpander(Shell& shell, bool wildcards_count)
      : shell_(shell), out_(shell.workspace.NewList()), wildcards_count_(wildcards_count) {}

  Fields Run(Fields fields, std::string_view subject) {
    for (const Field& field : fields) {
      if (field.marks == nullptr) {
        out_.push_back(field);
        continue;
      }
      for (const std::string& pattern : ExpandBraces(PatternOf(field)))
        AddMatches(WithFolder(pattern));
    }
    if (missed_ && !matched_) Fail(subject, ": ", Localized(shell_, "No match."));
    return out_;
  }

 private:
  bool Tolerant() const {
    return shell_.variables.IsSet("nonomatch") ||
           (shell_.options.traditional && shell_.variables.IsSet("nomatch"));
  }

  // Replaces a leading `~`, `~user`, `=1` or `=-`.
  std::string WithFolder(const std::string& pattern) const {
    const std::string_view head = std::string_view(pattern).substr(0, pattern.find_first_of("/:"));
    std::optional<std::string> folder;
    if (head.starts_with('~')) {
      folder = ExpandTilde(shell_, UnescapePattern(head));
      if (!folder && !Tolerant() && head == "~") Fail("No $home variable set.");
      if (!folder && !Tolerant()) Fail("Unknown user: ", head.substr(1), '.');
    } else if (IsStackReference(head)) {
      folder = StackEntry(head.substr(1));
    }
    return folder ? EscapePattern(*folder) + pattern.substr(head.size()) : pattern;
  }

  std::optional<std::string> StackEntry(std::string_view name) const {
    if (name == "-") return shell_.directories.back();
    const std::optional<int64_t> index = IsDigit(name[0]) ? ParseInteger(name) : std::nullopt;
    if (index && *index < std::ssize(shell_.directories)) return shell_.directories[*index];
    if (index && !Tolerant()) Fail("Directory stack not that deep.");
    return std::nullopt;
  }

  std::vector<std::string> Match(std::string_view pattern) const {
    if (!pattern.starts_with('^') || Contains(pattern, '/')) return Glob(pattern, shell_.utf8);
    std::vector<std::string> others = Glob("*");
    std::erase_if(others, [&](const std::string& name) {
      return GlobMatch(pattern.substr(1), name, shell_.utf8);
    });
    return others;
  }

  void AddMatches(const std::string& pattern) {
    if (!wildcards_count_ || !NeedsMatching(pattern)) return AddWord(UnescapePattern(pattern));
    shell_.io.Flush();
    const std::vector<std::string> names = Match(pattern);
    if (names.empty() && Tolerant()) return AddWord(UnescapePattern(pattern));
    (names.empty() ? missed_ : matched_) = true;
    for (const std::string& name : names) AddWord(name);
  }

  void AddWord(std::string_view text) { out_.push_back({shell_.workspace.Keep(text)}); }

  Shell& shell_;
  FieldList& out_;
  bool wildcards_count_;
  bool matched_ = false;
  bool missed_ = false;
};

bool AnyIsMarked(Fields fields) {
  return std::ranges::any_of(fields, [](const Field& field) { return field.marks != nullptr; });
}

std::string_view KeepJoined(Shell& shell, Fields words) {
  return words.size() == 1 ? words[0].text : shell.workspace.Keep(JoinFields(words));
}

}  // namespace

Fields Expand(Shell& shell, Fields fields, std::string_view subject) {
  if (!AnyIsMarked(fields)) return fields;
  const Fields words = ExpandCommands(shell, fields);
  if (shell.switches.noglob.is_set() || !AnyIsMarked(words)) return words;
  return FileNameExpander(shell, std::ranges::any_of(fields, ShowsWildcard)).Run(words, subject);
}

std::string_view ExpandToOne(Shell& shell, const Field& field) {
  const Fields words = Expand(shell, {&field, 1}, field.text);
  if (words.size() > 1) Fail(field.text, ": Ambiguous.");
  return words.empty() ? "" : words[0].text;
}

std::string_view ExpandJoined(Shell& shell, const Field& field) {
  return field.marks == nullptr ? field.text
                                : KeepJoined(shell, Expand(shell, {&field, 1}, field.text));
}

std::string_view ExpandCommandsJoined(Shell& shell, const Field& field) {
  return KeepJoined(shell, ExpandCommands(shell, {&field, 1}));
}

std::string ExpandDocument(Shell& shell, const Field& document) {
  if (document.marks == nullptr) return std::string(document.text);
  std::string text;
  ForEachStretch(
      document, [&text](std::string_view piece, Mark) { text += piece; },
      [&](std::string_view command, Mark) { text += OutputOf(shell, command); });
  return text;
}

std::optional<std::string> ExpandTilde(const Shell& shell, std::string_view path) {
  if (!ConsumePrefix(path, "~")) return std::string(path);
  const std::string_view name = path.substr(0, path.find('/'));
  if (name.empty()) {
    if (!shell.variables.IsSet("home")) return std::nullopt;
    return Concat(shell.variables.FirstOf("home"), path);
  }
  const std::optional<User> user = FindUser(name);
  if (!user) return std::nullopt;
  return Concat(user->home, path.substr(name.size()));
}

}  // namespace pwb::csh
