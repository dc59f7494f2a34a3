// Any bytes as a frozen file. The state that it gives is frozen again, and then put to use.
#include <cstdint>

#include "applets/m4/frozen.h"
#include "test/fuzz/m4_sandbox.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  pwb::m4::Sandbox sandbox;
  sandbox.state.frozen.Append(std::string_view(reinterpret_cast<const char*>(data), size));
  try {
    pwb::m4::Thaw("frozen", sandbox.state);
    pwb::m4::Freeze(sandbox.state, sandbox.out);
    sandbox.Expand(sandbox.state.frozen.text());
  } catch (const pwb::Error&) {
  } catch (const pwb::m4::ExitRequest&) {
  }
  return 0;
}
