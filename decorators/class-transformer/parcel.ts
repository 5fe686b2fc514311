// class-transformer 0.5 filters what a transform returns as if it were a DTO: a record would lose the keys
// `constructor` and `__proto__`, and every key under `excludeAll`. So it travels as a Parcel, and is unpacked after.
import 'reflect-metadata';
import { Expose, Type, type TypeHelpOptions } from 'class-transformer';

export class Parcel {
  @Expose()
  @Type((visit?: TypeHelpOptions) => {
    (visit!.object as Parcel).unpackInto(visit!.newObject as { label?: unknown });
    return Boolean;
  })
  readonly label: boolean = true;

  readonly #record: object;

  constructor(record: object) {
    this.#record = record;
  }

  /** Copying `label` is the last thing done to the output, so that is when to swap it for the record. */
  unpackInto(output: { label?: unknown }): void {
    Object.defineProperty(output, 'label', {
      configurable: true,
      set: () => {
        delete output.label;
        Object.defineProperties(output, Object.getOwnPropertyDescriptors(this.#record));
      },
    });
  }
}
