// An earlier release ignored an overridden `nextStates`, and recorded what the declared transitions gave.
// Such a snapshot must still pass, so the transitions that only the override decides are left as it recorded them.
import { nextStatesOf } from '../machine/next-states.js';
import type { Mapping } from '../mapping/mapping.js';
import type { EnumSnapshot, MemberSnapshot } from './format.js';

/** The snapshot to compare `before` with. It is `after` itself, unless `before` lacks the enum's override. */
export function comparableWith(before: EnumSnapshot, after: EnumSnapshot, mapping: Mapping): EnumSnapshot {
  if (!after.overridesNextStates || before.overridesNextStates) return after;
  const { byName, ordinals, next: declared } = mapping;
  const overridden = nextStatesOf(mapping)!;

  function asRecorded(name: string, { next, events, ...rest }: MemberSnapshot): MemberSnapshot {
    const from = byName.get(name);
    const declaredTargets = declared?.[ordinals.get(from)!];
    if (!events) {
      const names = mapping.names.filter((to) => declaredTargets?.includes(byName.get(to)));
      return next && declaredTargets ? { ...rest, next: names } : rest;
    }

    // With no declared transitions, a machine's event could join any states.
    const isDisputed = (to: string): boolean =>
      (declaredTargets?.includes(byName.get(to)) ?? true) !== overridden.get(from)!.includes(byName.get(to));
    const recorded = new Map(Object.entries(before.members[name]?.events ?? {}));
    const current = new Map(Object.entries(events));
    const merged = [...new Set([...recorded.keys(), ...current.keys()])].map((event): [string, string[]] => [
      event,
      [
        ...(recorded.get(event) ?? []).filter(isDisputed),
        ...(current.get(event) ?? []).filter((to) => !isDisputed(to)),
      ],
    ]);
    return { ...rest, events: Object.fromEntries(merged.filter(([, targets]) => targets.length)) };
  }

  const members = Object.entries(after.members).map(([name, member]) => [name, asRecorded(name, member)] as const);
  const comparable = { ...after, members: Object.fromEntries(members) };
  delete comparable.overridesNextStates;
  return comparable;
}
