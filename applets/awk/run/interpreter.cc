// The dispatch loop. Each step holds the address of its handler, and each handler ends with a jump
// of its own to the next, which gives the branch predictor one history for each.
#include <new>

#include "applets/awk/run/inline_handlers.h"

namespace pwb::awk {
namespace {

// As a conditional move, the choice would make all later steps wait for the test.
[[gnu::always_inline]] inline const Step* JumpIf(bool jumps, const Step* step) {
  if (!jumps) return step + 1;
  asm volatile("");
  return step->target;
}

}  // namespace

void Machine::BindHandlers(const void* const* handlers) {
  handlers_ = handlers;
  for (size_t i = 0; i < steps_.size(); ++i)
    steps_[i].handler = HandlerOf(program.code[i].op, program.code[i].jumps_if);
}

const void* Machine::HandlerOf(Op op, bool jumps_if) const {
  return handlers_[2 * static_cast<size_t>(op) + (jumps_if ? 0 : 1)];
}

// clang-format off
#define PWB_AWK_ADDRESS_TWICE(name) &&run##name, &&run##name,
#define PWB_AWK_ADDRESS_BOTH_WAYS(name) &&run##name, &&run##name##Not,
#define PWB_AWK_RUN_ACTION(name) \
  run##name: handlers::name(*this, *step); goto *(++step)->handler;
#define PWB_AWK_RUN_TEST(name) \
  run##name: step = JumpIf(handlers::name(*this, *step), step); goto *step->handler; \
  run##name##Not: step = JumpIf(!handlers::name(*this, *step), step); goto *step->handler;
#define PWB_AWK_RUN_TRANSFER(name) \
  run##name: step = handlers::name(*this, *step); goto *step->handler;

// Runs to the next halt.
void Machine::Execute(const Step* step) {
  try {
    // For each Op, the handler that jumps if its test holds and the one that jumps if not.
    static const void* const kHandlers[] = {
        PWB_AWK_ACTIONS(PWB_AWK_ADDRESS_TWICE)
        PWB_AWK_TESTS(PWB_AWK_ADDRESS_BOTH_WAYS)
        PWB_AWK_TRANSFERS(PWB_AWK_ADDRESS_TWICE)
        &&Halt};
    if (handlers_ == nullptr) BindHandlers(kHandlers);
    goto *step->handler;
    PWB_AWK_ACTIONS(PWB_AWK_RUN_ACTION)
    PWB_AWK_TESTS(PWB_AWK_RUN_TEST)
    PWB_AWK_TRANSFERS(PWB_AWK_RUN_TRANSFER)
    Halt: return;
  } catch (const Error& error) {
    throw Locate(error, step);
  } catch (const std::bad_alloc&) {
    throw Locate(Error("out of memory"), step);
  }
}
// clang-format on

}  // namespace pwb::awk
