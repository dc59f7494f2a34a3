#include "applets/csh/terminal/name_matching.h"

#include "core/text/char_class.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::csh {
namespace {

constexpr std::string_view kNameSeparators = ".-_";

char32_t TakeCode(std::string_view& text) {
  const DecodedChar c = DecodeChar(text);
  text.remove_prefix(c.size);
  return c.code;
}

char32_t Folded(char32_t c, bool is_enhanced) {
  return is_enhanced && c == '_' ? '-' : LowerCaseOf(c);
}

}  // namespace

bool CouldStart(std::string_view typed, std::string_view name, std::string_view style) {
  const bool is_enhanced = style == "enhance" || style == "Enhance";
  if (!is_enhanced && style != "igncase") return name.starts_with(typed);
  for (bool is_first = true; !typed.empty(); is_first = false) {
    if (is_enhanced && !is_first && Contains(kNameSeparators, typed[0])) {
      while (!name.empty() && !Contains(kNameSeparators, name[0])) name.remove_prefix(1);
    }
    if (name.empty()) return false;
    const char32_t wanted = TakeCode(typed);
    const char32_t found = TakeCode(name);
    const char32_t folded = style == "Enhance" ? wanted : Folded(wanted, is_enhanced);
    if (wanted != found && folded != Folded(found, is_enhanced)) return false;
  }
  return true;
}

}  // namespace pwb::csh
