import { Catch, Logger, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import { throwError } from 'rxjs';
import type { EnumError, EnumErrorCode, TransitionRefusedError } from '../../src/index.js';
import { isEnumError } from '../../decorators/other-versions.js';
import { replyOverHttp, replyOverSocket } from './replies.js';

const BAD_REQUEST = { statusCode: 400, error: 'Bad Request' };
const CONFLICT = { statusCode: 409, error: 'Conflict' };

const CLIENT_FAULTS: Partial<Record<EnumErrorCode, typeof CONFLICT>> = {
  UNKNOWN_MEMBER: BAD_REQUEST,
  MALFORMED_INPUT: BAD_REQUEST,
  ILLEGAL_TRANSITION: CONFLICT,
  TRANSITION_REFUSED: CONFLICT,
  TRANSITION_CONFLICT: CONFLICT,
};

/** NestJS picks a filter with `instanceof`. This class makes that test depend on the error's code instead. */
class ClientFault {
  static [Symbol.hasInstance](error: unknown): boolean {
    return isEnumError(error) && error.code in CLIENT_FAULTS;
  }
}

/**
 * Answers 400 for unknown input, and 409 for an illegal, refused or conflicting transition. WebSockets, microservices
 * and GraphQL get the same `code` and `message`. A server error, such as a corrupt stored value, is left to NestJS.
 * If you have a catch-all filter, register this filter after it.
 *
 * Every failed `parse` counts as the client's mistake, so catch the error yourself if you parse the server's own data.
 * If an `afterCommit` throws, the client gets a 500 although the transition was committed.
 *
 * A gateway emits the body as an `exception` event. GraphQL puts the code and the reason in `extensions`.
 *
 * @example
 * ```ts
 * app.useGlobalFilters(new EnumExceptionFilter());
 * ```
 */
@Catch(ClientFault)
export class EnumExceptionFilter implements ExceptionFilter<EnumError> {
  /** Called by NestJS. */
  catch(error: EnumError, host: ArgumentsHost): void;
  catch(error: EnumError, host: ArgumentsHost): unknown {
    const fault = CLIENT_FAULTS[error.code];
    // A server error gets here only through a subclass that has its own `@Catch`.
    if (!fault) new Logger(EnumExceptionFilter.name).error(error);
    const { message, ...details } = fault ? detailsOf(error) : { message: 'Internal server error' };

    switch (host.getType()) {
      case 'http':
        return replyOverHttp(host.switchToHttp().getResponse(), { statusCode: 500, ...fault, ...details, message });
      case 'ws':
        return replyOverSocket(host.switchToWs().getClient(), { status: 'error', ...details, message });
      case 'rpc':
        return throwError(() => ({ status: 'error', ...details, message }));
      default:
        // GraphQL sends an error's `extensions` along.
        throw Object.assign(error, { extensions: details });
    }
  }
}

function detailsOf(error: EnumError): { code: EnumErrorCode; message: string; reason?: string } {
  const reason = error.code === 'TRANSITION_REFUSED' ? (error as TransitionRefusedError).reason : undefined;
  return { code: error.code, message: error.message, ...(reason !== undefined && { reason }) };
}
