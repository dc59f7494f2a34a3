// What --header and --ocsv do with the columns of a table.
#pragma once

#include <span>
#include <vector>

#include "applets/awk/io/record.h"
#include "applets/awk/run/converter.h"
#include "applets/awk/run/registers.h"
#include "core/bytes/buffer.h"

namespace pwb::awk {

class Columns {
 public:
  Columns(Registers& registers, Converter& converter, Record& record, NumberFormats& formats)
      : registers_(registers), converter_(converter), record_(record), formats_(formats) {}

  // Makes FI give the number of each field of `header`. Of two with one name, the first counts.
  void Name(Text header);
  // Throws if FI has no such column.
  const Value& NumberOf(const Value& name);
  // Puts that in the register `number`, which the next header will unset.
  void Remember(const Value& name, Value& number);

  // The values as a row of CSV, or without any the fields of the record. It lasts until the next.
  Text Quote(std::span<Value* const> values);

 private:
  Registers& registers_;
  Converter& converter_;
  Record& record_;
  NumberFormats& formats_;
  std::vector<Value*> remembered_;
  Buffer row_;
};

}  // namespace pwb::awk
