// Runs that never open a browser or a server do not pay for loading Playwright.
export const cleanups = [];

export const mochaHooks = { afterAll: () => Promise.all(cleanups.map((cleanup) => cleanup())) };
