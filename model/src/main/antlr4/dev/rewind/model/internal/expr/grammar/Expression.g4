// Ptolemy II's expression language. The alternatives of `expression` go from the tightest binding to the loosest.
grammar Expression;

whole: expression EOF;

expression
    : NUMBER                                                                    # number
    | STRING                                                                    # string
    | NAME ('::' NAME)*                                                         # name
    | '(' expression ')'                                                        # group
    | '{' field (',' field)* '}'                                                # record
    | '[' field (',' field)* ']'                                                # record
    | '{' (expression (',' expression)*)? '}'                                   # array
    | '[' row (';' row)* ']'                                                    # matrix
    | expression '(' (expression (',' expression)*)? ')'                        # call
    | expression '.' NAME ('(' (expression (',' expression)*)? ')')?            # method
    | ('-' | '!' | '~') expression                                              # operation
    | expression '^' expression                                                 # operation
    | expression ('*' | '/' | '%') expression                                   # operation
    | expression ('+' | '-') expression                                         # operation
    | expression ('<<' | '>>' | '>>>') expression                               # operation
    | expression ('<' | '<=' | '>' | '>=') expression                           # operation
    | expression ('==' | '!=') expression                                       # operation
    | expression '&' expression                                                 # operation
    | expression '#' expression                                                 # operation
    | expression '|' expression                                                 # operation
    | expression '&&' expression                                                # operation
    | expression '||' expression                                                # operation
    | <assoc = right> expression '?' expression ':' expression                  # operation
    | 'function' '(' (parameter (',' parameter)*)? ')' (':' NAME)? expression   # function
    ;

field: (NAME | STRING) '=' expression;

row: expression (range = ':' expression ':' expression | (',' expression)*);

parameter: NAME (':' expression)?;

NUMBER
    : (DIGITS | '0' [xX] [0-9a-fA-F]+) ([lLsS] | [uU] [bB])?
    | (DIGITS | DIGITS? '.' DIGITS) ([eE] [+-]? DIGITS)? [fFdDij]?
    ;

STRING: '"' (~["\\] | '\\' .)* '"';

NAME: [\p{L}_] [\p{L}\p{M}0-9_$@]*;

SPACE: ([ \t\r\n\f\u00a0]+ | '/*' .*? '*/' | '//' ~[\r\n]*) -> skip;

fragment DIGITS: [0-9]+;
