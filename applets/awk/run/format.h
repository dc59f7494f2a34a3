// A format of printf or sprintf, parsed once.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "applets/awk/base/settings.h"
#include "applets/awk/compile/program.h"
#include "applets/awk/run/characters.h"
#include "applets/awk/run/converter.h"
#include "applets/awk/run/instruction_cache.h"
#include "applets/awk/run/step.h"
#include "core/text/printf.h"

namespace pwb::awk {

struct Format {
  // Literal text, and then a conversion unless it has no letter.
  struct Part {
    Value literal;
    Conversion conversion;
    bool is_simple;  // It has at most a fixed width and `-`, and takes the next argument.
  };

  static Format Parse(std::string_view format, const Settings& settings);

  // How many arguments it takes.
  size_t CountArguments() const;

  std::vector<Part> parts;
};

class Formatter {
 public:
  Formatter(const Program& program, const Settings& settings, Converter& converter,
            Characters& characters)
      : caches_(program.format_cache_count),
        converter_(converter),
        characters_(characters),
        utf8_(settings.utf8),
        settings_(settings) {}

  // The step's list is a format and its arguments. The result lasts until the next call.
  Text Render(const Step& step);

 private:
  const Value& TakeArgument(int number);
  bool TrySimple(const Conversion& conversion, const Value& argument);
  void AppendPadded(const Conversion& conversion, Text text, size_t width);
  void Convert(Conversion conversion);
  std::string CharacterOf(const Value& argument);

  std::vector<InstructionCache<Format>> caches_;
  Converter& converter_;
  Characters& characters_;
  bool utf8_;
  const Settings& settings_;
  std::span<Value* const> arguments_;
  size_t next_argument_ = 0;
  Buffer out_;
  std::string converted_;
};

}  // namespace pwb::awk
