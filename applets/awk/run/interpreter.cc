// The dispatch loop. Each step holds the address of its handler, and each handler ends with a jump
// of its own to the next, which gives the branch predictor one history for each.
#include <new>
#include <type_traits>

#include "applets/awk/compile/opcodes.h"
#include "applets/awk/run/handlers.h"
#include "applets/awk/run/inline_handlers.h"
#include "applets/awk/run/machine.h"

namespace pwb::awk {
namespace {

// As a conditional move, the choice would make all later steps wait for the test.
[[gnu::always_inline]] inline const Step* JumpIf(bool jumps, const Step* step) {
  if (!jumps) return step + 1;
  asm volatile("");
  return step->target;
}

}  // namespace

// Calls a handler with the parts that its parameters name. All of this is settled by the compiler.
template <auto kHandler, typename Result, typename... Needed>
[[gnu::always_inline]] inline Result Machine::Perform(Result (* /*signature*/)(const Step&,
                                                                               Needed&...),
                                                      const Step& step) {
  return kHandler(step, this->*kPart<std::remove_const_t<Needed>>...);
}

// clang-format off
#define PWB_AWK_PERFORM(name) Perform<handlers::name>(handlers::name, *step)
#define PWB_AWK_ADDRESS_TWICE(name) &&run##name, &&run##name,
#define PWB_AWK_ADDRESS_BOTH_WAYS(name) &&run##name, &&run##name##Not,
#define PWB_AWK_RUN_ACTION(name) \
  run##name: PWB_AWK_PERFORM(name); goto *(++step)->handler;
#define PWB_AWK_RUN_TEST(name) \
  run##name: step = JumpIf(PWB_AWK_PERFORM(name), step); goto *step->handler; \
  run##name##Not: step = JumpIf(!PWB_AWK_PERFORM(name), step); goto *step->handler;
#define PWB_AWK_RUN_TRANSFER(name) \
  run##name: step = PWB_AWK_PERFORM(name); goto *step->handler;

// Runs to the next halt.
void Machine::Execute(const Step* step) {
  try {
    // For each Op, the handler that jumps if its test holds and the one that jumps if not.
    static const void* const kHandlers[] = {
        PWB_AWK_ACTIONS(PWB_AWK_ADDRESS_TWICE)
        PWB_AWK_TESTS(PWB_AWK_ADDRESS_BOTH_WAYS)
        PWB_AWK_TRANSFERS(PWB_AWK_ADDRESS_TWICE)
        &&Halt};
    if (!code_.is_bound()) code_.Bind(kHandlers);
    goto *step->handler;
    PWB_AWK_ACTIONS(PWB_AWK_RUN_ACTION)
    PWB_AWK_TESTS(PWB_AWK_RUN_TEST)
    PWB_AWK_TRANSFERS(PWB_AWK_RUN_TRANSFER)
    Halt: return;
  } catch (const Error& error) {
    throw Locate(error, step);
  } catch (const std::bad_alloc&) {
    throw Locate(Error(ErrorKind::kLimit, "out of memory"), step);
  }
}
// clang-format on

}  // namespace pwb::awk
