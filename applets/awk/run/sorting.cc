// The elements are copied out, and small handles to them are merge-sorted. For a named order each
// handle carries a summary of its element, an integer that sorts as the element does, so that most
// comparisons touch nothing but the handles. Only equal summaries lead back to the values.
#include "applets/awk/run/sorting.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <optional>
#include <string>

#include "applets/awk/run/exact_number.h"
#include "applets/awk/syntax/specials.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/text/strings.h"

namespace pwb::awk {
namespace {

// Items are compared by rank, then by lead, and only then by anything that takes a look at them.
struct Handle {
  uint64_t lead;
  uint32_t rank;
  uint32_t item;
};

enum Rank : uint32_t { kNumberRank, kStringRank, kArrayRank };

// Stable, and safe with a function that is no consistent order.
template <typename Precedes>
void MergeSort(std::vector<Handle>& handles, Precedes precedes) {
  std::vector<Handle> merged(handles.size());
  for (size_t width = 1; width < handles.size(); width *= 2, handles.swap(merged)) {
    for (size_t first = 0; first < handles.size(); first += 2 * width) {
      const auto at = [&](size_t offset) {
        return handles.data() + std::min(first + offset, handles.size());
      };
      std::merge(at(0), at(width), at(width), at(2 * width), &merged[first], precedes);
    }
  }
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
  }

  void SortBy(const NamedOrder& order) {
    for (Handle& handle : handles_) Summarise(order, handle);
    MergeSort(handles_, [&](const Handle& a, const Handle& b) {
      if (a.rank != b.rank) return a.rank < b.rank;
      return a.lead != b.lead ? a.lead < b.lead : BreakTie(order, a, b) < 0;
    });
    if (order.descending) std::reverse(handles_.begin(), handles_.end());
  }

  void SortBy(const Routine& function, Control& control) {
    for (SortItem& item : items_) item.key = Array::Subscript(item.key);
    MergeSort(handles_, [&](const Handle& later, const Handle& earlier) {
      SortItem& a = items_[earlier.item];
      SortItem& b = items_[later.item];
      const std::array arguments = {&a.key, &a.value, &b.key, &b.value};
      return converter_.Number(control.Call(function, arguments)) > 0;
    });
  }

  std::vector<SortItem> Finish() && {
    std::vector<SortItem> sorted;
    sorted.reserve(items_.size());
    for (const Handle& handle : handles_) sorted.push_back(std::move(items_[handle.item]));
    return sorted;
  }

 private:
  void Summarise(const NamedOrder& order, Handle& handle) {
    const Value& subject = order.by_value ? items_[handle.item].value : items_[handle.item].key;
    if (subject.is_array()) {
      handle.rank = kArrayRank;
    } else if (order.as == NamedOrder::As::kNumber ||
               (order.as == NamedOrder::As::kOwnType && converter_.ComparesAsNumber(subject))) {
      handle.rank = kNumberRank;
      handle.lead = LeadOfNumber(converter_.Number(subject));
    } else {
      const Text text = converter_.String(subject);
      const uint64_t first_bytes =
          LoadShortText(text.Slice(0, std::min(text.size(), Block::kSize))).low;
      handle.rank = kStringRank;
      handle.lead = converter_.ignores_case() ? 0 : __builtin_bswap64(first_bytes);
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
