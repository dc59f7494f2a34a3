// The kinds of parser, which grammars choose by the names of bison's languages and skeleton files.
#pragma once

#include <string_view>

namespace pwb::yacc {

enum class Language { kC, kCxx };

struct Skeleton {
  Language language;
  bool is_glr;
};

// These refuse any other by name, with an Error of the kind kUsage.
Language LanguageNamed(std::string_view name);
// It may also be a file that does no more than include one of those, and adjust its `#line`s. A
// relative path starts from `folder`.
Skeleton SkeletonNamed(std::string_view name, std::string_view folder);

}  // namespace pwb::yacc
