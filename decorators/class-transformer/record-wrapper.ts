// class-transformer 0.5 filters what a transform returns as if it were a DTO. A record would lose the keys
// `constructor` and `__proto__`, and under `excludeAll` it would lose every key.
// So the transform returns a RecordWrapper, which puts the record into the output after the filtering.
import 'reflect-metadata';
import { Expose, Type, type TypeHelpOptions } from 'class-transformer';

export class RecordWrapper {
  @Expose()
  @Type((visit?: TypeHelpOptions) => {
    (visit!.object as RecordWrapper).unpackInto(visit!.newObject as { placeholder?: unknown });
    return Boolean;
  })
  readonly placeholder: boolean = true;

  readonly #record: object;

  constructor(record: object) {
    this.#record = record;
  }

  /** Copying `placeholder` is the last thing that class-transformer does to the output, so the record replaces it. */
  unpackInto(output: { placeholder?: unknown }): void {
    Object.defineProperty(output, 'placeholder', {
      configurable: true,
      set: () => {
        delete output.placeholder;
        Object.defineProperties(output, Object.getOwnPropertyDescriptors(this.#record));
      },
    });
  }
}
