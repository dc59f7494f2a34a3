/* The plain and `mv` forms of the routines that take a window. They are functions rather than
 * macros, so that names such as `move` and `erase` stay usable as members. */
#include "screen.h"

int refresh(void) { return wrefresh(stdscr); }
int move(int y, int x) { return wmove(stdscr, y, x); }
int setscrreg(int top, int bottom) { return wsetscrreg(stdscr, top, bottom); }
int erase(void) { return werase(stdscr); }
int clear(void) { return wclear(stdscr); }
int clrtobot(void) { return wclrtobot(stdscr); }
int clrtoeol(void) { return wclrtoeol(stdscr); }
int deleteln(void) { return wdeleteln(stdscr); }
int insertln(void) { return winsertln(stdscr); }
int attrset(attr_t attributes) { return wattrset(stdscr, attributes); }
int attron(attr_t attributes) { return wattron(stdscr, attributes); }
int attroff(attr_t attributes) { return wattroff(stdscr, attributes); }
int standout(void) { return wstandout(stdscr); }
int standend(void) { return wstandend(stdscr); }
int getnstr(char* text, int most) { return wgetnstr(stdscr, text, most); }
void timeout(int milliseconds) { wtimeout(stdscr, milliseconds); }

int addch(chtype ch) { return waddch(stdscr, ch); }
int mvaddch(int y, int x, chtype ch) { return mvwaddch(stdscr, y, x, ch); }
int mvwaddch(WINDOW* window, int y, int x, chtype ch) {
  return wmove(window, y, x) == OK ? waddch(window, ch) : ERR;
}

int addstr(const char* text) { return waddstr(stdscr, text); }
int mvaddstr(int y, int x, const char* text) { return mvwaddstr(stdscr, y, x, text); }
int mvwaddstr(WINDOW* window, int y, int x, const char* text) {
  return wmove(window, y, x) == OK ? waddstr(window, text) : ERR;
}

int delch(void) { return wdelch(stdscr); }
int mvdelch(int y, int x) { return mvwdelch(stdscr, y, x); }
int mvwdelch(WINDOW* window, int y, int x) {
  return wmove(window, y, x) == OK ? wdelch(window) : ERR;
}

int insch(chtype ch) { return winsch(stdscr, ch); }
int mvinsch(int y, int x, chtype ch) { return mvwinsch(stdscr, y, x, ch); }
int mvwinsch(WINDOW* window, int y, int x, chtype ch) {
  return wmove(window, y, x) == OK ? winsch(window, ch) : ERR;
}

chtype inch(void) { return winch(stdscr); }
chtype mvinch(int y, int x) { return mvwinch(stdscr, y, x); }
chtype mvwinch(WINDOW* window, int y, int x) {
  return wmove(window, y, x) == OK ? winch(window) : (chtype)ERR;
}

int getch(void) { return wgetch(stdscr); }
int mvgetch(int y, int x) { return mvwgetch(stdscr, y, x); }
int mvwgetch(WINDOW* window, int y, int x) {
  return wmove(window, y, x) == OK ? wgetch(window) : ERR;
}

int getstr(char* text) { return wgetstr(stdscr, text); }
int mvgetstr(int y, int x, char* text) { return mvwgetstr(stdscr, y, x, text); }
int mvwgetstr(WINDOW* window, int y, int x, char* text) {
  return wmove(window, y, x) == OK ? wgetstr(window, text) : ERR;
}

/* The body of a function whose last named parameter is `format`. */
#define FORWARD_ARGUMENTS(function, window)               \
  va_list arguments;                                      \
  va_start(arguments, format);                            \
  const int result = function(window, format, arguments); \
  va_end(arguments);                                      \
  return result

int printw(const char* format, ...) { FORWARD_ARGUMENTS(vw_printw, stdscr); }
int wprintw(WINDOW* window, const char* format, ...) { FORWARD_ARGUMENTS(vw_printw, window); }
int mvprintw(int y, int x, const char* format, ...) {
  if (move(y, x) == ERR) return ERR;
  FORWARD_ARGUMENTS(vw_printw, stdscr);
}
int mvwprintw(WINDOW* window, int y, int x, const char* format, ...) {
  if (wmove(window, y, x) == ERR) return ERR;
  FORWARD_ARGUMENTS(vw_printw, window);
}

int scanw(const char* format, ...) { FORWARD_ARGUMENTS(vw_scanw, stdscr); }
int wscanw(WINDOW* window, const char* format, ...) { FORWARD_ARGUMENTS(vw_scanw, window); }
int mvscanw(int y, int x, const char* format, ...) {
  if (move(y, x) == ERR) return ERR;
  FORWARD_ARGUMENTS(vw_scanw, stdscr);
}
int mvwscanw(WINDOW* window, int y, int x, const char* format, ...) {
  if (wmove(window, y, x) == ERR) return ERR;
  FORWARD_ARGUMENTS(vw_scanw, window);
}
