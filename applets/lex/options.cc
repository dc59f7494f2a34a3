#include "applets/lex/options.h"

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
  Value Options::*member;
  bool inverted = false;
};

constexpr Setting<bool> kSwitches[] = {
    {"always-interactive", &Options::always_interactive},
    {"array", &Options::array},
    {"backup", &Options::backup_report},
    {"bison-bridge", &Options::bison_bridge},
    {"bison-locations", &Options::bison_locations},
    {"case-insensitive", &Options::caseless},
    {"case-sensitive", &Options::caseless, true},
    {"caseful", &Options::caseless, true},
    {"caseless", &Options::caseless},
    {"debug", &Options::debug},
    {"default", &Options::default_rule},
    {"lex-compat", &Options::lex_compat},
    {"line", &Options::line_directives},
    {"main", &Options::main},
    {"never-interactive", &Options::never_interactive},
    {"pointer", &Options::array, true},
    {"posix", &Options::posix_compat},
    {"posix-compat", &Options::posix_compat},
    {"reentrant", &Options::reentrant},
    {"stack", &Options::stack},
    {"stdinit", &Options::stdinit},
    {"stdout", &Options::to_stdout},
    {"traditional", &Options::traditional},
    {"unistd", &Options::unistd},
    {"verbose", &Options::verbose},
    {"warn", &Options::warn},
    {"yylineno", &Options::yylineno},
    {"yywrap", &Options::yywrap},
};

constexpr Setting<std::optional<bool>> kOverrides[] = {
    {"compact", &Options::compact},
    {"reject", &Options::reject},
    {"unicode", &Options::unicode},
    {"yymore", &Options::yymore},
};

constexpr Setting<std::string> kTexts[] = {
    {"backup-file", &Options::backup_file}, {"extra-type", &Options::extra_type},
    {"header", &Options::header_file},      {"header-file", &Options::header_file},
    {"outfile", &Options::outfile},         {"prefix", &Options::prefix},
};

// These tune flex's tables and reads, and change nothing that a scanner matches.
constexpr std::string_view kWithoutEffect[] = {
    "7bit", "8bit", "align", "ansi-definitions", "ansi-prototypes", "batch",       "ecs",
    "fast", "full", "hex",   "interactive",      "meta-ecs",        "perf-report", "read"};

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

Error UnknownOption(std::string_view name) {
  if (name == "c++" || name == "yyclass") {
    return Error("C++ scanner classes are not supported; the C scanner compiles as C++");
  }
  if (name.starts_with("tables-")) return Error("tables in a separate file are not supported");
  if (name == "skel") return Error("skeleton files are not supported");
  if (FindSetting(kTexts, name) != nullptr) {
    return Error(Concat("option '", name, "' needs a value, as in ", name, "=\"...\""));
  }
  return Error(Concat("unknown option '", name, '\''));
}

// Options that bring others with them.
void ApplyImplications(Options& options, std::string_view name) {
  if (name == "main") options.yywrap = false;
  if (name == "bison-locations") options.bison_bridge = true;
  if (name == "lex-compat" || name == "traditional") options.array = options.yylineno = true;
}

}  // namespace

void Options::Set(std::string_view word) {
  std::string_view name = word;
  bool on = true;
  while (ConsumePrefix(name, "no")) on = !on;
  if (const auto* const setting = FindSetting(kSwitches, name)) {
    this->*setting->member = on != setting->inverted;
    if (on) ApplyImplications(*this, name);
  } else if (const auto* const choice = FindSetting(kOverrides, name)) {
    this->*choice->member = on;
  } else if (const auto* const function = std::ranges::find(kFunctions, name);
             function != std::end(kFunctions)) {
    std::erase(omitted, name);
    if (!on) omitted.push_back(*function);
  } else if (std::ranges::count(kWithoutEffect, name) == 0 && word != "noc++") {
    throw UnknownOption(word);
  }
}

void Options::Set(std::string_view name, std::string_view value) {
  const auto* const setting = FindSetting(kTexts, name);
  if (setting == nullptr) throw UnknownOption(name);
  if (name == "prefix" && !IsCIdentifier(value)) {
    throw Error(Concat("the prefix '", value, "' is not a C identifier"));
  }
  this->*setting->member = value;
}

bool Options::Omits(std::string_view function) const {
  return std::ranges::count(omitted, function) > 0;
}

std::span<const std::string_view> OptionalFunctions() { return kFunctions; }

}  // namespace pwb::lex
