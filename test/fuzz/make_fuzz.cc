// Any bytes as a makefile: it is read, its rules are chosen, and its recipes are expanded and
// split.
#include <cstdint>
#include <vector>

#include "applets/make/base/shell_words.h"
#include "applets/make/report/compilations.h"
#include "applets/make/report/dot.h"
#include "applets/make/report/listing.h"
#include "applets/make/run/job.h"
#include "test/fakes/make_sandbox.h"

namespace pwb::make {
namespace {

void Exercise(std::string_view text) {
  Sandbox sandbox;
  sandbox.Read(text);
  std::vector<Target*> targets;
  for (Target& target : sandbox.database.targets.all()) {
    if (target.owner == nullptr) targets.push_back(&target);
  }
  Planner planner(sandbox.ForPlanning());
  DrawGraph(targets, planner);
  ListDatabase(sandbox.database, sandbox.variables);
  const Standings standings;
  for (Target* const target : targets) {
    if (target->recipe == nullptr) continue;
    Job job(*target, {}, sandbox.database, sandbox.settings, standings);
    job.Expand(sandbox.expander, sandbox.database.modes);
    Environment environment;
    environment.Set("PATH", "/nonexistent");
    for (const JobCommand& command : job.commands) {
      PlainArguments(command.text);
      FindCompilations(command.text, "/", [&]() -> Environment& { return environment; });
    }
  }
}

}  // namespace
}  // namespace pwb::make

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  if (pwb::Contains(text, "/*/") || pwb::Contains(text, "*/*"))
    return 0;  // It could walk the disk.
  try {
    pwb::make::Exercise(text);
  } catch (const pwb::Error&) {
  }
  return 0;
}
