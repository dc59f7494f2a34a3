#include "applets/make/syntax/parser.h"

#include "applets/make/base/lexical.h"
#include "applets/make/disk/file_names.h"
#include "core/os/stack.h"

namespace pwb::make {

void Parser::Parse() {
  CheckStack("makefiles");
  while (!lines_.at_end()) {
    if (!conditionals_.skipping() && rules_.TakePlainRule()) continue;
    const std::string_view line = lines_.Take();
    if (line.empty()) continue;
    const auto here = context_.expander.At(lines_.location());
    try {
      ParseLine(line);
    } catch (const Error& error) {
      if (!error.offset()) throw;
      throw WithExcerpt(error, line);
    }
  }
  conditionals_.CheckClosed();
  rules_.Close();
}

// Shows the reference that lacks its bracket, if it is on this line.
Error Parser::WithExcerpt(const Error& error, std::string_view line) const {
  for (size_t at = line.find('$'); at != kNowhere; at = line.find('$', SkipReference(line, at))) {
    const bool bracketed = line.substr(at).starts_with("$(") || line.substr(at).starts_with("${");
    if (bracketed && FindClosingBracket(line, at + 1) == kNowhere)
      return lines_.SyntaxError(error.message(), line.substr(at));
  }
  return error;
}

void Parser::ParseLine(std::string_view line) {
  if (line[0] == makefiles_.recipe_prefix() && rules_.is_open()) {
    if (!conditionals_.skipping()) rules_.AddRecipeLine(line.substr(1));
  } else if (line[0] != '#') {
    const bool as_is = !Contains(line, '\n') && !Contains(line, '#');
    ParseStatement(line, TrimLeft(as_is ? line : std::string_view(JoinAndDropComment(line))));
  }
}

std::string Parser::JoinAndDropComment(std::string_view line) const {
  std::string text;
  AppendJoinedLines(text, line, context_.database.modes.posix);
  if (!Contains(text, '#')) return text;
  if (context_.settings.traditional) text.resize(std::min(FindComment(text, true), text.size()));
  const size_t comment = FindAndUnescape(text, "#", References::kSkip);
  if (comment != kNowhere && !context_.settings.traditional) text.resize(comment);
  return text;
}

void Parser::ParseStatement(std::string_view line, std::string_view statement) {
  if (statement.empty()) return;
  if (const std::optional<Definition> definition = ParseDefinition(statement)) {
    if (!conditionals_.skipping()) return Define(*definition);
    if (definition->kind == Definition::Kind::kDefine) TakeDefineBody();
    return;
  }
  const std::string_view word = TakeWord(statement);
  const std::string_view rest = TrimLeft(statement);
  if (conditionals_.Handle(word, rest) || conditionals_.skipping() || ParseDirective(word, rest))
    return;
  if (line[0] == makefiles_.recipe_prefix())
    throw lines_.SyntaxError("recipe commences before first target");
  rules_.Parse(line);
}

void Parser::Define(const Definition& definition) {
  rules_.Close();
  Assignment assignment = definition.assignment;
  if (definition.kind == Definition::Kind::kUndefine)
    return Undefine(context_.expander, ExpandVariableName(context_.expander, assignment.name),
                    assignment.modifiers.origin);
  if (definition.kind == Definition::Kind::kAssignment) return Assign(assignment);
  if (const std::optional<Assignment> heading = ParseAssignment(assignment.name)) {
    if (!heading->value.empty())
      context_.console.Warn(lines_.location(), "extraneous text after 'define' directive");
    assignment.name = heading->name;
    assignment.op = heading->op;
  }
  Symbol& symbol = ExpandVariableName(context_.expander, assignment.name);
  const std::string body = TakeDefineBody();
  assignment.value = body;
  AssignGlobal(context_.expander, symbol, assignment);
}

// For the journal, a copy of make's options must count as little as they do themselves.
void Parser::Assign(const Assignment& assignment) {
  Expander& expander = context_.expander;
  Symbol& symbol = ExpandVariableName(expander, assignment.name);
  const bool keeps_journal = context_.settings.journal || context_.database.modes.journal;
  if (!keeps_journal || assignment.op != Operator::kSimple || context_.database.complete)
    return AssignGlobal(expander, symbol, assignment);
  std::optional<std::string> stand_in = StandInForCopyOfFlags(expander, assignment.value);
  AssignGlobal(expander, symbol, assignment);
  if (!stand_in || symbol.global.origin != assignment.modifiers.origin) return;
  Variable copy = symbol.global;
  copy.value = *std::move(stand_in);
  expander.variables().SetStandIn(symbol, std::move(copy));
}

std::string Parser::TakeDefineBody() {
  const Lines heading = lines_;
  std::string body;
  for (int depth = 1; !lines_.at_end(); body += '\n') {
    const size_t start = body.size();
    AppendJoinedLines(body, lines_.Take(), context_.database.modes.posix);
    std::string_view rest = std::string_view(body).substr(start);
    if (rest.starts_with(makefiles_.recipe_prefix())) continue;
    const std::string_view word = TakeWord(rest);
    if (word == "define") ++depth;
    if (word != "endef" && !word.starts_with("endef#")) continue;
    if (word == "endef" && !Trim(rest.substr(0, FindComment(rest, false))).empty())
      context_.console.Warn(lines_.location(), "extraneous text after 'endef' directive");
    if (--depth == 0) return body.substr(0, start == 0 ? 0 : start - 1);
  }
  throw heading.SyntaxError("missing 'endef', unterminated 'define'");
}

bool Parser::ParseDirective(std::string_view word, std::string_view rest) {
  if (!IsDirective(word)) return false;
  // `load: ...` and `load : ...` are rules in makefiles older than the directive.
  if (word.ends_with("load") && rest.starts_with(':')) return false;
  rules_.Close();
  if (word.ends_with("export")) {
    SetExports(rest, word == "export" ? Export::kYes : Export::kNo);
  } else if (word == "vpath") {
    SetSearchPath(context_.expander.Expand(rest));
  } else if (word.ends_with("include")) {
    for (const std::string& name : ParseFileNames(context_.expander.Expand(rest), context_.disk))
      makefiles_.Include(name, word != "include");
  } else if (word.ends_with("load")) {
    throw lines_.SyntaxError("the 'load' directive is not supported");
  } else {
    return false;
  }
  return true;
}

void Parser::SetExports(std::string_view names, Export exported) {
  Variables& variables = context_.expander.variables();
  if (names.empty()) variables.export_all = exported == Export::kYes;
  const std::string expanded = context_.expander.Expand(names);
  for (const std::string_view name : Words(expanded)) {
    Symbol& symbol = variables.Intern(name);
    if (!symbol.global.defined()) symbol.global.Set("", Flavor::kSimple, Origin::kFile);
    variables.SetExport(symbol, exported);
  }
}

void Parser::SetSearchPath(std::string_view text) {
  std::vector<SearchPath>& paths = context_.database.search_paths;
  const std::string_view word = TakeWord(text);
  const Pattern pattern = Pattern::Parse(word);
  if (!Trim(text).empty()) return paths.push_back({pattern, ParseFolderList(text)});
  std::erase_if(paths,
                [&](const SearchPath& path) { return word.empty() || path.pattern == pattern; });
}

}  // namespace pwb::make
