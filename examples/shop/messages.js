import { randomUUID } from 'node:crypto';
import { Actions, httpHeader, INPUT, negotiate, redirect, SUCCESS, xslt } from 'xslt-view/results';
import { NOT_FOUND } from './problems.js';

const LONGEST = { name: 40, text: 280 };

/** Counts characters as a reader does, for whom an emoji is one. */
function isLongerThan(longest, text) {
  const characters = new Intl.Segmenter().segment(text)[Symbol.iterator]();
  for (let count = 0; count < longest; count++) characters.next();
  return !characters.next().done;
}

/** Leaves the cleaned fields and what is wrong with them on the model, for the form to show again. */
function validate(model) {
  const given = model.form;
  const clean = (value) =>
    /^(string|number)$/.test(typeof value) ? String(value).replaceAll('\r\n', '\n').trim() : undefined;
  model.form = { ticket: clean(given.ticket), version: clean(given.version) };
  model.errors = {};
  for (const [field, longest] of Object.entries(LONGEST)) {
    const value = (model.form[field] = clean(given[field]));
    if (!value) model.errors[field] = `Enter a ${field}.`;
    else if (isLongerThan(longest, value)) model.errors[field] = `Use at most ${longest} characters.`;
  }
  return Object.keys(model.errors).length === 0;
}

export function messageActions(store, engine) {
  /** Wraps an action that needs the message of the URL. */
  const withMessage = (action) => (model) => {
    model.message = store.find(model.id);
    if (model.message) return action(model);
    model.problem = NOT_FOUND;
    return 'missing';
  };

  function list(model) {
    model.messages = store.all();
    model.form = { ticket: randomUUID() };
  }

  function create(model) {
    model.messages = store.all();
    if (!validate(model)) return INPUT;
    model.message = store.add(model.form);
    return SUCCESS;
  }

  function show(model) {
    const { author, text, version } = model.message;
    model.form = { name: author.name, text, version };
  }

  function update(model) {
    if (!validate(model)) return INPUT;
    if (store.change(model.message, model.form)) return SUCCESS;
    // The visitor is now shown the other edit, so saving again is a choice.
    const { author, text, version } = model.message;
    model.form.version = version;
    model.errors.text = `This message was changed meanwhile, to “${text}” by ${author.name}. Save again to replace that.`;
    return 'conflict';
  }

  /** A browser gets the whole page, and a program only the part that it asked about. */
  const view = (html, exposedValue, status) => negotiate({ exposedValue, status, formats: { html } });
  const page = (location, status) => xslt({ location, status, locale: '${locale}', timeZone: '${timeZone}' });
  const backToList = redirect({ location: '/messages.html', status: 303 });
  const done = httpHeader(204);

  return new Actions({ engine, globalResults: { missing: view(page('problem.xsl', 404), 'problem', 404) } })
    .define('list', list, view(page('messages.xsl'), 'messages'))
    .define('show', withMessage(show), view(page('message.xsl'), 'message'))
    .define('create', create, {
      success: view(backToList, 'message', 201),
      input: view(page('messages.xsl', 422), 'errors', 422),
    })
    .define('update', withMessage(update), {
      success: view(backToList, 'message'),
      input: view(page('message.xsl', 422), 'errors', 422),
      conflict: view(page('message.xsl', 409), 'errors', 409),
    })
    .define(
      'remove',
      withMessage((model) => store.remove(model.id)),
      {
        success: negotiate({ formats: { html: backToList, xml: done, json: done } }),
        // The second request of a double click finds nothing to delete, which is no fault of the visitor's.
        missing: view(backToList, 'problem', 404),
      },
    );
}
