// TypeORM passes two things to a column's transformer as if they were values to store:
// - the pattern of `Like`, `ILike` and `Raw`;
// - the operands of an operator that is used again, which it converted in place the first time.
// The transformer cannot tell these from a wrong value, which it must refuse. So the operator is patched.
import { FindOperator, type ValueTransformer } from 'typeorm';
import { shared } from '../../src/adapter-kit.js';
import { patchMethod } from '../../decorators/patch.js';

const TEXT_OPERATORS = ['like', 'ilike', 'raw'];

const memberTests = shared('TypeORM transformers', new WeakMap<object, (operand: unknown) => boolean>());
/** The transformer that last converted each operator. */
const converters = new WeakMap<object, object>();

/** Stops TypeORM from passing patterns and converted operands to this transformer. Others are not affected. */
export function guardOperators(transformer: ValueTransformer, isMember: (operand: unknown) => boolean): void {
  memberTests.set(transformer, isMember);
  patchMethod('FindOperator.transformValue', FindOperator.prototype, 'transformValue', (original) => {
    return function (this: FindOperator<unknown>, given) {
      const isMemberThere = memberTests.get(given);
      if (!isMemberThere) return original.call(this, given);

      const isPattern = TEXT_OPERATORS.includes(this.type) && !isMemberThere(this.value);
      if (isPattern || converters.get(this) === given) return;
      original.call(this, given);
      converters.set(this, given);
    };
  });
}
