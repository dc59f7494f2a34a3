#include "applets/make/report/dot.h"

#include "core/base/concat.h"
#include "core/os/stack.h"
#include "core/text/escape.h"

namespace pwb::make {
namespace {

class GraphDrawer {
 public:
  explicit GraphDrawer(Planner& planner) : planner_(planner) {}

  // Returns the number of the target's node.
  size_t Draw(Target& named, Target* needed_by) {
    CheckStack("prerequisites");
    Target& target = planner_.locator().Locate(named);
    const auto [known, is_new] = numbers_.try_emplace(&target, numbers_.size());
    const size_t number = known->second;
    if (!is_new) return number;
    planner_.Plan(target, needed_by);
    Append(text_, "  n", number, " [label=", QuoteForDot(target.path),
           target.has_rule ? "" : ", shape=ellipse", target.phony ? ", style=dashed" : "", "];\n");
    absl::flat_hash_set<const Target*> drawn;
    DrawEdges(target, number, drawn);
    return number;
  }

  const std::string& text() const { return text_; }

 private:
  void DrawEdges(Target& target, size_t from, absl::flat_hash_set<const Target*>& drawn) {
    for (const Prerequisite& prerequisite : target.prerequisites) {
      if (target.double_colon) {
        planner_.Plan(*prerequisite.target, &target);
        DrawEdges(*prerequisite.target, from, drawn);
        continue;
      }
      const size_t to = Draw(*prerequisite.target, &target);
      if (drawn.insert(&prerequisite.target->Resolved()).second) {
        Append(text_, "  n", from, " -> n", to,
               prerequisite.order_only ? " [style=dotted];\n" : ";\n");
      }
    }
  }

  Planner& planner_;
  absl::flat_hash_map<const Target*, size_t> numbers_;
  std::string text_;
};

}  // namespace

std::string DrawGraph(std::span<Target* const> goals, Planner& planner) {
  GraphDrawer drawer(planner);
  for (Target* const goal : goals) drawer.Draw(*goal, nullptr);
  return Concat("digraph make {\n  rankdir=LR;\n  node [shape=box];\n", drawer.text(), "}\n");
}

}  // namespace pwb::make
