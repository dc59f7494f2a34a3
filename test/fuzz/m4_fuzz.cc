// Any bytes as m4's input.
#include <cstdint>

#include "applets/m4/builtins/catalog.h"
#include "test/fuzz/m4_sandbox.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  pwb::m4::Sandbox sandbox;
  pwb::m4::DefineBuiltins(sandbox.state, "");
  if (size % 4 == 0) sandbox.state.output.StartSyncingLines();
  try {
    sandbox.Expand({reinterpret_cast<const char*>(data), size});
  } catch (const pwb::Error&) {
  } catch (const pwb::m4::ExitRequest&) {
  }
  return 0;
}
