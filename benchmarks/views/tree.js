// Folders five deep, shown by a rule that applies itself, and by a partial that includes itself.
const entries = (depth) => [
  ...Array.from({ length: depth > 0 ? 3 : 0 }, (_, i) => ({
    name: `folder-${depth}-${i}`,
    entries: entries(depth - 1),
  })),
  ...Array.from({ length: 2 }, (_, i) => ({ name: `file-${depth}-${i}.txt`, size: 1000 * depth + 37 * i })),
];

export const model = { entries: entries(5) };

export const handlebars = '<html><body><ul>{{#each entries}}{{> entry path=""}}{{/each}}</ul></body></html>';

export const handlebarsPartials = {
  entry:
    '{{#if entries}}<li class="folder"><b>{{name}}</b><ul>' +
    '{{#each entries}}{{> entry path=(below ../path ../name)}}{{/each}}</ul></li>' +
    '{{else}}<li><a href="{{path}}/{{name}}">{{name}}</a> ({{size}} bytes)</li>{{/if}}',
};

export const handlebarsHelpers = { below: (path, name) => `${path}/${name}` };

export const eta =
  '<html><body><ul><% for (const entry of it.entries) { %><%~ include("@entry", { entry, path: "" }) %><% } %></ul></body></html>';

export const etaPartials = {
  entry:
    '<% if (it.entry.entries) { %><li class="folder"><b><%= it.entry.name %></b><ul><% for (const entry of it.entry.entries) { %>' +
    '<%~ include("@entry", { entry, path: it.path + "/" + it.entry.name }) %><% } %></ul></li><% } else { %>' +
    '<li><a href="<%= it.path %>/<%= it.entry.name %>"><%= it.entry.name %></a> (<%= it.entry.size %> bytes)</li><% } %>',
};
