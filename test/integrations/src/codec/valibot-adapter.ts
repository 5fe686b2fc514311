// An adapter as someone outside the package would write it, from the public exports of 'enumerion' alone.
import {
  enumOf,
  type CheckedOptions,
  type EnumSource,
  type OptionsOf,
  type ReadOf,
  type SerializedOf,
} from 'enumerion';
import * as v from 'valibot';

/** A Valibot schema that parses input to a member. Its input type is the union of the serialized values. */
export function valibotEnum<const S extends EnumSource, const O extends OptionsOf<S> = Record<never, never>>(
  source: S,
  options?: CheckedOptions<O, OptionsOf<S>>,
): v.GenericSchema<SerializedOf<S, O>, ReadOf<S, O>> {
  const codec = enumOf<S, O>(source, options);
  return v.pipe(
    v.custom<SerializedOf<S, O>>(() => true),
    v.rawTransform(({ dataset, addIssue, NEVER }) => {
      const result = codec['~standard'].validate(dataset.value);
      if (!result.issues) return result.value;
      for (const { message } of result.issues) addIssue({ message });
      return NEVER;
    }),
  );
}
