// The flags of fts and fnmatch, by the names that programs know them by.
#pragma once

#include <string_view>

namespace pwb::awk {

struct NamedFlag {
  std::string_view name;
  int flag;
};

enum WalkFlag : int {
  kFollowRoots = 1,
  kFollowAll = 2,
  kFollowNone = 16,
  kListDots = 32,
  kStayOnDevice = 64,
  kSkipSubfolders = 512,
};

inline constexpr NamedFlag kWalkFlags[] = {
    {"FTS_COMFOLLOW", kFollowRoots}, {"FTS_LOGICAL", kFollowAll}, {"FTS_NOCHDIR", 4},
    {"FTS_PHYSICAL", kFollowNone},   {"FTS_SEEDOT", kListDots},   {"FTS_XDEV", kStayOnDevice},
    {"FTS_SKIP", kSkipSubfolders}};

// The values are glibc's, which programs may have written out.
enum MatchFlag : int {
  kByParts = 1,
  kNoEscapes = 2,
  kHidesDots = 4,
  kLeadingFolder = 8,
  kFoldsCase = 16,
};
inline constexpr int kNoMatch = 1;

// The elements of FNM, in the order in which gawk lists them.
inline constexpr NamedFlag kMatchFlags[] = {
    {"LEADING_DIR", kLeadingFolder}, {"CASEFOLD", kFoldsCase}, {"NOESCAPE", kNoEscapes},
    {"PERIOD", kHidesDots},          {"PATHNAME", kByParts},   {"FILE_NAME", kByParts}};

}  // namespace pwb::awk
