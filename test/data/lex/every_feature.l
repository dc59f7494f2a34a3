/* Uses all that a scanner offers, for the cases that look for compiler warnings. The command line
   chooses the kind of scanner. */
%top{
typedef int YYSTYPE;
typedef int YYLTYPE;
}
%option stack yylineno noyywrap
%{
#ifdef REENTRANT
#define LAST , yyscanner
#define ONLY yyscanner
#else
#define LAST
#define ONLY
#endif
#if defined input
#define NEXT input()
#elif defined __cplusplus
#define NEXT yyinput(ONLY)
#else
#define NEXT input(ONLY)
#endif
%}
/* The scanner must leave names such as these to the user. */
%x b c i n size length text file state buffer
%%
^#.*                   ;
(do|end)(if|for|loop|case|while|until|select|try) return 2;
[A-Za-z_][A-Za-z0-9_]* return 1;
[0-9]+/".."            |
"="/[ \t]*"="          ECHO;
[0-9]+/[0-9]*%         yyless(1);
\"[^"]*\"              yymore();
"("                    yy_push_state(state LAST);
<state>")"             { if (yy_top_state(ONLY) == INITIAL) yy_pop_state(ONLY); }
"?"                    { int byte = NEXT; unput(byte); }
"!"                    { yy_set_bol(1); yy_set_interactive(0); BEGIN(YY_START); }
<<EOF>>                { YY_FLUSH_BUFFER; yyterminate(); }
