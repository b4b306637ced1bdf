/* global document, history */
// Shows the results as you type, as htmx or Turbo would. Without this script, the form loads the whole page.
const box = document.querySelector('[type=search]');

box.addEventListener('input', async () => {
  const q = box.value;
  const query = new URLSearchParams({ q });
  const response = await fetch(`/orders/results?${query}`);
  const results = await response.text();
  // An answer can arrive after that to a later search.
  if (!response.ok || box.value !== q) return;
  document.querySelector('#results').innerHTML = results;
  history.replaceState(null, '', `?${query}`);
});
