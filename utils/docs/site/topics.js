import { codeBlock } from './highlight.js';
import { h, join } from './html.js';
import { eventTarget } from './links.js';

/** @import { Argument, Call, Member, Topic } from '../model/records.js' */
/** @import { Content } from './html.js' */
/** @import { Label } from './labels.js' */
/** @import { View } from './View.js' */

const LONGEST_ONE_LINE_CALL = 80;

/**
 * @param {View} view
 * @param {Topic} topic
 */
export function marks(view, topic) {
  return topic.marks.map(
    (mark) => h` <span class="mark ${mark}">${view.label(/** @type {Label} */ (mark))}</span>`,
  );
}

/**
 * @param {View} view
 * @param {Topic} topic
 */
export function sourceLink(view, { source }) {
  return h`<a class="source" href="${view.source(source)}">${view.label('source')}</a>`;
}

/**
 * @param {View} view
 * @param {Label} label
 * @param {Content} content
 */
export function fact(view, label, content) {
  return h`<div class="fact"><span>${view.label(label)}</span> ${content}</div>`;
}

/**
 * Spells a call as TypeScript would, with a line for each parameter if it is long.
 *
 * @param {View} view
 * @param {Content} name
 * @param {Call} call
 */
export function signature(view, name, { generics, params, outcomes }) {
  const own = params.filter((param) => !param.name.includes('.'));
  const returned = outcomes.find(({ tag }) => tag === 'returns')?.type;
  const parts = [
    generics,
    returned,
    ...own.flatMap((param) => [[`${param.name}, : `], param.type]),
  ];
  const length = parts
    .flatMap((part) => part ?? [])
    .reduce((sum, part) => sum + (typeof part === 'string' ? part : part.name).length, 0);
  const isLong = length > LONGEST_ONE_LINE_CALL && own.length > 1;
  const list = own.map(
    ({ name, type, optional, rest }) =>
      h`${rest && '...'}${name}${optional && '?'}${type && [': ', view.code(type)]}`,
  );
  const inside = isLong ? ['\n  ', join(list, ',\n  '), '\n'] : join(list, ', ');
  return h`${name}${view.code(generics)}(${inside})${returned && [': ', view.code(returned)]}`;
}

/**
 * Lists the parameters of which there is more to say than the signature does.
 *
 * @param {View} view
 * @param {Argument[]} params
 */
function parameters(view, params) {
  const rows = params
    .filter(({ name, text, value }) => text || value || name.includes('.'))
    .map(({ name, type, text, value }) => {
      const fallback = value && fact(view, 'default', h`<code>${view.code(value)}</code>`);
      return h`<dt><code>${name}${name.includes('.') && type && [': ', view.code(type)]}</code></dt><dd>${view.text(text)}${fallback}</dd>`;
    });
  return rows.length > 0 && h`<dl class="params">${rows}</dl>`;
}

/**
 * @param {View} view
 * @param {Call} call
 */
function callDetails(view, { text, params, outcomes }) {
  const facts = outcomes.map(({ tag, type, text }) => {
    const shown = tag !== 'returns' && type && h`<code>${view.code(type)}</code> `;
    return (text || shown) && fact(view, tag, [shown, view.text(text)]);
  });
  return [view.text(text), parameters(view, params), facts];
}

/**
 * Gives everything about a topic that stands between its signature and its examples.
 *
 * @param {View} view
 * @param {Topic} topic
 * @param {string} name As it is called.
 */
export function details(view, topic, name) {
  const { calls, deprecated } = topic;
  const overloads = calls.map(
    (call) =>
      h`<div class="overload"><code class="signature">${signature(view, name, call)}</code>${callDetails(view, call)}</div>`,
  );
  const events = topic.fires.map((event) => {
    const href = view.links(topic.text?.key).api(eventTarget(event));
    return href ? h`<a href="${href}"><code>${event}</code></a>` : h`<code>${event}</code>`;
  });
  return h`
    ${deprecated && h`<div class="warning">${view.text(deprecated)}</div>`}
    ${view.text(topic.text)}
    ${parameters(view, topic.templates)}
    ${calls.length === 1 ? callDetails(view, calls[0]) : overloads}
    ${topic.kind === 'property' && topic.value && fact(view, 'default', h`<code>${view.code(topic.value)}</code>`)}
    ${events.length > 0 && fact(view, 'fires', join(events, ', '))}
    ${
      topic.see.length > 0 &&
      fact(
        view,
        'see',
        topic.see.map((see) => view.text(see)),
      )
    }`;
}

/**
 * @param {View} view
 * @param {Topic} topic
 */
export function codeExamples(view, { examples }) {
  return examples.map(({ caption, code, file }) => [
    view.text(caption),
    codeBlock(code, file?.split('.').at(-1)),
  ]);
}

/**
 * @param {View} view
 * @param {Member} member
 * @param {string} owner
 */
export function memberSection(view, member, owner) {
  const { name, anchor, kind, calls, type, overrides, inheritedFrom } = member;
  const called = kind === 'constructor' ? `new ${owner}` : name;
  const link = h`<a class="name" href="#${anchor}">${kind === 'event' ? `'${name}'` : called}</a>`;
  const typed = h`${link}${calls.length > 1 && '(…)'}${type && [': ', view.code(type)]}`;
  const overridden = overrides?.id && view.links().api(`${overrides.name}#${name}`);
  return h`
    <section class="member" id="${anchor}">
      <div class="heading"><h3><code>${calls.length === 1 ? signature(view, link, calls[0]) : typed}</code>${marks(view, member)}</h3>${sourceLink(view, member)}</div>
      ${details(view, member, called)}
      ${codeExamples(view, member)}
      ${overridden && fact(view, 'overrides', h`<a href="${overridden}"><code>${overrides.name}.${name}</code></a>`)}
      ${inheritedFrom && fact(view, 'inheritedFrom', h`<code>${view.code([inheritedFrom])}</code>`)}
    </section>`;
}
