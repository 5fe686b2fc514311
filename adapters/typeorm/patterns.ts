// TypeORM passes two things to a column's transformer as if they were values to store:
// - the pattern of `Like`, `ILike` and `Raw`;
// - the operands of an operator that is used again, which it converted in place the first time.
// The transformer cannot tell these from a wrong value, which it must refuse. So the operator is patched.
import { FindOperator, type ValueTransformer } from 'typeorm';

const TEXT_OPERATORS = ['like', 'ilike', 'raw'];

const memberTests = new WeakMap<object, (operand: unknown) => boolean>();
/** The transformer that last converted each operator. */
const converters = new WeakMap<object, object>();
let isInstalled = false;

/** Stops TypeORM from passing patterns and converted operands to this transformer. Others are not affected. */
export function guardOperators(transformer: ValueTransformer, isMember: (operand: unknown) => boolean): void {
  memberTests.set(transformer, isMember);
  if (isInstalled) return;
  isInstalled = true;

  const original = Reflect.get(FindOperator.prototype, 'transformValue');
  FindOperator.prototype.transformValue = function (this: FindOperator<unknown>, given): void {
    const isMemberThere = memberTests.get(given);
    if (!isMemberThere) return original.call(this, given);

    const isPattern = TEXT_OPERATORS.includes(this.type) && !isMemberThere(this.value);
    if (isPattern || converters.get(this) === given) return;
    original.call(this, given);
    converters.set(this, given);
  };
}
