// A field becomes a pattern in which quoted characters are escaped. Braces are expanded first, then
// a leading `~` or `=1`, and then wildcards. A pattern that matches nothing is dropped; that is an
// error only if no other pattern of the command matches either.
#include "applets/csh/expand/file_names.h"

#include <algorithm>

#include "applets/csh/base/characters.h"
#include "applets/csh/base/failure.h"
#include "applets/csh/base/pattern.h"
#include "applets/csh/base/signals.h"
#include "applets/csh/state/localized.h"
#include "core/os/accounts.h"
#include "core/os/glob.h"
#include "core/os/path.h"
#include "core/os/stack.h"

namespace pwb::csh {
namespace {

constexpr ByteTable kWildcards("*?[");

bool ShowsWildcard(const Field& field) {
  for (size_t i = 0; field.marks != nullptr && i < field.text.size(); ++i) {
    if (field.marks[i] != Mark::kLiteral && kWildcards.Has(field.text[i])) return true;
  }
  return false;
}

// A bracket that is never closed is an ordinary character.
bool NeedsMatching(std::string_view pattern) {
  const size_t closed_before = pattern.rfind(']') + 1;
  for (size_t i = 0; i < pattern.size(); i = NextInPattern(pattern, i)) {
    if (pattern[i] == '[' ? i < closed_before : kWildcards.Has(pattern[i])) return true;
  }
  return false;
}

size_t FindDoubleStar(std::string_view pattern) {
  for (size_t i = 0; i < pattern.size(); i = NextInPattern(pattern, i)) {
    if (pattern.substr(i).starts_with("**")) return i;
  }
  return std::string_view::npos;
}

// `**` also takes slashes, but enters no links, and `**/` may take nothing. A name may come twice.
void AddMatchesAtAnyDepth(std::string_view pattern, bool utf8, std::vector<std::string>& names) {
  CheckStack("File name pattern");
  CheckSignals();
  const size_t stars = FindDoubleStar(pattern);
  if (stars == std::string_view::npos) {
    std::ranges::move(Glob(pattern, utf8), std::back_inserter(names));
    return;
  }
  const std::string_view head = pattern.substr(0, stars);
  const std::string_view tail =
      pattern.substr(std::min(pattern.find_first_not_of('*', stars), pattern.size()));
  if ((head.empty() || head.ends_with('/')) && tail.starts_with('/'))
    AddMatchesAtAnyDepth(Concat(head, tail.substr(1)), utf8, names);
  const std::vector<std::string> entries = Glob(Concat(head, '*'), utf8);
  if (entries.empty()) return;
  if (!tail.starts_with('/')) AddMatchesAtAnyDepth(Concat(head, '*', tail), utf8, names);
  for (const std::string& entry : entries) {
    const bool leads_down = BaseName(entry) != "." && BaseName(entry) != ".." && !ReadLink(entry);
    if (leads_down && IsDirectory(entry))
      AddMatchesAtAnyDepth(Concat(EscapePattern(entry), "/**", tail), utf8, names);
  }
}

class FileNameExpander {
 public:
  FileNameExpander(Context& context, bool wildcards_count)
      : context_(context), out_(context.workspace.NewList()), wildcards_count_(wildcards_count) {}

  Fields Run(Fields fields, std::string_view subject) {
    for (const Field& field : fields) {
      if (field.marks == nullptr) {
        out_.push_back(field);
        continue;
      }
      for (const std::string& pattern : ExpandBraces(PatternOf(field)))
        AddMatches(WithFolder(pattern));
    }
    if (missed_ && !matched_)
      Fail(subject, ": ", Localized(context_.settings, context_.state.variables, "No match."));
    return out_;
  }

 private:
  bool Tolerant() const {
    return context_.state.variables.IsSet("nonomatch") ||
           (context_.settings.traditional && context_.state.variables.IsSet("nomatch"));
  }

  // Replaces a leading `~`, `~user`, `=1` or `=-`.
  std::string WithFolder(const std::string& pattern) const {
    const std::string_view head = std::string_view(pattern).substr(0, pattern.find_first_of("/:"));
    std::optional<std::string> folder;
    if (head.starts_with('~')) {
      folder = ExpandTilde(context_, UnescapePattern(head));
      if (!folder && !Tolerant() && head == "~") Fail("No $home variable set.");
      if (!folder && !Tolerant()) Fail("Unknown user: ", head.substr(1), '.');
    } else if (IsStackReference(head)) {
      folder = StackEntry(head.substr(1));
    }
    return folder ? EscapePattern(*folder) + pattern.substr(head.size()) : pattern;
  }

  std::optional<std::string> StackEntry(std::string_view name) const {
    if (name == "-") return context_.state.directories.back();
    const std::optional<int64_t> index = IsDigit(name[0]) ? ParseInteger(name) : std::nullopt;
    if (index && *index < std::ssize(context_.state.directories))
      return context_.state.directories[*index];
    if (index && !Tolerant()) Fail("Directory stack not that deep.");
    return std::nullopt;
  }

  std::vector<std::string> FilesMatching(std::string_view pattern) const {
    if (!context_.state.variables.IsSet("globstar")) return Glob(pattern, context_.state.utf8);
    std::vector<std::string> names;
    AddMatchesAtAnyDepth(pattern, context_.state.utf8, names);
    std::sort(names.begin(), names.end());
    names.erase(std::unique(names.begin(), names.end()), names.end());
    return names;
  }

  // A leading `^` asks for the files that do not match.
  std::vector<std::string> Match(std::string_view pattern) const {
    if (!pattern.starts_with('^') || Contains(pattern, '/')) return FilesMatching(pattern);
    std::vector<std::string> others = Glob("*");
    std::erase_if(others, [&](const std::string& name) {
      return GlobMatch(pattern.substr(1), name, context_.state.utf8);
    });
    return others;
  }

  void AddMatches(const std::string& pattern) {
    if (!wildcards_count_ || !NeedsMatching(pattern)) return AddWord(UnescapePattern(pattern));
    context_.io.Flush();
    const std::vector<std::string> names = Match(pattern);
    if (names.empty() && Tolerant()) return AddWord(UnescapePattern(pattern));
    missed_ |= names.empty();
    matched_ |= !names.empty();
    for (const std::string& name : names) AddWord(name);
  }

  void AddWord(std::string_view text) { out_.push_back({context_.workspace.Keep(text)}); }

  Context& context_;
  FieldList& out_;
  bool wildcards_count_;
  bool matched_ = false;
  bool missed_ = false;
};

}  // namespace

Fields ExpandFileNames(Context& context, Fields words, Fields written, std::string_view subject) {
  return FileNameExpander(context, std::ranges::any_of(written, ShowsWildcard)).Run(words, subject);
}

std::optional<std::string> ExpandTilde(const Context& context, std::string_view path) {
  if (!ConsumePrefix(path, "~")) return std::string(path);
  const std::string_view name = path.substr(0, path.find('/'));
  if (name.empty()) {
    if (!context.state.variables.IsSet("home")) return std::nullopt;
    return Concat(context.state.variables.FirstOf("home"), path);
  }
  const std::optional<User> user = FindUser(name);
  if (!user) return std::nullopt;
  return Concat(user->home, path.substr(name.size()));
}

}  // namespace pwb::csh
