#include "applets/yacc/syntax/parameter.h"

#include <algorithm>

#include "applets/yacc/syntax/scanner.h"
#include "core/base/concat.h"
#include "core/codegen/c_scanner.h"
#include "core/lang/cursor.h"
#include "core/text/strings.h"

namespace pwb::yacc {
namespace {

std::string WithoutComments(const Code& code) {
  std::string text;
  for (Cursor cursor(code.text); !cursor.AtEnd();) {
    const size_t at = code.location.offset + cursor.offset();
    const size_t size = SkipCLiteralOrComment(*code.location.source, at) - at;
    const bool is_comment = size > 0 && cursor.At('/');
    const std::string_view piece = cursor.Take(std::max<size_t>(size, 1));
    text += is_comment ? " " : piece;
  }
  return Join(SplitWords(text), " ");
}

// The last identifier before any array bounds, parameters of a function or attributes. The
// arguments of a template may have any of these.
std::string_view DeclaredName(std::string_view declaration) {
  std::string_view name;
  Cursor cursor(declaration);
  while (!cursor.AtEnd() && !cursor.At('[') && !cursor.At(")(") && !cursor.At(") (")) {
    const std::string_view word = cursor.TakeWhile(IsWordChar);
    if (word == "__attribute__" && !name.empty()) break;
    if (IsCIdentifier(word)) name = word;
    if (cursor.At('<')) {
      SkipTag(cursor);
    } else if (word.empty()) {
      cursor.Skip();
    }
  }
  return name;
}

}  // namespace

Parameter ParseParameter(const Code& code) {
  const std::string declaration = WithoutComments(code);
  const std::string_view name = DeclaredName(declaration);
  if (name.empty()) throw code.location.SyntaxError("this parameter has no name");
  const auto start = static_cast<size_t>(name.data() - declaration.data());
  return {declaration, std::string(name), start + name.size()};
}

}  // namespace pwb::yacc
