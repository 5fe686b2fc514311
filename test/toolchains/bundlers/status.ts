import { Enum } from 'enumerion';

// The README's class. It mentions itself, so esbuild renames it to `_Status`.
export class Status extends Enum<typeof Status> {
  static readonly PENDING = new Status('Awaiting payment');
  static readonly PAID = new Status('Paid');
  static {
    this.seal({ transitions: { PENDING: ['PAID'], PAID: [] } });
  }
  private constructor(readonly label: string) {
    super();
  }
}
