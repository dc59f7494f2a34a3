#include "applets/mkmf/makefile.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/base/hash_map.h"
#include "core/lang/cursor.h"
#include "core/os/stack.h"
#include "core/text/strings.h"

namespace pwb::mkmf {
namespace {

using Line = Makefile::Line;
using Kind = Line::Kind;

constexpr std::string_view kMarker = "###";
constexpr std::string_view kOwnRuleComment = " # rewritten by mkmf\n";
constexpr size_t kLineWidth = 78;

bool IsEscaped(std::string_view text, size_t at) {
  size_t start = at;
  while (start > 0 && text[start - 1] == '\\') --start;
  return (at - start) % 2 == 1;
}

// The size of `text` if there is none.
size_t FindUnescaped(std::string_view text, char c) {
  size_t at = text.find(c);
  while (at != std::string_view::npos && IsEscaped(text, at)) at = text.find(c, at + 1);
  return std::min(at, text.size());
}

// Takes a name, or a directive, and the blanks before it.
std::string_view TakeWord(Cursor& cursor) {
  constexpr std::string_view kNameEnds = " \t\n=:?+!#";
  cursor.SkipWhile(IsSpace);
  return cursor.TakeUntilAnyOf(kNameEnds);
}

std::string_view TakeWordAfterModifiers(Cursor& cursor) {
  std::string_view word = TakeWord(cursor);
  while (word == "export" || word == "override") word = TakeWord(cursor);
  return word;
}

bool RefersTo(std::string_view value, std::string_view name) {
  for (const std::string_view ending : {")", "}", ":"}) {
    if (Contains(value, Concat("$(", name, ending)) || Contains(value, Concat("${", name, ending)))
      return true;
  }
  return false;
}

Line ParseLine(std::string_view text) {
  if (text.starts_with('\t')) return {std::string(text), Kind::kRecipe};
  Line line{std::string(text)};
  Cursor cursor(text);
  const std::string_view name = TakeWordAfterModifiers(cursor);
  cursor.SkipWhile(IsSpace);
  for (const std::string_view sign : {"=", ":=", "::=", "?=", "+="}) {
    if (!cursor.Accept(sign)) continue;
    line.name = name;
    line.value_start = cursor.offset();
    line.value_end =
        line.value_start + TrimRight(cursor.Take(FindUnescaped(cursor.rest(), '#'))).size();
    line.kind = sign == "+=" || RefersTo(line.value(), name) ? Kind::kAddition : Kind::kDefinition;
    break;
  }
  return line;
}

// Takes a line with its continuations.
std::string_view TakeLogicalLine(Cursor& cursor) {
  return cursor.Take(FindUnescaped(cursor.rest(), '\n') + 1);
}

// The same, but a `define` goes on to its `endef`: the lines between are only text. None if
// that is missing.
std::optional<std::string_view> TakeStatement(Cursor& cursor) {
  const size_t start = cursor.offset();
  int depth = 0;
  do {
    Cursor line(TakeLogicalLine(cursor));
    if (line.At('\t')) continue;
    const std::string_view word = TakeWordAfterModifiers(line);
    if (word == "define" && !TakeWord(line).empty()) ++depth;
    if (word == "endef") --depth;
  } while (depth > 0 && !cursor.AtEnd());
  if (depth > 0) return std::nullopt;
  return cursor.Since(start);
}

// Writes each word after a blank, and continues lines that grow too long.
void AppendWords(std::string& out, std::span<const std::string> words, size_t indent) {
  size_t column = out.size();
  for (const std::string& word : words) {
    if (&word != words.data() && column + 1 + word.size() > kLineWidth) {
      Append(out, " \\\n", std::string(indent, ' '));
      column = indent;
    }
    Append(out, ' ', word);
    column += 1 + word.size();
  }
}

bool IsBlankLine(const Line& line) { return Trim(line.text).empty(); }
bool IsMarker(const Line& line) { return TrimRight(line.text) == kMarker; }

bool IsOwnRule(const Line& line) { return line.text.ends_with(kOwnRuleComment); }

// Whether it has the form that SetDependencies writes: an object, a colon and plain names.
bool IsDependency(const Line& line) {
  constexpr std::string_view kNeverInPlainNames = "#$%;=";
  const std::vector<std::string_view> sides = Split(line.text, ':');
  return line.kind == Kind::kOther && sides.size() == 2 && TrimRight(sides[0]).ends_with(".o") &&
         line.text.find_first_of(kNeverInPlainNames) == std::string::npos;
}

// How many of the first lines are a dependency or a rule of ours, with the blank lines after it.
// If the user has added a command, it is theirs.
size_t CountOwnLines(std::span<const Line> lines) {
  const bool is_rule = IsOwnRule(lines[0]) && lines.size() > 1 && lines[1].kind == Kind::kRecipe;
  if (!is_rule && !IsDependency(lines[0])) return 0;
  size_t count = is_rule ? 2 : 1;
  while (count < lines.size() && IsBlankLine(lines[count])) ++count;
  return count < lines.size() && lines[count].kind == Kind::kRecipe ? 0 : count;
}

std::vector<std::string_view> TargetsOf(const Line& line) {
  const std::string_view text =
      std::string_view(line.text).substr(0, FindUnescaped(line.text, '#'));
  if (line.kind != Kind::kOther || !Contains(text, ':')) return {};
  return SplitWords(text.substr(0, text.find_first_of("&:")));
}

class Expander {
 public:
  explicit Expander(const std::vector<Line>& lines) {
    for (const Line& line : lines) {
      if (!line.name.empty()) Append(values_[line.name], line.value(), ' ');
    }
  }

  void Expand(std::string_view text, std::string& out, int depth) {
    CheckStack("macros");
    if (depth > kMaxDepth)
      throw Error(ErrorKind::kLimit, "the compiler's flags nest macros more than 1000 deep");
    for (size_t i = 0; i < text.size(); ++i) {
      if (++work_ > kMaxWork)
        throw Error(ErrorKind::kLimit, "the compiler's flags expand to more than 16 MB");
      if (text.substr(i).starts_with("$(") || text.substr(i).starts_with("${")) {
        const size_t close = FindClose(text, i + 1);
        ExpandMacro(text.substr(i + 2, close - i - 2), out, depth + 1);
        work_ += close - i;
        i = close;
      } else if (!text.substr(i).starts_with("\\\n")) {
        out += text[i];
      }
    }
  }

 private:
  static constexpr int kMaxDepth = 1000;
  static constexpr size_t kMaxWork = size_t{16} << 20;

  static size_t FindClose(std::string_view text, size_t open) {
    int depth = 0;
    size_t at = open;
    for (; at < text.size(); ++at) {
      if (text[at] == '(' || text[at] == '{') ++depth;
      if ((text[at] == ')' || text[at] == '}') && --depth == 0) break;
    }
    return at;
  }

  void ExpandMacro(std::string_view name, std::string& out, int depth) {
    if (name == "CURDIR" || name == "PWD") out += '.';
    const auto found = values_.find(name);
    if (found == values_.end()) return;
    // While the value is out of the table, a reference back to it gives nothing.
    std::string value = std::exchange(found->second, {});
    Expand(Trim(value), out, depth);
    found->second = std::move(value);
  }

  StringMap<std::string> values_;
  size_t work_ = 0;
};

}  // namespace

Makefile::Makefile(const Source& source) : name_(source.name()) {
  // What is appended must not become the continuation of a last line that ends in a backslash.
  const std::string whole = Concat(source.text(), source.text().ends_with("\\\n") ? "\n" : "");
  for (Cursor cursor(whole); !cursor.AtEnd();) {
    const size_t offset = cursor.offset();
    const std::optional<std::string_view> statement = TakeStatement(cursor);
    if (!statement) throw source.ErrorAt(offset, "this 'define' has no 'endef'");
    lines_.push_back(ParseLine(*statement));
  }
}

bool Makefile::Redefine(std::string_view name, std::span<const std::string> words) {
  bool found = false;
  for (Line& line : lines_) {
    if (line.kind != Kind::kDefinition || line.name != name) continue;
    found = true;
    std::string text = line.text.substr(0, line.value_start);
    AppendWords(text, words, line.value_start);
    const size_t value_end = text.size();
    text.append(line.text, line.value_end);
    line.text = std::move(text);
    line.value_end = value_end;
  }
  return found;
}

void Makefile::Define(std::string_view name, const std::string& value) {
  const std::span<const std::string> words(&value, value.empty() ? 0 : 1);
  if (Redefine(name, words)) return;
  Line line = ParseLine(Concat(name, " =", value.empty() ? "" : " ", value, '\n'));
  // A value that refers to its macro counts as an addition, which an earlier run may have made.
  if (std::ranges::count(lines_, line.text, &Line::text) > 0) return;
  const auto after_preamble = std::ranges::find_if(lines_, [](const Line& other) {
    return IsMarker(other) || !(other.text.starts_with('#') || other.text.starts_with(".POSIX"));
  });
  lines_.insert(after_preamble, std::move(line));
}

size_t Makefile::FindMarker() const {
  size_t marker = lines_.size();
  for (size_t i = 0; i < lines_.size(); ++i) {
    if (IsMarker(lines_[i])) marker = i;
  }
  return marker;
}

std::vector<size_t> Makefile::FindRulesFor(std::string_view target) const {
  std::vector<size_t> found;
  const size_t marker = FindMarker();
  for (size_t i = 0; i < lines_.size(); ++i) {
    if (i > marker && CountOwnLines(std::span(lines_).subspan(i)) > 0) continue;
    if (std::ranges::count(TargetsOf(lines_[i]), target) > 0) found.push_back(i);
  }
  return found;
}

bool Makefile::HasRuleFor(std::string_view target) const { return !FindRulesFor(target).empty(); }

std::string Makefile::RecipeOf(std::string_view target) const {
  std::string recipe;
  for (size_t i : FindRulesFor(target)) {
    const std::string_view heading = lines_[i].text;
    recipe += heading.substr(FindUnescaped(heading, ';'));
    for (++i; i < lines_.size() && lines_[i].kind == Kind::kRecipe; ++i) recipe += lines_[i].text;
  }
  return recipe;
}

void Makefile::SetDependencies(std::span<const Dependency> dependencies,
                               std::span<const Rule> rules) {
  const size_t marker = FindMarker();
  size_t kept = marker;
  for (size_t i = marker + 1; i < lines_.size();) {
    const size_t own = CountOwnLines(std::span(lines_).subspan(i));
    if (own == 0) lines_[kept++] = std::move(lines_[i]);
    i += std::max<size_t>(own, 1);
  }
  lines_.resize(kept);
  if (!lines_.empty() && !IsBlankLine(lines_.back())) lines_.push_back({"\n"});
  lines_.push_back({Concat(kMarker, '\n')});
  for (const Dependency& dependency : dependencies) {
    std::string text = Concat(dependency.object, ':');
    AppendWords(text, dependency.headers, 1);
    lines_.push_back({text + '\n'});
  }
  for (const auto& [targets, source, command] : rules) {
    const std::string_view colon = targets.size() > 1 ? " &: " : ": ";
    lines_.push_back({Concat(Join(targets, " "), colon, source, kOwnRuleComment)});
    lines_.push_back({Concat('\t', command, '\n'), Kind::kRecipe});
  }
}

std::string Makefile::Expand(std::string_view text) const {
  std::string out;
  try {
    Expander(lines_).Expand(text, out, 0);
  } catch (const Error& error) {
    throw error.At({name_});
  }
  return out;
}

std::string Makefile::ExpandDefinition(std::string_view name) const {
  std::string text;
  for (const Line& line : lines_) {
    if (line.kind == Kind::kDefinition && line.name == name) Append(text, line.value(), ' ');
  }
  return Expand(text);
}

std::string Makefile::Text() const {
  std::string text;
  for (const Line& line : lines_) text += line.text;
  return text;
}

}  // namespace pwb::mkmf
