import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Each layer may import only those before it. Those of `TOP` stand side by side above them. */
const LAYERS = ['errors', 'dom', 'proxy', 'adapters', 'xslt', 'reports', 'results'];
const TOP = ['hosts', 'cli', 'browser', 'bundlers'];

const above = (layer) => [...LAYERS.slice(LAYERS.indexOf(layer) + 1), ...TOP];
const folders = (names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})/`,
  message: 'Imports run one way: see ARCHITECTURE.md.',
});
const builtIns = { regex: '^node:', message: 'Only the loader, saxon, results, hosts and cli use Node built-ins.' };
const saxon = { regex: '^(saxon-js|xslt3)', message: 'Only src/xslt/saxon loads SaxonJS.' };
const frameworks = {
  regex: '^(express|fastify|koa|hono)(/|$)',
  allowTypeImports: true,
  message: 'Frameworks are imported for their types only.',
};

/** Each phase of the compiler may import only the folders before it. */
const PHASES = ['ir', 'checked', 'library', 'load', 'check', 'infer', 'lower', 'optimise', 'emit'];
const laterPhases = (phase) => PHASES.slice(PHASES.indexOf(phase) + 1);
const dialects = {
  regex: '^(\\.\\./)+(lower|checked|(check|library)/v\\d)/',
  message: 'What comes after lowering serves every version of XSLT, and reads only the IR.',
};
const noDefault = {
  selector: 'SwitchStatement[discriminant.property.name="type"] > SwitchCase[test=null]',
  message: 'List every type of node, so that a new one does not compile until it has been thought of.',
};

const restrict = (folder, ...patterns) => ({
  files: [`src/${folder}/**/*.ts`],
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns: [frameworks, ...patterns] }] },
});

export default tseslint.config(
  { ignores: ['dist', 'out', 'test/**/fixtures'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error', '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  {
    files: ['src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  ...['errors', 'dom', 'proxy', 'adapters', 'xslt'].map((layer) =>
    restrict(layer, folders(above(layer)), builtIns, saxon),
  ),
  restrict('xslt/xpath', folders([...above('xslt'), 'compiler', 'runtime', 'loader', 'saxon']), builtIns, saxon),
  restrict('xslt/runtime', folders([...above('xslt'), 'compiler', 'xpath', 'loader', 'saxon']), builtIns, saxon),
  restrict('xslt/compiler', folders([...above('xslt'), 'loader', 'saxon']), builtIns, saxon),
  ...PHASES.map((phase) =>
    restrict(
      `xslt/compiler/${phase}`,
      folders([...above('xslt'), 'loader', 'saxon', ...laterPhases(phase)]),
      ...(PHASES.indexOf(phase) > PHASES.indexOf('lower') ? [dialects] : []),
      builtIns,
      saxon,
    ),
  ),
  {
    files: ['src/xslt/compiler/{ir,infer,optimise}/*.ts'],
    rules: { 'no-restricted-syntax': ['error', noDefault] },
  },
  restrict('xslt/loader', folders(above('xslt')), saxon),
  restrict('xslt/saxon', folders(above('xslt'))),
  restrict('reports', folders(above('reports')), saxon),
  restrict('results', folders(TOP), saxon),
  ...['hosts', 'cli', 'bundlers'].map((layer) =>
    restrict(layer, folders(TOP.filter((other) => other !== layer)), saxon),
  ),
  restrict('browser', folders(['reports', 'results', 'hosts', 'cli', 'bundlers', 'saxon']), builtIns, saxon),
);
