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

  /** mysql and mysql2 paste the result into the query. MariaDB's connector calls the same method, but quotes it. */
  toSqlString(this: Writable): unknown {
    const value = this.toJSON();
    const isMariadb = /node_modules.mariadb\b/.test(new Error().stack ?? '');
    return typeof value === 'number' || isMariadb ? value : mysqlLiteral(value);
  }
}
