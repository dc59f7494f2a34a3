// The lines of a journal: a check, and then fields, with a tab between each two. docs/make.md gives
// the format, which every later release must read.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

#include "core/base/concat.h"

namespace pwb::make {

// With its check and its newline.
std::string SpellLine(std::initializer_list<Piece> fields);
// The fields of a line that has lost its newline. None if the check fails.
std::optional<std::string_view> CheckedFields(std::string_view line);

// Takes one off the start of `fields`, still escaped. Past the last, all are empty.
std::string_view TakeField(std::string_view& fields, char separator = '\t');
std::string Unescape(std::string_view field);

}  // namespace pwb::make
