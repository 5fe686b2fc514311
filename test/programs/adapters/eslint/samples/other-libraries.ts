// Only the integration tests have these libraries.
import { registerEnumType } from '@nestjs/graphql';
import { mysqlEnum } from 'drizzle-orm/mysql-core';
import { customType, pgEnum } from 'drizzle-orm/pg-core';
import { enumType } from 'enumerion/drizzle';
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

// Correct
_.cloneDeep({ status: Status.PAID });
_.keyBy(Status.values(), 'code');
v.enum(Plan);
new Schema({ plan: { type: String, enum: Plan } });
enumType(customType, Plan, { as: 'value' });
