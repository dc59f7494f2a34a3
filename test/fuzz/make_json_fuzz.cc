// Any bytes as an old compile_commands.json. What is accepted must come out stable.
#include <cstdint>
#include <cstdlib>

#include "applets/make/report/compile_commands.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string text(reinterpret_cast<const char*>(data), size);
  const pwb::make::Spool::Record records[] = {{"/", text, "", "cc"}};
  std::string merged;
  try {
    merged = pwb::make::MergeCompileCommands(text, records);
  } catch (const pwb::Error&) {
    merged = pwb::make::MergeCompileCommands("", records);
  }
  if (pwb::make::MergeCompileCommands(merged, records) != merged) std::abort();
  return 0;
}
