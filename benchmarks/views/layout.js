// A page that fills in a layout: imports and named templates on one side, partials on the other.
const person = (id) => ({ id, name: `Author ${id}` });

export const model = {
  site: {
    name: 'Harbour news',
    language: 'en',
    menu: ['Home', 'Posts', 'Tides', 'Berths', 'About'].map((label) => ({ label, href: `/${label.toLowerCase()}` })),
  },
  path: '/posts',
  user: person(0),
  heading: 'Latest posts',
  posts: Array.from({ length: 30 }, (_, i) => ({
    slug: `post-${i}`,
    title: `Tides & currents, part ${i}`,
    pinned: i % 10 === 0,
    author: person(i % 7),
    summary: `The channel at berth ${i} is dredged to a depth of ${i + 4} metres. Vessels wait for the pilot at the outer buoy.`,
    tags: ['tides', 'safety', 'cargo', 'pilots'].slice(i % 3),
    comments: i % 4,
  })),
};

export const handlebars =
  '{{#> base}}{{#*inline "title"}}{{heading}} | {{site.name}}{{/inline}}<h1>{{heading}}</h1>{{#each posts}}<article>' +
  '<h2><a href="/posts/{{slug}}">{{title}}</a></h2>{{#if pinned}}{{> badge text="Pinned" tone="strong"}}{{/if}}' +
  '{{> person author}}<p>{{summary}}</p>{{#each tags}}{{> badge null text=this tone="plain"}}{{/each}}' +
  '<small>{{#if comments}}{{comments}} comments{{else}}No comments{{/if}}</small></article>{{/each}}{{/base}}';

export const handlebarsPartials = {
  base:
    '<html lang="{{site.language}}"><head><title>{{> title}}</title></head><body><nav><ul>{{#each site.menu}}' +
    '<li{{#if (same href @root.path)}} class="current"{{/if}}><a href="{{href}}">{{label}}</a></li>{{/each}}</ul></nav>' +
    '<main>{{> @partial-block}}</main><footer>Signed in as {{> person user}}</footer></body></html>',
  person: '<a class="person" href="/people/{{id}}">{{name}}</a>',
  badge: '<span class="badge {{tone}}">{{text}}</span>',
};

export const handlebarsHelpers = { same: (left, right) => left === right };

export const eta =
  '<% layout("@base", { title: it.heading + " | " + it.site.name }) %><h1><%= it.heading %></h1>' +
  '<% for (const post of it.posts) { %><article><h2><a href="/posts/<%= post.slug %>"><%= post.title %></a></h2>' +
  '<% if (post.pinned) { %><%~ include("@badge", { text: "Pinned", tone: "strong" }) %><% } %>' +
  '<%~ include("@person", post.author) %><p><%= post.summary %></p>' +
  '<% for (const text of post.tags) { %><%~ include("@badge", { text, tone: "plain" }) %><% } %>' +
  '<small><% if (post.comments) { %><%= post.comments %> comments<% } else { %>No comments<% } %></small></article><% } %>';

export const etaPartials = {
  base:
    '<html lang="<%= it.site.language %>"><head><title><%= it.title %></title></head><body><nav><ul>' +
    '<% for (const item of it.site.menu) { %><li<% if (item.href === it.path) { %> class="current"<% } %>>' +
    '<a href="<%= item.href %>"><%= item.label %></a></li><% } %></ul></nav>' +
    '<main><%~ it.body %></main><footer>Signed in as <%~ include("@person", it.user) %></footer></body></html>',
  person: '<a class="person" href="/people/<%= it.id %>"><%= it.name %></a>',
  badge: '<span class="badge <%= it.tone %>"><%= it.text %></span>',
};
