// The flags of fts and fnmatch, by the names that programs know them by.
#pragma once

#include <fnmatch.h>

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

// The elements of FNM, in the order in which gawk lists them.
inline constexpr NamedFlag kMatchFlags[] = {
    {"LEADING_DIR", FNM_LEADING_DIR}, {"CASEFOLD", FNM_CASEFOLD}, {"NOESCAPE", FNM_NOESCAPE},
    {"PERIOD", FNM_PERIOD},           {"PATHNAME", FNM_PATHNAME}, {"FILE_NAME", FNM_PATHNAME}};

}  // namespace pwb::awk
