/* curses: windows of text on a terminal. Link with -lcurses.
 *
 * A routine whose name starts with `w` takes a window; its plain form acts on stdscr, and its `mv`
 * forms move the cursor first. Those that return int give OK or ERR unless a comment says more. */

/* The headers of ncurses include <curses.h> and mean their own, so this one steps aside for them.
 * The program then cannot use this library, which finds that out from the weak variable. */
#if defined __NCURSES_H || defined NCURSES_UNCTRL_H_incl || defined NCURSES_PANEL_H_incl || \
    defined NCURSES_CURSESW_H_incl || defined ETI_MENU
#include_next <curses.h>
#if defined __GNUC__ && !defined PWB_CURSES_STEPPED_ASIDE
#define PWB_CURSES_STEPPED_ASIDE
__attribute__((__weak__)) int curses_header_is_foreign = 1;
#endif

#elif !defined PWB_CURSES_H
#define PWB_CURSES_H

#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <termios.h>

#ifdef __cplusplus
extern "C" {
#endif

#ifndef TRUE
#define TRUE 1
#endif
#ifndef FALSE
#define FALSE 0
#endif
#define OK 0
#define ERR (-1)

#ifdef __GNUC__
#define CURSES_FORMAT(kind, at) __attribute__((__format__(kind, at, (at) + 1)))
#else
#define CURSES_FORMAT(kind, at)
#endif

/* A byte of text, ORed with its attributes. */
typedef unsigned chtype;
typedef chtype attr_t;
typedef struct CursesWindow WINDOW;
typedef struct screen SCREEN;

#define A_NORMAL 0U
#define A_CHARTEXT 0xFFU
#define A_ATTRIBUTES (~A_CHARTEXT)
#define A_STANDOUT (1U << 16)
#define A_UNDERLINE (1U << 17)
#define A_REVERSE (1U << 18)
#define A_BLINK (1U << 19)
#define A_DIM (1U << 20)
#define A_BOLD (1U << 21)
#define A_ALTCHARSET (1U << 22)
#define A_INVIS (1U << 23)
#define A_PROTECT (1U << 24)

/* Line drawing. A terminal that has none shows ASCII in its place. */
#define ACS_ULCORNER (A_ALTCHARSET | 'l')
#define ACS_URCORNER (A_ALTCHARSET | 'k')
#define ACS_LLCORNER (A_ALTCHARSET | 'm')
#define ACS_LRCORNER (A_ALTCHARSET | 'j')
#define ACS_LTEE (A_ALTCHARSET | 't')
#define ACS_RTEE (A_ALTCHARSET | 'u')
#define ACS_BTEE (A_ALTCHARSET | 'v')
#define ACS_TTEE (A_ALTCHARSET | 'w')
#define ACS_HLINE (A_ALTCHARSET | 'q')
#define ACS_VLINE (A_ALTCHARSET | 'x')
#define ACS_PLUS (A_ALTCHARSET | 'n')

/* What getch returns for function keys, under keypad. */
#define KEY_MIN 0401
#define KEY_BREAK 0401
#define KEY_DOWN 0402
#define KEY_UP 0403
#define KEY_LEFT 0404
#define KEY_RIGHT 0405
#define KEY_HOME 0406
#define KEY_BACKSPACE 0407
#define KEY_F0 0410
#define KEY_F(n) (KEY_F0 + (n))
#define KEY_DL 0510
#define KEY_IL 0511
#define KEY_DC 0512
#define KEY_IC 0513
#define KEY_EIC 0514
#define KEY_CLEAR 0515
#define KEY_EOS 0516
#define KEY_EOL 0517
#define KEY_SF 0520
#define KEY_SR 0521
#define KEY_NPAGE 0522
#define KEY_PPAGE 0523
#define KEY_STAB 0524
#define KEY_CTAB 0525
#define KEY_CATAB 0526
#define KEY_ENTER 0527
#define KEY_SRESET 0530
#define KEY_RESET 0531
#define KEY_PRINT 0532
#define KEY_LL 0533
#define KEY_A1 0534
#define KEY_A3 0535
#define KEY_B2 0536
#define KEY_C1 0537
#define KEY_C3 0540
#define KEY_BTAB 0541
#define KEY_END 0550
#define KEY_MAX 0777

extern WINDOW* stdscr;
extern WINDOW* curscr; /* What the terminal shows. */
extern int LINES;
extern int COLS;
extern int ESCDELAY; /* Milliseconds to wait for each further byte of a function key. */
extern char ttytype[];

/* Starting and ending. initscr prints the reason for a failure and exits; newterm returns NULL. */
WINDOW* initscr(void);
SCREEN* newterm(const char* type, FILE* output, FILE* input);
SCREEN* set_term(SCREEN* screen);
int endwin(void);
bool isendwin(void);
void delscreen(SCREEN* screen);
char* longname(void);

/* newterm also has its older form of two arguments, whose one file is both read and written. */
SCREEN* curses_newterm_on(const char* type, FILE* file);
#define CURSES_FOURTH(first, second, third, fourth, ...) fourth
#define newterm(...) CURSES_FOURTH(__VA_ARGS__, newterm, curses_newterm_on, newterm, 0)(__VA_ARGS__)

/* Options. */
int clearok(WINDOW* window, bool on);
int idlok(WINDOW* window, bool on);
int keypad(WINDOW* window, bool on);
int leaveok(WINDOW* window, bool on);
int meta(WINDOW* window, bool on);
int nodelay(WINDOW* window, bool on);
int intrflush(WINDOW* window, bool on);
int scrollok(WINDOW* window, bool on);
int typeahead(int fd);
int setscrreg(int top, int bottom);
int wsetscrreg(WINDOW* window, int top, int bottom);
void timeout(int milliseconds);
void wtimeout(WINDOW* window, int milliseconds);
int curs_set(int visibility); /* 0, 1 or 2. Returns the previous one. */

/* Modes of the tty. */
int cbreak(void);
int nocbreak(void);
int crmode(void);
int nocrmode(void);
int raw(void);
int noraw(void);
int echo(void);
int noecho(void);
int nl(void);
int nonl(void);
int savetty(void);
int resetty(void);
int def_prog_mode(void);
int def_shell_mode(void);
int reset_prog_mode(void);
int reset_shell_mode(void);
int saveterm(void);
int fixterm(void);
int resetterm(void);
int baudrate(void);
char erasechar(void);
char killchar(void);

/* Windows. */
WINDOW* newwin(int height, int width, int top, int left);
WINDOW* newpad(int height, int width);
WINDOW* subwin(WINDOW* parent, int height, int width, int top, int left);
WINDOW* derwin(WINDOW* parent, int height, int width, int top, int left);
int delwin(WINDOW* window);
int mvwin(WINDOW* window, int top, int left);
int touchwin(WINDOW* window);
int overlay(const WINDOW* from, WINDOW* to);
int overwrite(const WINDOW* from, WINDOW* to);

int getcury(const WINDOW* window);
int getcurx(const WINDOW* window);
int getbegy(const WINDOW* window);
int getbegx(const WINDOW* window);
int getmaxy(const WINDOW* window);
int getmaxx(const WINDOW* window);
#define getyx(window, y, x) ((y) = getcury(window), (x) = getcurx(window))
#define getbegyx(window, y, x) ((y) = getbegy(window), (x) = getbegx(window))
#define getmaxyx(window, y, x) ((y) = getmaxy(window), (x) = getmaxx(window))

/* Updating the terminal. */
int refresh(void);
int wrefresh(WINDOW* window);
int wnoutrefresh(WINDOW* window);
int doupdate(void);
int prefresh(WINDOW* pad, int pad_top, int pad_left, int top, int left, int bottom, int right);
int pnoutrefresh(WINDOW* pad, int pad_top, int pad_left, int top, int left, int bottom, int right);

/* Writing. */
int move(int y, int x);
int wmove(WINDOW* window, int y, int x);
int addch(chtype ch);
int waddch(WINDOW* window, chtype ch);
int mvaddch(int y, int x, chtype ch);
int mvwaddch(WINDOW* window, int y, int x, chtype ch);
int addstr(const char* text);
int waddstr(WINDOW* window, const char* text);
int mvaddstr(int y, int x, const char* text);
int mvwaddstr(WINDOW* window, int y, int x, const char* text);
int printw(const char* format, ...) CURSES_FORMAT(__printf__, 1);
int wprintw(WINDOW* window, const char* format, ...) CURSES_FORMAT(__printf__, 2);
int mvprintw(int y, int x, const char* format, ...) CURSES_FORMAT(__printf__, 3);
int mvwprintw(WINDOW* window, int y, int x, const char* format, ...) CURSES_FORMAT(__printf__, 4);
int vw_printw(WINDOW* window, const char* format, va_list arguments);
int box(WINDOW* window, chtype vertical, chtype horizontal);
const char* unctrl(chtype ch);

/* Clearing and editing. */
int erase(void);
int werase(WINDOW* window);
int clear(void);
int wclear(WINDOW* window);
int clrtobot(void);
int wclrtobot(WINDOW* window);
int clrtoeol(void);
int wclrtoeol(WINDOW* window);
int delch(void);
int wdelch(WINDOW* window);
int mvdelch(int y, int x);
int mvwdelch(WINDOW* window, int y, int x);
int insch(chtype ch);
int winsch(WINDOW* window, chtype ch);
int mvinsch(int y, int x, chtype ch);
int mvwinsch(WINDOW* window, int y, int x, chtype ch);
int deleteln(void);
int wdeleteln(WINDOW* window);
int insertln(void);
int winsertln(WINDOW* window);
int scroll(WINDOW* window);
int wscrl(WINDOW* window, int count);

/* Reading a window. */
chtype inch(void);
chtype winch(WINDOW* window);
chtype mvinch(int y, int x);
chtype mvwinch(WINDOW* window, int y, int x);

/* Reading the keyboard. getstr stores at most 1023 bytes and a NUL; getnstr, `most` and a NUL. */
int getch(void);
int wgetch(WINDOW* window);
int mvgetch(int y, int x);
int mvwgetch(WINDOW* window, int y, int x);
int ungetch(int key);
int flushinp(void);
int getstr(char* text);
int wgetstr(WINDOW* window, char* text);
int mvgetstr(int y, int x, char* text);
int mvwgetstr(WINDOW* window, int y, int x, char* text);
int getnstr(char* text, int most);
int wgetnstr(WINDOW* window, char* text, int most);
int scanw(const char* format, ...) CURSES_FORMAT(__scanf__, 1);
int wscanw(WINDOW* window, const char* format, ...) CURSES_FORMAT(__scanf__, 2);
int mvscanw(int y, int x, const char* format, ...) CURSES_FORMAT(__scanf__, 3);
int mvwscanw(WINDOW* window, int y, int x, const char* format, ...) CURSES_FORMAT(__scanf__, 4);
int vw_scanw(WINDOW* window, const char* format, va_list arguments);

/* Attributes. */
int attrset(attr_t attributes);
int wattrset(WINDOW* window, attr_t attributes);
int attron(attr_t attributes);
int wattron(WINDOW* window, attr_t attributes);
int attroff(attr_t attributes);
int wattroff(WINDOW* window, attr_t attributes);
int standout(void);
int wstandout(WINDOW* window);
int standend(void);
int wstandend(WINDOW* window);

/* Alerts, delays and direct output. */
int beep(void);
int flash(void);
int napms(int milliseconds);
int draino(int milliseconds);
int delay_output(int milliseconds);
int mvcur(int old_y, int old_x, int new_y, int new_x);
int vidattr(chtype attributes);
int vidputs(chtype attributes, int (*put)(int));

#ifdef __cplusplus
}
#endif

#endif
