/**
 * Warns of options that nothing reads, such as a misspelled limit. Plugins can read any option, so
 * call it only when there are no plugins but the built-in ones.
 *
 * @param {string} owner The class that was given the options.
 * @param {object | null | undefined} options
 * @param {string[]} known
 */
export function noteUnknownOptions(owner, options, known) {
  for (const [name, value] of Object.entries(options ?? {})) {
    if (value === undefined || known.includes(name)) continue;
    console.warn(`${owner}: there is no option "${name}", so it has no effect.`);
  }
}
