import { setUpSearch } from './searchBox.js';

const root = document.documentElement;

/**
 * Storage is refused in some private windows, and the site works without it.
 *
 * @param {(storage: Storage) => void} use
 */
function withStorage(use) {
  try {
    use(localStorage);
  } catch {
    // The theme then lasts as long as the page.
  }
}

function setUpTheme() {
  document.querySelector('button.theme')?.addEventListener('click', () => {
    const preferred = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
    const theme = (root.dataset.theme ?? preferred) === 'dark' ? 'light' : 'dark';
    root.dataset.theme = theme;
    withStorage((storage) => storage.setItem('theme', theme));
  });
}

/** Anchors are the same in every language, so the switch can keep the reader's place. */
function setUpLanguages() {
  const menu = document.querySelector('details.languages');
  if (!(menu instanceof HTMLDetailsElement)) return;
  const keepAnchor = () =>
    menu.querySelectorAll('a').forEach((link) => (link.hash = location.hash));
  keepAnchor();
  addEventListener('hashchange', keepAnchor);
  addEventListener('click', (event) => (menu.open &&= event.composedPath().includes(menu)));
  addEventListener('keydown', (event) => (menu.open &&= event.key !== 'Escape'));
}

function setUpSidebar() {
  const sidebar = document.querySelector('.sidebar');
  const menu = sidebar?.querySelector('details');
  if (!sidebar || !menu) return;
  const narrow = matchMedia('(max-width: 52rem)');
  const fold = () => (menu.open = !narrow.matches);
  fold();
  narrow.addEventListener('change', fold);
  const current = sidebar.querySelector('[aria-current]')?.getBoundingClientRect();
  if (current && current.bottom > innerHeight) sidebar.scrollTop = current.top - innerHeight / 2;
}

// This part runs before the first paint, so that the page never flashes in the other theme.
root.classList.add('scripted');
withStorage((storage) => {
  const theme = storage.getItem('theme');
  if (theme === 'light' || theme === 'dark') root.dataset.theme = theme;
});

addEventListener('DOMContentLoaded', () => {
  setUpTheme();
  setUpLanguages();
  setUpSidebar();
  setUpSearch();
});
