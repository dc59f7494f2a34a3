@note The scanner's state: static variables, or members of struct yyguts_t. Zero is its start.
@note What flex has too keeps flex's name. A class has the same state: see class_state.cc.
@static@int yy_init;                  /* Whether yylex has been called. */
@static@int yy_start;                 /* Twice the start condition, plus 1. */
@static@YY_BUFFER_STATE yy_active;    /* The current buffer, if there is one, */
@static@int yy_n_chars;               /* the size of its text, */
@static@char *yy_limit;               /* the end of that, */
@static@char *yy_c_buf_p;             /* and its next byte, or NULL. */
@static@char yy_hold_char;            /* That byte's value: the NUL after yytext may hide it. */
@static@char *yy_token;               /* The last token in that buffer. It ends at yy_c_buf_p */
@static@char *yy_token_end;           /* until input or unput moves that. */
@static@int yy_token_at_bol;          /* Whether it began a line; -1 after yy_set_bol. */
@static@int yy_did_buffer_switch_on_eof;  /* Whether yywrap has chosen a buffer. */
@static@int yy_file_can_wait;         /* Whether yyin is a pipe or a terminal. */
@static@YY_BUFFER_STATE *yy_buffer_stack;  /* Its top is the current buffer too. */
@static@size_t yy_buffer_stack_top;
@static@size_t yy_buffer_stack_max;
@if yymore
@static@int yy_more_flag;             /* Whether the next token is added to this one. */
@static@int yy_more_len;              /* How much of the token came from earlier matches. */
@endif
@if stack
@static@int *yy_start_stack;
@static@int yy_start_stack_ptr;
@static@int yy_start_stack_depth;
@endif
@if reject
@static@int *yy_trail;                /* The state after each byte of the match. */
@static@int yy_trail_max;
@endif
@if searched_splits
@static@int *yy_head_ends;            /* Where in the match its rule's head can end. */
@static@int yy_head_ends_max;
@endif
@if io_macros
@static@size_t yy_taken;              /* How much of yytext has been taken from the input. */
@static@int yy_got_nul;               /* Whether input's last 0 was a byte, and not the end. */
@endif
