import { CharacterSet } from './character-set.js';
import type { Repeat, Syntax, Term } from './terms.js';

/** Takes from `min` to `max` characters of `set`, as many as it can. */
export const CHARACTERS = 0;
/** Goes on, and to `target` if that fails. */
export const FORK = 1;
export const JUMP = 2;
/** Puts the position in `register`. */
export const MARK = 3;
/** Sets the capture in `register` and the next, from the mark in register `target` to the position. */
export const CAPTURE = 4;
/** Unsets the registers from `register` up to `target`. */
export const CLEAR = 5;
/** Decides between one more turn and leaving for `target`. `register` counts the turns, from -1 for none. */
export const LOOP = 6;
/** Ends a turn of the loop at `target`, whose start is marked in the register after `register`. */
export const TURN = 7;
export const ASSERT = 8;
export const REFERENCE = 9;
/** Tries what follows up to its `ACCEPT`, and goes to `target`. */
export const LOOK = 10;
export const ACCEPT = 11;

/** One shape for all operations keeps the matcher's loop monomorphic. */
export class Instruction {
  target = 0;
  register = 0;
  min = 1;
  max = 1;
  greedy = true;
  negated = false;
  /** Inside a lookbehind, text is read from right to left. */
  backward = false;
  set: CharacterSet | undefined = undefined;
  assertion = '';

  constructor(readonly operation: number) {}
}

/** A regular expression as instructions. Registers `2n` and `2n + 1` hold the bounds of group `n`. */
export class Program {
  readonly code: Instruction[] = [];
  registers: number;
  private readonly sets = new Map<string, CharacterSet>();

  /** Of the `flags`, `i` bears on back-references and `m` on `^` and `$`. The rest is up to `compileAtom`. */
  constructor(
    readonly syntax: Syntax,
    readonly flags: string,
    private readonly compileAtom: (source: string) => RegExp,
  ) {
    this.registers = this.syntax.groups * 2;
    this.options(this.syntax.options, false);
    this.emit(ACCEPT);
  }

  private emit(operation: number, fields?: Partial<Instruction>): Instruction {
    const instruction = Object.assign(new Instruction(operation), fields);
    this.code.push(instruction);
    return instruction;
  }

  private options(options: readonly Term[][], backward: boolean): void {
    const exits = [];
    for (const [i, terms] of options.entries()) {
      const fork = i < options.length - 1 ? this.emit(FORK) : undefined;
      for (const term of backward ? terms.toReversed() : terms) this.term(term, backward);
      if (fork === undefined) break;
      exits.push(this.emit(JUMP));
      fork.target = this.code.length;
    }
    for (const exit of exits) exit.target = this.code.length;
  }

  private term(term: Term, backward: boolean): void {
    if (term.type === 'character') this.emit(CHARACTERS, { set: this.set(term.source), backward });
    else if (term.type === 'assertion') this.emit(ASSERT, { assertion: term.source });
    else if (term.type === 'reference') this.emit(REFERENCE, { register: term.group * 2, backward });
    else if (term.type === 'repeat') this.repeat(term, backward);
    else if (term.type === 'look') {
      const look = this.emit(LOOK, { negated: term.negated });
      this.options(term.options, term.behind);
      this.emit(ACCEPT);
      look.target = this.code.length;
    } else if (term.capture === undefined) this.options(term.options, backward);
    else {
      const { register } = this.emit(MARK, { register: this.registers++ });
      this.options(term.options, backward);
      this.emit(CAPTURE, { register: term.capture * 2, target: register });
    }
  }

  private repeat(repeat: Repeat, backward: boolean): void {
    const { term, min, max, greedy } = repeat;
    if (term.type === 'character' && greedy) {
      this.emit(CHARACTERS, { set: this.set(term.source), min, max, backward });
      return;
    }
    const register = this.registers;
    this.registers += 2;
    this.emit(CLEAR, { register, target: register + 1 });
    const start = this.code.length;
    const loop = this.emit(LOOP, { register, min, max, greedy });
    this.emit(MARK, { register: register + 1 });
    this.emit(CLEAR, { register: repeat.firstGroup * 2, target: repeat.endGroup * 2 });
    this.term(term, backward);
    this.emit(TURN, { register, min, target: start });
    loop.target = this.code.length;
  }

  private set(source: string): CharacterSet {
    if (!this.sets.has(source)) this.sets.set(source, new CharacterSet(this.compileAtom(source)));
    return this.sets.get(source)!;
  }
}
