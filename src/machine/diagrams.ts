import type { EnumClass } from '../enum-info/brand.js';
import { printable } from '../messages/one-line.js';
import { unicodePattern } from '../messages/unicode-pattern.js';
import { graphOf, type Graph } from './graph.js';
import type { AnyMachine } from './types.js';

// Mermaid interprets markup, and `direction LR`, even inside quotes.
// So everything is escaped except letters, digits and the underscores between them.
const specialInMermaid = unicodePattern('[^\\p{L}\\p{N}_]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])');

/** States get the ids `s0`, `s1`, …, so that names appear only as labels. */
function draw(
  { mapping, edges }: Graph,
  node: (id: string, name: string) => string,
  edge: (from: string, to: string, event?: string) => string,
): string {
  const { names, ordinals } = mapping;
  const lines = [
    ...names.map((name, i) => node(`s${i}`, name)),
    ...edges.map(({ from, to, event }) => edge(`s${ordinals.get(from)}`, `s${ordinals.get(to)}`, event)),
  ];
  return lines.map((line) => `  ${line}\n`).join('');
}

/**
 * Draws an enum's transitions, or a machine's events, as a Mermaid state diagram.
 *
 * @throws {@link EnumDefinitionError} if the enum declares no transitions.
 * @example
 * ```ts
 * console.log(toMermaid(OrderStatus));
 * ```
 * @category Other functions and classes
 */
export function toMermaid(source: EnumClass | AnyMachine): string {
  const text = (label: string): string =>
    printable(label || ' ').replace(specialInMermaid(), (char) => `#${char.codePointAt(0)};`);
  return `stateDiagram-v2\n${draw(
    graphOf(source, 'toMermaid'),
    (id, name) => `state "${text(name)}" as ${id}`,
    (from, to, event) => `${from} --> ${to}${event ? ` : ${text(event)}` : ''}`,
  )}`;
}

/**
 * Draws an enum's transitions, or a machine's events, in Graphviz's DOT language.
 *
 * @throws {@link EnumDefinitionError} if the enum declares no transitions.
 * @example
 * ```ts
 * console.log(toDot(flow));
 * ```
 * @category Other functions and classes
 */
export function toDot(source: EnumClass | AnyMachine): string {
  // Graphviz expands entities and backslash sequences in labels.
  const label = (text: string): string => ` [label=${JSON.stringify(printable(text).replaceAll('&', '&amp;'))}]`;
  return `digraph {\n${draw(
    graphOf(source, 'toDot'),
    (id, name) => id + label(name),
    (from, to, event) => `${from} -> ${to}${event ? label(event) : ''}`,
  )}}\n`;
}
