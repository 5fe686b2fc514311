// Zod asks for a message in this order: the schema, the call to `parse`, the global error map, and the locale.
// The message that suggests a name belongs after all that the user has set, and Zod has no such place.
// So an issue is given an error map that asks the others itself.
import * as z from 'zod';

type ErrorMap = z.core.$ZodErrorMap;
type Issue = Parameters<ErrorMap>[0];

/** How Zod's English locale starts its message for a list of values, and for one value. */
const ENGLISH_DEFAULT = /^Invalid (option: expected one of|input: expected) /;

/** Makes `explain` the message for the schema's issues, wherever the user has set none. */
export function explainIssues(schema: z.core.$ZodType, own: ErrorMap, explain: (input: unknown) => string): void {
  const run = schema._zod.run.bind(schema._zod);
  // The error map of a call to `parse` is only known here.
  schema._zod.run = (payload, context) => {
    const input: unknown = payload.value;
    const earlierIssues = payload.issues.length;
    const result = run(payload, context);
    if (payload.issues.length === earlierIssues) return result;

    const error = (raw: Issue): string => {
      const issue = { ...raw, inst: schema } as Issue;
      return usersMessage(issue, [own, context.error as ErrorMap | undefined]) ?? explain(input);
    };
    // Zod reads an issue's error map from the definition of its `inst`.
    Object.assign(payload.issues[earlierIssues]!, { inst: { _zod: { def: { error } } } });
    return result;
  };
}

function usersMessage(issue: Issue, localMaps: (ErrorMap | undefined)[]): string | undefined {
  const { customError, localeError } = z.config();
  for (const map of [...localMaps, customError]) {
    const message = messageFrom(map, issue);
    if (message !== undefined) return message;
  }
  const message = messageFrom(localeError, issue);
  return message !== undefined && ENGLISH_DEFAULT.test(message) ? undefined : message;
}

function messageFrom(map: ErrorMap | undefined, issue: Issue): string | undefined {
  const result = map?.(issue);
  return typeof result === 'string' ? result : result?.message;
}
