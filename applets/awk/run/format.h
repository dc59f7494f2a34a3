// A format of printf or sprintf, parsed once.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "applets/awk/run/characters.h"
#include "applets/awk/run/converter.h"
#include "core/text/printf.h"

namespace pwb::awk {

struct Format {
  // Literal text, and then a conversion unless it has no letter.
  struct Part {
    Value literal;
    Conversion conversion;
    bool is_simple;  // It has at most a fixed width and `-`, and takes the next argument.
  };

  static Format Parse(std::string_view format);

  std::vector<Part> parts;
};

class Formatter {
 public:
  Formatter(Converter& converter, Characters& characters, bool utf8)
      : converter_(converter), characters_(characters), utf8_(utf8) {}

  // The result lasts until the next call.
  Text Render(const Format& format, std::span<Value* const> arguments);

 private:
  const Value& TakeArgument(int number);
  bool TrySimple(const Conversion& conversion, const Value& argument);
  void AppendPadded(const Conversion& conversion, Text text, size_t width);
  void Convert(Conversion conversion);
  std::string CharacterOf(const Value& argument);

  Converter& converter_;
  Characters& characters_;
  bool utf8_;
  std::span<Value* const> arguments_;
  size_t next_argument_ = 0;
  TextBuffer out_;
  std::string converted_;
};

}  // namespace pwb::awk
