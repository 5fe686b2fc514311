// How a machine gets from an ORM's handle to the unit of work of its transaction.
import { shared } from '../copies/shared.js';
import { ownData } from '../objects.js';
import { transactionError } from './open-transaction.js';
import type { UnitLog } from './unit-log.js';

/** The unit of each handle that `transaction` has made. It stays after the end, so that a late use can be refused. */
export const unitsByHandle = shared('units by handle', new WeakMap<object, UnitLog>());

/** The connections on which `transaction` has a transaction open. */
export const busyConnections = shared('busy connections', new WeakSet<object>());

/** The unit that a transition belongs to: the one from `within`, or that of a handle in the context. */
export function unitFor(context: unknown, within: UnitLog | undefined): UnitLog | undefined {
  if (typeof context !== 'object' || !context) return within;
  const found = unitsIn(context);
  if (!found.length || found.includes(within!)) return within;
  if (within) {
    const problem = 'the context has the handle of a transaction, and the unit of work is not that of the transaction.';
    throw transactionError('within', `${problem} Leave within out.`);
  }
  if (found.every((unit) => unit === found[0])) return found[0];
  const remedy = 'Keep one, or choose with within(work), where work is the second argument of its function.';
  throw transactionError('with', `the context has the handles of several transactions. ${remedy}`);
}

function unitsIn(context: object): UnitLog[] {
  const own = unitsByHandle.get(context);
  if (own) return [own];
  const units: UnitLog[] = [];
  for (const key of Object.keys(context)) {
    // A getter is not called, because it may do anything.
    const unit = unitsByHandle.get(ownData(context, key) as object);
    if (unit) units.push(unit);
  }
  return units;
}
