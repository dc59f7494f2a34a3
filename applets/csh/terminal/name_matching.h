// Whether what has been typed could be the start of a name, as the variable `complete` decides.
#pragma once

#include <string_view>

namespace pwb::csh {

// `style` is the variable's value:
// - `igncase`: capitals and small letters are alike.
// - `enhance`: so are `-` and `_`, and what comes before either, or before `.`, may be cut short.
// - `Enhance`: likewise, but a typed capital or `_` stands only for itself.
bool CouldStart(std::string_view typed, std::string_view name, std::string_view style);

}  // namespace pwb::csh
