#include "applets/yacc/grammar/parameter.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/codegen/c_scanner.h"
#include "core/text/strings.h"

namespace pwb::yacc {
namespace {

std::string WithoutComments(const Source& source, const Code& code) {
  std::string text;
  for (size_t at = 0; at < code.text.size();) {
    const size_t end = SkipCLiteralOrComment(source, code.offset + at) - code.offset;
    const size_t size = std::max<size_t>(end - at, 1);
    text += end > at && code.text[at] == '/' ? " " : code.text.substr(at, size);
    at += size;
  }
  return Join(SplitWords(text), " ");
}

// The last identifier before any array bounds, parameters of a function or attributes.
std::string_view DeclaredName(std::string_view declaration) {
  std::string_view name;
  while (!declaration.empty() && declaration[0] != '[' && !declaration.starts_with(")(") &&
         !declaration.starts_with(") (")) {
    const size_t size = std::ranges::find_if_not(declaration, IsWordChar) - declaration.begin();
    const std::string_view word = declaration.substr(0, size);
    if (word == "__attribute__" && !name.empty()) break;
    if (IsCIdentifier(word)) name = word;
    declaration.remove_prefix(std::max<size_t>(size, 1));
  }
  return name;
}

}  // namespace

Parameter ParseParameter(const Source& source, const Code& code) {
  Parameter parameter{.declaration = WithoutComments(source, code), .name = {}};
  parameter.name = DeclaredName(parameter.declaration);
  if (parameter.name.empty()) throw source.ErrorAt(code.offset, "this parameter has no name");
  return parameter;
}

}  // namespace pwb::yacc
