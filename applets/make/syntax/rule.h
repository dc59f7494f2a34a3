// A rule as it was written, and how it enters the database.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/graph/database.h"
#include "applets/make/lang/expander.h"
#include "applets/make/syntax/context.h"

namespace pwb::make {

struct Rule {
  LineLocation location;
  std::vector<Target*> targets;
  std::vector<Pattern> patterns;  // In place of `targets`.
  std::optional<Pattern> static_pattern;
  std::vector<Prerequisite> prerequisites;
  std::string prerequisite_text;  // In place of `prerequisites`, where they depend on the target.
  Recipe* recipe = nullptr;
  bool double_colon = false;
  bool grouped = false;

  void Clear();  // Keeps the capacity.
};

void AddRule(const ParseContext& context, const Rule& rule);
// `name` is a target or a pattern.
void AddTargetVariable(Database& database, Expander& expander, std::string_view name,
                       const Assignment& assignment);

}  // namespace pwb::make
