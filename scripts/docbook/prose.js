const WORDS = `anchor ballast beacon berth bollard buoy cable canal cargo channel chart compass crane current depth dock
  estuary fathom ferry freight gale harbour helm hull jetty keel knot lantern ledger lock manifest mooring naïve pilot
  quay rope rudder sail signal sluice tide timber tonnage vessel voyage wharf winch yard café the a of and with under
  before each every holds marks carries crosses follows guards measures`.split(/\s+/);

/** Nonsense that is the same for the same seed. */
export class Prose {
  #state;

  constructor(seed) {
    this.#state = seed >>> 0;
  }

  /** A whole number from 0 up to, but without, `bound`. */
  below(bound) {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * bound);
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }

  /** Joins from `least` to `most` results of `make(index)`. */
  some(least, most, make, separator = '\n') {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, index) => make(index)).join(separator);
  }

  /** Letters of ASCII only, for names and for whatever is sorted: processors differ in how they collate the rest. */
  term() {
    return this.pick(WORDS).replace(/[^a-z]/g, '');
  }

  words(least, most) {
    return this.some(least, most, () => this.pick(WORDS), ' ');
  }

  phrase(least = 2, most = 4) {
    return this.words(least, most).replace(/^./, (letter) => letter.toUpperCase());
  }
}
