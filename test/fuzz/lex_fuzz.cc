// Reads any bytes as a lex source, and writes its scanner into memory.
#include <algorithm>
#include <cstdint>
#include <string>

#include "applets/lex/automaton/analysis.h"
#include "applets/lex/output/scanner.h"
#include "applets/lex/syntax/reader.h"

namespace {

using pwb::regex::Node;

// How many nodes satisfy `counts`, once counted repetitions are written out.
size_t CountExpanded(const Node& node, bool (*counts)(const Node&)) {
  size_t count = counts(node) ? 1 + node.chars().size() : 0;
  for (const Node& child : node.children) count += CountExpanded(child, counts);
  const size_t copies = node.max == pwb::regex::kUnbounded ? node.min : node.max;
  return std::min<size_t>(count * std::max<size_t>(copies, 1), 1 << 20);
}

size_t CountExpanded(const pwb::lex::Pattern& pattern, bool (*counts)(const Node&)) {
  return CountExpanded(pattern.head, counts) +
         (pattern.context ? CountExpanded(*pattern.context, counts) : 0);
}

// Each choice in a pattern can double its automaton.
bool IsChoice(const Node& node) {
  size_t bytes = 0;
  node.bytes.ForEach([&bytes](uint8_t) { ++bytes; });
  return bytes > 1 || node.kind == Node::Kind::kChars || node.kind == Node::Kind::kAlternate;
}

// A short source can ask for an automaton that takes seconds to build or refuse. Those are parsed,
// and not compiled.
bool IsSmall(const pwb::lex::Specification& specification) {
  size_t size = 0;
  for (const pwb::lex::Rule& rule : specification.rules) {
    if (CountExpanded(rule.pattern, IsChoice) > 11) return false;
    size += CountExpanded(rule.pattern, [](const Node&) { return true; });
  }
  return size < 200;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  namespace lex = pwb::lex;
  const auto source = pwb::Source::FromBytes("fuzz.l", std::string(data, data + size));
  // Every other source is read as flex++ would, so that mutations need not find `%option c++`.
  lex::Settings settings;
  settings.is_class = size % 2 == 1;
  try {
    const lex::Specification specification = lex::ReadSpecification({&source, 1}, settings);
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
