/* Writes single cells to the terminal, and follows what that does to its cursor. */
#include "screen.h"

void curses_set_pen(attr_t attributes) { vidputs(attributes, curses_put_byte); }

void curses_go_to(int y, int x) {
  SCREEN* const screen = curses_screen;
  if (screen->cursor.y == y && screen->cursor.x == x) return;
  if (!move_standout_mode) curses_set_pen(A_NORMAL);
  const bool row_is_true = magic_cookie_glitch <= 0 && !screen->shown->clears;
  curses_move_cursor(screen->cursor, (Point){y, x},
                     row_is_true ? screen->shown->rows[y].cells : NULL);
  screen->cursor = (Point){y, x};
}

/* The byte that `pairs` gives for `byte`, or 0. */
static chtype translate(const char* pairs, chtype byte) {
  for (; pairs != NULL && pairs[0] != '\0' && pairs[1] != '\0'; pairs += 2) {
    if ((unsigned char)pairs[0] == byte) return (unsigned char)pairs[1];
  }
  return 0;
}

/* A line-drawing character as this terminal codes it, or else its likeness in ASCII. */
static chtype resolve_line_drawing(chtype cell) {
  const chtype native = translate(acs_chars, cell & A_CHARTEXT);
  if (native != 0) return native | (cell & A_ATTRIBUTES);
  const chtype likeness = translate("j+k+l+m+n+q-t+u+v+w+x|", cell & A_CHARTEXT);
  return likeness == 0 ? cell : likeness | (cell & A_ATTRIBUTES & ~A_ALTCHARSET);
}

static void send_cell(chtype cell) {
  if ((cell & A_ALTCHARSET) != 0) cell = resolve_line_drawing(cell);
  const bool underlines_by_character =
      (cell & A_UNDERLINE) != 0 && enter_underline_mode == NULL && underline_char != NULL;
  curses_set_pen(underlines_by_character ? cell & ~A_UNDERLINE : cell);
  const int byte = (int)(cell & A_CHARTEXT);
  curses_put_byte(byte == '~' && tilde_glitch ? '`' : byte);
  if (underlines_by_character) {
    curses_put_byte('\b');
    curses_send(underline_char);
  }
}

static void advance_cursor(void) {
  Point* const cursor = &curses_screen->cursor;
  if (cursor->x + 1 < columns) {
    ++cursor->x;
  } else if (auto_right_margin) {
    /* Terminals that put off wrapping disagree on where the cursor is meanwhile. */
    *cursor = eat_newline_glitch ? (Point){-1, -1} : (Point){cursor->y + 1, 0};
  }
}

static void send_cell_at(int y, int x, chtype cell) {
  curses_go_to(y, x);
  send_cell(cell);
  advance_cursor();
}

static bool has_insert_mode(void) { return enter_insert_mode != NULL && exit_insert_mode != NULL; }

static Command cell_insertion(int count) {
  /* Beside an insert mode, insert_character may be only a part of that mode's protocol. */
  return curses_counted(has_insert_mode() ? NULL : insert_character, parm_ich, count);
}

int curses_insertion_cost(int count) {
  const int cost = cell_insertion(count).cost;
  if (cost < kImpossible) return cost;
  return curses_cost(enter_insert_mode) + 2 * count + curses_cost(exit_insert_mode);
}

void curses_insert_cells(int y, int x, int count) {
  curses_set_pen(A_NORMAL);
  curses_go_to(y, x);
  const Command insertion = cell_insertion(count);
  if (insertion.cost < kImpossible) {
    curses_run(insertion);
  } else {
    curses_send(enter_insert_mode);
    for (int i = 0; i < count; ++i) {
      send_cell_at(y, x + i, kBlank);
      curses_send(insert_padding);
    }
    curses_send(exit_insert_mode);
  }
  curses_shift_cells(curses_screen->shown->rows[y].cells + x, columns - x, -count);
}

/* With automatic margins, writing the screen's last cell would scroll it. Either the margins are
 * turned off, or the cell is written one place early and pushed into the corner. A terminal that
 * can do neither goes without. */
static void send_last_cell(int y, int x, chtype cell) {
  if (exit_am_mode != NULL && enter_am_mode != NULL) {
    curses_go_to(y, x);
    curses_send(exit_am_mode);
    send_cell(cell);
    curses_send(enter_am_mode);
    curses_screen->cursor.x = -1;
  } else if (x > 0 && curses_insertion_cost(1) < kImpossible) {
    send_cell_at(y, x - 1, cell);
    curses_insert_cells(y, x - 1, 1);
    curses_write_cell(y, x - 1, curses_screen->wanted->rows[y].cells[x - 1]);
  }
}

void curses_write_cell(int y, int x, chtype cell) {
  if (auto_right_margin && y == lines - 1 && x == columns - 1) {
    send_last_cell(y, x, cell);
  } else {
    send_cell_at(y, x, cell);
  }
  curses_screen->shown->rows[y].cells[x] = cell;
}
