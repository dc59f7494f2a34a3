/* The inside of the curses level.
 *
 * Drawing changes a window's cells and notes the span of each row that it touched. wnoutrefresh
 * copies those spans to the screen's `wanted` image. doupdate compares that with the `shown` image,
 * and sends commands until the two are equal. */
#ifndef PWB_SCREEN_H
#define PWB_SCREEN_H

#include "terminal.h"

enum {
  kBlank = ' ',
  kUnknownCell = 0xFF00, /* In `shown`: no text, and attributes that no terminal has. */
  kMaxLine = 1023,       /* Of typed input. */
  kMaxKeys = 128
};

typedef struct {
  chtype* cells;
  int touched_from; /* The touched columns are [touched_from, touched_to). */
  int touched_to;
} Row;

struct CursesWindow {
  Row* rows;
  chtype* storage; /* NULL in a subwindow, whose cells are its parent's. */
  int height;
  int width;
  Point origin; /* On the screen. */
  Point cursor; /* Always on a cell. */
  bool cursor_moved;
  bool cursor_stuck; /* It has written its cell, and had nowhere to go. */
  attr_t attributes;
  int region_top;
  int region_bottom;
  int delay; /* How many milliseconds getch waits; negative for no limit. */

  bool is_pad;
  bool clears;
  bool scrolls;
  bool may_insert_rows;
  bool leaves_cursor;
  bool decodes_keys;

  WINDOW* parent;
  Point place_in_parent;
  int child_count;
  SCREEN* screen;
  WINDOW* previous; /* In the screen's list. */
  WINDOW* next;
};

typedef struct {
  const char* sequence;
  int code;
} Key;

typedef struct {
  int fd;
  int typeahead_fd;
  bool echoes;
  bool translates_return;
  bool strips_meta;
  bool keypad_transmits;
  Key keys[kMaxKeys];
  int key_count;
  char bytes[64]; /* Read, and not yet decoded. */
  int byte_count;
  int ungotten[kMaxLine + 64]; /* A stack. */
  int ungotten_count;
} Keyboard;

struct screen { /* NOLINT(readability-identifier-naming): programs know it by this name. */
  TERMINAL* terminal;
  FILE* stream;
  WINDOW* standard;
  WINDOW* wanted;
  WINDOW* shown;
  WINDOW* windows;
  Point cursor; /* The terminal's own. */
  int cursor_visibility;
  bool ended;
  bool update_cut_short;
  Keyboard keyboard;
  SCREEN* next;
};

/* screen.c */
extern SCREEN* curses_screen;  /* The current one. */
extern SCREEN* curses_screens; /* All of them. */
void curses_enter_screen(void);
int curses_leave_screen(void);

/* signals.c */
void curses_catch_signals(void);

/* All writing to a screen lies between these two. They hold off the signal handlers, which also
 * write, and select the screen's terminal even if the program has since set up another. */
typedef struct {
  sigset_t mask;
  TERMINAL* terminal;
} SavedState;
SavedState curses_begin_output(void);
int curses_end_output(const SavedState* saved); /* Flushes. */

/* window.c */
void curses_free_window(WINDOW* window);
void curses_touch(WINDOW* window, int y, int from, int to);

/* edit.c */
void curses_fill(chtype* cells, int count, chtype cell);
/* Moves cells left by `count`, or right if it is negative, and brings in blanks. */
void curses_shift_cells(chtype* cells, int size, int count);
/* Moves rows `top` to `bottom` up by `count`, or down if it is negative, and brings in `fill`. */
void curses_shift_rows(WINDOW* window, int top, int bottom, int count, chtype fill);

/* update.c: doupdate's work, for a caller that has begun output. */
void curses_update(void);

/* pen.c: the primitive changes to the terminal, which keep `cursor` and `shown` true. */
void curses_set_pen(attr_t attributes);
void curses_go_to(int y, int x);
void curses_write_cell(int y, int x, chtype cell);
int curses_insertion_cost(int count);
void curses_insert_cells(int y, int x, int count);

/* paint.c */
int curses_text_end(const chtype* cells, int width); /* Where the trailing blanks start. */
int curses_paint_cost(const chtype* shown, const chtype* wanted, int width); /* An estimate. */
void curses_paint_row(int y);

/* cookies.c, for terminals whose attributes take up room. */
void curses_paint_cookie_row(int y);
int curses_cookie_column(int y, int x); /* Where column `x` of the image appears. */

/* scrolling.c: moves rows that the terminal already shows to where they are wanted. */
void curses_reuse_rows(void);

/* keyboard.c */
void curses_open_keyboard(Keyboard* keyboard, int fd);
bool curses_has_typeahead(void);
int curses_read_key(WINDOW* window); /* Refreshes the window first; does not echo. */

#endif
