import { Enum, EnumSet, Unrecognized, type MemberOf } from 'enumerion';
import { Region } from './compiled.js';
import { Channel, Day, Operation, Plan, Plans, Status } from './enums.js';
import * as model from './enums.js';
import type { OrderState } from './renamed.js';

declare const text: string, input: unknown, loose: any, bag: Record<string, unknown>, thing: object;
declare const status: Status, maybe: Status | undefined, texts: string[];
interface Order {
  id: number;
  status: Status;
  parent?: Order;
}
type Alias = Status;
declare function save(order: Order): void;

// One member
input as Status; // report: member
loose as Status; // report: member
<Status>input; // report: member
text as unknown as Status; // report: member
<Status>(<unknown>text); // report: member
text as any as Status; // report: member
loose satisfies Status; // report: member
input as Status | null; // report: member
input as Alias; // report: member
input as OrderState; // report: member
input as model.Status; // report: member
input as Readonly<Status>; // report: member
input as Day; // report: member
Plan.Pro as unknown as MemberOf<typeof Plans>; // report: member
input as Operation; // report: member
input as Region; // report: member
status as unknown as Channel; // report: member
declare const either: Status | string, open: Status | Unrecognized;
either as Status; // report: member
open as Status; // report: member
export const assigned: Status = text as any; // report: member

// Members inside something
texts as unknown as Status[]; // report: nested
input as readonly Status[]; // report: nested
input as [number, Status]; // report: nested
[1, text] as [number, string] as unknown as [number, Status]; // report: nested
input as Set<Status>; // report: nested
input as Map<string, Status>; // report: nested
input as Record<string, Status>; // report: nested
input as Promise<Order>; // report: nested
JSON.parse(text) as Order; // report: nested
input as { lines: { order: Partial<Order> }[] }; // report: nested
bag as unknown as Order; // report: nested
thing as Order; // report: nested
({ id: 1, status: 'PAID' }) as unknown as Order; // report: nested
({ first: text }) as unknown as Record<string, Status>; // report: nested
save({ id: 1, status: text } as never); // report: nested
class Entity {
  status = Status.PAID;
  pay() {}
}
JSON.parse(text) as Entity; // report: nested

new Array(3).fill(text) as Status[]; // report: nested
Object.create(bag) as Record<string, Status>; // report: nested
(input as Order).parent?.status.code; // report: nested
Status.values().includes(loose as Status); // report: member
export const isOrder = (value: unknown): value is Order => (input as Status) === value; // report: member

// Parsed JSON, with no cast
export const parsed: Order = JSON.parse(text); // report: parsed
export const one: Status = JSON.parse(text); // report: parsed
save(JSON.parse(JSON.stringify(parsed))); // report: parsed
export const load = async (reply: { json(): Promise<any> }): Promise<Order> => await reply.json(); // report: parsed

// Correct
status as Status;
status as unknown as Status;
maybe as Status;
status as Enum<any>;
status satisfies Status;
status as unknown;
null as Status | null;
undefined as unknown as Status;
text as Status | string;
input as Status | string;
text as Plan;
[] as Status[];
[Status.PAID] as const;
[Status.PAID] as Status[];
[1, status] as [number, Status];
[1, status] as (number | Status)[] as [number, Status];
new Map() as Map<string, Status>;
new Set() as Set<Status>;
EnumSet.of(status) as EnumSet<Status>;
({}) as Order;
({}) as Record<string, Status>;
({ id: 1 }) as Order;
({ id: 1, status }) as Order;
({ status, extra: 1 }) as unknown as Order;
save({ id: '1', status } as any);
save(loose as any);
input as typeof Status;
input as () => Status;
input as Entity;
input as { id: number; plan: Plan };
class OrderError extends Error {
  status = Status.PAID;
}
input as OrderError;
if (Status.is(input)) input as Status;
export const generic = <M extends Enum<any>>(value: unknown) => value as M;
export const narrowed = <M extends Status>(value: M) => value as Status;
type Event = { kind: 'paid'; state: Status } | { kind: 'note'; state: string };
declare const event: Event;
event as { kind: 'paid'; state: Status };
({ kind: 'note', state: text }) as Event;
type Endless<T> = { next: Endless<T[]>; other: Endless<[T]>; value: T };
input as Endless<number>;
type Wide<T> = { [K in 'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h' | 'i' | 'j' | 'k' | 'l']: Wide<[T, K]> };
input as Wide<number>;
input as { wide: Wide<string>; near: { status: Status } }; // report: nested
declare const grouped: Map<string, Status[]>;
Object.fromEntries(grouped) as Record<string, Status[]>;
declare const partial: Partial<Record<'a' | 'b', Status>>;
Object.values(partial) as Status[];
Object.entries(partial) as ['a' | 'b', Status][];
bag as unknown as Entity;
status as Status & { checked: true };
type DeepPartial<T> = T extends () => unknown ? T : { [K in keyof T]?: DeepPartial<T[K]> };
declare const changes: DeepPartial<Order>;
changes as Order;
input as Enum[];
status.isOneOf(text as any);
