// Any bytes as a sed script. It is not run, since it might loop, but its substitutions are.
#include <cstdint>

#include "applets/sed/syntax/parser.h"
#include "applets/sed/syntax/script_dump.h"
#include "core/bytes/buffer.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string bytes(reinterpret_cast<const char*>(data), size);
  pwb::Buffer sample;
  sample.Append(std::string_view(bytes).substr(0, 60));
  pwb::sed::ScriptText text;
  text.AddExpression(bytes);
  try {
    const pwb::sed::Script script = pwb::sed::ParseScript(text, {.extended = size % 2 == 0,
                                                                 .traditional = size % 5 == 0,
                                                                 .debug = size % 7 < 2,
                                                                 .utf8 = size % 3 == 0});
    pwb::sed::DumpCommands(script);
    for (const pwb::sed::Command& command : script.commands) {
      pwb::Buffer result;
      if (command.regex != nullptr)
        command.substitution->Apply(*command.regex, sample.text(), size % 60, result);
      if (command.transliteration) command.transliteration->Apply(sample.text(), result);
    }
  } catch (const pwb::Error&) {
  }
  return 0;
}
