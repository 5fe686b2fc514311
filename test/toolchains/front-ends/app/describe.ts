import { Status } from '../model';

/** Says what a value that is typed as a member really is. */
export function describe(status: Status): string {
  return Status.is(status) ? `member ${status.name}` : `${typeof status} ${String(status)}`;
}
