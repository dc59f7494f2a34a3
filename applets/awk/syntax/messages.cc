#include "applets/awk/syntax/messages.h"

#include <string_view>

#include "core/base/concat.h"
#include "core/text/escape.h"
#include "core/text/utf8.h"

namespace pwb::awk {
namespace {

// A long text goes on over several lines, which gettext joins.
void AppendEntry(std::string& out, std::string_view keyword, std::string_view text) {
  constexpr size_t kCharactersOnLine = 69;  // With the keyword, that fills a terminal's line.
  Append(out, keyword, ' ');
  do {
    const size_t size = PrefixSize(text, kCharactersOnLine);
    Append(out, QuoteForC(text.substr(0, size)), '\n');
    text.remove_prefix(size);
  } while (!text.empty());
}

void AppendMessage(std::string& out, const Node& text, const Node* plural = nullptr) {
  if (text.kind != Kind::kString || (plural != nullptr && plural->kind != Kind::kString)) return;
  Append(out, "#: ", text.location.source->name(), ':', text.location.line(), '\n');
  AppendEntry(out, "msgid", text.text);
  if (plural == nullptr) return Append(out, "msgstr \"\"\n\n");
  AppendEntry(out, "msgid_plural", plural->text);
  Append(out, "msgstr[0] \"\"\nmsgstr[1] \"\"\n\n");
}

bool Calls(const Node& node, BuiltinId id) {
  return node.builtin != nullptr && node.builtin->id == id &&
         node.builtin->Accepts(node.children.size());
}

}  // namespace

// To the parser, `_"text"` is a variable joined to a string.
std::string ListMessages(const Ast& ast) {
  std::string out;
  for (const Node& node : ast.nodes) {
    if (Calls(node, BuiltinId::kDcgettext)) AppendMessage(out, node[0]);
    if (Calls(node, BuiltinId::kDcngettext)) AppendMessage(out, node[0], &node[1]);
    if (node.kind != Kind::kConcat) continue;
    for (size_t i = 1; i < node.children.size(); ++i) {
      if (IsTranslationMark(node[i - 1])) AppendMessage(out, node[i]);
    }
  }
  return out;
}

}  // namespace pwb::awk
