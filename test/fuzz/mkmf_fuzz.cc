// mkmf's readers of sources and makefiles. A second update of a makefile must change nothing.
#include <cstdint>
#include <cstdlib>

#include "applets/mkmf/include_scanner.h"
#include "applets/mkmf/makefile.h"
#include "applets/mkmf/search_path.h"

namespace {

std::string Update(const pwb::Source& source) {
  const pwb::mkmf::Dependency dependency = {"a.o", {"a.h", "b.h"}};
  pwb::mkmf::Makefile makefile(source);
  makefile.Define("PROGRAM", "demo");
  makefile.Redefine("HDRS", dependency.headers);
  const pwb::mkmf::Rule rule = {{"g.c", "y.tab.h"}, "g.y", "yacc g.y"};
  makefile.SetDependencies({&dependency, 1}, {&rule, 1});
  makefile.RecipeOf(".c.o");
  pwb::mkmf::SearchPath(makefile.Expand("$(CFLAGS)"));
  return makefile.Text();
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const auto source = pwb::Source::FromBytes("input", {reinterpret_cast<const char*>(data), size});
  pwb::mkmf::FindIncludes(source);
  try {
    const std::string once = Update(source);
    if (Update({"once", once}) != once) std::abort();
  } catch (const pwb::Error&) {
    // A refusal is a proper answer.
  }
  return 0;
}
