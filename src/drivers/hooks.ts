// The methods that database drivers look for on a query parameter.
// They are left out of the types, and a member's own method or field of the same name takes precedence.
import { mysqlLiteral } from './mysql-literal.js';

interface Writable {
  toJSON(): string | number;
}

export class DriverHooks {
  /** For pg, which would send the JSON text, quotes and all. */
  toPostgres(this: Writable): unknown {
    return this.toJSON();
  }

  /** For MongoDB, which would store the member's fields. */
  toBSON(this: Writable): unknown {
    return this.toJSON();
  }

  /** For MikroORM, which would put a copy of the member into the entity that `upsert` returns. */
  clone(): this {
    return this;
  }

  /** mysql and mysql2 paste the result into the query. MariaDB's connector calls the same method, but quotes it. */
  toSqlString(this: Writable): unknown {
    const value = this.toJSON();
    return typeof value === 'number' || isCalledByMariadbConnector() ? value : mysqlLiteral(value);
  }
}

/**
 * Whether the function that called `toSqlString` belongs to MariaDB's connector. Only the stack trace can tell,
 * and in a bundle it cannot. So the answer must never decide whether text from a client is quoted.
 */
export function isCalledByMariadbConnector(): boolean {
  return /node_modules[\\/]mariadb[\\/](lib|dist)[\\/]/.test(callerOfHook());
}

/** Whether the caller is one of the two packages that escape parameters for mysql and mysql2. In a bundle, it is not. */
export function isCalledByMysqlEscaper(): boolean {
  return /node_modules[\\/](sqlstring|sql-escaper)[\\/]/.test(callerOfHook());
}

/** This function, the one that asks it, the hook, and the hook's caller. */
const FRAMES_TO_CALLER = 4;

function callerOfHook(): string {
  // The program may have turned stack traces off, and each further frame would only cost time.
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  Reflect.set(Error, 'stackTraceLimit', FRAMES_TO_CALLER);
  const error = new Error();
  Reflect.set(Error, 'stackTraceLimit', limit);

  const frames = (error.stack ?? '').split('\n');
  const hook = frames.findIndex((frame) => frame.includes('toSqlString'));
  return (hook >= 0 && frames[hook + 1]) || '';
}
