import { EnumSet } from 'enumerion';
import { Status } from './enums.js';

let set = EnumSet.of(Status.PAID);
declare const holder: { set?: EnumSet<Status> };

set.with(Status.PAID); // report: dropped
set.without(Status.PAID); // report: dropped
set.union(set); // report: dropped
set.intersection(set); // report: dropped
set.difference(set); // report: dropped
set.complement(); // report: dropped
holder.set?.with(Status.PAID); // report: dropped

// Correct
set = set.with(Status.PAID);
export const widen = () => set.with(Status.PAID);
declare const builder: { with(value: unknown): void };
builder.with(set);
