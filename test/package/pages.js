import assert from 'node:assert/strict';
import { openPage, serve } from '../support/browser.js';

export const GREEN = [0, 255, 0];
export const RED = [255, 0, 0];
export const BLACK = [0, 0, 0];

/**
 * Serves a folder and opens `html` as its page. `use` gets the page; anything that the page logs as
 * an error fails the test.
 */
export async function inFolder(folder, html, use) {
  const origin = await serve({
    '/': folder,
    '/page.html': `<!doctype html><body style="margin: 0">${html}`,
  });
  const { page, errors } = await openPage(`${origin}/page.html`);
  try {
    const value = await use(page);
    assert.deepEqual(errors, []);
    return value;
  } catch (error) {
    if (errors.length > 0) error.message += `\nThe page logged: ${errors.join('\n')}`;
    throw error;
  } finally {
    await page.close();
  }
}

/** Gives what the page's program leaves in `result`. */
export const resultOf = (folder, html) =>
  inFolder(folder, html, (page) => page.evaluate('globalThis.result'));

/** What `fixtures/programs/draw.js` must see: the model, and a node material to its right. */
export const DRAWN = { webgpu: true, model: GREEN, nodes: RED, background: BLACK };
