// The two sides of the codec. `z.input` and `z.output` use each without the other, so each validates by itself.
import * as z from 'zod';
import { codecOf, type Mapping } from '../../src/adapter-kit.js';
import { explainIssues } from './messages.js';
import { describeAs, serializedSchema } from './schemas.js';

/**
 * Replaces any accepted spelling by the serialized value, in front of an ordinary schema of those values.
 * Schema generators and `z.input` look through a `z.preprocess`, and so find that schema.
 */
export function inputSide(mapping: Mapping, error: z.core.$ZodErrorMap): z.ZodType {
  const codec = codecOf(mapping);
  function normalize(input: unknown, payload: z.core.ParsePayload): unknown {
    const member = mapping.read(input);
    if (member !== undefined) return codec.format(member);
    payload.issues.push(invalidValue(mapping, input));
    return input;
  }
  const side = z.preprocess(normalize, serializedSchema(mapping, error));
  describeAs(side, mapping);

  const transform = side.def.in;
  // Zod takes a transform to accept a missing key, and refuses to encode through one.
  transform._zod.optin = undefined;
  transform._zod.run = (payload, context) => {
    if (context.direction !== 'backward') payload.value = normalize(payload.value, payload);
    return payload;
  };
  explainIssues(transform, error, (input) => codec['~standard'].validate(input).issues![0]!.message);
  return side;
}

/** Accepts what `format` can write. */
export function outputSide(mapping: Mapping, error: z.core.$ZodErrorMap): z.ZodType {
  const codec = codecOf(mapping);
  function problemWith(value: unknown): string | undefined {
    try {
      codec.format(value);
      return undefined;
    } catch (thrown) {
      return (thrown as Error).message;
    }
  }
  function check(payload: z.core.ParsePayload): void {
    if (problemWith(payload.value) === undefined) return;
    // `z.output` may copy this schema, and then finds the option `error` through `inst`.
    payload.issues.push({ ...invalidValue(mapping, payload.value), inst: side });
  }
  // The metadata is for generators that do not call `z.toJSONSchema`.
  const side: z.ZodType = z
    .unknown()
    .check(check)
    .meta({ ...codec.jsonSchema() });
  side.def.error = error;
  describeAs(side, mapping);
  explainIssues(side, error, (value) => problemWith(value)!);
  return side;
}

function invalidValue(mapping: Mapping, input: unknown): z.core.$ZodRawIssue<z.core.$ZodIssueInvalidValue> {
  return { code: 'invalid_value', values: [...mapping.serialized], input };
}
