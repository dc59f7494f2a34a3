// The files in which a compiler lists the headers that it has read.
//
// A makefile includes them only on the next run, when a header may already have been touched or the
// tree copied. So they are read as soon as they are written, to learn whose contents to record.
// They are only a hint: a recorded file counts once the makefile names it as a prerequisite.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pwb::make {

struct DependencyRule {
  std::vector<std::string> targets;
  std::vector<std::string> prerequisites;
};

// Where the job for `target` may have written one.
std::vector<std::string> GuessDependencyFiles(std::string_view target, std::string_view recipe);
// The lines of `text` that look like rules. Nothing is expanded.
std::vector<DependencyRule> ParseDependencyFile(std::string_view text);

}  // namespace pwb::make
