import type { FindOperator, ValueTransformer } from 'typeorm';
import { invalid } from '../../src/errors/definition.js';
import { UnknownMemberError } from '../../src/errors/unknown-member-error.js';
import { describe } from '../../src/inspect/describe.js';
import type { Form } from '../../src/wire/form.js';
import type { Mapping } from '../../src/wire/mapping.js';
import { corrupt, originalOf } from '../../src/wire/members.js';
import { textForms } from '../../src/wire/text-forms.js';
import { sparePatterns } from './patterns.js';

/** Converts between members and what a column stores: integers where every wire form is one, and text otherwise. */
export class EnumTransformer implements ValueTransformer {
  readonly numeric: boolean;
  readonly #mapping: Mapping;
  /** The member for each text that a row may hold, wire forms first. */
  readonly #stored: Map<unknown, unknown>;

  constructor(mapping: Mapping, native: boolean) {
    this.#mapping = mapping;
    this.#stored = textForms(mapping);
    this.numeric = !native && mapping.forms.every((form) => typeof form === 'number' && form === (form | 0));
    // An integer column or a PostgreSQL enum type cannot hold another spelling, and refuses to be compared with one.
    if (!native && !this.numeric) {
      for (const alias of mapping.aliases.flatMap(([, list]) => list)) this.#stored.set(alias, mapping.read(alias));
      for (const value of mapping.members)
        if (typeof value === 'string' && !this.#stored.has(value)) this.#stored.set(value, value);
    }
    sparePatterns(this, (operand) => mapping.ordinals.has(operand));
    // TypeORM converts `In([...])` in place and again on each use, so converting twice must do no harm.
    for (const [text, member] of this.#stored) {
      if (mapping.ordinals.has(text) && text !== member) {
        invalid(
          mapping.name,
          `${describe(text)} is one member's value and another's stored form, so a row would be ambiguous. Use { as: 'value' }.`,
        );
      }
    }
  }

  to(value: unknown): unknown {
    if (value === undefined || value === null) return value;
    if (Array.isArray(value)) return value.map((item) => this.to(item));
    // TypeORM 0.3 passes the operator itself for updates and deletes.
    if (isOperator(value)) {
      value.transformValue(this);
      return value;
    }
    const form = (this.#mapping.write(value) ?? this.#mapping.write(originalOf(value))) as Form | undefined;
    if (form !== undefined) return this.numeric ? form : String(form);
    const converted = this.numeric ? this.#mapping.forms.includes(value as Form) : this.#stored.has(value);
    return converted ? value : corrupt(this.#mapping, value);
  }

  from(stored: unknown): unknown {
    if (stored === undefined || stored === null) return stored;
    if (Array.isArray(stored)) return stored.map((item) => this.from(item));
    // Where the database has no RETURNING, TypeORM reads an inserted default twice, and the second time it is a member.
    if (this.#mapping.ordinals.has(stored)) return stored;
    const member = this.#stored.get(typeof stored === 'number' ? String(stored) : stored);
    if (member !== undefined) return member;
    throw new UnknownMemberError(this.#mapping.name, stored, this.#mapping.forms, {
      code: 'CORRUPT_VALUE',
      hint: ' It was read from the database: correct the row, or add the spelling as an alias.',
    });
  }

  /** Everything that a row may hold for this member. */
  spellingsOf(member: unknown): unknown[] {
    return this.numeric
      ? [this.to(member)]
      : [...this.#stored].filter(([, other]) => other === member).map(([text]) => text);
  }
}

// By its marker, as TypeORM's own checks are, since two versions may be installed.
function isOperator(value: unknown): value is FindOperator<unknown> {
  const marker = (value as Record<string, unknown>)['@instanceof'];
  return marker === Symbol.for('FindOperator') || marker === Symbol.for('EqualOperator');
}
