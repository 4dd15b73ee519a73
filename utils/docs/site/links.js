/** @import { Api, Page } from '../model/records.js' */

/** `{@link Target}`, with an optional label after a space or a bar, or in brackets before it. */
export const LINK =
  /(?:\[([^\][\n]*)\])?\{@link(?:code|plain)?\s+([^\s|{}]+)(?:[\s|]+([^\s|{}][^{}]*)?)?\}/;

/**
 * @param {Page | undefined} page
 * @param {string} name
 */
function findMember(page, name) {
  if (!page) return undefined;
  const isEvent = name.startsWith('event:');
  const matches = (/** @type {{ name: string, kind: string }} */ member) =>
    isEvent ? `event:${member.name}` === name && member.kind === 'event' : member.name === name;
  const own = page.members.filter(matches);
  const member = own.find(({ kind }) => kind !== 'event') ?? own[0];
  if (member) return `${page.id}.html#${member.anchor}`;
  for (const { from, members } of page.inherited) {
    const inherited = members.find(matches);
    if (inherited) return `${from.id}.html#${inherited.anchor}`;
  }
  return undefined;
}

/**
 * Gives the address of `Name`, `Name#member` or `Name.member`, within the folder of the API pages.
 *
 * @param {Api} api
 * @param {string} target
 * @param {string} [key] That of the text which links, so that a member needs no class name.
 */
export function resolveLink(api, target, key = '') {
  const [, name, member] =
    /^([^#.~]*)[#.~]?(.*?)(?:\(\))?$/s.exec(target.replace(/\(\)$/, '')) ?? [];
  const here = api.byName.get(key.replace(/[#./~@].*/, ''));
  if (member) return findMember(name ? api.byName.get(name) : here, member);
  const page = api.byName.get(name);
  const sibling = page?.kind === 'class' ? undefined : findMember(here, name);
  return sibling ?? (page && `${page.id}.html`);
}

/**
 * Lists the API names that a text links to.
 *
 * @param {string} text
 */
export function linkTargets(text) {
  if (!text.includes('{@link')) return [];
  const links = text.replace(/```.*?```|`[^`]*`/gs, '').matchAll(new RegExp(LINK, 'g'));
  return [...links].map((link) => link[2]).filter((target) => !isExternal(target));
}

/** @param {string} address */
export function isExternal(address) {
  return /^(https?:\/\/|mailto:)/i.test(address);
}

/**
 * Gives the link target of what a `@fires` tag names.
 *
 * @param {string} event `Class#name`, or a name alone.
 */
export function eventTarget(event) {
  return event.replace(/^(.*[#.])?/, (owner) => `${owner || '#'}event:`);
}
