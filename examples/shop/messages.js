import { Actions, httpHeader, INPUT, negotiate, redirect, SUCCESS, xslt } from 'xslt-view/results';

const LONGEST = { name: 40, text: 280 };

export class MessageStore {
  #messages = new Map();
  #lastId = 0;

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

  add({ name, text }, posted = new Date()) {
    const id = ++this.#lastId;
    this.#messages.set(id, { id, author: { name, password: `secret-${id}` }, text, posted });
    return this.find(id);
  }

  remove(id) {
    this.#messages.delete(Number(id));
  }
}

/** Leaves the cleaned fields and what is wrong with them on the model, for the form to show again. */
function validate(model) {
  const given = model.form;
  model.form = {};
  model.errors = {};
  for (const [field, longest] of Object.entries(LONGEST)) {
    const value = (model.form[field] = typeof given[field] === 'string' ? given[field].trim() : '');
    if (value === '') model.errors[field] = `Enter a ${field}.`;
    else if (value.length > longest) model.errors[field] = `Use at most ${longest} characters.`;
  }
  return Object.keys(model.errors).length === 0;
}

export function messageActions(store, engine) {
  /** Wraps an action that needs the message of the URL. */
  const withMessage = (action) => (model) => {
    model.message = store.find(model.id);
    return model.message ? action(model) : 'missing';
  };

  function list(model) {
    model.messages = store.all();
  }

  function create(model) {
    list(model);
    if (!validate(model)) return INPUT;
    model.message = store.add(model.form);
    return SUCCESS;
  }

  function show(model) {
    model.form = { name: model.message.author.name, text: model.message.text };
  }

  function update(model) {
    if (!validate(model)) return INPUT;
    model.message.author.name = model.form.name;
    model.message.text = model.form.text;
    return SUCCESS;
  }

  /** A browser gets the whole page, and a program only the part that it asked about. */
  const view = (html, exposedValue, status) => negotiate({ exposedValue, status, formats: { html } });
  const page = (stylesheetLocation, status) => xslt({ stylesheetLocation, status });
  const backToList = redirect({ location: '/messages.html', status: 303 });
  const done = httpHeader(204);

  return new Actions({ engine, globalResults: { missing: view(page('not-found.xsl', 404), 'id', 404) } })
    .define('list', list, view(page('messages.xsl'), 'messages'))
    .define('show', withMessage(show), view(page('message.xsl'), 'message'))
    .define('create', create, {
      success: view(backToList, 'message', 201),
      input: view(page('messages.xsl', 422), 'errors', 422),
    })
    .define('update', withMessage(update), {
      success: view(backToList, 'message'),
      input: view(page('message.xsl', 422), 'errors', 422),
    })
    .define(
      'remove',
      withMessage((model) => store.remove(model.id)),
      negotiate({ formats: { html: backToList, xml: done, json: done } }),
    );
}
