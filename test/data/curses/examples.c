/* examples NAME [ARGUMENT...]: small programs in the classic uses of curses. They build with
 * ncurses too, and each waits for a key before it ends, so that its last screen can be compared. */
#include <curses.h>
#include <stdlib.h>
#include <string.h>
#include <term.h>

enum { kControlD = 4, kControlL = 12, kLineSize = 256 };

/* Without the typeahead check, what is sent does not depend on when keys arrive. */
static void use_single_keys(void) {
  cbreak();
  noecho();
  nonl();
  typeahead(-1);
}

static void start(void) {
  initscr();
  use_single_keys();
}

static void pause_at_end(void) {
  mvaddstr(LINES - 1, 0, "The end");
  clrtoeol();
  getch();
}

/* Reveals a screenful in scattered order, with a refresh for each character. */
static void scatter(FILE* file) {
  enum { kStride = 7919 }; /* A prime, so that it visits every cell. */
  start();
  WINDOW* const page = newpad(LINES, COLS);
  for (int c = getc(file); c != EOF && waddch(page, c) == OK;) c = getc(file);
  for (int i = 0; i < LINES * COLS; ++i) {
    const int cell = i * kStride % (LINES * COLS);
    mvaddch(cell / COLS, cell % COLS, mvwinch(page, cell / COLS, cell % COLS));
    refresh();
  }
  pause_at_end();
}

static void show_page(FILE* file, int number) {
  char line[kLineSize];
  move(0, 0);
  for (int y = 0; y < LINES - 1 && fgets(line, sizeof line, file) != NULL; ++y) {
    mvprintw(y, 0, "%s", line);
  }
  clrtobot();
  standout();
  mvprintw(LINES - 1, 0, "Page %d", number);
  standend();
  refresh();
}

static void pager(FILE* file) {
  start();
  idlok(stdscr, TRUE);
  int number = 0;
  do {
    show_page(file, ++number);
  } while (getch() != 'q');
}

/* The file marks bold, underlined and normal text with \B, \U and \N. */
static void highlight(FILE* file) {
  start();
  scrollok(stdscr, TRUE);
  for (int c = getc(file); c != EOF; c = getc(file)) {
    if (c == '\\') {
      c = getc(file);
      attrset((c == 'B' ? A_BOLD : 0) | (c == 'U' ? A_UNDERLINE : 0));
    } else {
      addch(c);
      if (c == '\n') refresh();
    }
  }
  pause_at_end();
}

/* The same as a filter, at the terminfo level. */
static void filter_highlights(FILE* file) {
  setupterm(NULL, 1, NULL);
  for (int c = getc(file); c != EOF; c = getc(file)) {
    if (c != '\\') {
      putchar(c);
      continue;
    }
    c = getc(file);
    tputs(exit_attribute_mode, 1, putchar);
    if (c == 'B') putp(enter_bold_mode);
    if (c == 'U') vidattr(A_UNDERLINE);
    if (c == 'N') vidattr(A_NORMAL);
  }
  puts("The end");
  getchar();
  resetterm();
}

/* A window that asks for a line, over the main display. */
static void prompt(void) {
  start();
  WINDOW* const dialog = newwin(4, COLS - 10, 2, 5);
  for (int y = 0; y < LINES; ++y) mvprintw(y, 0, "Row %d of the main display", y);
  while (getch() != 'q') {
    char answer[kLineSize];
    werase(dialog);
    box(dialog, 0, 0);
    mvwprintw(dialog, 1, 2, "Command:");
    echo();
    mvwgetstr(dialog, 2, 2, answer);
    noecho();
    mvprintw(LINES - 1, 30, "Got <%s>", answer);
    touchwin(stdscr);
  }
}

/* Pages through one file on two terminals. */
static void two_terminals(FILE* file, const char* other_path) {
  FILE* const other = fopen(other_path, "r+");
  SCREEN* const screens[] = {newterm(NULL, stdout, stdin), newterm("vt100", other, other)};
  int number = 0;
  for (int i = 0; i < 2; ++i) {
    set_term(screens[i]);
    use_single_keys();
    nodelay(stdscr, TRUE);
    show_page(file, ++number);
  }
  for (int i = 0, key = 0; key != 'q'; i = 1 - i) {
    set_term(screens[i]);
    key = getch();
    if (key == ' ') show_page(file, ++number);
    if (key == ERR) napms(10);
  }
  set_term(screens[1]);
  endwin();
  set_term(screens[0]);
}

static void insert_text(void) {
  int y = 0;
  int x = 0;
  getyx(stdscr, y, x);
  for (int key = getch(); key != kControlD; key = getch()) {
    insch(key);
    move(y, ++x);
  }
}

/* An editor whose buffer is the screen. */
static void editor(FILE* file) {
  start();
  keypad(stdscr, TRUE);
  idlok(stdscr, TRUE);
  for (int c = getc(file); c != EOF && addch(c) == OK;) c = getc(file);
  move(0, 0);
  for (int key = getch(); key != 'q'; key = getch()) {
    const int y = getcury(stdscr);
    const int x = getcurx(stdscr);
    switch (key) {
      case KEY_UP: move(y - 1, x); break;
      case KEY_DOWN: move(y + 1, x); break;
      case KEY_LEFT: move(y, x - 1); break;
      case KEY_RIGHT: move(y, x + 1); break;
      case KEY_DC:
      case 'x': delch(); break;
      case 'd': deleteln(); break;
      case 'o': insertln(); break;
      case 'i': insert_text(); break;
      case kControlL:
        clearok(curscr, TRUE);
        refresh();
        break;
      default: flash();
    }
  }
}

int main(int argc, char** argv) {
  FILE* const file = argc > 2 ? fopen(argv[2], "r") : NULL;
  if (file == NULL) return 2;
  if (strcmp(argv[1], "filter") == 0) {
    filter_highlights(file);
    return 0;
  }
  if (strcmp(argv[1], "scatter") == 0) scatter(file);
  if (strcmp(argv[1], "pager") == 0) pager(file);
  if (strcmp(argv[1], "highlight") == 0) highlight(file);
  if (strcmp(argv[1], "prompt") == 0) prompt();
  if (strcmp(argv[1], "two") == 0) two_terminals(file, argv[3]);
  if (strcmp(argv[1], "editor") == 0) editor(file);
  return endwin() == OK ? 0 : 1;
}
