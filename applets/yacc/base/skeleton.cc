#include "applets/yacc/base/skeleton.h"

#include <optional>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/lang/cursor.h"
#include "core/lang/source.h"
#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::yacc {
namespace {

std::optional<Skeleton> StandardSkeleton(std::string_view path) {
  const std::string_view name = BaseName(path);
  if (name == "yacc.c") return Skeleton{Language::kC, false};
  if (name == "glr.c") return Skeleton{Language::kC, true};
  if (name == "lalr1.cc") return Skeleton{Language::kCxx, false};
  if (name == "glr.cc" || name == "glr2.cc") return Skeleton{Language::kCxx, true};
  return std::nullopt;
}

// The first argument of an m4 call, without its quotes.
std::string TakeFirstArgument(Cursor& cursor) {
  std::string argument(Trim(cursor.TakeWhile([](char c) { return c != ',' && c != ')'; })));
  std::erase_if(argument, [](char c) { return c == '[' || c == ']'; });
  return argument;
}

// bison's own macros start with b4_. Only those that write `#line` directives may be redefined.
bool ChangesTheParser(std::string_view macro) {
  return macro.starts_with("b4_") && !macro.starts_with("b4_sync");
}

// What some m4 text includes, if it does nothing else that would change the parser.
std::optional<Skeleton> IncludedSkeleton(std::string_view text) {
  std::optional<Skeleton> included;
  for (Cursor cursor(text); !cursor.AtEnd();) {
    const std::string_view word = cursor.TakeWhile(IsWordChar);
    if (word.empty()) {
      if (cursor.TakeByte() == '#') cursor.TakeUntil('\n');
    } else if ((word == "m4_include" || word == "m4_sinclude") && cursor.Accept('(')) {
      const std::string file = TakeFirstArgument(cursor);
      included = StandardSkeleton(BaseName(file) == "c-skel.m4" ? "yacc.c" : file);
      if (!included) return std::nullopt;
    } else if ((word == "m4_define" || word == "m4_pushdef") && cursor.Accept('(')) {
      if (ChangesTheParser(TakeFirstArgument(cursor))) return std::nullopt;
    } else if (word.starts_with("b4_output") || word.starts_with("b4_percent_define")) {
      return std::nullopt;
    }
  }
  return included;
}

}  // namespace

Language LanguageNamed(std::string_view name) {
  if (name == "c" || name == "C") return Language::kC;
  if (name == "c++" || name == "C++") return Language::kCxx;
  throw Error(ErrorKind::kUsage, Concat("the language '", name,
                                        "' is not supported; parsers are written in C or C++"));
}

Skeleton SkeletonNamed(std::string_view name, std::string_view folder) {
  std::optional<Skeleton> skeleton = StandardSkeleton(name);
  const std::string path = JoinPath(folder, name);
  if (!skeleton && IsRegularFile(path)) skeleton = IncludedSkeleton(Source::Load(path).text());
  if (skeleton) return *skeleton;
  throw Error(ErrorKind::kUsage,
              Concat("the skeleton '", name,
                     "' is not supported; there are yacc.c, glr.c, lalr1.cc, glr.cc and glr2.cc"));
}

}  // namespace pwb::yacc
