#include "applets/csh/state/localized.h"

#include <utility>

namespace pwb::csh {

std::string_view Localized(const Settings& settings, const Variables& variables,
                           std::string_view english) {
  constexpr std::pair<std::string_view, std::string_view> kRussian[] = {
      {"No match.", "Нет таких имен."},
      {"Running", "Выполняется"},
      {"Suspended", "Остановлен"},
      {"Suspended (signal)", "Остановлен"},
      {"Suspended (tty output)", "Ждет (вывод на терминал)"},
      {"You have new mail.", "У Вас есть новая почта."}};
  if (!settings.traditional || variables.Exported("MSG") != "r") return english;
  for (const auto& [original, russian] : kRussian) {
    if (original == english) return russian;
  }
  return english;
}

}  // namespace pwb::csh
