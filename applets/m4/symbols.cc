#include "applets/m4/symbols.h"

#include <algorithm>

#include "core/text/strings.h"

namespace pwb::m4 {

void Definition::Assign(std::string_view text, const Builtin* builtin) {
  builtin_ = builtin;
  storage_.Truncate(0);
  if (!text.empty()) storage_.Append(text);
  text_ = text.empty() ? kPaddedEmpty : storage_.view();
  parameters_.clear();
  parameters_found_ = false;
}

void Definition::FindParameters(Dialect dialect) const {
  using Kind = Parameter::Kind;
  const std::string_view body = text();
  const size_t most_digits = dialect == Dialect::kGnu ? body.size() : 1;
  for (size_t at = body.find('$'); at < body.size() && at + 1 < body.size();
       at = body.find('$', at + 1)) {
    const char first = body[at + 1];
    if (first == '#') parameters_.push_back({at, at + 2, Kind::kCount, 0});
    if (first == '*') parameters_.push_back({at, at + 2, Kind::kList, 0});
    if (first == '@') parameters_.push_back({at, at + 2, Kind::kQuotedList, 0});
    if (!IsDigit(first)) continue;
    uint64_t number = 0;
    size_t end = at + 1;
    for (; end < body.size() && end - at <= most_digits && IsDigit(body[end]); ++end)
      number = std::min<uint64_t>(number * 10 + DigitValue(body[end]), UINT32_MAX);
    parameters_.push_back(
        {at, end, number == 0 ? Kind::kName : Kind::kArgument, static_cast<uint32_t>(number)});
  }
  parameters_found_ = true;
}

void Definition::Substitute(std::string_view name, const Arguments& arguments, Dialect dialect,
                            Expansion& out) const {
  if (!parameters_found_) FindParameters(dialect);
  size_t done = 0;
  for (const Parameter& parameter : parameters_) {
    out.text().AppendPadded({text_.begin() + done, parameter.begin - done});
    done = parameter.end;
    switch (parameter.kind) {
      case Parameter::Kind::kArgument: out.Add(arguments.RopeAt(parameter.number)); break;
      case Parameter::Kind::kName: out.text().AppendPadded(name); break;
      case Parameter::Kind::kCount: out.AddNumber(static_cast<int64_t>(arguments.count())); break;
      case Parameter::Kind::kList: out.AddList(arguments, 1); break;
      case Parameter::Kind::kQuotedList: out.AddQuotedList(arguments, 1); break;
    }
  }
  out.text().AppendPadded({text_.begin() + done, text_.end()});
}

Symbol::Symbol(std::string_view name) : name_(name) {
  static_assert(sizeof(Symbol) >= kShortName + kPadding);
  if (name.size() <= kShortName)
    name_ = {short_name_.data(), name.copy(short_name_.data(), name.size())};
}

void Symbol::Define(std::string_view text, const Builtin* builtin) {
  if (text.empty() && builtin == nullptr) {
    // Such macros serve as flags and as members of sets, so they come in numbers. They share this.
    static const auto kEmpty = std::make_shared<Definition>(kPaddedEmpty);
    top_ = kEmpty;
    return;
  }
  if (top_.use_count() != 1) top_ = std::make_shared<Definition>();
  top_->Assign(text, builtin);
}

void Symbol::Push(std::string_view text, const Builtin* builtin) {
  Push(std::make_shared<Definition>());
  top_->Assign(text, builtin);
}

void Symbol::Push(std::shared_ptr<Definition> definition) {
  if (top_ != nullptr) hidden_.push_back(std::move(top_));
  top_ = std::move(definition);
}

void Symbol::Pop() {
  if (hidden_.empty()) return top_.reset();
  top_ = std::move(hidden_.back());
  hidden_.pop_back();
}

void Symbol::Undefine() {
  top_.reset();
  hidden_.clear();
}

Symbol& SymbolTable::Intern(std::string_view name) {
  const std::string_view stored = StoreName(name);
  const uint32_t hash = Hash(stored);
  Symbol* const known = Find(stored, hash);
  const bool is_short = name.size() <= Symbol::kShortName;
  if (known != nullptr || is_short) names_.front().Truncate(names_.front().size() - name.size());
  if (known != nullptr) return *known;
  if (2 * symbols_.size() >= slots_.size()) Grow();
  Symbol& symbol = symbols_.emplace_back(is_short ? name : stored);
  Place({hash, static_cast<uint32_t>(symbols_.size())});
  if (!name.empty()) sizes_by_initial_[static_cast<uint8_t>(name[0])] |= SizeBit(name);
  return symbol;
}

void SymbolTable::Place(Slot slot) {
  const size_t mask = slots_.size() - 1;
  size_t index = slot.hash & mask;
  while (slots_[index].number != 0) index = (index + 1) & mask;
  slots_[index] = slot;
}

std::string_view SymbolTable::StoreName(std::string_view name) {
  constexpr size_t kBlockSize = 4000;
  if (names_.empty() || !names_.front().HasRoomFor(name.size()))
    names_.emplace_front().Reserve(std::max(kBlockSize, name.size()));
  Buffer& block = names_.front();
  block.Append(name);
  return block.Part(block.size() - name.size(), block.size());
}

void SymbolTable::Grow() {
  const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(2 * slots_.size()));
  for (const Slot& slot : old) {
    if (slot.number != 0) Place(slot);
  }
}

std::vector<const Symbol*> SymbolTable::AllDefined() const {
  std::vector<const Symbol*> defined;
  for (const Symbol& symbol : symbols_) {
    if (symbol.is_defined()) defined.push_back(&symbol);
  }
  return defined;
}

}  // namespace pwb::m4
