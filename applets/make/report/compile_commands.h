// --compile-commands: the JSON compilation database that clangd and editors read.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "applets/make/report/spool.h"
#include "applets/make/report/word_expansion.h"

namespace pwb::make {

// Returns false if it had to leave one out.
bool RecordCompilations(Spool& spool, std::string_view command,
                        const EnvironmentSource& environment);

// `old_json`, which may be empty, with the entries of `records` added or put in place of their
// like. Throws if it is not an array of objects.
std::string MergeCompileCommands(std::string_view old_json, std::span<const Spool::Record> records);

}  // namespace pwb::make
