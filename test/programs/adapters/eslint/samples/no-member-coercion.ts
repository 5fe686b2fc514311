import { Enum } from 'enumerion';
import { Column, EntitySchema } from 'typeorm';
import { enumColumn } from 'enumerion/typeorm';
import { Region, Season } from './compiled.js';
import { Channel, Day, Operation, Plan, Plans, Status, type Symbolic } from './enums.js';
import { withData } from './renamed.js';

declare const channel: Channel, maybe: Channel | null, channels: readonly Channel[], status: Status, day: Day;
declare const counts: Record<string, number>, sql: (parts: TemplateStringsArray, ...values: unknown[]) => string;
let text = '';

// Text
`to ${channel}`; // report: text
`${maybe}`; // report: text
`${channels}`; // report: text
`${day}`; // report: text
`${Day.MON}`; // report: text
`${Operation.PLUS}`; // report: text
String.raw`${channel}`; // report: text
String(channel); // report: text
channel.toString(); // report: text
maybe?.toString(); // report: text
'to ' + channel; // report: text
text += channel; // report: text
text.concat(channel as any); // report: text
encodeURIComponent(channel as unknown as string); // report: text
channels.join(','); // report: text
[channel, 'x'].join(); // report: text
channels.map(String); // report: text
counts[channel as any]; // report: text
({ [channel as any]: 1 }); // report: text
Object.fromEntries(new Map([[channel, 1]])); // report: text
Object.fromEntries(channels.map((key) => [key, 1] as const)); // report: text
Object.fromEntries(channels.map((value) => [value.name, value] as const));
(channel as any) in counts; // report: text
(channel as unknown) == 'in_app'; // report: text
text != (channel as any); // report: text
export const generic = <C extends Channel>(member: C) => `${member}`; // report: text

// Numbers
Number(status); // report: number
+status; // report: number
-status; // report: number
Number(day); // report: number
(status as any) * 2; // report: number
(status as any) + 1; // report: number
1 | (status as any); // report: number
(status as any) >= 20; // report: number
(status as any) == 20; // report: number
Math.max(...(Status.values() as any)); // report: number
Status.values().map(Number); // report: number
['a', 'b'][status as any]; // report: number

// Order
const Level = Enum.define('Level', { HIGH: { n: 9 }, LOW: { n: 1 } }, { value: 'n', wire: { as: 'value' } });
Level.HIGH > Level.LOW; // report: order
class Reversed extends Enum<typeof Reversed> {
  static readonly A = new Reversed();
  static {
    this.seal();
  }
  override compareTo(other: this) {
    return other.ordinal - this.ordinal;
  }
}
Reversed.A < Reversed.A; // report: ownOrder
const Rank = Enum.define('Rank', { FIRST: { n: 1 }, LAST: { n: 9 } }, { value: 'n', wire: { as: 'value' } });
Rank.LAST > Rank.FIRST;

// Sorting
[...channels].sort(); // report: sort
[status].sort(); // report: sort
[Region.US, Region.EU].sort(); // report: sort
[maybe].sort(); // report: sort

// Conditions
const Urgency = Enum.define('Urgency', { NONE: { n: 0 }, SOME: { n: 1 } }, { value: 'n', coerce: 'wire' });
const Milk = Enum.define('Milk', { WITHOUT: { id: '' }, OATS: { id: 'oats' } }, { value: 'id' });
export function conditions(urgency = Urgency.NONE, milk = Milk.OATS, optional?: typeof urgency) {
  if (urgency) text = ''; // report: condition
  if (text && urgency) text = ''; // report: condition
  !milk; // report: condition
  urgency ? 1 : 2; // report: condition
  urgency || Urgency.SOME; // report: condition
  Boolean(urgency); // report: condition
  [{ urgency }].filter((task) => task.urgency); // report: condition
  if (optional || status) text = '';
  text && urgency;
  [{ urgency }].map((task) => task.urgency);
}

// A column's default
export class Entity {
  @Column({ default: Status.PAID }) a!: string; // report: default
  @Column('text', { array: true, default: [Channel.Email] }) b!: string[]; // report: default
  @Column({ ...enumColumn(Status), default: Status.PAID }) c!: Status; // report: default
  @Column({ type: 'enum', enum: ['in_app'], default: Channel.InApp }) d!: string; // report: default
  @Column({ type: 'enum', enum: [...Status.names()], default: Status.PAID }) e!: string;
  @Column('jsonb', { default: Status.PAID }) f!: string;
}
new EntitySchema<{ a: string }>({ name: 'a', columns: { a: { type: 'text', default: status } } }); // report: default

// Correct: the text is the serialized value, or nothing is coerced
`${status}`;
Status.values().join();
`${channel.name} ${channel.id} ${channel.toJSON()} ${Plan.Pro}`;
channels.map((member) => member.id).join();
[...channels].sort((a, b) => a.compareTo(b));
status < Status.SHIPPED;
channel == Channel.Email;
maybe == null;
!maybe;
sql`select ${channel}`;
JSON.stringify(channel);
console.log(channel);
Number(status.code);
declare const field: number | Status;
(field as number) > 1;

class Same extends Enum<typeof Same> {
  static readonly a = new Same(1, 'a');
  static {
    this.seal({ value: 'id', wire: { as: 'value' } });
  }
  constructor(
    readonly rank: number,
    readonly id: string,
  ) {
    super();
  }
}
`${Same.a}`;
const SameData = Enum.define('SameData', { b: { id: 'b' } }, { value: 'id', wire: { as: 'value' } });
`${SameData.b}`;
const Loud = Enum.define('Loud', ['VERY_LOUD'], { wire: { case: 'constant' } });
`${Loud.VERY_LOUD}`;

class Labelled extends Enum<typeof Labelled> {
  static readonly A = new Labelled();
  static {
    this.seal({ wire: { case: 'lower' } });
  }
  override toString() {
    return `the ${super.toString()}`;
  }
}
`${Labelled.A}`;
+Labelled.A; // report: number

// With coerce: 'wire', which is the default of enrich
class Coerced extends Enum<typeof Coerced> {
  static readonly HIGH = new Coerced(9);
  static readonly LOW = new Coerced(1);
  static {
    this.seal({ value: 'id', wire: { as: 'value' }, coerce: 'wire' });
  }
  constructor(readonly id: number) {
    super();
  }
}
`${Coerced.LOW}`;
+Coerced.LOW;
Coerced.LOW < Coerced.HIGH;
const Lowered = Enum.define('Lowered', ['H'], { wire: { case: 'lower' }, coerce: 'wire' });
Lowered.values().join();
`${Plans.Pro}`;
+Plans.Pro;
const Sizes = withData('Sizes', { Small: 's' } as const, { Small: {} }, { wire: { strict: true } });
`${Sizes.Small}`;

// Options are followed through constants and spreads
const wire = { as: 'value' } as const;
const shared = { value: 'id', wire } as const;
const Shared = Enum.define('Shared', { C: { id: 'c' } }, { ...shared, name: 'Other' });
`${Shared.C}`; // report: text
const Renamed = Enum.define('Renamed', ['D'], { wire: { rename: (name) => `x${name}` } });
`${Renamed.D}`; // report: text

// Options that cannot be seen
declare const unseen: object, base: Symbolic<unknown>;
const Unseen = Enum.define('Unseen', ['E'], unseen);
+Unseen.E;
const Spread = Enum.define('Spread', ['F'], { wire: { case: 'lower' }, ...unseen });
`${Spread.F}`;
+Region.EU;
+Season.WINTER;
+base;

// Two enums that are one type to the compiler, and only one of them is written by name
const Upper = Enum.define('Upper', ['G']);
export const Lower = Enum.define('Lower', ['G'], { wire: { case: 'lower' } });
`${Upper.G}`;
