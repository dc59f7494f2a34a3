// Edits a large file on several cores, where the script allows; core/parallel/split.h has the idea.
//
// A worker runs the ordinary executor on its chunk, and the result is simply the text that this
// writes. The parent passes each result to the real output, so a failed write and `-i` are dealt
// with where they always are.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "applets/sed/base/settings.h"
#include "applets/sed/io/input.h"
#include "applets/sed/io/output.h"
#include "applets/sed/run/executor.h"
#include "applets/sed/syntax/script.h"
#include "core/lang/diagnostics.h"
#include "core/parallel/plan.h"

namespace pwb::sed {

class Splitter {
 public:
  Splitter(const Script& script, const Settings& settings, Executor& executor,
           Diagnostics& diagnostics)
      : script_(script), settings_(settings), executor_(executor), diagnostics_(diagnostics) {}

  // Call this between cycles, once `input` has come to a new file. It has workers edit as many of
  // that file's lines as they can, which may be none and is never all.
  void EditAhead(Input& input, Output& out);

 private:
  std::string_view FindObstacle(const Reader& file, Output& out);
  void Split(Input& input, Output& out, const parallel::Plan& plan);
  void Explain(const Reader& file, std::string_view what);

  const Script& script_;
  const Settings& settings_;
  Executor& executor_;
  Diagnostics& diagnostics_;
  std::optional<std::string> dependence_;  // It is sought when it first matters.
};

}  // namespace pwb::sed
