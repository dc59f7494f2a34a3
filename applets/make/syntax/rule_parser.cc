#include "applets/make/syntax/rule_parser.h"

#include <algorithm>

#include "applets/make/base/lexical.h"
#include "applets/make/disk/file_names.h"
#include "applets/make/graph/builtins.h"
#include "applets/make/syntax/statement.h"
#include "core/base/check.h"
#include "core/base/concat.h"

namespace pwb::make {
namespace {

constexpr std::string_view kTabAsBlanks = "        ";

// The size of the first word of `text`, which is not empty. References count as part of it, and a
// colon ends it.
size_t SizeOfHeadingPiece(std::string_view text) {
  size_t at = 0;
  while (at < text.size() && IsSpace(text[at])) ++at;
  while (at < text.size() && !IsSpace(text[at])) {
    if (text[at] == ':') return at + 1;
    at = text[at] == '$' ? SkipReference(text, at) : at + 1;
  }
  return at;
}

// Removes the backslashes that quote `special`.
void UnescapeAll(std::string& text, std::string_view special) {
  std::string rest;
  rest.swap(text);
  for (size_t at = 0; at != kNowhere; rest.erase(0, at + 1)) {
    at = FindAndUnescape(rest, special, References::kAreText);
    text.append(rest, 0, at == kNowhere ? at : at + 1);
  }
}

std::string MissingSeparatorMessage(std::string_view line, bool recipe_expected) {
  const size_t blanks = line.find_first_not_of(' ');
  const std::string_view statement = TrimLeft(line);
  if (statement.starts_with("ifeq(") || statement.starts_with("ifneq("))
    return "missing separator (ifeq/ifneq must be followed by whitespace)";
  if (!recipe_expected || blanks == 0) return "missing separator";
  return Concat("missing separator (did you mean TAB instead of ", blanks,
                blanks == 1 ? " space?)" : " spaces?)");
}

}  // namespace

bool IsDirective(std::string_view word) {
  constexpr std::string_view kDirectives[] = {
      "include", "-include", "sinclude", "export",   "unexport", "vpath",
      "load",    "-load",    "define",   "undefine", "override", "private",
      "ifeq",    "ifneq",    "ifdef",    "ifndef",   "else",     "endif"};
  return std::ranges::find(kDirectives, word) != std::end(kDirectives);
}

bool RuleParser::TakePlainRule() {
  PWB_CHECK(!lines_.at_end());
  if (!takes_plain_rules_ || lines_.rest()[0] == makefiles_.recipe_prefix()) return false;
  const std::optional<PlainLine> line = ScanPlainLine(lines_.rest(), words_);
  if (!line || IsDirective(words_[0])) return false;
  lines_.Skip(line->size, line->continuations);
  Open();
  const std::span<const std::string_view> names = words_;
  for (const std::string_view name : names.first(line->targets))
    NoteTarget(context_.database.Mention(WithoutDotSlash(name)));
  context_.database.MentionAll(names.subspan(line->targets), rule_.prerequisites);
  return true;
}

void RuleParser::Parse(std::string_view line) {
  const size_t end = FindUnescaped(line, ";#", References::kSkip);
  std::optional<std::string> recipe;
  if (end != kNowhere && line[end] == ';') recipe = line.substr(end + 1);
  std::string text;
  AppendJoinedLines(text, line.substr(0, end), context_.database.modes.posix);
  FindAndUnescape(text, ";#", References::kSkip);
  if (recipe && Trim(text).empty()) throw lines_.SyntaxError("missing rule before recipe", ";");

  // A line led by blanks may yet turn out to belong to the open rule.
  if (!line.starts_with(' ')) Close();
  Heading heading = ExpandHeading(text);
  if (!heading.has_colon) return HandleMissingColon(line, heading);
  Close();
  TakeKindOfColon(heading);
  if (!ParseTargetVariable(heading, recipe)) OpenRule(heading, std::move(recipe));
}

void RuleParser::TakeKindOfColon(Heading& heading) {
  heading.grouped = heading.targets.ends_with('&');
  if (heading.grouped) heading.targets.pop_back();
  if (heading.expanded.starts_with(':')) {
    heading.expanded.erase(0, 1);
    heading.double_colon = true;
  } else if (heading.expanded.empty()) {
    heading.double_colon = ConsumePrefix(heading.unexpanded, ":");
  }
}

// `recipe` is what follows a semicolon on the line. An expansion may also bring the semicolon.
void RuleParser::OpenRule(const Heading& heading, std::optional<std::string> recipe) {
  if (Trim(heading.targets).empty()) {
    open_ = true;  // It makes nothing, but its recipe is not taken for statements.
    return;
  }
  std::string rest = heading.expanded + context_.expander.Expand(heading.unexpanded);
  const size_t semicolon = recipe ? kNowhere : FindAndUnescape(rest, ";", References::kAreText);
  if (semicolon != kNowhere) {
    recipe = rest.substr(semicolon + 1);
    rest.resize(semicolon);
  }
  Open();
  rule_.grouped = heading.grouped;
  rule_.double_colon = heading.double_colon;
  SetTargets(heading.targets);
  SetPrerequisites(std::move(rest));
  if (recipe) AddRecipeLine(*recipe);
}

// Expands a word at a time, since what follows the colon may be a variable's unexpanded value.
RuleParser::Heading RuleParser::ExpandHeading(std::string_view text) {
  Heading heading;
  while (!text.empty() && !heading.has_colon) {
    const size_t size = SizeOfHeadingPiece(text);
    std::string piece = context_.expander.Expand(text.substr(0, size));
    text.remove_prefix(size);
    const size_t colon = FindAndUnescape(piece, ":", References::kAreText);
    heading.targets.append(piece, 0, colon);
    heading.has_colon = colon != kNowhere;
    if (heading.has_colon) heading.expanded = piece.substr(colon + 1);
  }
  heading.unexpanded = text;
  return heading;
}

void RuleParser::HandleMissingColon(std::string_view line, const Heading& heading) {
  const std::string_view text = Trim(heading.targets);
  if (text.empty() || text[0] == ';') return Close();
  const bool recipe_expected = open_ && makefiles_.recipe_prefix() == '\t';
  if (recipe_expected && line.starts_with(kTabAsBlanks)) {
    context_.console.Warn(lines_.location(),
                          "warning: 8 spaces taken for the TAB that starts a recipe line");
    return AddRecipeLine(line.substr(kTabAsBlanks.size()));
  }
  if (context_.settings.traditional)
    throw lines_.SyntaxError(Concat("must be a separator on rules line ", lines_.location().line));
  throw lines_.SyntaxError(MissingSeparatorMessage(line, recipe_expected));
}

// In a value, a semicolon is text, and so is the `recipe` after it.
bool RuleParser::ParseTargetVariable(const Heading& heading,
                                     const std::optional<std::string>& recipe) {
  if (!Contains(heading.expanded, '=') && !Contains(heading.unexpanded, '=')) return false;
  std::string text = Concat(heading.expanded, heading.unexpanded);
  if (recipe) {
    text += ';';
    AppendJoinedLines(text, *recipe);
  }
  const std::optional<Definition> definition = ParseDefinition(text);
  if (!definition || definition->kind != Definition::Kind::kAssignment) return false;
  if (Contains(definition->assignment.name, ';')) return false;
  for (const std::string& name : ParseFileNames(heading.targets, context_.disk))
    AddTargetVariable(context_.database, context_.expander, name, definition->assignment);
  return true;
}

void RuleParser::Open() {
  Close();
  if (context_.database.complete)
    throw ErrorAt(ErrorKind::kRuntime, lines_.location(),
                  "prerequisites cannot be defined in recipes");
  open_ = true;
  rule_.location = lines_.location();
}

void RuleParser::SetTargets(std::string_view text) {
  if (takes_plain_rules_ && IsPlainNameList(text)) {
    for (const std::string_view name : Words(text))
      NoteTarget(context_.database.Mention(WithoutDotSlash(name)));
    return;
  }
  for (const std::string& name : ParseFileNames(text, context_.disk)) {
    Pattern pattern = Pattern::Parse(name);
    if (pattern.has_stem && rule_.targets.empty()) {
      rule_.patterns.push_back(std::move(pattern));
      continue;
    }
    if (!rule_.patterns.empty()) throw lines_.SyntaxError("mixed implicit and normal rules", name);
    if (pattern.has_stem)
      context_.console.Warn(lines_.location(),
                            "*** mixed implicit and normal rules: deprecated syntax");
    NoteTarget(context_.database.Mention(pattern.has_stem ? name : pattern.prefix));
  }
}

void RuleParser::SetPrerequisites(std::string text) {
  if (const size_t colon = FindUnescaped(text, ":", References::kAreText); colon != kNowhere) {
    const std::vector<std::string> words = SplitFileNames(std::string_view(text).substr(0, colon));
    if (words.empty()) throw lines_.SyntaxError("missing target pattern", ":");
    if (words.size() > 1) throw lines_.SyntaxError("multiple target patterns", ":");
    rule_.static_pattern = Pattern::Parse(words[0]);
    if (!rule_.static_pattern->has_stem)
      throw lines_.SyntaxError("target pattern contains no '%'", ":");
    if (!rule_.patterns.empty())
      throw lines_.SyntaxError("mixed implicit and static pattern rules");
    text.erase(0, colon + 1);
  }
  if (Contains(text, '\\')) UnescapeAll(text, ":=");
  if (rule_.static_pattern || !rule_.patterns.empty() || Contains(text, '$')) {
    rule_.prerequisite_text = std::move(text);
  } else {
    context_.database.ParsePrerequisites(text, context_.disk, rule_.prerequisites);
  }
}

// Some targets take effect at once, on the very next line.
void RuleParser::NoteTarget(Target& target) {
  rule_.targets.push_back(&target);
  const std::string_view name = target.name;
  Modes& modes = context_.database.modes;
  if (name[0] != '.' || Contains(name, '/')) {
    Variable& goal = makefiles_.default_goal();
    if (goal.value.empty() && makefiles_.may_set_default_goal() && goal.origin <= Origin::kFile)
      goal.Set(std::string(name), Flavor::kSimple, Origin::kFile);
    return;
  }
  modes.second_expansion |= name == ".SECONDEXPANSION";
  modes.one_shell |= name == ".ONESHELL";
  modes.delete_on_error |= name == ".DELETE_ON_ERROR";
  modes.journal |= name == ".JOURNAL";
  if (name == ".POSIX") {
    modes.posix = true;
    for (const BuiltinVariable& variable : PosixVariables())
      context_.expander.variables().Define(variable.name, variable.value, Origin::kDefault);
  }
}

void RuleParser::AddRecipeLine(std::string_view text) {
  PWB_CHECK(open_);
  if (rule_.recipe == nullptr)
    rule_.recipe =
        &context_.database.recipes.emplace_back(Recipe{rule_.location, lines_.location()});
  // A continued line may repeat the prefix.
  const std::string line = ReplaceAll(text, std::string{'\n', makefiles_.recipe_prefix()}, "\n");
  rule_.recipe->lines.push_back(&context_.database.recipe_lines.Intern(line));
}

void RuleParser::Close() {
  if (!open_) return;
  open_ = false;
  AddRule(context_, rule_);
  rule_.Clear();
}

}  // namespace pwb::make
