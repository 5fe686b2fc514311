// The methods that database drivers look for on a parameter. They are not in the types, and a member's own win.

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

  /** mysql and mysql2 paste the result into the query. MariaDB's connector asks in the same way, but quotes it. */
  toSqlString(this: Writable): unknown {
    const form = this.toJSON();
    const isMariadb = /node_modules.mariadb\b/.test(new Error().stack ?? '');
    return typeof form === 'number' || isMariadb ? form : mysqlLiteral(form);
  }
}

/** Holds no backslash, whose meaning depends on the server's mode. */
function mysqlLiteral(text: string): string {
  const parts = text.split('\\').map((part) => `'${part.replaceAll("'", "''")}'`);
  return parts.length > 1 ? `CONCAT(${parts.join(', CHAR(92 USING ascii), ')})` : parts[0]!;
}
