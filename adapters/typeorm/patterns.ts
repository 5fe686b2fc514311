// TypeORM passes the pattern of `Like`, `ILike` and `Raw` to a column's transformer, as if it were a value to store.
// The transformer cannot tell the two apart, and must not store any text that it is given. So the operator is patched.
import { FindOperator, type ValueTransformer } from 'typeorm';

const TEXT_OPERATORS = ['like', 'ilike', 'raw'];

const memberTests = new WeakMap<object, (operand: unknown) => boolean>();
let isInstalled = false;

/** Stops TypeORM from passing patterns to this transformer. Other transformers are not affected. */
export function skipPatterns(transformer: ValueTransformer, isMember: (operand: unknown) => boolean): void {
  memberTests.set(transformer, isMember);
  if (isInstalled) return;
  isInstalled = true;

  const original = Reflect.get(FindOperator.prototype, 'transformValue');
  FindOperator.prototype.transformValue = function (this: FindOperator<unknown>, given): void {
    const isMemberThere = memberTests.get(given);
    if (isMemberThere && TEXT_OPERATORS.includes(this.type) && !isMemberThere(this.value)) return;
    original.call(this, given);
  };
}
