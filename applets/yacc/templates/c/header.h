/* The interface of a parser written by pwb yacc. It may be used for any purpose. */

@include templates/c/interface.h
