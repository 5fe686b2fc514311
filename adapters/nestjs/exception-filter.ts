import { Catch, Logger, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import { throwError } from 'rxjs';
import { EnumError, type EnumErrorCode } from '../../src/errors/enum-error.js';
import { TransitionRefusedError } from '../../src/errors/transition-errors.js';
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

/** NestJS picks a filter by `instanceof`, and whose fault an error is depends on its code, not its class. */
class ClientFault {
  static [Symbol.hasInstance](error: unknown): boolean {
    return error instanceof EnumError && error.code in CLIENT_FAULTS;
  }
}

/**
 * Answers 400 for unknown input, and 409 for an illegal, refused or conflicting transition. A socket, a microservice
 * or GraphQL gets the same `code` and `message` in its own way. A fault of the server's, such as a corrupt stored
 * value, is left to NestJS or to a catch-all filter. Register this one after that.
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
    // Only a subclass with a `@Catch` of its own is given the server's faults.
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
  const reason = error instanceof TransitionRefusedError ? error.reason : undefined;
  return { code: error.code, message: error.message, ...(reason !== undefined && { reason }) };
}
