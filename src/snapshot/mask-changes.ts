import { describe } from '../messages/describe.js';
import { breaking, safe, type Comparison, type Finding } from './comparison.js';

/**
 * The finding for an old member whose mask no member has now, but which is still read as a combination of flags.
 * An example is `ALL` after it has gained a bit. For any other member, `undefined`.
 */
export function combinationChange(comparison: Comparison, name: string): Finding | undefined {
  const { before, after, masks, mapping } = comparison;
  const { form } = before.get(name)!;
  const bits = masks?.bitsOf(typeof form === 'string' && /^\d+$/.test(form) ? BigInt(form) : form);
  const parts = bits === undefined ? undefined : masks!.split(bits)?.map((ordinal) => mapping.names[ordinal]!);
  if (!parts) return undefined;

  const stored = `A stored ${describe(form)}`;
  const reading = parts.join(' | ') || 'no flags';
  const successor = comparison.successors.get(name);
  if (successor !== undefined) {
    const change = `${name} was ${describe(form)}, and is now ${describe(after.get(successor)!.form)}.`;
    const remedy = `Update the masks that should still equal ${successor} first.`;
    return breaking(`${change} ${stored} is still read, as ${reading}. ${remedy}`);
  }
  const oldMasks = new Set([...before.values()].map((member) => member.form));
  return parts.every((part) => oldMasks.has(after.get(part)!.form))
    ? safe(`${name} is gone. ${stored} is still read, as ${reading}.`)
    : breaking(`${stored} was ${name}, and is now read as ${reading}. Restore ${name}, or migrate the masks first.`);
}
