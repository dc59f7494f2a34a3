#include "applets/mkmf/generators.h"

#include <algorithm>
#include <array>

#include "applets/mkmf/file_names.h"
#include "core/base/concat.h"
#include "core/base/hash_map.h"
#include "core/lang/cursor.h"
#include "core/os/fd.h"
#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::mkmf {
namespace {

std::vector<std::string_view> NamesIn(std::string_view text) {
  std::vector<std::string_view> names;
  for (Cursor cursor(text); !cursor.AtEnd(); cursor.Skip(cursor.AtEnd() ? 0 : 1)) {
    const size_t start = cursor.offset();
    cursor.SkipWhile(IsWordChar);
    if (cursor.offset() > start && !IsDigit(text[start])) names.push_back(cursor.Since(start));
  }
  return names;
}

bool DeclaresTokens(std::string_view line) {
  return std::ranges::any_of(std::array{"%token", "%left", "%right", "%nonassoc"},
                             [line](const char* word) { return line.starts_with(word); });
}

// In `%header "NAME"`, `%defines "NAME"` or `%option header-file="NAME"`; otherwise empty.
std::string_view HeaderNamedIn(std::string_view line) {
  const bool is_option = line.starts_with("%option") && Contains(line, "header");
  if (!is_option && !line.starts_with("%header") && !line.starts_with("%defines")) return {};
  const std::vector<std::string_view> parts =
      Split(line.substr(is_option ? line.find("header") : 0), '"');
  return parts.size() >= 3 && !Contains(parts[1], ' ') && !WhyUnwritable(parts[1]) ? parts[1] : "";
}

// NAME.h beside NAME.y may be written by hand, and must then never be overwritten.
bool IsMissingOrFromYacc(const std::string& path) {
  if (!IsRegularFile(path)) return !Exists(path);
  const std::string text = ReadFile(path);
  const std::string_view first_line = Cursor(text).TakeUntil('\n');
  return Contains(first_line, "written by pwb yacc") || Contains(first_line, "made by GNU Bison");
}

size_t CountUsed(std::span<const std::string> tokens, const Source& user) {
  StringSet names;
  for (const std::string_view name : NamesIn(user.text())) names.insert(std::string(name));
  return std::ranges::count_if(tokens,
                               [&](const std::string& each) { return names.contains(each); });
}

}  // namespace

Generators::Generators(std::span<const Unit> units, const Makefile& makefile,
                       Diagnostics& diagnostics)
    : makefile_(makefile), diagnostics_(diagnostics) {
  for (const auto& [source, object] : units) {
    if (source.ends_with(".y") || source.ends_with(".l")) all_.push_back(Examine(source, object));
  }
}

Generators::Generator Generators::Examine(const std::string& source,
                                          const std::string& object) const {
  Generator generator{.source = source, .is_grammar = source.ends_with(".y")};
  const std::string text = DecodeProgramText(ReadFile(source));
  for (const std::string_view line : Split(text, '\n')) {
    if (line.starts_with("%%")) break;
    if (!HeaderNamedIn(line).empty()) generator.header = Shortened(HeaderNamedIn(line));
    if (!DeclaresTokens(line)) continue;
    const std::vector<std::string_view> names = NamesIn(line);
    generator.tokens.insert(generator.tokens.end(), names.begin() + 1, names.end());
  }

  const std::string_view stem = StemOf(source);
  std::vector<std::string>& offers = generator.offers;
  offers = {Concat(stem, ".c"), Beside(source, generator.is_grammar ? "y.tab.c" : "lex.yy.c")};
  if (generator.is_grammar) offers.push_back(Concat(stem, ".tab.c"));
  if (!generator.header.empty()) {
    offers.push_back(generator.header);
  } else if (generator.is_grammar) {
    offers.push_back(Beside(source, "y.tab.h"));
    offers.push_back(Concat(stem, ".tab.h"));
    if (IsMissingOrFromYacc(Concat(stem, ".h"))) offers.push_back(Concat(stem, ".h"));
  }

  const auto has_rule = [this](const std::string& name) { return makefile_.HasRuleFor(name); };
  const auto has_recipe = [this](std::string_view name) {
    return !makefile_.RecipeOf(name).empty();
  };
  const std::string_view suffix = SuffixOf(source);
  generator.is_left_alone = std::ranges::any_of(offers, has_rule) || has_recipe(object) ||
                            has_recipe(Concat(suffix, ".c")) || has_recipe(Concat(suffix, ".o")) ||
                            has_recipe("%.c");
  return generator;
}

// Of several grammars that could make y.tab.h, the one whose tokens are used most.
Generators::Generator* Generators::Choose(const std::string& path, const Source& includer) {
  std::vector<Generator*> best;
  size_t most_used = 0;
  for (Generator& generator : all_) {
    if (generator.header == path || generator.code == path) return &generator;
    if (std::ranges::count(generator.offers, path) == 0) continue;
    const size_t used = CountUsed(generator.tokens, includer);
    if (used > most_used) best.clear();
    if (used >= most_used) best.push_back(&generator);
    most_used = std::max(most_used, used);
  }
  if (best.size() <= 1) return best.empty() ? nullptr : best[0];
  if (!std::ranges::all_of(best, &Generator::is_left_alone)) {
    diagnostics_.Warn({includer.name()},
                      Concat(path, " could be made from ", best[0]->source, " or from ",
                             best[1]->source, "; give the makefile a rule for it"));
  }
  for (Generator* const generator : best)
    generator->is_left_alone |= generator->header.empty() && generator->code.empty();
  return nullptr;
}

const std::string* Generators::Request(const std::string& path, const Source& includer) {
  Generator* const generator = Choose(path, includer);
  if (generator == nullptr) return nullptr;
  if (generator->is_left_alone && !makefile_.HasRuleFor(path)) return nullptr;
  std::string& settled = path.ends_with(".c") ? generator->code : generator->header;
  if (settled.empty()) settled = path;
  if (settled == path) return &generator->source;
  diagnostics_.Warn({includer.name()},
                    Concat(generator->source, " already makes ", settled, ", and not ", path));
  return nullptr;
}

bool Generators::MakesHeader(std::string_view path) const {
  return std::ranges::any_of(all_, [path](const Generator& generator) {
    return generator.header == path ||
           (path.ends_with(".tab.h") && std::ranges::count(generator.offers, path) > 0);
  });
}

bool Generators::IsIncluded(std::string_view source) const {
  const auto found = std::ranges::find(all_, source, &Generator::source);
  return found != all_.end() && !found->code.empty();
}

// In another folder the C code is made beside its source, where its own includes are found.
bool Generators::NeedsRule(const Generator& generator) const {
  if (generator.is_left_alone) return false;
  if (!generator.header.empty() || !generator.code.empty()) return true;
  return Contains(generator.source, '/') ||
         (generator.is_grammar && std::ranges::count(all_, true, &Generator::is_grammar) > 1);
}

std::vector<Rule> Generators::Rules() const {
  std::vector<Rule> rules;
  for (const Generator& generator : all_) {
    if (!NeedsRule(generator)) continue;
    const std::string_view stem = StemOf(generator.source);
    const std::string code = generator.code.empty() ? Concat(stem, ".c") : generator.code;
    // Even a header that nothing wants is named, or a -d in YFLAGS would overwrite NAME.h.
    const std::string header = generator.header.empty() ? Concat(stem, ".tab.h") : generator.header;
    const std::string command =
        generator.is_grammar ? Concat("$(YACC) $(YFLAGS) --defines=", header) : "$(LEX) $(LFLAGS)";
    Rule& rule = rules.emplace_back(
        Rule{{code}, generator.source, Concat(command, " -o ", code, ' ', generator.source)});
    if (!generator.header.empty()) rule.targets.push_back(generator.header);
  }
  return rules;
}

}  // namespace pwb::mkmf
