#include "applets/m4/data/symbols.h"

#include <algorithm>

#include "core/base/check.h"
#include "core/bytes/buffer.h"
#include "core/bytes/text.h"
#include "core/lang/cursor.h"
#include "core/text/strings.h"

namespace pwb::m4 {

void Definition::Assign(std::string_view text, const Builtin* builtin) {
  builtin_ = builtin;
  storage_.Clear();
  if (!text.empty()) storage_.Append(text);
  text_ = storage_.text();
  parameters_.clear();
  parameters_found_ = false;
}

// At a `$`. None, with only the `$` taken, if that is just text.
std::optional<Definition::Parameter> Definition::TakeParameter(Cursor& body, Dialect dialect) {
  using Kind = Parameter::Kind;
  const size_t begin = body.offset();
  body.Skip();
  if (body.Accept('#')) return Parameter{begin, body.offset(), Kind::kCount, 0};
  if (body.Accept('*')) return Parameter{begin, body.offset(), Kind::kList, 0};
  if (body.Accept('@')) return Parameter{begin, body.offset(), Kind::kQuotedList, 0};
  if (!IsDigit(body.Peek())) return std::nullopt;
  const uint64_t number = dialect == Dialect::kGnu ? body.TakeNumber(UINT32_MAX).value_or(0)
                                                   : DigitValue(body.TakeByte());
  const Kind kind = number == 0 ? Kind::kName : Kind::kArgument;
  return Parameter{begin, body.offset(), kind, static_cast<uint32_t>(number)};
}

void Definition::FindParameters(Dialect dialect) const {
  Cursor body(text_);
  for (body.TakeUntil('$'); !body.AtEnd(); body.TakeUntil('$')) {
    if (const std::optional<Parameter> parameter = TakeParameter(body, dialect))
      parameters_.push_back(*parameter);
  }
  parameters_found_ = true;
}

void Definition::Substitute(Text name, const Arguments& arguments, Dialect dialect,
                            Expansion& out) const {
  PWB_CHECK(builtin_ == nullptr);
  if (!parameters_found_) FindParameters(dialect);
  size_t done = 0;
  for (const Parameter& parameter : parameters_) {
    out.text().Append(text_.Slice(done, parameter.begin));
    done = parameter.end;
    switch (parameter.kind) {
      case Parameter::Kind::kArgument: out.Add(arguments.RopeAt(parameter.number)); break;
      case Parameter::Kind::kName: out.text().Append(name); break;
      case Parameter::Kind::kCount: out.AddNumber(static_cast<int64_t>(arguments.count())); break;
      case Parameter::Kind::kList: out.AddList(arguments, 1); break;
      case Parameter::Kind::kQuotedList: out.AddQuotedList(arguments, 1); break;
    }
  }
  out.text().Append(text_.From(done));
}

Symbol::Symbol(Text name) : name_(name) {
  static_assert(sizeof(Symbol) >= kShortName + Text::kPadding);
  if (name.size() <= kShortName)
    name_ = Text(short_name_.data(), name.copy(short_name_.data(), name.size()));
}

void Symbol::Define(std::string_view text, const Builtin* builtin) {
  if (text.empty() && builtin == nullptr) {
    // Such macros serve as flags and as members of sets, so they come in numbers. They share this.
    static const auto kEmpty = std::make_shared<Definition>();
    top_ = kEmpty;
    return;
  }
  // A definition that a call in progress shares must stay as it is.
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

// A lookup needs padding, so the name is stored first, and that is undone if the copy is not
// needed.
Symbol& SymbolTable::Intern(std::string_view name) {
  const Text stored = StoreName(name);
  const uint32_t hash = Hash(stored);
  Symbol* symbol = Find(stored, hash);
  const bool keeps_copy = symbol == nullptr && name.size() > Symbol::kShortName;
  if (symbol == nullptr) symbol = &Add(stored, hash);
  if (!keeps_copy) names_.front().Truncate(names_.front().size() - name.size());
  return *symbol;
}

Symbol& SymbolTable::Add(Text name, uint32_t hash) {
  if (2 * symbols_.size() >= slots_.size()) Grow();
  Symbol& symbol = symbols_.emplace_back(name);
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

Text SymbolTable::StoreName(std::string_view name) {
  constexpr size_t kBlockSize = 4000;  // With its padding, a block fits a page.
  if (names_.empty() || !names_.front().HasRoomFor(name.size()))
    names_.emplace_front().Reserve(std::max(kBlockSize, name.size()));
  Buffer& block = names_.front();
  block.Append(name);
  return block.text().From(block.size() - name.size());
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
