import { Enum } from 'enumerion';
import * as second from 'second-copy';

export class Status extends Enum<typeof Status> {
  static readonly NEW = new Status();
  static {
    this.seal();
  }
}
export const Day = Enum.define('Day', ['MON']);

export const members: second.Enum[] = [Status.NEW, Day.MON];
export const status: Status = second.enumOf(Status).parse('new');
export const name: 'MON' = second.enumOf(Day).format(Day.MON);
export const set: second.EnumSet<Status> = second.EnumSet.of(Status.NEW);
export const json = second.jsonCodec<{ status: Status }>({ status: Status });
// @ts-expect-error the other copy also knows that a shape must list the enum
second.jsonCodec<{ status: Status }>({});
