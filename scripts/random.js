/** Seeded choices: the same seed gives the same inputs on every machine. */
export class Random {
  #state;

  constructor(seed) {
    this.#state = Math.imul(seed, 0x2c1b3c6d);
  }

  /** A whole number from 0 up to, and without, `bound`. A counter, mixed by the finalizer of MurmurHash3. */
  below(bound) {
    let bits = (this.#state = (this.#state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) % bound;
  }

  between(least, most) {
    return least + this.below(most - least + 1);
  }

  chance(percent) {
    return this.below(100) < percent;
  }

  /** One of the choices. A function is called, so that only the chosen branch of a grammar is built. */
  pick(...choices) {
    const choice = choices[this.below(choices.length)];
    return typeof choice === 'function' ? choice() : choice;
  }

  /** One of the words of a text. */
  word(words) {
    return this.pick(...words.split(' '));
  }

  /** What `make` gives, or the empty string. */
  maybe(percent, make) {
    return this.chance(percent) ? this.pick(make) : '';
  }

  list(least, most, make) {
    return Array.from({ length: this.between(least, most) }, (_, i) => make(i));
  }

  text(least, most, make) {
    return this.list(least, most, make).join('');
  }
}
