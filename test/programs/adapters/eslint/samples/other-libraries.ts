// Only the integration tests have these libraries.
import { HostParam } from '@nestjs/common';
import { registerEnumType } from '@nestjs/graphql';
import { Payload } from '@nestjs/microservices';
import { Prop } from '@nestjs/mongoose';
import { MessageBody } from '@nestjs/websockets';
import { mysqlEnum } from 'drizzle-orm/mysql-core';
import { customType, pgEnum } from 'drizzle-orm/pg-core';
import { enumType } from 'enumerion/drizzle';
import { enumPath } from 'enumerion/mongoose';
import * as toolkit from 'es-toolkit/compat';
import _, { toPairs } from 'lodash';
import keys from 'lodash/keys';
import { Schema } from 'mongoose';
import { DataTypes, type ModelAttributes } from 'sequelize';
import * as v from 'valibot';
import { z } from 'zod/v3';
import { Plan, Status } from './enums.js';

registerEnumType(Status, { name: 'Status' }); // report: enumObject
pgEnum('status', Status as any); // report: enumObject
mysqlEnum('status', Status as any); // report: enumObject
_.values(Status); // report: enumObject
toPairs(Status); // report: enumObject
keys(Status); // report: enumObject
toolkit.values(Status); // report: enumObject
v.enum(Status as any); // report: enumObject
z.nativeEnum(Status as any); // report: enumObject
new Schema({ status: { type: String, enum: Status } }); // report: enumObject
new Schema({ status: { type: String, enum: Status.values() } }); // report: members
enumType(customType, Plan); // report: option
_.cloneDeep(Status.PAID); // report: copy
export const columns: ModelAttributes = { a: { type: DataTypes.TEXT, defaultValue: Status.PAID } }; // report: default
export class RawOrder {
  @Prop() bare!: Status; // report: path
  @Prop({ type: String, required: true }) text!: Status; // report: path
  @Prop([String]) list!: Status[]; // report: path
}
export class Handlers {
  onHost(@HostParam('status') status: Status) {} // report: request
  onMessage(@Payload() message: { status: Status }) {} // report: request
  onSocket(@MessageBody('status') status: Status) {} // report: request
}

// Correct
_.cloneDeep({ status: Status.PAID });
_.keyBy(Status.values(), 'code');
v.enum(Plan);
new Schema({ plan: { type: String, enum: Plan } });
enumType(customType, Plan, { as: 'value' });
export class Order {
  @Prop(enumPath(Status)) status!: Status;
  @Prop({ ...enumPath(Status), index: true }) indexed?: Status;
  @Prop([[enumPath(Status)]]) grid!: Status[][];
  @Prop({ type: [enumPath(Status)], default: [] }) history!: Status[];
  @Prop({ type: Map, of: enumPath(Status) }) byRegion!: Map<string, Status>;
  @Prop({ type: String, get: (name: string) => Status.parse(name) }) converted!: Status;
  @Prop({ type: String }) plan!: Plan;
}
