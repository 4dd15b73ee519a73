// Plain HTML controls. Each function adds a row to the panel and returns it.
import './panel.css';

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: NoInfer<Partial<HTMLElementTagNameMap[Tag]>>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  Object.assign(made, properties);
  made.append(...children);
  return made;
}

const title = element('summary', {}, 'Controls');
const panel = element('details', { className: 'panel', open: innerWidth > 560 }, title);
const messages = element('div', { className: 'messages', role: 'status' });
document.body.append(messages);

export function addRow(row: HTMLElement) {
  if (!panel.isConnected) document.body.append(panel);
  return panel.appendChild(row);
}

export function slider(
  label: string,
  [min, max, value]: [min: number, max: number, value: number],
  onChange: (value: number) => void,
) {
  const range = { min: `${min}`, max: `${max}`, step: 'any', value: `${value}` };
  const input = element('input', { type: 'range', ...range });
  input.oninput = () => onChange(input.valueAsNumber);
  return addRow(element('label', {}, label, input));
}

export function toggle(label: string, checked: boolean, onChange: (checked: boolean) => void) {
  const input = element('input', { type: 'checkbox', checked });
  input.onchange = () => onChange(input.checked);
  return addRow(element('label', {}, label, input));
}

export function menu(label: string, names: string[], onChange: (index: number) => void) {
  const select = element('select', {}, ...names.map((name) => new Option(name)));
  select.onchange = () => onChange(select.selectedIndex);
  return addRow(element('label', {}, label, select));
}

export function button(label: string, onclick: () => void) {
  return addRow(element('button', { onclick }, label));
}

/** Replaces the text at the foot of the page. */
export function showMessage(text: string, kind: 'note' | 'warning' | 'error' = 'note') {
  messages.textContent = text;
  messages.dataset.kind = kind;
}

export function showError(error: unknown) {
  showMessage(error instanceof Error ? error.message : String(error), 'error');
}

/** Shows figures that change too often for a screen reader to announce. */
export function showReadout(text: string) {
  messages.ariaLive = 'off';
  showMessage(text);
}
