/** Throws the error of every DOM method that would change a node. */
export function refuse(): never {
  throw new DOMException('This node is read-only', 'NoModificationAllowedError');
}

export function refuseMethods(prototype: object, names: string): void {
  for (const name of names.split(' ')) {
    Object.defineProperty(prototype, name, { value: refuse, writable: true, configurable: true });
  }
}
