import { SearchIndex } from './SearchIndex.js';

/** @import { Result } from './SearchIndex.js' */

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 */
const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

/**
 * @param {Result} result
 * @param {string} home
 */
function createOption({ id, owner, name, address, text }, home) {
  const option = create('a', {
    id: `result-${id}`,
    role: 'option',
    href: home + address,
    tabIndex: -1,
  });
  const title = create('b', { dir: 'ltr' });
  title.append(create('small', { textContent: owner && `${owner}.` }), name);
  option.append(title, create('span', { dir: 'auto', textContent: text }));
  return option;
}

/** Makes the search field a combo box. Its data loads when it first has the focus. */
export function setUpSearch() {
  const box = document.querySelector('.search');
  const input = box?.querySelector('input');
  if (!(box instanceof HTMLElement) || !input) return;
  const { home = '', results, empty } = box.dataset;
  const list = create('div', {
    id: 'search-results',
    role: 'listbox',
    ariaLabel: results,
    hidden: true,
  });
  const status = create('p', { role: 'status' });
  box.append(list, status);
  Object.assign(input, {
    role: 'combobox',
    autocomplete: 'off',
    spellcheck: false,
    ariaAutoComplete: 'list',
    ariaExpanded: 'false',
  });
  input.setAttribute('aria-controls', list.id);

  /** @type {SearchIndex | undefined} */
  let index;
  /** @type {HTMLAnchorElement[]} */
  let options = [];
  let selected = 0;
  let isEnterWaiting = false;

  const select = (/** @type {number} */ position) => {
    selected = (position + options.length) % options.length;
    options.forEach((option, at) => (option.ariaSelected = String(at === selected)));
    input.setAttribute('aria-activedescendant', options[selected]?.id ?? '');
    options[selected]?.scrollIntoView({ block: 'nearest' });
  };
  const show = (/** @type {string} */ query) => {
    options = index?.find(query).map((result) => createOption(result, home)) ?? [];
    list.replaceChildren(...options);
    list.hidden = options.length === 0;
    input.ariaExpanded = String(!list.hidden);
    status.textContent = index && query.trim() && list.hidden ? (empty ?? '') : '';
    select(0);
  };

  input.addEventListener(
    'focus',
    () => document.head.append(create('script', { src: `${home}search.js` })),
    { once: true },
  );
  document.addEventListener('search-data', (event) => {
    index = new SearchIndex(/** @type {CustomEvent} */ (event).detail);
    if (document.activeElement === input) show(input.value);
    if (isEnterWaiting) options[0]?.click();
  });
  for (const type of ['focus', 'input']) input.addEventListener(type, () => show(input.value));
  input.addEventListener('blur', () => show(''));
  // A press on a result must not take the focus, or the list would close before the click.
  list.addEventListener('mousedown', (event) => event.preventDefault());
  list.addEventListener('click', () => input.blur());
  input.addEventListener('keydown', (event) => {
    if (event.isComposing) return; // The keys belong to the input method.
    isEnterWaiting = event.key === 'Enter' && !index;
    if (event.key === 'Enter') options[selected]?.click();
    else if (event.key === 'Escape') input.blur();
    else if (event.key === 'ArrowDown') select(selected + 1);
    else if (event.key === 'ArrowUp') select(selected - 1);
    else return;
    event.preventDefault();
  });
  addEventListener('keydown', (event) => {
    const isShortcut =
      event.ctrlKey || event.metaKey
        ? event.key === 'k'
        : event.key === '/' && event.target !== input;
    if (!isShortcut) return;
    event.preventDefault();
    input.focus();
    input.select();
  });
}
