#pragma once

#include <cstdint>

namespace pwb::awk {

// Where a print writes, or a getline reads.
enum class Redirect : uint8_t {
  kNone,
  kToFile,         // > name
  kAppendToFile,   // >> name
  kToCommand,      // | name
  kToCoprocess,    // |& name
  kFromFile,       // < name
  kFromCommand,    // name |
  kFromCoprocess,  // name |&
};

}  // namespace pwb::awk
