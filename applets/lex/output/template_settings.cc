#include "applets/lex/output/template_settings.h"

#include "core/base/concat.h"
#include "core/lang/cursor.h"
#include "core/text/strings.h"

namespace pwb::lex {
namespace {

// What follows "yy" in the names that a prefix changes.
constexpr std::string_view kAllocatorNames = "alloc free realloc";
constexpr std::string_view kFunctionNames =
    "_create_buffer _delete_buffer _flush_buffer _init_buffer _load_buffer_state _scan_buffer "
    "_scan_bytes _scan_string _switch_to_buffer get_debug get_extra get_in get_leng "
    "get_lineno get_out get_text lex lex_destroy pop_buffer_state push_buffer_state "
    "restart set_debug set_extra set_in set_lineno set_out wrap";
constexpr std::string_view kReentrantNames =
    "get_column get_lloc get_lval lex_init lex_init_extra set_column set_lloc set_lval";
constexpr std::string_view kVariableNames = "_flex_debug in leng lineno out text";

void PrintRenames(const Settings& settings, CodeWriter& out) {
  const auto prefix_each = [&](std::string_view names) {
    for (const std::string_view name : SplitWords(names)) {
      out.Print("#ifndef yy", name, "\n#define yy", name, ' ', settings.prefix, name, "\n#endif\n");
    }
  };
  prefix_each(kAllocatorNames);
  if (settings.is_class) return;
  prefix_each(kFunctionNames);
  prefix_each(settings.reentrant ? kReentrantNames : kVariableNames);
}

void PrintMacros(const Settings& settings, CodeWriter& out) {
  for (const std::string_view macro : settings.macros) {
    Cursor cursor(macro);
    const std::string_view name = cursor.TakeUntil('=');
    const bool has_text = cursor.Accept('=');
    out.Print("#define ", name, ' ', has_text ? cursor.rest() : "1", '\n');
  }
}

// A value of the templates, in each kind of scanner.
struct Spelling {
  std::string_view name;
  const char* plain;
  const char* reentrant;
  const char* in_class;
};

// A reentrant scanner passes a handle to every function, which finds its state through it. So does
// a class, but not to the allocators: see templates/class_state.cc.
constexpr Spelling kSpellings[] = {
    {"param", "void", "yyscan_t yyscanner", "yy_lexer *yy_self"},
    {"and_param", "", ", yyscan_t yyscanner", ", yy_lexer *yy_self"},
    {"arg", "", "yyscanner", "yy_self"},
    {"and_arg", "", ", yyscanner", ", yy_self"},
    {"and_heap_param", "", ", yyscan_t yyscanner", ""},
    {"and_heap_arg", "", ", yyscanner", ""},
    {"guts", "", "\n  struct yyguts_t *yyg = (struct yyguts_t *) yyscanner;",
     "\n  YY_BIND_MEMBERS"},
    {"no_guts", "", "\n  (void) yyscanner;", ""},
    {"g", "", "yyg->", ""},
    {"static", "static ", "  ", ""},  // Before a variable of the state.
    {"public", "", "", "static "},    // Before a function that a class offers through a member.
    {"file", "FILE", "FILE", "std::streambuf"},
    {"in", "yyin", "yyin", "yyin.rdbuf()"},
};

const char* Spell(const Spelling& spelling, const Settings& settings) {
  if (settings.is_class) return spelling.in_class;
  return settings.reentrant ? spelling.reentrant : spelling.plain;
}

std::string LexParameters(const Settings& settings) {
  std::vector<std::string_view> parameters;
  if (settings.bison_bridge) parameters.emplace_back("YYSTYPE *yylval_param");
  if (settings.bison_locations) parameters.emplace_back("YYLTYPE *yylloc_param");
  if (settings.reentrant) parameters.emplace_back("yyscan_t yyscanner");
  return parameters.empty() ? "void" : Join(parameters, ", ");
}

}  // namespace

void SetSettings(const Settings& settings, TemplateExpander& expander) {
  const std::pair<std::string_view, bool> flags[] = {
      {"always_interactive", settings.always_interactive},
      {"array", settings.array || settings.traditional},
      {"batch", settings.IsBatch()},
      {"bridge", settings.bison_bridge},
      {"class", settings.is_class},
      {"code_at_any_size", !settings.compact.value_or(true)},
      {"debug", settings.debug},
      {"default_rule", settings.default_rule},
      {"io_macros", settings.traditional},
      {"lex_compat", settings.lex_compat},
      {"lineno", settings.yylineno},
      {"locations", settings.bison_locations},
      {"main", settings.main},
      {"never_interactive", settings.never_interactive},
      {"prefixed", settings.prefix != "yy"},
      {"reentrant", settings.reentrant},
      {"stack", settings.stack},
      {"stdinit", settings.stdinit},
      {"unistd", settings.unistd},
      {"yyclass", !settings.derived_class.empty()},
      {"yywrap", settings.yywrap},
  };
  for (const auto& [name, value] : flags) expander.SetFlag(name, value);
  for (const std::string_view name : OptionalFunctions()) {
    expander.SetFlag(name, !settings.Omits(name));
  }
  expander.SetValue("extra_type", settings.extra_type);
  expander.SetValue("lex_params", LexParameters(settings));
  expander.SetValue("prefix", settings.prefix);
  expander.SetValue("lexer",
                    settings.derived_class.empty() ? "yyFlexLexer" : settings.derived_class);
  for (const Spelling& spelling : kSpellings) {
    expander.SetValue(spelling.name, Spell(spelling, settings));
  }
  expander.SetInsertion("macros", [&settings](CodeWriter& out) { PrintMacros(settings, out); });
  expander.SetInsertion("renames", [&settings](CodeWriter& out) { PrintRenames(settings, out); });
}

}  // namespace pwb::lex
