import type { FindOperator, ValueTransformer } from 'typeorm';
import { describe } from '../../src/errors/describe.js';
import { invalid } from '../../src/errors/enum-error.js';
import { UnknownMemberError } from '../../src/errors/unknown-member-error.js';
import { corrupt } from '../../src/wire/table.js';
import { textForms } from '../../src/wire/text-forms.js';
import type { Form, Wire } from '../../src/wire/wire.js';

/** Converts between members and what a column stores: integers where every wire form is one, and text otherwise. */
export class EnumTransformer implements ValueTransformer {
  readonly numeric: boolean;
  readonly #wire: Wire;
  /** The member for each text that a row may hold, wire forms first. */
  readonly #stored: Map<unknown, unknown>;

  constructor(wire: Wire, native: boolean) {
    this.#wire = wire;
    this.#stored = textForms(wire);
    this.numeric = !native && wire.forms.every((form) => typeof form === 'number' && form === (form | 0));
    // An integer column or a PostgreSQL enum type cannot hold another spelling, and refuses to be compared with one.
    if (!native && !this.numeric) {
      for (const alias of wire.aliases.flatMap(([, list]) => list)) this.#stored.set(alias, wire.read(alias));
      for (const value of wire.values)
        if (typeof value === 'string' && !this.#stored.has(value)) this.#stored.set(value, value);
    }
    // TypeORM converts `In([...])` in place and again on each use, so converting twice must do no harm.
    for (const [text, member] of this.#stored) {
      if (wire.ordinals.has(text) && text !== member) {
        invalid(wire.name, `${describe(text)} is one member's value and another's stored form; use { as: 'value' }`);
      }
    }
  }

  to(value: unknown): unknown {
    if (value === undefined || value === null) return value;
    // TypeORM 0.3 passes the operator itself for updates and deletes.
    if (isOperator(value)) {
      value.transformValue(this);
      return value;
    }
    const form = this.#wire.write(value) as Form | undefined;
    if (form !== undefined) return this.numeric ? form : String(form);
    const converted = this.numeric ? this.#wire.forms.includes(value as Form) : this.#stored.has(value);
    return converted ? value : corrupt(this.#wire, value);
  }

  from(stored: unknown): unknown {
    if (stored === undefined || stored === null) return stored;
    // Where the database has no RETURNING, TypeORM reads an inserted default twice, and the second time it is a member.
    if (this.#wire.ordinals.has(stored)) return stored;
    const member = this.#stored.get(typeof stored === 'number' ? String(stored) : stored);
    if (member !== undefined) return member;
    throw new UnknownMemberError(this.#wire.name, stored, this.#wire.forms, {
      code: 'CORRUPT_VALUE',
      hint: ' It was read from the database.',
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
