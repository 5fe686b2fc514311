import { Enum, EnumMap, EnumSet } from 'enumerion';
import { EnumProperty } from 'enumerion/nestjs';

export class Plan extends Enum<typeof Plan> {
  static readonly FREE = new Plan(0);
  static readonly PRO = new Plan(0.4);
  static {
    this.seal({ transitions: { FREE: ['PRO'], PRO: [] } });
  }
  private constructor(private readonly margin: number) {
    super();
  }
}

/** No field has this enum, so Swagger meets it only as the type of a response. */
export const Region = Enum.define('Region', ['EU', 'US']);

export enum Priority {
  LOW,
  HIGH,
}

export class Account {
  @EnumProperty(Plan) plan!: Plan;
  @EnumProperty(Priority, { name: 'Priority', optional: true }) priority?: Priority;
}

export const undecorated = {
  member: Plan.PRO,
  set: EnumSet.of(Plan.PRO),
  map: new EnumMap(Plan, [[Plan.FREE, Plan.PRO]]),
};
