// The nodes and edges of the dependency graph.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/base/location.h"
#include "applets/make/disk/file_time.h"
#include "applets/make/graph/recipe.h"
#include "applets/make/lang/variables.h"

namespace pwb::make {

struct Target;

// What the journal shows of a prerequisite since the target's last job.
enum class Verdict : uint8_t { kByTime, kSame, kChanged };

struct Prerequisite {
  Target* target;  // Null for a list that awaits its second expansion.
  bool order_only : 1 = false;
  bool after_wait : 1 = false;  // Not started until all before it are done.
  bool hidden : 1 = false;      // Left out of the automatic variables.
  bool dropped : 1 = false;     // It would close a cycle.
  Verdict verdict = Verdict::kByTime;
  uint32_t deferred = 0;  // Which of TargetDetails::deferred, where `target` is null.

  bool active() const { return target != nullptr && !dropped; }
  bool dates_target() const { return active() && !order_only; }
};

struct DeferredList {
  std::string text;
  std::string_view stem;  // Of a static pattern rule.
  LineLocation location;
};

// Targets that one run of a recipe makes together.
struct Group {
  std::vector<Target*> members;
  bool from_pattern = false;
  std::optional<std::vector<Prerequisite>> prerequisites{};  // Of all members, once known.
};

// What few targets have.
struct TargetDetails {
  VariableSet variables;
  VariableSet pattern_variables;
  Scope own_scope{};
  Scope pattern_scope{};
  std::vector<DeferredList> deferred;
  std::vector<uint32_t> shuffled_order;
};

// A file, or a phony name. Each `::` rule is a Target of its own that no name leads to; the target
// with the name has those rules as its prerequisites, one after another, and no recipe.
struct Target {
  std::string_view name;         // Followed by a NUL.
  std::string_view path = name;  // Differs while the file is taken from a search path.
  std::vector<Prerequisite> prerequisites{};
  const Recipe* recipe = nullptr;
  std::string_view stem{};
  Group* group = nullptr;
  Target* owner = nullptr;  // Of a `::` rule.
  Target* alias = nullptr;  // What a search path showed to be the same file.
  std::unique_ptr<TargetDetails> details{};

  // Its place among all targets, by which a later stage finds what it keeps about each.
  uint32_t number = 0;

  bool has_rule : 1 = false;
  bool mentioned : 1 = false;  // By name, in a makefile or as a goal.
  bool double_colon : 1 = false;
  bool is_goal : 1 = false;  // Named on the command line.
  // What the special targets of these names say of it.
  bool phony : 1 = false;
  bool precious : 1 = false;
  bool intermediate : 1 = false;
  bool secondary : 1 = false;
  bool not_intermediate : 1 = false;
  bool silent : 1 = false;
  bool ignore_errors : 1 = false;
  bool not_parallel : 1 = false;
  bool low_resolution : 1 = false;

  // The rest is filled in when it is first needed.
  bool assumed_old : 1 = false;      // -o
  bool searched : 1 = false;         // For an implicit rule.
  bool inferred : 1 = false;         // And one was found.
  bool found_elsewhere : 1 = false;  // On a search path, but out of date there.
  bool scoped : 1 = false;           // Its patterns' variables have been assigned.
  bool planned : 1 = false;          // Its recipe and prerequisites are final.
  bool time_known : 1 = false;

  FileTime time = FileTime::kMissing;
  Target* needed_by = nullptr;       // The target for whose sake it was last planned.
  const Scope* scope = nullptr;      // The variables that its recipe sees.
  const Scope* inherited = nullptr;  // The part of `scope` that belongs to `needed_by`.

  TargetDetails& Details() {
    if (details == nullptr) details = std::make_unique<TargetDetails>();
    return *details;
  }
  // The target that holds the file's attributes.
  Target& file() { return owner != nullptr ? *owner : *this; }
  const Target& file() const { return owner != nullptr ? *owner : *this; }
  // The members of its group, which include itself; or none.
  std::span<Target* const> Peers() const {
    return group != nullptr ? std::span(group->members) : std::span<Target*>();
  }
  Target& Resolved() { return alias != nullptr ? alias->Resolved() : *this; }
  bool missing() const { return time == FileTime::kMissing; }
  void SetTime(FileTime known) {
    time = known;
    time_known = true;
  }
};

}  // namespace pwb::make
