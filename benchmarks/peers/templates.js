// The template engines, each compiled once and called by its shortest route.
import { Eta } from 'eta';
import Handlebars from 'handlebars';

export function compileEta(view) {
  const eta = Object.assign(new Eta(), { helpers: view.etaHelpers });
  for (const [name, text] of Object.entries(view.etaPartials ?? {})) eta.loadTemplate(`@${name}`, text);
  const template = eta.compile(view.eta);
  return (model) => template.call(eta, model);
}

export function compileHandlebars({ handlebars, handlebarsHelpers = {}, handlebarsPartials = {} }) {
  const instance = Handlebars.create();
  const knownHelpers = Object.fromEntries(Object.keys(handlebarsHelpers).map((name) => [name, true]));
  const compile = (text) => instance.compile(text, { knownHelpers, knownHelpersOnly: true });
  instance.registerHelper(handlebarsHelpers);
  for (const [name, text] of Object.entries(handlebarsPartials)) instance.registerPartial(name, compile(text));
  return compile(handlebars);
}
