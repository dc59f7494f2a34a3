// format: C's printf.
#include <algorithm>
#include <cerrno>
#include <cstdlib>

#include "applets/m4/builtins/builtin.h"
#include "core/base/concat.h"
#include "core/text/printf.h"
#include "core/text/strings.h"

namespace pwb::m4 {
namespace {

// Whether C gives a meaning to a conversion, which is spelt `spelling`.
bool IsMeaningful(const Conversion& conversion, std::string_view spelling) {
  const auto excludes = [&](bool present, std::string_view letters) {
    return present && Contains(letters, conversion.letter);
  };
  const std::string_view modifiers = spelling.substr(0, spelling.size() - 1);
  return Contains("aAcdeEfFgGiosuxX", conversion.letter) &&
         modifiers.find_first_of("$Ljzt") == std::string_view::npos && !Contains(modifiers, "ll") &&
         !excludes(conversion.plus || conversion.space, "cosuxX") &&
         !excludes(conversion.zero || Contains(modifiers, 'l'), "cs") &&
         !excludes(conversion.alternate, "cdisu") && !excludes(Contains(modifiers, '.'), "c") &&
         !excludes(Contains(modifiers, '\''), "aAceEosxX") &&
         !excludes(Contains(modifiers, 'h'), "aAceEfFgGs");
}

// Cuts a value to the C type that the conversion takes.
int64_t Narrow(int64_t value, std::string_view spelling) {
  int bits = Contains(spelling, 'l') ? 64 : 32;
  if (Contains(spelling, 'h')) bits = Contains(spelling, "hh") ? 8 : 16;
  const uint64_t raised = static_cast<uint64_t>(value) << (64 - bits);
  const bool is_signed = spelling.ends_with('d') || spelling.ends_with('i');
  return is_signed ? static_cast<int64_t>(raised) >> (64 - bits)
                   : static_cast<int64_t>(raised >> (64 - bits));
}

class Formatter {
 public:
  explicit Formatter(const Call& call) : call_(call), format_(call.arguments[1]) {}

  void Run() {
    Buffer& out = call_.out.text();
    for (std::string_view rest = format_;;) {
      const size_t percent = rest.find('%');
      out.Append(rest.substr(0, percent));
      if (percent == std::string_view::npos) return;
      rest.remove_prefix(percent + 1);
      out.Append(ConsumePrefix(rest, "%") ? "%" : Convert(rest));
    }
  }

 private:
  std::string Convert(std::string_view& rest) {
    const char* const start = rest.begin();
    Conversion conversion = TakeConversion(rest);
    const std::string_view spelling(start, rest.begin());
    if (conversion.width == Conversion::kFromArgument) conversion.SetWidth(TakeInt());
    if (conversion.precision == Conversion::kFromArgument) conversion.SetPrecision(TakeInt());
    if (!IsMeaningful(conversion, spelling)) {
      call_.Warn(Concat("Warning: unrecognized specifier in `", format_, '\''));
      return "";
    }
    // Meets the limit on text before the memory is spent.
    call_.out.text().Reserve(
        std::max(conversion.width, conversion.letter == 's' ? 0 : conversion.precision));

    std::string text;
    if (conversion.letter == 's') {
      AppendString(text, conversion, call_.arguments[++taken_], false);
    } else if (conversion.letter == 'c') {
      const auto c = static_cast<char>(TakeInt());
      AppendString(text, conversion, {&c, c == '\0' ? 0U : 1U}, false);
    } else if (Contains("diouxX", conversion.letter)) {
      const int64_t value = Contains(spelling, 'l') ? TakeInteger(INT64_MAX) : TakeInt();
      AppendInteger(text, conversion, Narrow(value, spelling));
    } else {
      AppendFloat(text, conversion, TakeFloat());
    }
    return text;
  }

  int32_t TakeInt() { return static_cast<int32_t>(TakeInteger(INT32_MAX)); }

  int64_t TakeInteger(int64_t largest) {
    const LeadingInteger number = ReadLeadingInteger(call_.arguments[++taken_]);
    CheckNumber(number.is_whole,
                number.overflowed || number.value > largest || number.value < -largest - 1);
    return number.value;
  }

  double TakeFloat() {
    const std::string text(call_.arguments[++taken_]);
    char* stop = nullptr;
    errno = 0;
    const double value = std::strtod(text.c_str(), &stop);
    CheckNumber(stop == text.c_str() + text.size(), errno == ERANGE);
    return value;
  }

  // A missing argument is 0, silently.
  void CheckNumber(bool is_whole, bool overflowed) const {
    if (taken_ > call_.arguments.count()) return;
    const std::string_view text = call_.arguments[taken_];
    if (text.empty()) return call_.Warn("empty string treated as 0");
    if (!is_whole) return call_.Warn(Concat("non-numeric argument ", text));
    if (IsSpace(text[0])) return call_.Warn("leading whitespace ignored");
    if (overflowed) call_.Warn("numeric overflow detected");
  }

  const Call& call_;
  std::string_view format_;
  size_t taken_ = 1;  // The number of the last argument used.
};

void Format(const Call& call) { Formatter(call).Run(); }

}  // namespace

std::span<const Builtin> FormatBuiltins() {
  static constexpr Builtin kTable[] = {{"format", Format, 1, Builtin::kAny, Builtin::kGnuOnly}};
  return kTable;
}

}  // namespace pwb::m4
