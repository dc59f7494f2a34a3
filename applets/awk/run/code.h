// A program's instructions as steps, which hold addresses where the instructions hold numbers.
#pragma once

#include <vector>

#include "applets/awk/compile/program.h"
#include "applets/awk/run/registers.h"
#include "applets/awk/run/step.h"
#include "core/lang/location.h"

namespace pwb::awk {

class Code {
 public:
  Code(const Program& program, Registers& registers);
  Code(const Code&) = delete;
  Code& operator=(const Code&) = delete;

  // The addresses of the handlers are known only inside the dispatch loop, which gives them when it
  // first runs. For each Op there are two: one jumps if its test holds, and one if it does not.
  void Bind(const void* const* handlers);
  bool is_bound() const { return handlers_ != nullptr; }
  const void* HandlerOf(Op op, bool jumps_if = true) const;

  const Step* EntryOf(Label label) const { return &steps_[program_.PlaceOf(label)]; }
  const Step& halt() const { return steps_[0]; }
  // It has no source for a step that was made up for one call.
  SourceLocation LocationOf(const Step* step) const;

 private:
  const Program& program_;
  std::vector<Step> steps_;
  std::vector<Value*> operand_lists_;
  const void* const* handlers_ = nullptr;
};

}  // namespace pwb::awk
