/* Writes text into a window. */
#include "screen.h"

enum { kTabSize = 8, kDelete = 0x7F, kMetaBit = 0x80, kControlBit = 0x40 };

int wmove(WINDOW* window, int y, int x) {
  if (window == NULL || y < 0 || y >= window->height || x < 0 || x >= window->width) return ERR;
  window->cursor = (Point){y, x};
  window->cursor_moved = true;
  window->cursor_stuck = false;
  return OK;
}

chtype winch(WINDOW* window) {
  return window != NULL ? window->rows[window->cursor.y].cells[window->cursor.x] : (chtype)ERR;
}

int wattrset(WINDOW* window, attr_t attributes) {
  if (window == NULL) return ERR;
  window->attributes = attributes & A_ATTRIBUTES;
  return OK;
}

int wattron(WINDOW* window, attr_t attributes) {
  return window != NULL ? wattrset(window, window->attributes | attributes) : ERR;
}

int wattroff(WINDOW* window, attr_t attributes) {
  return window != NULL ? wattrset(window, window->attributes & ~attributes) : ERR;
}

int wstandout(WINDOW* window) { return wattron(window, A_STANDOUT); }
int wstandend(WINDOW* window) { return wattrset(window, A_NORMAL); }

/* A byte above 127 is text only where the locale says so: a cell cannot hold part of a character.
 */
static bool is_text(chtype ch) { return isprint((int)(ch & A_CHARTEXT)) != 0; }

const char* unctrl(chtype ch) {
  static char text[sizeof "M-x"];
  const int low = (int)(ch & kDelete);
  const bool is_meta = (ch & kMetaBit) != 0;
  if (is_text(ch)) {
    snprintf(text, sizeof text, "%c", (int)(ch & A_CHARTEXT));
  } else if (low < kBlank || low == kDelete) {
    snprintf(text, sizeof text, "%c%c", is_meta ? '~' : '^', low ^ kControlBit);
  } else {
    snprintf(text, sizeof text, "M-%c", low);
  }
  return text;
}

static void set_cell(WINDOW* window, int y, int x, chtype ch) {
  window->rows[y].cells[x] = ch | window->attributes;
  curses_touch(window, y, x, x + 1);
}

static int start_next_row(WINDOW* window) {
  const int y = window->cursor.y;
  if (y != window->region_bottom) return wmove(window, lesser(y + 1, window->height - 1), 0);
  return scroll(window) == OK ? wmove(window, y, 0) : ERR;
}

static int add_cell(WINDOW* window, chtype ch) {
  set_cell(window, window->cursor.y, window->cursor.x, ch);
  if (window->cursor.x + 1 < window->width) {
    ++window->cursor.x;
    return OK;
  }
  window->cursor_stuck = start_next_row(window) == ERR;
  return window->cursor_stuck ? ERR : OK;
}

static int add_newline(WINDOW* window) {
  wclrtoeol(window);
  return start_next_row(window);
}

static int distance_to_tab_stop(int x) { return kTabSize - x % kTabSize; }

static int add_tab(WINDOW* window, attr_t attributes) {
  int count = distance_to_tab_stop(window->cursor.x);
  const bool has_next_row = window->scrolls || window->cursor.y != window->region_bottom;
  if (window->cursor.x + count >= window->width && has_next_row) return add_newline(window);
  for (; count > 0; --count) {
    if (add_cell(window, kBlank | attributes) == ERR) return ERR;
  }
  return OK;
}

int waddch(WINDOW* window, chtype ch) {
  if (window == NULL) return ERR;
  if (is_text(ch)) return add_cell(window, ch);
  switch (ch & A_CHARTEXT) {
    case '\t': return add_tab(window, ch & A_ATTRIBUTES);
    case '\n': return add_newline(window);
    case '\r': return wmove(window, window->cursor.y, 0);
    case '\b': return wmove(window, window->cursor.y, greater(window->cursor.x - 1, 0));
    default: break;
  }
  for (const char* name = unctrl(ch); *name != '\0'; ++name) {
    if (add_cell(window, (chtype)*name | (ch & A_ATTRIBUTES)) == ERR) return ERR;
  }
  return OK;
}

int waddstr(WINDOW* window, const char* text) {
  if (window == NULL || text == NULL) return ERR;
  for (; *text != '\0'; ++text) {
    if (waddch(window, (unsigned char)*text) == ERR) return ERR;
  }
  return OK;
}

int vw_printw(WINDOW* window, const char* format, va_list arguments) {
  va_list measured;
  va_copy(measured, arguments);
  const int size = vsnprintf(NULL, 0, format, measured);
  va_end(measured);
  char* const text = size < 0 ? NULL : malloc((size_t)size + 1);
  if (text == NULL) return ERR;
  vsnprintf(text, (size_t)size + 1, format, arguments);
  const int result = waddstr(window, text);
  free(text);
  return result;
}

static void insert_cell(WINDOW* window, int x, chtype ch) {
  if (x >= window->width) return;
  const int y = window->cursor.y;
  curses_shift_cells(window->rows[y].cells + x, window->width - x, -1);
  set_cell(window, y, x, ch);
  curses_touch(window, y, x, window->width);
}

int winsch(WINDOW* window, chtype ch) {
  if (window == NULL) return ERR;
  const Point cursor = window->cursor;
  const attr_t attributes = ch & A_ATTRIBUTES;
  const chtype byte = ch & A_CHARTEXT;
  if (byte == '\n' || byte == '\r' || byte == '\b') {
    waddch(window, ch);
  } else if (byte == '\t') {
    for (int i = distance_to_tab_stop(cursor.x); i > 0; --i) {
      insert_cell(window, cursor.x, kBlank | attributes);
    }
  } else {
    int x = cursor.x;
    for (const char* name = unctrl(ch); *name != '\0'; ++name) {
      insert_cell(window, x++, (unsigned char)*name | attributes);
    }
  }
  return wmove(window, cursor.y, cursor.x);
}

/* Zero asks for the default, and a control character could not be shown in one cell. */
static chtype border_cell(chtype ch, chtype standard) {
  return is_text(ch) ? ch : standard | (ch & A_ATTRIBUTES);
}

int box(WINDOW* window, chtype vertical, chtype horizontal) {
  if (window == NULL) return ERR;
  const int bottom = window->height - 1;
  const int right = window->width - 1;
  for (int x = 0; x <= right; ++x) {
    set_cell(window, 0, x, border_cell(horizontal, ACS_HLINE));
    set_cell(window, bottom, x, border_cell(horizontal, ACS_HLINE));
  }
  for (int y = 0; y <= bottom; ++y) {
    set_cell(window, y, 0, border_cell(vertical, ACS_VLINE));
    set_cell(window, y, right, border_cell(vertical, ACS_VLINE));
  }
  set_cell(window, 0, 0, ACS_ULCORNER);
  set_cell(window, 0, right, ACS_URCORNER);
  set_cell(window, bottom, 0, ACS_LLCORNER);
  set_cell(window, bottom, right, ACS_LRCORNER);
  return OK;
}
