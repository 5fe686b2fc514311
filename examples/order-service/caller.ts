import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { enumOf } from 'enumerion';

export const roles = enumOf(['STAFF', 'CUSTOMER'], { name: 'Role' });

export interface Caller {
  readonly user: string;
  readonly role: 'STAFF' | 'CUSTOMER';
}

/** Stands in for authentication: it believes the headers, and takes a caller with none for staff. */
export const CurrentCaller = createParamDecorator((_: unknown, context: ExecutionContext): Caller => {
  const { headers } = context.switchToHttp().getRequest<{ headers: Record<string, string | undefined> }>();
  return { user: headers['x-user'] || 'anonymous', role: roles.parse(headers['x-role'] ?? 'STAFF') };
});
