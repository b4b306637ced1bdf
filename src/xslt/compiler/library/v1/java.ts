// The methods of Java that stylesheets for Xalan, Saxon 6 and XT commonly call, as pure functions.
import { expandedName } from '../../../../dom/qname.js';
import type { Callee } from '../../ir/callee.js';
import { fromSignature, type Signature } from './signature.js';

type Type = Signature['returns'];

/** A namespace stands for a class, for a package, or for all of Java. */
const NAMESPACE =
  /^(?:xalan:\/\/|java:|https?:\/\/(?:xml\.apache\.org\/(?:xalan|xslt|xalan\/xsltc)|www\.jclark\.com\/xt)\/java\/?|\/?(?=java\.))([\w.]*)$/;

const STRING = 'java.lang.String';
const MATH = 'java.lang.Math';

/** The names of methods, with their result, how many arguments they need, and those that they take. */
const METHODS: [owner: string, names: string, returns: Type, required: number, params: Signature['params']][] = [
  [STRING, 'new', 'string', 0, ['string']],
  [STRING, 'toString trim toLowerCase toUpperCase', 'string', 1, ['string']],
  [STRING, 'length', 'number', 1, ['string']],
  [STRING, 'isEmpty', 'boolean', 1, ['string']],
  [STRING, 'charAt', 'string', 2, ['string', 'number']],
  [STRING, 'concat', 'string', 2, ['string', 'string']],
  [STRING, 'substring', 'string', 2, ['string', 'number', 'number']],
  [STRING, 'indexOf lastIndexOf', 'number', 2, ['string', 'string', 'number']],
  [STRING, 'compareTo compareToIgnoreCase', 'number', 2, ['string', 'string']],
  [STRING, 'contains endsWith equals equalsIgnoreCase matches', 'boolean', 2, ['string', 'string']],
  [STRING, 'startsWith', 'boolean', 2, ['string', 'string', 'number']],
  [STRING, 'replace replaceAll replaceFirst', 'string', 3, ['string', 'string', 'string']],
  ['org.apache.tools.ant.util.StringUtils', 'replace', 'string', 3, ['string', 'string', 'string']],
  [MATH, 'abs ceil floor round rint signum sqrt cbrt exp log log10 toDegrees toRadians', 'number', 1, ['number']],
  [MATH, 'sin cos tan asin acos atan sinh cosh tanh', 'number', 1, ['number']],
  [MATH, 'max min pow atan2 hypot', 'number', 2, ['number', 'number']],
  [MATH, 'random', 'number', 0, []],
];

export interface JavaMethod {
  /** The callee takes it as its first argument. */
  readonly name: string;
  readonly callee: Callee;
}

/** The methods by the local names that they have in this namespace. Other namespaces have none. */
export function javaMethodsIn(uri: string): Map<string, JavaMethod> {
  const methods = new Map<string, JavaMethod>();
  const start = NAMESPACE.exec(uri)?.[1];
  if (start === undefined) return methods;
  for (const [owner, names, returns, required, params] of METHODS) {
    const isBelow = start === '' || `${owner}.`.startsWith(`${start}.`);
    for (const name of isBelow ? names.split(' ') : []) {
      const call = owner === MATH ? 'javaMath' : 'javaString';
      const signature = { call, params, required, returns, budget: owner !== MATH, impure: name === 'random' } as const;
      const method = { name, callee: fromSignature(signature) };
      methods.set(`${owner}.${name}`.slice(start.length).replace(/^\./, ''), method);
      // A method of an object needs no class, since its first argument has one.
      if (owner === STRING && name !== 'new') methods.set(name, method);
    }
  }
  return methods;
}

export function javaNamesIn(uri: string): string[] {
  return [...javaMethodsIn(uri).keys()].map((local) => expandedName(uri, local));
}
