import type { Budget } from '../../../errors/budget.js';
import { exceed } from '../../../errors/limits.js';
import { widthAt } from '../width-at.js';
import { holds } from './assertions.js';
import * as op from './program.js';
import type { Search } from './terms.js';

const FAILED = -1;
/** About as many instructions as take the time of one template call. */
const STEPS_PER_UNIT = 16;

/**
 * A backtracking matcher (ECMAScript §22.2.2) that reports its steps to the budget. A native `RegExp` cannot be
 * interrupted, and `(a+)+$` could keep it busy for years.
 */
export class Matcher implements Search {
  start = 0;
  end = -1;
  private readonly registers: number[];
  /**
   * What to do on failure, three numbers each. `(instruction, position, limit)` resumes there, and stays for each
   * further position up to the limit. `(~register, value, 0)` restores a register.
   */
  private trail = new Int32Array(15);
  private top = 0;
  private steps = 0;

  constructor(
    private readonly budget: Budget,
    readonly program: op.Program,
    readonly text: string,
  ) {
    this.registers = new Array<number>(program.registers).fill(-1);
  }

  /** Looks for the next match. */
  find(): boolean {
    const { text } = this;
    const first = this.program.code[0];
    const opening = first.operation === op.CHARACTERS && first.min > 0 ? first.set : undefined;
    // After an empty match the search moves on, or it would find that one for ever.
    let at = this.end === this.start ? this.end + widthAt(text, this.end) : Math.max(0, this.end);
    this.unwind(0);
    for (; at <= text.length; at += widthAt(text, at)) {
      this.count(1);
      if (opening !== undefined && (at === text.length || !opening.has(text.codePointAt(at)!))) continue;
      const end = this.run(0, at);
      if (end === FAILED) continue;
      this.start = at;
      this.end = end;
      return true;
    }
    return false;
  }

  /** Where a group of the last match starts and ends; -1 if it took no part. */
  bounds(index: number): [start: number, end: number] {
    return index === 0 ? [this.start, this.end] : [this.registers[index * 2], this.registers[index * 2 + 1]];
  }

  group(index: number): string {
    if (index === 0) return this.text.slice(this.start, this.end);
    const start = this.registers[index * 2];
    return start < 0 ? '' : this.text.slice(start, this.registers[index * 2 + 1]);
  }

  private count(steps: number): void {
    if ((this.steps += steps) < 1024) return;
    this.budget.spend(Math.ceil(this.steps / STEPS_PER_UNIT));
    this.steps = 0;
  }

  private push(a: number, b: number, c: number): void {
    if (this.top === this.trail.length) {
      const { limits } = this.budget;
      if (this.trail.byteLength > limits.outputBytes) {
        exceed('outputBytes', limits, 'A regular expression needs too much memory');
      }
      const larger = new Int32Array(this.top * 2);
      larger.set(this.trail);
      this.trail = larger;
    }
    this.trail[this.top++] = a;
    this.trail[this.top++] = b;
    this.trail[this.top++] = c;
  }

  private set(register: number, value: number): void {
    if (this.registers[register] === value) return;
    this.push(~register, this.registers[register], 0);
    this.registers[register] = value;
  }

  private unwind(base: number): void {
    for (const { trail } = this; this.top > base; this.top -= 3) {
      if (trail[this.top - 3] < 0) this.registers[~trail[this.top - 3]] = trail[this.top - 2];
    }
  }

  /** The position one character to the left. */
  private before(at: number): number {
    return at - (at > 1 ? widthAt(this.text, at - 2) : 1);
  }

  private characters({ set, min, max, backward }: op.Instruction, next: number, from: number): number {
    const { text } = this;
    let at = from;
    let least = from;
    let taken = 0;
    while (taken < max && (backward ? at > 0 : at < text.length)) {
      const code = text.codePointAt(backward ? this.before(at) : at)!;
      if (!set!.has(code)) break;
      at += (code > 0xffff ? 2 : 1) * (backward ? -1 : 1);
      if (++taken === min) least = at;
      this.count(1);
    }
    if (taken < min) return FAILED;
    if (at !== least) this.push(next, this.towards(at, least), least);
    return at;
  }

  private towards(at: number, limit: number): number {
    return at > limit ? this.before(at) : at + widthAt(this.text, at);
  }

  private reference({ register, backward }: op.Instruction, at: number): number {
    const wanted = this.group(register / 2);
    const start = backward ? at - wanted.length : at;
    if (start < 0) return FAILED;
    const found = this.text.slice(start, start + wanted.length);
    this.count(wanted.length);
    const same = found === wanted || (this.program.flags.includes('i') && found.toLowerCase() === wanted.toLowerCase());
    return !same ? FAILED : backward ? start : start + wanted.length;
  }

  /** A lookaround is never re-entered, so of its trail only the changes to registers are kept. */
  private look({ negated }: op.Instruction, next: number, at: number): boolean {
    const base = this.top;
    if (this.run(next, at) === FAILED) return negated;
    const { trail, top } = this;
    this.top = base;
    for (let i = base; i < top; i += 3) if (trail[i] < 0) this.push(trail[i], trail[i + 1], 0);
    this.count(top - base);
    return !negated;
  }

  /** Returns where the match ends, or `FAILED`. */
  private run(next: number, at: number): number {
    const { registers } = this;
    const { code, flags } = this.program;
    const base = this.top;
    for (;;) {
      this.count(1);
      const instruction = code[next++];
      const { register, target } = instruction;
      switch (instruction.operation) {
        case op.CHARACTERS:
          at = this.characters(instruction, next, at);
          break;
        case op.FORK:
          this.push(target, at, at);
          break;
        case op.JUMP:
          next = target;
          break;
        case op.MARK:
          this.set(register, at);
          break;
        case op.CAPTURE:
          this.set(register, Math.min(registers[target], at));
          this.set(register + 1, Math.max(registers[target], at));
          break;
        case op.CLEAR:
          for (let i = register; i < target; i++) this.set(i, -1);
          this.count(target - register);
          break;
        case op.LOOP:
          if (registers[register] + 1 >= instruction.max) next = target;
          else if (registers[register] + 1 >= instruction.min) {
            this.push(instruction.greedy ? target : next, at, at);
            if (!instruction.greedy) next = target;
          }
          break;
        case op.TURN:
          // An optional iteration must consume at least one character.
          if (at === registers[register + 1] && registers[register] + 1 >= instruction.min) at = FAILED;
          this.set(register, registers[register] + 1);
          next = target;
          break;
        case op.ASSERT:
          if (!holds(instruction.assertion, this.text, at, flags.includes('m'))) at = FAILED;
          break;
        case op.REFERENCE:
          at = this.reference(instruction, at);
          break;
        case op.LOOK:
          if (!this.look(instruction, next, at)) at = FAILED;
          next = target;
          break;
        default:
          return at;
      }
      while (at === FAILED) {
        if (this.top === base) return FAILED;
        const { trail } = this;
        const entry = (this.top -= 3);
        if (trail[entry] < 0) registers[~trail[entry]] = trail[entry + 1];
        else {
          next = trail[entry];
          at = trail[entry + 1];
          if (at !== trail[entry + 2]) this.push(next, this.towards(at, trail[entry + 2]), trail[entry + 2]);
        }
      }
    }
  }
}
