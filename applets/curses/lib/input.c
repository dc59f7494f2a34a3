/* Typed input with its echo: single keys, and lines that the user can correct. */
#include "screen.h"

typedef struct {
  WINDOW* window;
  char* text;
  int size;
  int most;
  unsigned char widths[kMaxLine]; /* The cells that each byte's echo took. */
} Line;

static bool echoes(void) { return curses_screen->keyboard.echoes; }
static bool is_cooked(void) { return (current_terminal()->program_mode.c_lflag & ICANON) != 0; }

static void show(WINDOW* window) {
  if (!window->is_pad) wrefresh(window);
}

static void append(Line* line, int byte) {
  WINDOW* const window = line->window;
  const int x = window->cursor.x;
  if (echoes()) waddch(window, (chtype)byte);
  line->widths[line->size] =
      (unsigned char)((window->cursor.x - x + window->width) % window->width);
  line->text[line->size++] = (char)byte;
}

static void erase_last(Line* line) {
  WINDOW* const window = line->window;
  for (int count = line->widths[--line->size]; count > 0; --count) {
    if (wmove(window, window->cursor.y, window->cursor.x - 1) == ERR &&
        wmove(window, window->cursor.y - 1, window->width - 1) == ERR) {
      return;
    }
    const Point at = window->cursor;
    window->rows[at.y].cells[at.x] = kBlank;
    curses_touch(window, at.y, at.x, at.x + 1);
  }
}

static bool is_erase_key(int key) {
  return key == KEY_BACKSPACE || key == KEY_LEFT || key == '\b' ||
         (current_terminal()->is_tty && key == (unsigned char)erasechar());
}

static void apply_key(Line* line, int key) {
  if (is_erase_key(key)) {
    if (line->size > 0) erase_last(line);
  } else if (current_terminal()->is_tty && key == (unsigned char)killchar()) {
    while (line->size > 0) erase_last(line);
  } else if (key >= KEY_MIN || line->size == line->most) {
    beep();
  } else {
    append(line, key);
  }
}

static void end_line(WINDOW* window) {
  if (echoes() && window->cursor.y == window->region_bottom) scroll(window);
  const bool stays = window->scrolls && window->cursor.y == window->region_bottom;
  wmove(window, lesser(window->cursor.y + !stays, window->height - 1), 0);
  show(window);
}

static int read_line(Line* line) {
  for (;;) {
    const int key = curses_read_key(line->window);
    if (key == ERR) return ERR;
    if (key == '\n' || key == '\r' || key == KEY_ENTER) return OK;
    apply_key(line, key);
  }
}

int wgetnstr(WINDOW* window, char* text, int most) {
  if (window == NULL || text == NULL || curses_screen == NULL) return ERR;
  Line line = {
      .window = window, .text = text, .most = most < 0 ? kMaxLine : lesser(most, kMaxLine)};
  const bool was_cooked = is_cooked();
  if (was_cooked) cbreak();
  const int result = read_line(&line);
  if (was_cooked) nocbreak();
  text[line.size] = '\0';
  if (result == OK) end_line(window);
  return result;
}

int wgetstr(WINDOW* window, char* text) { return wgetnstr(window, text, -1); }

int vw_scanw(WINDOW* window, const char* format, va_list arguments) {
  char text[kMaxLine + 1];
  return wgetstr(window, text) == OK ? vsscanf(text, format, arguments) : ERR;
}

/* The driver does not echo, so a cooked line is edited here and then handed out key by key. */
static void queue_line(WINDOW* window) {
  char text[kMaxLine + 1];
  if (wgetstr(window, text) == ERR) return;
  ungetch('\n');
  for (size_t i = strlen(text); i > 0; --i) ungetch((unsigned char)text[i - 1]);
}

int wgetch(WINDOW* window) {
  if (window == NULL || curses_screen == NULL) return ERR;
  const Keyboard* const keyboard = &curses_screen->keyboard;
  if (is_cooked() && echoes() && window->delay < 0 && keyboard->ungotten_count == 0) {
    queue_line(window);
  }
  const bool is_fresh = keyboard->ungotten_count == 0;
  const int key = curses_read_key(window);
  if (echoes() && is_fresh && key != ERR && key < KEY_MIN && !window->is_pad) {
    waddch(window, (chtype)key);
    wrefresh(window);
  }
  return key;
}
