#pragma once

#include <span>

#include "core/regex/nfa.h"

namespace pwb::regex {

// Adds paths from `from` to `to` that spell the UTF-8 of each character in the sorted `ranges`.
// They form a trie that shares its full branches, so `.` takes seven states. Wide characters
// that do not start with one of `lead_bytes` are left out.
void AddUtf8Paths(NfaBuilder& builder, StateId from, std::span<const CodeRange> ranges,
                  const ByteSet& lead_bytes, StateId to);

}  // namespace pwb::regex
