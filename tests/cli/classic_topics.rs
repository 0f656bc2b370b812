//! Operator precedence, LL(k) and recursive descent, from the command line.
