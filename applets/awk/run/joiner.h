// Concatenation.
//
// The plain way gathers the parts in a buffer and makes a new string of that. For `s = s x` that
// takes quadratic time, so a string that nothing else holds grows in place. Temporaries that are
// dead may still hold it, and are then unset: the compiler says which those are. And
// a long part is not gathered at all: the others are put around it, in the room that its store has.
#pragma once

#include <span>

#include "applets/awk/base/settings.h"
#include "applets/awk/data/value.h"
#include "applets/awk/run/converter.h"
#include "applets/awk/run/registers.h"
#include "applets/awk/run/step.h"
#include "core/bytes/buffer.h"

namespace pwb::awk {

class Joiner {
 public:
  Joiner(const Settings& settings, Registers& registers, Converter& converter)
      : registers_(registers), converter_(converter), shares_bytes_(settings.fast_paths) {}

  // `target` becomes the step's list, joined.
  void Join(const Step& step, Value& target);
  // The same, in place if the list starts with what `target` holds.
  void Append(const Step& step, Value& target);

 private:
  Text Gather(std::span<Value* const> parts);
  Value JoinLong(std::span<Value* const> parts);
  bool TryToOwn(const Step& step, const Value& target);
  Value CopyEach(std::span<Value* const> parts, size_t size);

  Registers& registers_;
  Converter& converter_;
  bool shares_bytes_;
  Buffer gathered_;
};

}  // namespace pwb::awk
