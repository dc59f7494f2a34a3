#include "applets/bc/syntax/tree.h"

#include <type_traits>

namespace pwb::bc {
namespace {

// The small fields of a node are packed as one number, a digit in this base for each. Those that
// are usually 0 come last, to keep it short.
constexpr uint64_t kFieldValues = 32;
static_assert(static_cast<uint64_t>(Operator::kOr) < kFieldValues &&
              static_cast<uint64_t>(Expression::Kind::kPostfix) < kFieldValues &&
              static_cast<uint64_t>(Statement::Kind::kHalt) < kFieldValues);

class Fields {
 public:
  explicit Fields(uint64_t number = 0) : number_(number) {}

  uint64_t number() const { return number_; }

  template <typename Field>
  void Put(Field field) {
    number_ += static_cast<uint64_t>(field) * unit_;
    unit_ *= kValuesOf<Field>;
  }

  template <typename Field>
  Field Take() {
    return static_cast<Field>(std::exchange(number_, number_ / kValuesOf<Field>) %
                              kValuesOf<Field>);
  }

 private:
  template <typename Field>
  static constexpr uint64_t kValuesOf = std::is_same_v<Field, bool> ? 2 : kFieldValues;

  uint64_t number_;
  uint64_t unit_ = 1;
};

}  // namespace

void Expression::Pack(Expression&& node, Packer& packer) {
  Fields fields;
  fields.Put(node.kind);
  fields.Put(node.has_effects);
  fields.Put(node.joiner);
  fields.Put(node.op);
  packer.PutNumber(fields.number());
  packer.PutNumber(node.where.line);
  packer.PutText(node.text);
  packer.PutList(std::move(node.operands));
}

Expression Expression::Unpack(Unpacker& unpacker) {
  Fields fields(unpacker.TakeNumber());
  const LineLocation where = unpacker.TakeLocation();
  Expression node(fields.Take<Kind>(), where, unpacker.TakeText());
  node.has_effects = fields.Take<bool>();
  node.joiner = fields.Take<Operator>();
  node.op = fields.Take<Operator>();
  node.operands = List<Expression>(unpacker.TakeList());
  return node;
}

void Statement::Pack(Statement&& node, Packer& packer) {
  Fields fields;
  fields.Put(node.kind);
  fields.Put(node.prints);
  fields.Put(node.condition.has_value());
  packer.PutNumber(fields.number());
  packer.PutNumber(node.where.line);
  packer.PutNumber(node.mark);
  packer.PutList(std::move(node.expressions));
  packer.PutList(std::move(node.body));
  if (node.condition) Expression::Pack(*std::move(node.condition), packer);
}

Statement Statement::Unpack(Unpacker& unpacker) {
  Fields fields(unpacker.TakeNumber());
  Statement node{fields.Take<Kind>(), unpacker.TakeLocation()};
  node.prints = fields.Take<bool>();
  node.mark = unpacker.TakeNumber();
  node.expressions = List<Expression>(unpacker.TakeList());
  node.body = List<Statement>(unpacker.TakeList());
  if (fields.Take<bool>()) node.condition = Expression::Unpack(unpacker);
  return node;
}

}  // namespace pwb::bc
