#include "applets/awk/run/profile_listing.h"

#include <algorithm>
#include <string_view>
#include <vector>

#include "core/base/concat.h"
#include "core/base/sort.h"
#include "core/text/printf.h"
#include "core/text/strings.h"

namespace pwb::awk {
namespace {

struct Mark {
  size_t offset;
  Tally tally;
};

class Listing {
 public:
  explicit Listing(std::span<const Tally> tallies) {
    for (const Tally& tally : tallies) total_ += tally.time;
    out_ = "# Profile of a run that took ";
    AppendFloat(out_, {.precision = 3, .letter = 'f'},
                std::chrono::duration<double>(total_).count());
    out_ += " seconds.\n";
    AddRow("count", "time", "line", "");
    AddRow("", ShareOf(tallies[Program::kInputProbe]), "", "(reading the input)");
  }

  // The marks are in their order in the text.
  void AddSource(const Source& source, std::span<const Mark> marks) {
    Append(out_, "\n# ", source.name(), '\n');
    const std::string_view text = source.text();
    int number = 0;
    for (size_t begin = 0; begin < text.size();) {
      const size_t end = std::min(text.find('\n', begin), text.size());
      size_t count = 0;
      while (count < marks.size() && marks[count].offset < end) ++count;
      AddLine(Concat(++number), text.substr(0, end), begin, marks.first(count));
      marks = marks.subspan(count);
      begin = end + 1;
    }
  }

  std::string Finish() && { return std::move(out_); }

 private:
  // The line runs from `begin` to the end of `text`.
  void AddLine(const std::string& number, std::string_view text, size_t begin,
               std::span<const Mark> marks) {
    const std::string_view line = text.substr(begin);
    if (marks.empty()) return AddRow("", "", number, line);
    const std::string deeper = Concat(line.substr(0, line.size() - TrimLeft(line).size()), "  ");
    for (size_t i = 0; i < marks.size(); ++i) {
      const auto& [offset, tally] = marks[i];
      const auto next = std::ranges::upper_bound(marks, offset, {}, &Mark::offset);
      const std::string_view up_to_next =
          text.substr(0, next == marks.end() ? text.size() : next->offset);
      // The action that a rule leaves out has the offset of its pattern.
      const bool is_implied = i > 0 && marks[i - 1].offset == offset;
      const std::string_view piece =
          is_implied ? "{ print }" : up_to_next.substr(i == 0 ? begin : offset);
      AddRow(Concat(tally.count), ShareOf(tally), number, Concat(i == 0 ? "" : deeper, piece));
    }
  }

  std::string ShareOf(const Tally& tally) const {
    const double whole = static_cast<double>(std::max<int64_t>(total_.count(), 1));
    std::string share;
    AppendFloat(share, {.precision = 1, .letter = 'f'},
                100 * static_cast<double>(tally.time.count()) / whole);
    return share + '%';
  }

  void AddRow(std::string_view count, std::string_view share, std::string_view number,
              std::string_view text) {
    std::string row;
    AppendString(row, {.width = 11}, count, false);
    AppendString(row, {.width = 8}, share, false);
    AppendString(row, {.width = 6}, number, false);
    Append(row, "  ", text);
    Append(out_, TrimRight(row), '\n');
  }

  std::string out_;
  std::chrono::nanoseconds total_{};
};

}  // namespace

std::string ListProfile(const std::deque<Source>& sources, std::span<const SourceLocation> probes,
                        std::span<const Tally> tallies) {
  Listing listing(tallies);
  for (const Source& source : sources) {
    std::vector<Mark> marks;
    for (size_t i = 0; i < probes.size(); ++i) {
      if (probes[i].source == &source) marks.push_back({probes[i].offset, tallies[i]});
    }
    SortCompactly(marks, {}, &Mark::offset);
    listing.AddSource(source, marks);
  }
  return std::move(listing).Finish();
}

}  // namespace pwb::awk
