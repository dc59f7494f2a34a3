/* The interface of a scanner written by pwb lex. Edit its source, not this file.
   It may be used and distributed without any condition. */
#ifndef @prefix@HEADER_H
#define @prefix@HEADER_H 1
@insert top_code
@insert macros

@include interface.h

#ifdef YY_HEADER_EXPORT_START_CONDITIONS
@insert conditions
#endif

@include late_interface.h
#endif
