// What each instruction does; opcodes.h describes them. Those declared here are called from the
// dispatch loop, and those in inline_handlers.h are compiled into it.
#pragma once

#include "applets/awk/compile/opcodes.h"
#include "applets/awk/run/machine.h"

namespace pwb::awk::handlers {

#define PWB_AWK_DECLARE_ACTION(name) void name(Machine& m, const Step& s);
#define PWB_AWK_DECLARE_TEST(name) bool name(Machine& m, const Step& s);
#define PWB_AWK_DECLARE_TRANSFER(name) const Step* name(Machine& m, const Step& s);
PWB_AWK_CALLED_ACTIONS(PWB_AWK_DECLARE_ACTION)
PWB_AWK_CALLED_TESTS(PWB_AWK_DECLARE_TEST)
PWB_AWK_CALLED_TRANSFERS(PWB_AWK_DECLARE_TRANSFER)
#undef PWB_AWK_DECLARE_ACTION
#undef PWB_AWK_DECLARE_TEST
#undef PWB_AWK_DECLARE_TRANSFER

// What several of them share.

// `holder[subscript]`; null if it is missing.
Value* FindElement(Machine& m, Value& holder, const Value& subscript);
// The same, but it is added if it is missing.
Value& ElementAt(Machine& m, Value& holder, const Value& subscript);

// The number of a field, from any operand. Those too high to exist are all the same.
size_t ConvertFieldIndex(Machine& m, const Value& operand);
inline size_t FieldIndex(Machine& m, const Value& operand) {
  const double index = operand.number();
  return index >= 0 && index < UINT32_MAX ? static_cast<uint32_t>(index)
                                          : ConvertFieldIndex(m, operand);
}

// Whether $0 matches, in the cases that need more than a look at the matcher.
bool SearchRecord(Machine& m, Matcher& matcher, Text record);

}  // namespace pwb::awk::handlers
