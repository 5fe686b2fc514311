import { ParseEnumPipe } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { isEnum, IsEnum, IsIn } from 'class-validator';
import { enumOf, type EnumSource, type NameOf } from 'enumerion';
import { Column } from 'typeorm';
import { z } from 'zod';
import { Region, Season } from './compiled.js';
import { Day, Operation, Plan, Plans, Status } from './enums.js';
import * as model from './enums.js';
import { IsOneOf, OrderState } from './renamed.js';

declare const text: string, name: NameOf<typeof Status>;
const { values } = Object;
const Copy = Status;

Object.values(Status); // report: enumObject
Object.keys(Status); // report: enumObject
Object.entries(Status); // report: enumObject
Object.getOwnPropertyNames(Status); // report: enumObject
Reflect.ownKeys(Status); // report: enumObject
Object.hasOwn(Status, text); // report: enumObject
values(Copy); // report: enumObject
Object.values(Day); // report: enumObject
Object.values(Plans); // report: enumObject
Object.values(Operation); // report: enumObject
Object.values(Region); // report: enumObject
Object.values(Season); // report: enumObject
Object.values(OrderState); // report: enumObject
Object.values(model.Status); // report: enumObject
Object.values(Status as object); // report: enumObject
export const names: string[] = Object.keys(Status); // report: enumObject
Object.keys(Status).sort(); // report: enumObject
Object.keys(Status).includes(text); // report: enumObject
for (const key of Object.keys(Day)) key; // report: enumObject
export const texts: string[] = Object.values(Status); // report: enumObject
export const members: Status[] = Object.values(Status); // report: enumObject
export const unique = new Set<string>(Object.values(Status)); // report: enumObject
export const pairs: [string, unknown][] = Object.entries(Status); // report: enumObject
Object.values(Status).sort(); // report: enumObject
Object.values(Status).join(); // report: enumObject
Object.values(Status).includes(text); // report: enumObject
Object.values(Status).includes(Status.PAID); // report: enumObject
Object.values(Status).map((value) => value.toUpperCase()); // report: enumObject
(Object.values(Status) as string[]).includes(text); // report: enumObject
Object.keys(Status).length; // report: enumObject
Status.length; // report: enumObject
for (const key in Status) key; // report: enumObject
text in Status; // report: enumObject
({ ...Status }); // report: enumObject
(Status as any)[text]; // report: enumObject
Status[text as keyof typeof Status]; // report: enumObject, enumObject
export type Key = keyof typeof model.Status; // report: enumObject
isEnum(text, Status); // report: enumObject
new ParseEnumPipe(Status); // report: enumObject
z.enum(Status as any); // report: enumObject
z.nativeEnum(Status as any); // report: enumObject
export const schema = { type: 'string', enum: Status }; // report: enumObject

export class Dto {
  @IsEnum(Status) a!: Status; // report: enumObject
  @IsOneOf(Status, { each: true }) b!: Status[]; // report: enumObject
  @ApiProperty({ enum: Status }) c!: Status; // report: enumObject
  @ApiProperty({ enum: () => Status }) d!: Status; // report: enumObject
  @Column({ type: 'enum', enum: Status }) e!: Status; // report: enumObject
  @ApiProperty({ enum: [...Status.values()] }) list!: Status; // report: members

  @IsEnum(Plan) @ApiProperty({ enum: Plan }) f!: Plan;
  @IsIn(Status.values()) @ApiProperty({ enum: [...Status.names()] }) g!: Status;
  @ApiProperty({ type: Object }) h!: Status;
}

// Correct
Object.values(Plan);
JSON.stringify({ enum: Status.values() });
Object.keys(Status.PAID);
Object.freeze(Status);
Status['PAID'];
Status['values']();
Status[name];
declare const lookup: 'values' | 'names';
Status[lookup]();
Status.values()[0];
enumOf(Status);
z.enum(Plan);
z.enum(Status.names());
for (const member of Status.values()) member;
export type Name = Extract<keyof typeof Status, Uppercase<string>>;
declare function register(options: { enum: EnumSource }): void;
register({ enum: Status });
export const table: { enum: typeof Status }[] = [{ enum: Status }];
function nativeEnum(type: typeof Status) {
  return type.values();
}
nativeEnum(Status);
