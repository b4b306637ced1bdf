/** What a prototype chain says about its objects. */
interface ClassInfo {
  /** The prototypes, nearest first. A built-in one is given by its name, which is the same in every realm. */
  readonly lineage: readonly (object | string)[];
  /** The getters, nearest class first. */
  readonly getters: ReadonlySet<string>;
  /** The methods such as `getName()` and `isPaid()`. */
  readonly beanMethods: readonly string[];
}

const BUILT_IN =
  /^(?:Object|Function|String|Number|Boolean|BigInt|Symbol|Date|RegExp|Promise|Map|Set|DataView|\w*Error|\w*Array(?:Buffer)?)$/;
const NO_CLASS: ClassInfo = { lineage: [], getters: new Set(), beanMethods: [] };
const classes = new WeakMap<object, ClassInfo>();

/** The entry of a prototype in a lineage. */
export function identify(prototype: object): object | string {
  const type: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  if (typeof type !== 'function' || type.prototype !== prototype || !BUILT_IN.test(type.name)) return prototype;
  return /\[native code\]\s*\}$/.test(Function.prototype.toString.call(type)) ? type.name : prototype;
}

export function isBeanMethod(name: string, value: unknown): boolean {
  return typeof value === 'function' && value.length === 0 && /^(?:get|is)\p{Lu}/u.test(name);
}

export function classOf(value: object): ClassInfo {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null ? NO_CLASS : (classes.get(prototype) ?? describe(prototype));
}

function describe(nearest: object): ClassInfo {
  const info = { lineage: [] as (object | string)[], getters: new Set<string>(), beanMethods: [] as string[] };
  const shadowed = new Set<string>();
  for (let prototype = nearest; prototype !== null; prototype = Object.getPrototypeOf(prototype)) {
    const identity = identify(prototype);
    info.lineage.push(identity);
    if (identity === 'Object') break;
    for (const name of Object.getOwnPropertyNames(prototype)) {
      if (shadowed.has(name)) continue;
      shadowed.add(name);
      const { get, value } = Object.getOwnPropertyDescriptor(prototype, name)!;
      if (get !== undefined) info.getters.add(name);
      else if (isBeanMethod(name, value)) info.beanMethods.push(name);
    }
  }
  classes.set(nearest, info);
  return info;
}
