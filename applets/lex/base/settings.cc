#include "applets/lex/base/settings.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/codegen/c_scanner.h"
#include "core/text/strings.h"

namespace pwb::lex {
namespace {

template <typename Value>
struct Setting {
  std::string_view name;
  Value Settings::*member;
  bool inverted = false;
};

constexpr Setting<bool> kSwitches[] = {
    {"always-interactive", &Settings::always_interactive},
    {"array", &Settings::array},
    {"backup", &Settings::backup_report},
    {"bison-bridge", &Settings::bison_bridge},
    {"bison-locations", &Settings::bison_locations},
    {"c++", &Settings::is_class},
    {"case-insensitive", &Settings::caseless},
    {"case-sensitive", &Settings::caseless, true},
    {"caseful", &Settings::caseless, true},
    {"caseless", &Settings::caseless},
    {"debug", &Settings::debug},
    {"default", &Settings::default_rule},
    {"fast", &Settings::full_tables},
    {"full", &Settings::full_tables},
    {"lex-compat", &Settings::lex_compat},
    {"line", &Settings::line_directives},
    {"main", &Settings::main},
    {"never-interactive", &Settings::never_interactive},
    {"pointer", &Settings::array, true},
    {"posix", &Settings::posix_compat},
    {"posix-compat", &Settings::posix_compat},
    {"reentrant", &Settings::reentrant},
    {"stack", &Settings::stack},
    {"stdinit", &Settings::stdinit},
    {"stdout", &Settings::to_stdout},
    {"traditional", &Settings::traditional},
    {"unistd", &Settings::unistd},
    {"verbose", &Settings::verbose},
    {"warn", &Settings::warn},
    {"yylineno", &Settings::yylineno},
    {"yywrap", &Settings::yywrap},
};

constexpr Setting<std::optional<bool>> kOverrides[] = {
    {"batch", &Settings::interactive, true}, {"compact", &Settings::compact},
    {"interactive", &Settings::interactive}, {"reject", &Settings::reject},
    {"unicode", &Settings::unicode},         {"yymore", &Settings::yymore},
};

constexpr Setting<std::string> kTexts[] = {
    {"backup-file", &Settings::backup_file}, {"extra-type", &Settings::extra_type},
    {"header", &Settings::header_file},      {"header-file", &Settings::header_file},
    {"outfile", &Settings::outfile},         {"prefix", &Settings::prefix},
    {"yyclass", &Settings::derived_class},
};

// These tune flex's tables and reads, and change nothing that a scanner matches.
constexpr std::string_view kWithoutEffect[] = {
    "7bit", "8bit", "align",    "ansi-definitions", "ansi-prototypes",
    "ecs",  "hex",  "meta-ecs", "perf-report",      "read"};

constexpr std::string_view kFunctions[] = {
    "input",         "unput",          "yy_pop_state", "yy_push_state", "yy_scan_buffer",
    "yy_scan_bytes", "yy_scan_string", "yy_top_state", "yyalloc",       "yyfree",
    "yyget_column",  "yyget_debug",    "yyget_extra",  "yyget_in",      "yyget_leng",
    "yyget_lineno",  "yyget_lloc",     "yyget_lval",   "yyget_out",     "yyget_text",
    "yyrealloc",     "yyset_column",   "yyset_debug",  "yyset_extra",   "yyset_in",
    "yyset_lineno",  "yyset_lloc",     "yyset_lval",   "yyset_out"};

template <typename Value, size_t kSize>
const Setting<Value>* FindSetting(const Setting<Value> (&settings)[kSize], std::string_view name) {
  const auto* const found = std::ranges::find(settings, name, &Setting<Value>::name);
  return found == std::end(settings) ? nullptr : found;
}

std::string WhyRefused(std::string_view name) {
  if (name.starts_with("tables-")) return "tables in a separate file are not supported";
  if (name == "skel") return "skeleton files are not supported";
  if (FindSetting(kTexts, name) != nullptr)
    return Concat("option '", name, "' needs a value, as in ", name, "=\"...\"");
  return Concat("unknown option '", name, '\'');
}

// Options that bring others with them.
void ApplyImplications(Settings& settings, std::string_view name) {
  if (name == "main") settings.yywrap = false;
  if (name == "always-interactive") settings.interactive = true;
  if (name == "never-interactive") settings.interactive = false;
  if (name == "bison-locations") settings.bison_bridge = true;
  if (name == "lex-compat" || name == "traditional") settings.array = settings.yylineno = true;
}

}  // namespace

void Settings::Set(std::string_view word) {
  std::string_view name = word;
  bool on = true;
  while (ConsumePrefix(name, "no")) on = !on;
  if (const auto* const setting = FindSetting(kSwitches, name)) {
    this->*setting->member = on != setting->inverted;
    if (on) ApplyImplications(*this, name);
  } else if (const auto* const choice = FindSetting(kOverrides, name)) {
    this->*choice->member = on != choice->inverted;
  } else if (const auto* const function = std::ranges::find(kFunctions, name);
             function != std::end(kFunctions)) {
    std::erase(omitted, name);
    if (!on) omitted.push_back(*function);
  } else if (std::ranges::count(kWithoutEffect, name) == 0) {
    throw Error(ErrorKind::kUsage, WhyRefused(word));
  }
}

void Settings::Set(std::string_view name, std::string_view value) {
  const auto* const setting = FindSetting(kTexts, name);
  if (setting == nullptr) throw Error(ErrorKind::kUsage, WhyRefused(name));
  if (name == "prefix" && !IsCIdentifier(value)) {
    throw Error(ErrorKind::kUsage, Concat("the prefix '", value, "' is not a C identifier"));
  }
  if (name == "yyclass" && Trim(value).empty()) {
    throw Error(ErrorKind::kUsage, "option 'yyclass' needs the name of a class");
  }
  this->*setting->member = value;
}

bool Settings::Omits(std::string_view function) const {
  return std::ranges::count(omitted, function) > 0;
}

std::optional<std::string> Settings::FindConflict() const {
  if (!is_class) {
    if (derived_class.empty()) return std::nullopt;
    return "option 'yyclass' is only for a scanner class; add %option c++";
  }
  const std::pair<std::string_view, bool> only_for_c[] = {{"reentrant", reentrant},
                                                          {"bison-locations", bison_locations},
                                                          {"bison-bridge", bison_bridge},
                                                          {"lex-compat", lex_compat},
                                                          {"traditional", traditional}};
  for (const auto& [name, is_set] : only_for_c) {
    if (is_set) return Concat("option '", name, "' cannot be used with a C++ scanner class");
  }
  return std::nullopt;
}

std::span<const std::string_view> OptionalFunctions() { return kFunctions; }

}  // namespace pwb::lex
