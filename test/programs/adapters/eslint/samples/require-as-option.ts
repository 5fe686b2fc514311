import { enumOf, EnumSet, jsonCodec, recordOf, stateMachine, type Shape } from 'enumerion';
import * as library from 'enumerion';
import { EnumField } from 'enumerion/decorators';
import { toGraphQLEnum } from 'enumerion/graphql';
import { enumPath } from 'enumerion/mongoose';
import { EnumParam, EnumProperty, EnumQuery } from 'enumerion/nestjs';
import { checkColumn, columnOf, constraintSql } from 'enumerion/sql';
import { enumColumn } from 'enumerion/typeorm';
import { zodEnum } from 'enumerion/zod';
import { Channel, Plan, Plans, Status } from './enums.js';
import { codecFor } from './renamed.js';

const Size = { Small: 's', Large: 'l' } as const;
const strictly = { strict: true } as const;
const table = { dialect: 'sqlite', table: 'users', column: 'plan' } as const;
const flow = stateMachine(Plan, { field: 'plan', events: { upgrade: { from: 'FreeTrial', to: 'Pro' } } });

enumOf(Plan); // report: option
enumOf(Size, { name: 'Size' }); // report: option
enumOf(Plan, strictly); // report: option
enumOf(Object.freeze({ A: 'b' })); // report: option
codecFor(Plan); // report: option
library.enumOf(Plan); // report: option
zodEnum(Plan); // report: option
columnOf(Plan); // report: option
enumColumn(Plan, { nullable: true }); // report: option
constraintSql(Plan, table); // report: option
constraintSql(flow, table); // report: option
checkColumn(Plan, table, () => []); // report: option
checkColumn(flow, table, () => []); // report: option
enumPath(Plan); // report: option
enumPath(Plan, { default: Plan.Pro }); // report: option
EnumParam('plan', Plan); // report: option
EnumQuery('plan', Plan); // report: option
export class Dto {
  @EnumField(Plan) a!: Plan; // report: option
  @EnumField(() => Plan, { each: true }) b!: Plan[]; // report: option
  @EnumProperty(Plan) c!: Plan; // report: option
  @EnumField(Plan, { as: 'value' }) d!: Plan;
}

interface Account {
  plan: Plan;
  parent?: Account;
}
jsonCodec<{ owner: Account }>({ owner: { plan: Plan } }); // report: shape
const shape: Shape<Account> = { plan: Plan, parent: () => shape }; // report: shape
jsonCodec<Account>(shape);
recordOf(Plan); // report: shape
recordOf({}, { keys: Plan }); // report: shape

// Correct
enum Same {
  A = 'A',
}
enum Level {
  LOW,
}
const plans = enumOf(Plan, { as: 'value' });
const byValue = { as: 'value' } as const;
enumOf(Plan, { as: 'name' });
enumOf(Plan, { case: 'kebab' });
enumOf(Plan, byValue);
enumOf(Plan, { ...byValue, strict: true });
enumOf(Plan).parse('pro');
enumOf(Same);
enumOf(Level);
enumOf(['a', 'b']);
enumOf(Status);
enumOf(Channel);
enumOf(Plans);
library.enrich('Sizes', Size, { Small: {}, Large: {} });
zodEnum(plans);
checkColumn(Plan, { ...table, as: 'value' }, () => []);
enumPath(Plan, { as: 'value' });
enumPath(Status);
jsonCodec<Account>({ plan: plans });
jsonCodec<{ status: Status; level: Level }>({ status: Status, level: Level });
toGraphQLEnum(Plan, { name: 'Plan' });
EnumSet.allOf(Plan);
