// Which bytes the matches of a pattern can have. Each answer is exact for ASCII. Beyond that it may
// say too many, since any set of characters counts as having all the bytes above 127.
#pragma once

#include "core/bytes/byte_set.h"
#include "core/regex/tree.h"

namespace pwb::lex {

ByteSet BytesWithin(const regex::Node& node);
ByteSet FirstBytes(const regex::Node& node);

inline bool IsWithin(ByteSet part, const ByteSet& whole) {
  part.Extract(whole);
  return part.empty();
}

}  // namespace pwb::lex
