#pragma once

#include <span>

#include "core/regex/nfa.h"

namespace pwb::regex {

// Adds paths from `from` to `to` that spell the UTF-8 of each character in the sorted `ranges`.
// They form a trie that shares its full branches, so `.` takes seven states.
void AddUtf8Paths(NfaBuilder& builder, StateId from, std::span<const CodeRange> ranges, StateId to);

}  // namespace pwb::regex
