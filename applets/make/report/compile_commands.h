// --compile-commands: the JSON compilation database that clangd and editors read.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "applets/make/graph/target.h"
#include "applets/make/report/journal.h"

namespace pwb::make {

void RecordCompilations(Journal& journal, const Target& target, std::string_view command);

// `old_json`, which may be empty, with the entries of `records` added or put in place of their
// like. Throws if it is not an array of objects.
std::string MergeCompileCommands(std::string_view old_json,
                                 std::span<const Journal::Record> records);

}  // namespace pwb::make
