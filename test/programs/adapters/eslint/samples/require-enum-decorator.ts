import { applyDecorators, Body, DefaultValuePipe, Param, Query, UsePipes, ValidationPipe } from '@nestjs/common';
import { ApiProperty, PartialType } from '@nestjs/swagger';
import { Exclude, Expose, plainToInstance, Transform, Type } from 'class-transformer';
import { IsOptional, IsString, ValidateNested } from 'class-validator';
import type { EnumMap, EnumSet } from 'enumerion';
import { IsEnumField } from 'enumerion/class-validator';
import { EnumField as Field } from 'enumerion/decorators';
import { EnumProperty } from 'enumerion/nestjs';
import { AfterLoad, Column } from 'typeorm';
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
  @IsEnumField() @Field(Status) a!: Status;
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
  @ApiProperty() a!: Status;
  constructor(readonly b: Status) {}
}

export class Whitelisted {
  @IsString() note!: string;
  @Field(Status) a!: Status; // report: unvalidated
  @Field(Plan, { as: 'value' }) b?: Plan; // report: unvalidated
  @IsOptional() @Field(Status) c?: Status;
}

export class Redeclared extends Correct {
  @Field(Status, { strict: true }) declare a: Status;
  @Field(Status) extra!: Status; // report: unvalidated
}

interface Filter {
  status: Status;
}

class WithoutType {
  @ValidateNested({ each: true }) items!: Whitelisted[];
}
class OneWithoutType {
  @ValidateNested() item?: Whitelisted;
}
class WithMap {
  @IsOptional() counts?: Map<Status, number>;
}

export class Handlers {
  a(@Body() body: WithoutType) {} // report: request
  b(@Body() body: OneWithoutType) {} // report: request
  c(@Body() body: WithMap) {} // report: request
  d(@Param('status') status: Status) {} // report: request
  e(@Query('status') status?: Status) {} // report: request
  f(@Query('days') days: Day[]) {} // report: request
  g(@Body('status') status: Status) {} // report: request
  h(@Query('status', new DefaultValuePipe(Status.PAID)) status: Status) {} // report: request
  i(@Query() { status }: Filter) {} // report: request
  j(@Body() body: NotTransformed) {} // report: request
  k(@Body() body: Correct[]) {} // report: request
  l(@Body(ValidationPipe) body: Partial<Correct>) {} // report: request
  @UsePipes(new ValidationPipe({ transform: true })) m(@Param('status') status: Status) {} // report: request

  n(@Body() body: Correct, @Query() query: Mapped, @Param() params: CompiledDto) {}
  o(@Body(new ValidationPipe({ expectedType: Correct })) body: Partial<Correct>) {}
}

export class Entity {
  @Column('text') a!: Status; // report: column
  @Column({ type: 'simple-array' }) b!: Status[]; // report: column
  @Column({ type: 'text', transformer: { to: String, from: Status.parse } }) c!: Status;
}

export class ConvertedAfterLoading {
  @Column('text') a!: Status;
  @AfterLoad() convert() {
    this.a = Status.parse(this.a);
  }
}
