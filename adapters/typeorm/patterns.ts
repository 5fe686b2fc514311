// TypeORM passes the operand of `Like`, `ILike` and `Raw` to a column's transformer as if it were to be stored,
// and does not say so. A transformer that let any text through would store rubbish, so the operator is told instead.
import { FindOperator, type ValueTransformer } from 'typeorm';

const TEXT_OPERATORS = ['like', 'ilike', 'raw'];

const sparing = new WeakMap<object, (operand: unknown) => boolean>();
let isInstalled = false;

/** Keeps patterns from this transformer. Other transformers see no change. */
export function sparePatterns(transformer: ValueTransformer, isMember: (operand: unknown) => boolean): void {
  sparing.set(transformer, isMember);
  if (isInstalled) return;
  isInstalled = true;

  const original = Reflect.get(FindOperator.prototype, 'transformValue');
  FindOperator.prototype.transformValue = function (this: FindOperator<unknown>, given): void {
    const isMemberThere = sparing.get(given);
    if (isMemberThere && TEXT_OPERATORS.includes(this.type) && !isMemberThere(this.value)) return;
    original.call(this, given);
  };
}
