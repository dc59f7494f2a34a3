// The variables that awk itself sets or obeys. Each one's number is its place among the globals.
#pragma once

#include <cstdint>
#include <string_view>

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
  kSpecialCount
};

inline constexpr std::string_view kSpecialNames[kSpecialCount] = {
    "NF", "FS", "RS", "OFS", "CONVFMT", "OFMT", "IGNORECASE", "FPAT", "FIELDWIDTHS",
    // Read or written when needed.
    "ORS", "SUBSEP", "NR", "FNR", "FILENAME", "RT", "RSTART", "RLENGTH", "ERRNO", "ARGIND", "ARGC",
    "inplace::enable", "inplace::suffix", "INPLACE_SUFFIX",
    // Arrays.
    "ARGV", "ENVIRON", "PROCINFO"};

constexpr bool IsWatched(uint32_t variable) { return variable <= kFIELDWIDTHS; }
constexpr bool IsSpecialArray(uint32_t variable) {
  return variable >= kARGV && variable < kSpecialCount;
}

}  // namespace pwb::awk
