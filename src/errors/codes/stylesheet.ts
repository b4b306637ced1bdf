/** Errors of compiling and running a stylesheet on the native back end. */
export const stylesheetCodes = {
  NOT_A_STYLESHEET: 'The document is not a stylesheet. Check the order of the arguments and the XSLT namespace.',
  INVALID_STYLESHEET: 'An XSLT element is misplaced, lacks an attribute, or has a value that XSLT 1.0 forbids.',
  XPATH_SYNTAX: 'An expression, a pattern or an attribute value template is not well-formed.',
  UNKNOWN_PREFIX: 'A name has a prefix that no `xmlns` declares.',
  UNKNOWN_VARIABLE: 'No variable or parameter of this name is in scope.',
  UNKNOWN_TEMPLATE: 'No template has this name.',
  UNKNOWN_FUNCTION: 'No function has this name. An extension function is passed with the `functions` option.',
  UNKNOWN_INSTRUCTION: 'An element is not an instruction of XSLT 1.0 or EXSLT, and has no `xsl:fallback`.',
  UNKNOWN_DECLARATION: 'No decimal format has this name.',
  WRONG_ARGUMENT_COUNT: 'A function is called with too few or too many arguments.',
  DUPLICATE_NAME: 'Two templates, variables, parameters or functions have the same name and rank.',
  CIRCULAR_DEFINITION: 'A module, a variable, a key or an attribute set depends on itself.',
  TYPE_MISMATCH: 'A value that is not a node-set is used as one. A result tree fragment needs `exsl:node-set`.',
  INVALID_NAME:
    'A function that takes a name as a string, such as `key()`, or `view:attribute`, was given an invalid name.',
  FUNCTION_FAILED: 'An extension function threw or returned a promise, or a `func:function` gave two results.',
  TERMINATED: 'The stylesheet stopped itself with `xsl:message terminate="yes"`.',
  NO_DOCUMENT_HANDLER: 'The stylesheet writes a further document, which needs the `onDocument` option.',
  UNENCODABLE_TEXT: 'The output encoding lacks a character of a name, a comment, a script or text output.',
  NOT_PRECOMPILABLE: 'A precompiled stylesheet cannot compile expressions, parse text or read files as it runs.',
  UNSUPPORTED_FORMAT: 'The stylesheet was precompiled by a later release. Upgrade `xslt-view`.',
} as const;
