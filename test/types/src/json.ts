import { enumOf, jsonCodec, recordOf, type Shape } from 'enumerion';
import { shapeOf } from 'enumerion/decorators';
import { expectTypeOf } from 'expect-type';
import { Access, Channel, Day, OrderStatus, Priority, Role } from '../../support/enums.js';

interface Ticket {
  id: number;
  opened: Date;
  extra: unknown;
  status: OrderStatus;
  channel: Channel;
  size: 'S' | 'L';
  owner?: { role: Role } | null;
  history: readonly { priority: Priority }[];
}
const shape = { status: OrderStatus, owner: { role: Role }, history: { priority: Priority } };
declare const ticket: Ticket;

export const tickets = jsonCodec<Ticket>(shape);
const encoded = tickets.encode(ticket);
expectTypeOf(tickets.parse('')).toEqualTypeOf<Ticket>();
expectTypeOf(encoded.status).toEqualTypeOf<'PENDING' | 'PAID' | 'SHIPPED' | 'CANCELLED'>();
expectTypeOf(encoded.history).toEqualTypeOf<readonly { priority: string }[]>();
expectTypeOf(encoded.owner).toEqualTypeOf<{ role: string } | null | undefined>();
expectTypeOf(encoded.opened).toEqualTypeOf<Date>();
expectTypeOf(encoded.size).toEqualTypeOf<'S' | 'L'>();
expectTypeOf(encoded.id).toEqualTypeOf<number>();

const byValue = { ...shape, history: { priority: enumOf(Priority, { as: 'value' }) } };
export const exact = jsonCodec<Ticket, typeof byValue>(byValue).encode(ticket);
expectTypeOf(exact.owner).toEqualTypeOf<{ role: 'GUEST' | 'ADMIN' } | null | undefined>();
expectTypeOf(exact.history[0]!.priority).toEqualTypeOf<Priority>();
expectTypeOf(exact.channel).toEqualTypeOf<Channel>();
expectTypeOf(jsonCodec<Ticket>(byValue).encode(ticket).history).toEqualTypeOf<
  readonly { priority: string | number | string[] }[]
>();

jsonCodec<Ticket>({ ...shape, channel: Channel, size: ['S', 'L'] });
jsonCodec<Ticket[]>(shape);
jsonCodec<Priority[][]>(Priority);
jsonCodec<{ day: typeof Day.MON }>({ day: Day });
jsonCodec<{ access: Access }>({ access: enumOf(Access, { flags: true }) });
jsonCodec<{ status: OrderStatus }>({ status: enumOf(OrderStatus, { case: 'lower' }) });
// @ts-expect-error a numeric enum is forgotten
jsonCodec<Ticket>({ status: OrderStatus, history: { priority: Priority } });
// @ts-expect-error an Enum is forgotten
jsonCodec<Ticket>({ owner: { role: Role }, history: { priority: Priority } });
// @ts-expect-error a nested enum is forgotten
jsonCodec<Ticket>({ ...shape, owner: {} });
// @ts-expect-error the wrong numeric enum
jsonCodec<Ticket>({ ...shape, owner: { role: Priority } });
// @ts-expect-error the wrong enum, in a codec
jsonCodec<Ticket>({ ...shape, owner: { role: enumOf(Priority) } });
// @ts-expect-error a string enum for a numeric one
jsonCodec<Ticket>({ ...shape, owner: { role: Channel } });
// @ts-expect-error a class for a numeric enum
jsonCodec<Ticket>({ ...shape, owner: { role: OrderStatus } });
// @ts-expect-error the wrong class
jsonCodec<Ticket>({ ...shape, status: Day });
// @ts-expect-error id is not an enum
jsonCodec<Ticket>({ ...shape, id: Priority });
// @ts-expect-error no such field
jsonCodec<Ticket>({ ...shape, nothing: Priority });
// @ts-expect-error no such field, with options elsewhere
jsonCodec<Ticket>({ ...byValue, nothing: Priority });

jsonCodec<{ roles: Record<string, Role> }>({ roles: recordOf(Role) });
jsonCodec<Record<number, { role: Role }>>(recordOf({ role: Role }));
jsonCodec<Record<'a' | 'b', Role>>(recordOf(Role));
// @ts-expect-error a dictionary needs recordOf
jsonCodec<{ roles: Record<string, Role> }>({ roles: Role });
// @ts-expect-error the wrong enum
jsonCodec<{ roles: Record<string, Role> }>({ roles: recordOf(Priority) });
// @ts-expect-error not every value is a Role
jsonCodec<{ role: Role; id: number }>(recordOf(Role));

enum Computed {
  A = 'a'.length,
  B = 'ab'.length,
}
jsonCodec<{ size: Computed; id: number & { brand: 1 } }>({ size: Computed });
// @ts-expect-error an enum of computed members is forgotten
jsonCodec<{ size: Computed; role: Role }>({ role: Role });

interface Tree {
  priority: Priority;
  children: Tree[];
}
const tree: Shape<Tree> = { priority: Priority, children: () => tree };
expectTypeOf(jsonCodec<Tree>(tree).parse('')).toEqualTypeOf<Tree>();
// @ts-expect-error the children hold enums too
jsonCodec<Tree>({ priority: Priority });

type Json = string | number | null | Json[] | { [key: string]: Json };
interface Chain {
  next?: Chain;
  data: Json;
}
jsonCodec<{ role: Role; chain: Chain }>({ role: Role });

type Change = { kind: 'role'; role: Role } | { kind: 'priority'; priority: Priority };
jsonCodec<Change>({ role: Role, priority: Priority });
jsonCodec<{ kind: Role.GUEST } | { kind: Role.ADMIN; priority: Priority }>({ kind: Role, priority: Priority });
jsonCodec<{ role: Role.ADMIN }>({ role: enumOf(Role) });
// @ts-expect-error one branch is forgotten
jsonCodec<Change>({ role: Role });
// @ts-expect-error one key, two enums
jsonCodec<{ kind: 'a'; value: Role } | { kind: 'b'; value: Priority }>({ value: Role });
// @ts-expect-error one key, two classes
jsonCodec<{ kind: 'a'; value: OrderStatus } | { kind: 'b'; value: typeof Day.MON }>({ value: OrderStatus });
// @ts-expect-error one key, an enum and a plain number
jsonCodec<{ kind: 'a'; value: Role } | { kind: 'b'; value: number }>({ value: Role });
// @ts-expect-error one key, an enum and a string enum
jsonCodec<{ kind: 'a'; value: Role } | { kind: 'b'; value: Channel }>({ value: Role });
// @ts-expect-error one nested key, two enums
jsonCodec<{ data: { value: Role } } | { data: { value: Priority } }>({ data: { value: Role } });
// @ts-expect-error a tuple of a number and an enum
jsonCodec<{ pair: [number, Role] }>({ pair: Role });
// @ts-expect-error omitting the mixed key is also an error
jsonCodec<{ kind: 'a'; value: Role } | { kind: 'b'; value: number }>({});

// @ts-expect-error one key, a string enum and any string
jsonCodec<{ kind: 'a'; value: Channel } | { kind: 'b'; value: string }>({ value: Channel });
// @ts-expect-error one union, a string enum and a pattern
jsonCodec<{ value: Channel | `#${string}` }>({ value: Channel });
// @ts-expect-error one union, two enums
jsonCodec<{ value: Role | Priority }>({ value: Role });
// @ts-expect-error one union, an enum and a bare number
jsonCodec<{ value: Role | 9 }>({ value: Role });
// @ts-expect-error one union, an enum and a branded number
jsonCodec<{ value: Role | (number & { brand: 1 }) }>({ value: Role });

enum Mixed {
  NONE = 0,
  ALL = 'all',
}
jsonCodec<{ value: Mixed | null }>({ value: Mixed });
// @ts-expect-error its numeric member must be converted
jsonCodec<{ value: Mixed }>({});

declare class Line {
  priority: Priority;
  roles: Record<string, Role>;
  tags: Set<Role>;
}
declare class Order {
  status: OrderStatus;
  lines: Line[];
}
jsonCodec<Line[]>(shapeOf(Line));
jsonCodec<{ line: Line }>({ line: shapeOf(Line) });
expectTypeOf(jsonCodec(shapeOf(Order, { lines: shapeOf(Line) })).parse('')).toEqualTypeOf<Order>();
// @ts-expect-error the lines hold enums
shapeOf(Order);
// @ts-expect-error another class's shape
jsonCodec<Order>(shapeOf(Line));
