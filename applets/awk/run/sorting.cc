// The elements are copied out, and small handles to them are merge-sorted. For a named order each
// handle carries a summary of its element, an integer that sorts as the element does, so that most
// comparisons touch nothing but the handles.
//
// The summary of a string is its first eight bytes. Each run of handles that those leave tied is
// summarised again by the next eight, and sorted again; when the values are used up, the subscripts
// take their turn. Only short runs, and odd cases, are left to comparing the elements themselves.
#include "applets/awk/run/sorting.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <optional>
#include <span>
#include <string>

#include "applets/awk/run/exact_number.h"
#include "applets/awk/syntax/specials.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/base/wide.h"
#include "core/text/strings.h"

namespace pwb::awk {
namespace {

// Items are compared by rank, then by lead, and only then by anything that takes a look at them.
struct Handle {
  uint64_t lead;
  uint32_t rank;
  uint32_t item;
};

constexpr size_t kLeadSize = sizeof(Handle::lead);

enum Rank : uint32_t { kNumberRank, kStringRank, kArrayRank };

using Handles = std::span<Handle>;

// Which side is taken cannot be foreseen, so it is chosen without a branch.
template <typename Precedes>
void Merge(Handles first, Handles second, Handle* out, Precedes precedes) {
  const Handle* earlier = first.data();
  const Handle* later = second.data();
  const Handle* const earlier_end = earlier + first.size();
  const Handle* const later_end = later + second.size();
  while (earlier != earlier_end && later != later_end) {
    const size_t takes_later = precedes(*later, *earlier) ? 1 : 0;
    *out++ = earlier[static_cast<ptrdiff_t>(takes_later) * (later - earlier)];
    later += takes_later;
    earlier += 1 - takes_later;
  }
  std::copy(later, later_end, std::copy(earlier, earlier_end, out));
}

// Stable, and safe with a function that is no consistent order. `spare` is no shorter.
template <typename Precedes>
void MergeSort(Handles handles, Handles spare, Precedes precedes) {
  const size_t size = handles.size();
  Handles from = handles;
  for (size_t width = 1; width < size; width *= 2, std::swap(from, spare)) {
    for (size_t first = 0; first < size; first += 2 * width) {
      const size_t middle = std::min(first + width, size);
      const size_t end = std::min(middle + width, size);
      Merge(from.subspan(first, middle - first), from.subspan(middle, end - middle), &spare[first],
            precedes);
    }
  }
  if (from.data() != handles.data()) std::copy_n(from.begin(), size, handles.begin());
}

Wide SummaryOf(const Handle& handle) { return Wide{handle.rank} << 64 | handle.lead; }

// The eight bytes from `offset` on, with zeroes after the end.
uint64_t LeadOfText(Text text, size_t offset) {
  const Text rest = text.From(std::min(offset, text.size()));
  return __builtin_bswap64(LoadShortText(rest.Slice(0, std::min(rest.size(), Block::kSize))).low);
}

// Unsigned integers in the order of the numbers, with NaNs last.
uint64_t LeadOfNumber(double number) {
  if (std::isnan(number)) return UINT64_MAX;
  const auto bits = std::bit_cast<uint64_t>(number + 0.0);
  return number < 0 ? ~bits : bits | uint64_t{1} << 63;
}

struct NamedOrder {
  enum class As : uint8_t { kNumber, kString, kOwnType };

  static std::optional<NamedOrder> Parse(std::string_view how) {
    NamedOrder order{.by_value = ConsumePrefix(how, "@val_")};
    if (!order.by_value && !ConsumePrefix(how, "@ind_")) return std::nullopt;
    if (ConsumePrefix(how, "num_")) {
      order.as = As::kNumber;
    } else if (order.by_value && ConsumePrefix(how, "type_")) {
      order.as = As::kOwnType;
    } else if (!ConsumePrefix(how, "str_")) {
      return std::nullopt;
    }
    order.descending = how == "desc";
    return order.descending || how == "asc" ? std::optional(order) : std::nullopt;
  }

  bool by_value;
  As as = As::kString;
  bool descending = false;
};

// One sort in progress.
class Sorting {
 public:
  Sorting(Converter& converter, const Array& array) : converter_(converter) {
    std::vector<Value> keys = array.Keys();
    items_.reserve(keys.size());
    handles_.reserve(keys.size());
    for (Value& key : keys) {
      handles_.push_back({0, 0, static_cast<uint32_t>(items_.size())});
      const Value& value = *array.FindKey(key);
      items_.push_back({std::move(key), value});
    }
    spare_.resize(handles_.size());
  }

  void SortBy(const NamedOrder& order) {
    for (Handle& handle : handles_) Summarise(order, handle);
    SortBySummaries(order, {handles_, order.by_value, 0});
    while (!ties_.empty()) {
      const Tie tie = ties_.back();
      ties_.pop_back();
      Refine(order, tie);
    }
    if (order.descending) std::reverse(handles_.begin(), handles_.end());
  }

  void SortBy(const Routine& function, Control& control) {
    for (SortItem& item : items_) item.key = Array::Subscript(item.key);
    MergeSort(handles_, spare_, [&](const Handle& later, const Handle& earlier) {
      SortItem& a = items_[earlier.item];
      SortItem& b = items_[later.item];
      const std::array arguments = {&a.key, &a.value, &b.key, &b.value};
      return converter_.Number(control.Call(function, arguments)) > 0;
    });
  }

  std::vector<SortItem> Finish() && {
    spare_ = std::vector<Handle>();
    std::vector<SortItem> sorted;
    sorted.reserve(items_.size());
    for (const Handle& handle : handles_) sorted.push_back(std::move(items_[handle.item]));
    return sorted;
  }

 private:
  // Handles whose values, or else subscripts, agree in all that comes before `offset`.
  struct Tie {
    Handles handles;
    bool is_of_values;
    size_t offset;
  };

  // The handles have their summaries for that offset.
  void SortBySummaries(const NamedOrder& order, Tie tie) {
    const auto precedes = [](const Handle& a, const Handle& b) {
      return SummaryOf(a) < SummaryOf(b);
    };
    if (!std::ranges::is_sorted(tie.handles, precedes)) MergeSort(tie.handles, spare_, precedes);
    for (Handles rest = tie.handles; !rest.empty();) {
      const auto differs = [&](const Handle& handle) { return precedes(rest[0], handle); };
      const auto size = static_cast<size_t>(std::ranges::find_if(rest, differs) - rest.begin());
      if (size > 1) NoteTie(order, {rest.first(size), tie.is_of_values, tie.offset + kLeadSize});
      rest = rest.subspan(size);
    }
  }

  // Values that are no strings have no more bytes to tell them apart.
  void NoteTie(const NamedOrder& order, Tie tie) {
    const Settings& settings = converter_.settings();
    const bool is_of_strings = tie.handles[0].rank == kStringRank;
    const bool goes_by_bytes =
        is_of_strings || (order.as == NamedOrder::As::kOwnType && !settings.exact_integers);
    if (tie.handles.size() == 2 || !goes_by_bytes || !settings.fast_paths ||
        converter_.ignores_case())
      return SortByElements(order, tie.handles);
    ties_.push_back(is_of_strings || !tie.is_of_values ? tie : Tie{tie.handles, false, 0});
  }

  void Refine(const NamedOrder& order, Tie tie) {
    size_t shortest = SIZE_MAX;
    size_t longest = 0;
    for (Handle& handle : tie.handles) {
      const SortItem& item = items_[handle.item];
      const Text text = converter_.String(tie.is_of_values ? item.value : item.key);
      handle.lead = LeadOfText(text, tie.offset);
      shortest = std::min(shortest, text.size());
      longest = std::max(longest, text.size());
    }
    if (longest > tie.offset) return SortBySummaries(order, tie);
    if (shortest == longest && tie.is_of_values) return ties_.push_back({tie.handles, false, 0});
    SortByElements(order, tie.handles);
  }

  void SortByElements(const NamedOrder& order, Handles handles) {
    MergeSort(handles, spare_,
              [&](const Handle& a, const Handle& b) { return BreakTie(order, a, b) < 0; });
  }

  void Summarise(const NamedOrder& order, Handle& handle) {
    const Value& subject = order.by_value ? items_[handle.item].value : items_[handle.item].key;
    if (subject.is_array()) {
      handle.rank = kArrayRank;
    } else if (order.as == NamedOrder::As::kNumber ||
               (order.as == NamedOrder::As::kOwnType && converter_.ComparesAsNumber(subject))) {
      handle.rank = kNumberRank;
      handle.lead = LeadOfNumber(converter_.Number(subject));
    } else {
      handle.rank = kStringRank;
      handle.lead = converter_.ignores_case() ? 0 : LeadOfText(converter_.String(subject), 0);
    }
  }

  // By the digits that a double lacks, under -M. Then by the values as strings, if they are what is
  // sorted, and then by the subscripts.
  int BreakTie(const NamedOrder& order, const Handle& a, const Handle& b) {
    const SortItem& x = items_[a.item];
    const SortItem& y = items_[b.item];
    if (a.rank == kNumberRank && converter_.settings().exact_integers) {
      const Order exact = CompareNumbers({order.by_value ? x.value : x.key, converter_},
                                         {order.by_value ? y.value : y.key, converter_});
      if (exact == Order::kLess || exact == Order::kGreater) return static_cast<int>(exact);
    }
    const bool by_text = order.by_value && a.rank != kArrayRank && !x.value.Is(y.value) &&
                         (a.rank == kStringRank || order.as == NamedOrder::As::kNumber);
    const int difference = by_text ? CompareAsStrings(x.value, y.value) : 0;
    return difference != 0 ? difference : CompareAsStrings(x.key, y.key);
  }

  int CompareAsStrings(const Value& a, const Value& b) {
    const Text first = converter_.String(a);
    return converter_.CompareStrings(first, converter_.String(b));
  }

  Converter& converter_;
  std::vector<SortItem> items_;
  std::vector<Handle> handles_;
  std::vector<Handle> spare_;
  std::vector<Tie> ties_;  // Those that are yet to be refined.
};

}  // namespace

std::vector<SortItem> Sorter::Sort(const Array& array, std::string_view how) {
  Sorting sorting(converter_, array);
  if (const std::optional<NamedOrder> order = NamedOrder::Parse(how)) {
    sorting.SortBy(*order);
  } else if (const Routine* const function = control_.FindFunction(how)) {
    sorting.SortBy(*function, control_);
  } else if (how != "@unsorted") {
    throw Error(Concat("sort order '", how, "' is neither a known one nor a function"));
  }
  return std::move(sorting).Finish();
}

std::vector<Value> Sorter::KeysForLoop(Array& array, bool first_will_do) {
  const Value* const order = registers_.FindIn(kPROCINFO, "sorted_in");
  const std::string how(order != nullptr ? converter_.String(*order) : Text());
  array.Tidy();
  if (how.empty() && !settings_.traditional)
    return first_will_do ? array.LeadingKeys() : array.Keys();
  std::vector<Value> keys;
  for (SortItem& item : Sort(array, how.empty() ? "@ind_str_asc" : how))
    keys.push_back(std::move(item.key));
  return keys;
}

}  // namespace pwb::awk
