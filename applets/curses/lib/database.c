/* Finds a terminal's description: in the user's folders, the system's, or the built-in ones. */
#include "terminal.h"

/* A colon-separated list, as in TERMINFO_DIRS. */
#ifndef CURSES_TERMINFO_DIRS
#define CURSES_TERMINFO_DIRS "/etc/terminfo:/lib/terminfo:/usr/share/terminfo:/usr/lib/terminfo"
#endif

enum { kMaxEntrySize = 32768, kMaxNameSize = 255, kPathSize = 4096 };

/* The first file of the name ends the search. If it is corrupt, that is an error: falling back on
 * another description would hide the damage. */
typedef struct {
  const char* name;
  Failure* failure;
  bool saw_folder;
  bool saw_file;
  Terminal* terminal;
} Search;

static Terminal* read_entry_file(int fd, const char** fault) {
  char bytes[kMaxEntrySize + 1];
  size_t size = 0;
  while (size < sizeof bytes) {
    const ssize_t count = read(fd, bytes + size, sizeof bytes - size);
    if (count == 0) return curses_parse_entry(bytes, size, fault);
    if (count > 0) {
      size += (size_t)count;
    } else if (errno != EINTR) {
      *fault = strerror(errno);
      return NULL;
    }
  }
  *fault = "it is too large";
  return NULL;
}

static void try_file(Search* search, const char* path) {
  /* Without O_NONBLOCK, a pipe of this name would hang the program. */
  const int fd = search->saw_file ? -1 : open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC | O_NOCTTY);
  if (fd < 0) return;
  const char* fault = NULL;
  search->saw_file = true;
  search->terminal = read_entry_file(fd, &fault);
  close(fd);
  if (search->terminal != NULL) return;
  snprintf(search->failure->reason, sizeof search->failure->reason,
           "%.400s: unusable terminfo entry: %s", path, fault);
}

/* The folder is the first `length` bytes of `start`, and then `rest`. */
static void try_folder(Search* search, const char* start, size_t length, const char* rest) {
  char path[kPathSize + kMaxNameSize + sizeof "/xx/"];
  if (length == 0 || length + strlen(rest) > kPathSize) return;
  const int size = snprintf(path, sizeof path, "%.*s%s", (int)length, start, rest);
  struct stat status;
  if (stat(path, &status) != 0 || !S_ISDIR(status.st_mode)) return;
  search->saw_folder = true;
  const char* const name = search->name;
  snprintf(path + size, sizeof path - size, "/%c/%s", name[0], name);
  try_file(search, path);
  /* The layout for file systems that ignore case. */
  snprintf(path + size, sizeof path - size, "/%02x/%s", (unsigned char)name[0], name);
  try_file(search, path);
}

static void try_folder_list(Search* search, const char* list) {
  while (list != NULL && *list != '\0') {
    const size_t length = strcspn(list, ":");
    try_folder(search, list, length, "");
    list += length + (list[length] == ':');
  }
}

static void try_user_folders(Search* search) {
  /* A set-id program must not open files of its user's choosing. */
  if (getuid() != geteuid() || getgid() != getegid()) return;
  const char* const folder = getenv("TERMINFO");
  if (folder != NULL) try_folder(search, folder, strlen(folder), "");
  const char* const home = getenv("HOME");
  if (home != NULL) try_folder(search, home, strlen(home), "/.terminfo");
  try_folder_list(search, getenv("TERMINFO_DIRS"));
}

static bool is_file_name(const char* name) {
  return name[0] != '.' && strchr(name, '/') == NULL && strlen(name) <= kMaxNameSize;
}

Terminal* curses_find_terminal(const char* name, Failure* failure) {
  Search search = {.name = name, .failure = failure};
  failure->status = 0;
  snprintf(failure->reason, sizeof failure->reason, "'%.255s': unknown terminal type", name);
  if (!is_file_name(name)) return NULL;
  try_user_folders(&search);
  try_folder_list(&search, CURSES_TERMINFO_DIRS);
  if (search.saw_file) return search.terminal;
  if (!search.saw_folder) {
    failure->status = -1;
    snprintf(failure->reason, sizeof failure->reason,
             "'%.255s': there is no terminfo database, and this type is not built in, as "
             "vt100, vt220, xterm and linux are",
             name);
  }
  return curses_builtin_terminal(name);
}
