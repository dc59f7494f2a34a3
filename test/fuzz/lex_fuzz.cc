// Reads any bytes as a lex source, and writes its scanner into memory.
#include <cstdint>
#include <string>

#include "applets/lex/automaton/analysis.h"
#include "applets/lex/output/scanner.h"
#include "applets/lex/syntax/reader.h"

namespace {

// Counted repetition and definitions let a short source ask for an automaton that takes seconds
// to refuse. Those are parsed, and not compiled.
size_t ExpandedSize(const pwb::regex::Node& node) {
  size_t size = 1 + node.chars.size();
  for (const pwb::regex::Node& child : node.children) size += ExpandedSize(child);
  const size_t copies = node.max == pwb::regex::kUnbounded ? node.min : node.max;
  return std::min<size_t>(size * std::max<size_t>(copies, 1), 1 << 20);
}

bool IsSmall(const pwb::lex::Specification& specification) {
  size_t size = 0;
  for (const pwb::lex::Rule& rule : specification.rules) {
    size += ExpandedSize(rule.pattern.head);
    if (rule.pattern.context) size += ExpandedSize(*rule.pattern.context);
  }
  return size < 100;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  namespace lex = pwb::lex;
  const auto source = pwb::Source::FromBytes("fuzz.l", std::string(data, data + size));
  try {
    const lex::Specification specification = lex::ReadSpecification({&source, 1}, {});
    if (!IsSmall(specification)) return 0;
    const lex::Automaton automaton = lex::BuildAutomaton(specification);
    lex::CheckRules(specification, automaton);
    lex::DescribeBackingUp(specification, automaton);
    lex::WriteScanner(specification, automaton, "fuzz.c");
    lex::WriteHeader(specification, "fuzz.h");
  } catch (const pwb::Error&) {
    // A refusal is the right answer to most inputs.
  }
  return 0;
}
