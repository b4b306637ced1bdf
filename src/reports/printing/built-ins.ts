// Node's modules are asked for when they are needed. A program that prints nothing then does not load them, and one
// that is bundled for a runtime without them still builds.

export const fs = (): typeof import('node:fs') => process.getBuiltinModule('node:fs');

export const paths = (): typeof import('node:path') => process.getBuiltinModule('node:path');

export const urls = (): typeof import('node:url') => process.getBuiltinModule('node:url');
