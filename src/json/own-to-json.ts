// `JSON.stringify` calls a member's `toJSON`, while a shape or a field writes its serialized value.
// If a class overrides that method, the same data would be sent in two ways, depending on who serializes it.
import { definitionError } from '../errors/definition.js';
import type { Mapping } from '../mapping/mapping.js';
import { mappings } from '../mapping/registry.js';
import { describe } from '../messages/describe.js';

/** The options that decide what is written. A declaration that changes one has chosen for itself. */
const WRITING_OPTIONS = ['as', 'case', 'rename'] as const;

const conflicts = new WeakMap<Mapping, string | undefined>();

export function hasToJsonConflict(mapping: Mapping): boolean {
  if (!conflicts.has(mapping)) conflicts.set(mapping, conflictIn(mapping));
  return conflicts.get(mapping) !== undefined;
}

/** Call it only when writing, because a program that only reads the enum gets no wrong result. */
export function checkNoToJsonConflict(mapping: Mapping, place: string): void {
  if (!hasToJsonConflict(mapping)) return;
  const remedy = "Replace the override with seal({ wire }), or say here what to write, as in { as: 'name' }.";
  throw definitionError(place, `${mapping.name} overrides toJSON, so ${conflicts.get(mapping)}. ${remedy}`);
}

function conflictIn({ members, serialized, options }: Mapping): string | undefined {
  const ofClass = mappings.get(members[0] as object);
  if (!ofClass || WRITING_OPTIONS.some((name) => options[name] !== ofClass.options[name])) return undefined;
  for (const [i, member] of (members as { toJSON(): unknown }[]).entries()) {
    const own = member.toJSON();
    if (own !== serialized[i]) {
      return `JSON.stringify writes ${describe(own)} where this writes ${describe(serialized[i])}`;
    }
  }
  return undefined;
}
