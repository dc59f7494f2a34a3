#include "applets/awk/run/format.h"

#include <algorithm>

#include "applets/awk/run/exact_number.h"
#include "core/base/check.h"
#include "core/base/error.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::awk {
namespace {

bool IsSimple(const Conversion& conversion, const Settings& settings) {
  if (!settings.fast_paths || (settings.exact_integers && conversion.letter != 's')) return false;
  return conversion.argument == 0 && conversion.width >= 0 &&
         conversion.precision == Conversion::kAbsent && !conversion.plus && !conversion.space &&
         !conversion.zero;
}

[[noreturn]] void RefuseMissingArgument() { throw Error("not enough arguments for the format"); }

}  // namespace

// A percent sign that starts no known conversion is plain text.
Format Format::Parse(std::string_view format, const Settings& settings) {
  Format parsed;
  std::string literal;
  while (!format.empty()) {
    const char c = format[0];
    format.remove_prefix(1);
    std::string_view rest = format;
    const Conversion conversion = c == '%' ? TakeConversion(rest) : Conversion();
    const bool converts = IsNumericConversion(conversion.letter) || conversion.letter == 's' ||
                          conversion.letter == 'c';
    if (converts || conversion.letter == '%') format = rest;
    if (converts) {
      parsed.parts.push_back({Value::Of(literal), conversion, IsSimple(conversion, settings)});
      literal.clear();
    } else {
      literal += c;
    }
  }
  if (!literal.empty()) parsed.parts.push_back({Value::Of(literal), Conversion(), false});
  return parsed;
}

size_t Format::CountArguments() const {
  int in_turn = 0;
  int highest_chosen = 0;
  const auto take = [&](int number) {
    if (number == 0) ++in_turn;
    highest_chosen = std::max(highest_chosen, number);
  };
  for (const Part& part : parts) {
    const Conversion& conversion = part.conversion;
    if (conversion.width == Conversion::kFromArgument) take(conversion.width_argument);
    if (conversion.precision == Conversion::kFromArgument) take(conversion.precision_argument);
    if (conversion.letter != '\0') take(conversion.argument);
  }
  return static_cast<size_t>(std::max(in_turn, highest_chosen));
}

Text Formatter::Render(const Step& step) {
  PWB_CHECK(step.count > 0 && step.extra < caches_.size());
  const auto parse = [this](const Value& source) {
    return Format::Parse(source.text(), settings_);
  };
  const Format& format = caches_[step.extra].Get(*step.list[0], converter_, parse);
  const std::span<Value* const> arguments = step.operands().subspan(1);
  arguments_ = arguments;
  next_argument_ = 0;
  out_.Clear();
  for (const Format::Part& part : format.parts) {
    out_.Append(part.literal.text());
    if (part.is_simple && next_argument_ < arguments.size() &&
        TrySimple(part.conversion, *arguments[next_argument_])) {
      ++next_argument_;
    } else if (part.conversion.letter != '\0') {
      Convert(part.conversion);
    }
  }
  return out_.text();
}

// `number` counts from 1; 0 is the next.
const Value& Formatter::TakeArgument(int number) {
  const size_t index = number > 0 ? static_cast<size_t>(number) - 1 : next_argument_++;
  if (index >= arguments_.size()) RefuseMissingArgument();
  return *arguments_[index];
}

inline void Formatter::AppendPadded(const Conversion& conversion, Text text, size_t width) {
  const auto wanted = static_cast<size_t>(conversion.width);
  const size_t padding = wanted - std::min(wanted, width);
  if (!conversion.left) out_.AppendRepeated(' ', padding);
  out_.Append(text);
  if (conversion.left) out_.AppendRepeated(' ', padding);
}

inline bool Formatter::TrySimple(const Conversion& conversion, const Value& argument) {
  if (conversion.letter == 's') {
    const Text text = converter_.String(argument);
    AppendPadded(conversion, text, conversion.width == 0 ? 0 : characters_.Count(argument, text));
    return true;
  }
  if (conversion.letter != 'd' && conversion.letter != 'i') return false;
  const double number = converter_.Number(argument);
  if (!FitsInteger(number)) return false;
  IntegerRoom room;
  const Text text = IntegerText(static_cast<int64_t>(number), room);
  AppendPadded(conversion, text, text.size());
  return true;
}

void Formatter::Convert(Conversion conversion) {
  const auto take_integer = [this](int number) {
    return ToClampedInteger(converter_.Number(TakeArgument(number)));
  };
  if (conversion.width == Conversion::kFromArgument)
    conversion.SetWidth(take_integer(conversion.width_argument));
  if (conversion.precision == Conversion::kFromArgument)
    conversion.SetPrecision(take_integer(conversion.precision_argument));
  const Value& argument = TakeArgument(conversion.argument);
  converted_.clear();
  if (conversion.letter == 's') {
    AppendString(converted_, conversion, converter_.String(argument), utf8_);
  } else if (conversion.letter == 'c') {
    conversion.precision = Conversion::kAbsent;
    AppendString(converted_, conversion, CharacterOf(argument), utf8_);
  } else if (settings_.exact_integers) {
    AppendExactly(converted_, conversion, {argument, converter_});
  } else {
    AppendConverted(converted_, conversion, converter_.Number(argument));
  }
  out_.Append(converted_);
}

// The character with a number's code, or a string's first; NUL for the empty string.
std::string Formatter::CharacterOf(const Value& argument) {
  double number = 0;
  if (!converter_.IsNumeric(argument, number)) {
    const Text text = converter_.String(argument);
    if (!text.empty()) return std::string(text.Slice(0, DecodeChar(text, utf8_).size));
    number = 0;
  }
  const int64_t code = ToClampedInteger(number);
  std::string character;
  if (utf8_ && code >= 0 && code <= kLastCodePoint && !IsSurrogate(static_cast<char32_t>(code))) {
    AppendUtf8(character, static_cast<char32_t>(code));
  } else {
    character += static_cast<char>(code);
  }
  return character;
}

}  // namespace pwb::awk
