#include "applets/make/journal/dependency_files.h"

#include "applets/make/base/lexical.h"
#include "applets/make/base/words.h"
#include "applets/make/disk/file_names.h"
#include "core/base/concat.h"

namespace pwb::make {

std::vector<std::string> GuessDependencyFiles(std::string_view target, std::string_view recipe) {
  std::vector<std::string> paths = {Concat(target, ".d")};
  if (Contains(LeafOf(target), '.'))
    paths.push_back(Concat(target.substr(0, target.rfind('.')), ".d"));
  bool follows_option = false;
  for (std::string_view word : Words(recipe)) {
    const bool is_option = ConsumePrefix(word, "-MF");
    word = word.substr(0, word.find_last_not_of("'\";") + 1);
    word.remove_prefix(word.find_last_of("'\",=>") + 1);  // As in -Wp,-MD,FILE.
    if (!word.empty() && (is_option || follows_option || word.ends_with(".d")))
      paths.emplace_back(word);
    follows_option = is_option && word.empty();
  }
  return paths;
}

std::vector<DependencyRule> ParseDependencyFile(std::string_view text) {
  std::vector<DependencyRule> rules;
  for (const std::string_view logical_line : SplitLogicalLines(text)) {
    const std::string_view rule = logical_line.substr(0, logical_line.find_first_of(";|"));
    const std::string line = ReplaceAll(rule, "\\\n", " ");
    const size_t colon = line.find(':');
    if (colon == kNowhere || line.starts_with('\t')) continue;
    rules.push_back(
        {SplitFileNames(line.substr(0, colon)), SplitFileNames(line.substr(colon + 1))});
  }
  return rules;
}

}  // namespace pwb::make
