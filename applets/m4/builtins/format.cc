// format: C's printf.
#include <algorithm>

#include "applets/m4/builtins/families.h"
#include "applets/m4/syntax/integer.h"
#include "core/base/concat.h"
#include "core/bytes/buffer.h"
#include "core/lang/cursor.h"
#include "core/os/c_float.h"
#include "core/text/printf.h"
#include "core/text/strings.h"

namespace pwb::m4 {
namespace {

constexpr std::string_view kConversionLetters = "aAcdeEfFgGiosuxX";
constexpr std::string_view kIntegerLetters = "diouxX";
constexpr std::string_view kUnsupportedModifiers = "$Ljzt";

// Whether C gives a meaning to a conversion, which is spelt `spelling`.
bool IsMeaningful(const Conversion& conversion, std::string_view spelling) {
  const std::string_view modifiers = spelling.substr(0, spelling.size() - 1);
  if (!Contains(kConversionLetters, conversion.letter) || Contains(modifiers, "ll")) return false;
  if (modifiers.find_first_of(kUnsupportedModifiers) != std::string_view::npos) return false;

  struct Restriction {
    bool applies;
    std::string_view excluded_letters;
  };
  const Restriction restrictions[] = {
      {conversion.plus || conversion.space, "cosuxX"},
      {conversion.zero || Contains(modifiers, 'l'), "cs"},
      {conversion.alternate, "cdisu"},
      {Contains(modifiers, '.'), "c"},
      {Contains(modifiers, '\''), "aAceEosxX"},
      {Contains(modifiers, 'h'), "aAceEfFgGs"},
  };
  return std::ranges::none_of(restrictions, [&](const Restriction& restriction) {
    return restriction.applies && Contains(restriction.excluded_letters, conversion.letter);
  });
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
    for (Cursor cursor(format_);;) {
      out.Append(cursor.TakeUntil('%'));
      if (!cursor.Accept('%')) return;
      out.Append(cursor.Accept('%') ? "%" : Convert(cursor));
    }
  }

 private:
  // After a `%`.
  std::string Convert(Cursor& cursor) {
    const size_t start = cursor.offset();
    Conversion conversion =
        cursor.TakeWith([](std::string_view& rest) { return TakeConversion(rest); });
    const std::string_view spelling = cursor.Since(start);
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
    } else if (Contains(kIntegerLetters, conversion.letter)) {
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
    const LeadingFloat number = ReadLeadingFloat(text);
    CheckNumber(number.size == text.size(), number.is_out_of_range);
    return number.value;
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
