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

// How the variables have patterns matched.
struct FileFinder {
  std::vector<std::string> Find(std::string_view pattern) const {
    return Glob(pattern, utf8, dotted);
  }
  void AddAtAnyDepth(std::string_view pattern, std::vector<std::string>& names) const;

  bool utf8;
  Dotted dotted;
};

// A link to one of the folders that hold it would be entered for ever.
bool LeadsDown(const std::string& entry, bool through_links) {
  if (BaseName(entry) == "." || BaseName(entry) == ".." || !IsDirectory(entry)) return false;
  if (!ReadLink(entry)) return true;
  if (!through_links) return false;
  const std::optional<std::string> target = RealPath(entry);
  for (std::string_view above = entry; above != DirName(above);) {
    above = DirName(above);
    if (RealPath(std::string(above)) == target) return false;
  }
  return true;
}

// `**` also takes slashes, and `**/` may take nothing. Only `***` enters links. A name may come
// twice.
void FileFinder::AddAtAnyDepth(std::string_view pattern, std::vector<std::string>& names) const {
  CheckStack("File name pattern");
  CheckSignals();
  const size_t start = FindDoubleStar(pattern);
  if (start == std::string_view::npos) {
    std::ranges::move(Find(pattern), std::back_inserter(names));
    return;
  }
  const size_t end = std::min(pattern.find_first_not_of('*', start), pattern.size());
  const std::string_view head = pattern.substr(0, start);
  const std::string_view tail = pattern.substr(end);
  if ((head.empty() || head.ends_with('/')) && tail.starts_with('/'))
    AddAtAnyDepth(Concat(head, tail.substr(1)), names);
  const std::vector<std::string> entries = Find(Concat(head, '*'));
  if (entries.empty()) return;
  if (!tail.starts_with('/')) AddAtAnyDepth(Concat(head, '*', tail), names);
  for (const std::string& entry : entries) {
    if (LeadsDown(entry, end - start > 2))
      AddAtAnyDepth(Concat(EscapePattern(entry), '/', pattern.substr(start)), names);
  }
}

// `path` with its leading `..` parts taken off the end of `folder`.
std::string ClimbFrom(std::string_view folder, std::string_view path) {
  while (ConsumePrefix(path, "../")) folder = DirName(folder);
  return path == ".." ? std::string(DirName(folder)) : Concat(JoinPath(folder, ""), path);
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
    const Variables& variables = context_.state.variables;
    const FileFinder finder{context_.state.utf8,
                            variables.IsSet("globdot") ? Dotted::kShown : Dotted::kHidden};
    if (!variables.IsSet("globstar")) return finder.Find(pattern);
    std::vector<std::string> names;
    finder.AddAtAnyDepth(pattern, names);
    std::sort(names.begin(), names.end());
    names.erase(std::unique(names.begin(), names.end()), names.end());
    return names;
  }

  // A leading `^` asks for the files that do not match.
  std::vector<std::string> Match(std::string_view pattern) const {
    if (!pattern.starts_with('^') || Contains(pattern, '/')) return FilesMatching(pattern);
    std::vector<std::string> others = FilesMatching("*");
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

Fields ExpandParents(Context& context, Fields words) {
  if (context.state.variables.FirstOf("symlinks") != "expand") return words;
  FieldList& out = context.workspace.NewList();
  for (const Field& word : words) {
    const bool is_plain = !word.quoted && word.marks == nullptr;
    const std::string& current = context.state.directories[0];
    const bool climbs = word.text == ".." || word.text.starts_with("../");
    out.push_back(is_plain && climbs && current.starts_with('/')
                      ? Field{context.workspace.Keep(ClimbFrom(current, word.text))}
                      : word);
  }
  return out;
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
