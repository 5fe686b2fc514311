// Reads diagrams with the real Mermaid and Graphviz, which are ES modules and so cannot run inside Jest.
import { readFileSync } from 'node:fs';
import { instance } from '@viz-js/viz';
import { JSDOM } from 'jsdom';

const { window } = new JSDOM('');
Object.assign(globalThis, { window, document: window.document });
const { default: mermaid } = await import('mermaid');
const input = JSON.parse(readFileSync(0, 'utf8'));

await mermaid.parse(input.mermaid);
const { db } = await mermaid.mermaidAPI.getDiagramFromText(input.mermaid);
// Mermaid holds `#35;` in this form until it renders.
const decode = (label = '') => label.replace(/ﬂ°°(\d+)¶ß/g, (_, code) => String.fromCodePoint(code));
const { nodes, edges } = db.getData();

const svg = new JSDOM((await instance()).renderString(input.dot, { format: 'svg' })).window.document;
const texts = (kind) =>
  [...svg.querySelectorAll(`.${kind}`)].map(
    (part) => part.querySelector('text')?.textContent.replaceAll('\u00a0', ' ') ?? '',
  );

console.log(
  JSON.stringify({
    mermaid: { states: nodes.map((node) => decode(node.label)), events: edges.map((edge) => decode(edge.label)) },
    dot: { states: texts('node'), events: texts('edge') },
  }),
);
