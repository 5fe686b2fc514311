import { applyDecorators } from '@nestjs/common';
import { ApiProperty, PartialType } from '@nestjs/swagger';
import { Exclude, Expose, plainToInstance, Transform, Type } from 'class-transformer';
import { IsOptional, IsString } from 'class-validator';
import type { EnumMap, EnumSet } from 'enumerion';
import { IsEnumField } from 'enumerion/class-validator';
import { EnumField as Field } from 'enumerion/decorators';
import { EnumProperty } from 'enumerion/nestjs';
import { Column } from 'typeorm';
import { CompiledDto, Region } from './compiled.js';
import { Day, Plan, Status } from './enums.js';

const StatusField = () => applyDecorators(IsOptional(), Field(Status) as PropertyDecorator);
const Text = () => applyDecorators(IsString());

export class Validated {
  @IsString() note!: string;
  a!: Status; // report: field
  b?: Status | null; // report: field
  c = Status.PAID; // report: field
  d!: readonly Day[]; // report: field
  e!: Set<Status>; // report: field
  f!: EnumSet<Status>; // report: field
  g!: EnumMap<Status, number>; // report: field
  h!: Record<string, Status>; // report: field
  private i!: Region; // report: field
  @IsEnumField() j!: Status; // report: field
  @Type(() => String) k!: Status; // report: field
  @Transform(({ value }) => Status.parse(value)) l!: Status; // report: field
  @Exclude({ toClassOnly: true }) m!: Status; // report: field
  @Expose() get n() /* report: field */ {
    return this.a;
  }
  constructor(
    readonly o: Status, // report: parameter
    notAField: Status,
  ) {}
}

export class Correct {
  @IsString() note!: string;
  @Field(Status) a!: Status;
  @EnumProperty(Status, { each: true }) b!: Status[];
  @StatusField() c!: Status;
  @Exclude() d!: Status;
  @Transform(({ value }) => value.name, { toPlainOnly: true }) e!: Status;
  plan!: Plan;
  nested!: Validated;
  #hidden = Status.PAID;
  static first = Status.PAID;
  get computed() {
    return this.#hidden;
  }
}

export class Child extends Correct {
  declare a: Status;
  extra!: Status; // report: field
}

export class Mapped extends PartialType(Correct) {
  declare a?: Status;
  extra!: Status; // report: field
}

export class BelowCompiled extends CompiledDto {
  @IsString() note!: string;
  declare region: Region;
}

export class OwnDecorator {
  @Text() note!: string;
  a!: Status; // report: field
}

export class OneFieldForgotten {
  @Field(Status) a!: Status;
  b!: Status; // report: field
}

@Exclude()
export class OptIn {
  a!: Status;
  @Expose() b!: Status; // report: field
}

class Handed {
  a!: Status; // report: field
}
plainToInstance(Handed, {});

export class NotTransformed {
  @Column('text') @ApiProperty() a!: Status;
  constructor(readonly b: Status) {}
}
