#include "applets/yacc/output/file_names.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::yacc {
namespace {

// From the last dot of the base name on.
std::string_view ExtensionOf(std::string_view path) {
  const std::string_view name = BaseName(path);
  return name.substr(std::min(name.rfind('.'), name.size()));
}

std::string_view WithoutExtension(std::string_view path) {
  return path.substr(0, path.size() - ExtensionOf(path).size());
}

// With a letter changed in both cases: .ypp gives .cpp, and .cpp gives .hpp.
std::string ChangeLetter(std::string_view extension, char from, char to) {
  std::string changed(extension);
  std::ranges::replace(changed, from, to);
  std::ranges::replace(changed, ToUpper(from), ToUpper(to));
  return changed == extension ? Concat('.', to) : changed;
}

std::string ParserName(const Settings& settings) {
  if (!settings.parser_path.empty()) return std::string(settings.parser_path);
  std::string_view prefix = settings.file_prefix;
  if (prefix.empty())
    prefix = settings.posix_names ? "y" : WithoutExtension(BaseName(settings.input));
  if (settings.posix_names) return Concat(prefix, ".tab.c");
  const std::string extension = ChangeLetter(ExtensionOf(settings.input), 'y', 'c');
  const bool is_cxx = settings.language == Language::kCxx && extension == ".c";
  return Concat(prefix, ".tab", is_cxx ? ".cc" : extension);
}

}  // namespace

FileNames NameFiles(const Settings& settings) {
  const std::string parser = ParserName(settings);
  const std::string_view stem = WithoutExtension(parser);
  const std::string_view short_stem = stem.ends_with(".tab") ? WithoutExtension(stem) : stem;
  const auto name = [](const OptionalOutput& output, std::string_view start, std::string_view end) {
    return output.path.empty() ? Concat(start, end) : std::string(output.path);
  };
  const std::string_view folder = std::string_view(parser).substr(0, parser.rfind('/') + 1);
  return {.parser = parser,
          .header = name(settings.header, stem, ChangeLetter(ExtensionOf(parser), 'c', 'h')),
          .report = name(settings.report, short_stem, ".output"),
          .graph = name(settings.graph, short_stem, ".gv"),
          .html = name(settings.html, short_stem, ".html"),
          .location = JoinPath(folder, LocationFileName(settings)),
          .position = JoinPath(folder, "position.hh"),
          .stack = JoinPath(folder, "stack.hh")};
}

bool HasLocationFile(const Settings& settings) {
  if (!settings.IsClass() || !settings.locations || !settings.location_type.empty()) return false;
  return settings.location_file.empty() ? settings.header.wanted : settings.location_file != "none";
}

std::string_view LocationFileName(const Settings& settings) {
  return settings.location_file.empty() ? "location.hh" : settings.location_file;
}

std::string MapPath(const Settings& settings, std::string_view path) {
  for (size_t i = settings.path_prefix_map.size(); i-- > 0;) {
    const auto& [old_prefix, new_prefix] = settings.path_prefix_map[i];
    if (ConsumePrefix(path, old_prefix)) return Concat(new_prefix, path);
  }
  return std::string(path);
}

}  // namespace pwb::yacc
