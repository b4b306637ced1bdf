/** Stands in for a database. */
export class MessageStore {
  #messages = new Map();
  /** The message that each submission of the form has made. */
  #submissions = new Map();
  #lastId = 0;
  /** When anything last changed. */
  updated;

  constructor() {
    this.add({ name: 'Warehouse', text: 'The Darjeeling first flush is unpacked.' }, new Date('2026-04-13T08:30Z'));
    this.add({ name: 'Front desk', text: 'The courier comes at 14:00 on Friday.' }, new Date('2026-04-14T10:15Z'));
  }

  all() {
    return [...this.#messages.values()].reverse();
  }

  find(id) {
    return this.#messages.get(Number(id));
  }

  /** Each form has a `ticket` of its own, so the second request of a double click stores nothing. */
  add({ name, text, ticket }, posted = new Date()) {
    const submission = JSON.stringify([ticket, name, text]);
    const earlier = this.find(this.#submissions.get(submission));
    if (earlier) return earlier;
    const id = ++this.#lastId;
    const author = { name, password: `secret-${id}` };
    this.#messages.set(id, { id, version: 1, author, text, posted, updated: (this.updated = posted) });
    if (ticket) this.#submissions.set(submission, id);
    return this.find(id);
  }

  /** Refuses an edit that started from an older `version`, since it would undo what someone else has saved. */
  change(message, { name, text, version = message.version }) {
    if (name === message.author.name && text === message.text) return true;
    if (Number(version) !== message.version) return false;
    message.author.name = name;
    Object.assign(message, { text, version: message.version + 1, updated: (this.updated = new Date()) });
    return true;
  }

  remove(id) {
    this.#messages.delete(Number(id));
    this.updated = new Date();
  }
}
