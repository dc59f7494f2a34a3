// The variables that awk itself sets or obeys. Each one's number is its place among the globals.
#pragma once

#include <cstdint>
#include <string_view>

#include "applets/awk/base/settings.h"

namespace pwb::awk {

enum Special : uint32_t {
  // Assigning one of these has an effect at once.
  kNF,
  kFS,
  kRS,
  kOFS,
  kCONVFMT,
  kOFMT,
  kIGNORECASE,
  kFPAT,
  kFIELDWIDTHS,
  kPREC,
  kROUNDMODE,
  // These are only read or written when needed.
  kORS,
  kSUBSEP,
  kNR,
  kFNR,
  kFILENAME,
  kRT,
  kRSTART,
  kRLENGTH,
  kERRNO,
  kARGIND,
  kARGC,
  kInplaceEnable,
  kInplaceSuffix,
  kINPLACE_SUFFIX,
  // Arrays.
  kARGV,
  kENVIRON,
  kPROCINFO,
  kFI,
  kSpecialCount
};

inline constexpr std::string_view kSpecialNames[kSpecialCount] = {
    "NF", "FS", "RS", "OFS", "CONVFMT", "OFMT", "IGNORECASE", "FPAT", "FIELDWIDTHS", "PREC",
    "ROUNDMODE",
    // Read or written when needed.
    "ORS", "SUBSEP", "NR", "FNR", "FILENAME", "RT", "RSTART", "RLENGTH", "ERRNO", "ARGIND", "ARGC",
    "inplace::enable", "inplace::suffix", "INPLACE_SUFFIX",
    // Arrays.
    "ARGV", "ENVIRON", "PROCINFO", "FI"};

// These two are declared only if the program uses them. run/globals.h explains them.
inline constexpr std::string_view kSymbolTableName = "SYMTAB";
inline constexpr std::string_view kFunctionTableName = "FUNCTAB";

constexpr bool IsWatched(uint32_t variable) { return variable <= kROUNDMODE; }
// Otherwise it still has its register, but its name is left to the program.
constexpr bool IsSpecialUnder(const Settings& settings, uint32_t special) {
  switch (special) {
    case kIGNORECASE:
    case kFPAT:
    case kFIELDWIDTHS: return !settings.posix;
    case kPREC:
    case kROUNDMODE: return settings.exact_integers;
    case kFI: return settings.header;
    default: return true;
  }
}
constexpr bool IsSpecialArray(uint32_t variable) {
  return variable >= kARGV && variable < kSpecialCount;
}

}  // namespace pwb::awk
