import { Catch, Logger, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import { EnumError, type EnumErrorCode } from '../../src/errors/enum-error.js';
import { TransitionRefusedError } from '../../src/errors/transition-errors.js';

/** What the responses of Express and Fastify have in common. */
interface Response {
  status(code: number): { send(body: object): unknown };
}

const BAD_REQUEST = { statusCode: 400, error: 'Bad Request' };
const CONFLICT = { statusCode: 409, error: 'Conflict' };

const CLIENT_FAULTS: Partial<Record<EnumErrorCode, typeof CONFLICT>> = {
  UNKNOWN_MEMBER: BAD_REQUEST,
  MALFORMED_INPUT: BAD_REQUEST,
  ILLEGAL_TRANSITION: CONFLICT,
  TRANSITION_REFUSED: CONFLICT,
  TRANSITION_CONFLICT: CONFLICT,
};

/**
 * Answers 400 for unknown input, and 409 for an illegal, refused or conflicting transition.
 * A fault of the server's own, such as a corrupt stored value, is logged and stays a 500 that reveals nothing.
 *
 * @example
 * ```ts
 * app.useGlobalFilters(new EnumExceptionFilter());
 * ```
 */
@Catch(EnumError)
export class EnumExceptionFilter implements ExceptionFilter<EnumError> {
  /** Called by NestJS. Outside HTTP the error is passed on. */
  catch(error: EnumError, host: ArgumentsHost): void {
    if (host.getType() !== 'http') throw error;
    const response = host.switchToHttp().getResponse<Response>();
    const fault = CLIENT_FAULTS[error.code];
    if (fault) {
      const reason = error instanceof TransitionRefusedError ? error.reason : undefined;
      response.status(fault.statusCode).send({ ...fault, code: error.code, message: error.message, reason });
    } else {
      new Logger(EnumExceptionFilter.name).error(error);
      response.status(500).send({ statusCode: 500, message: 'Internal server error' });
    }
  }
}
