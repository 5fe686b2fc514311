// Correct code, written in the ways that people usually write it. No rule may report anything here.
import { Body, Controller, DefaultValuePipe, Get, Param, Post, Query, UsePipes } from '@nestjs/common';
import { ApiProperty, PartialType } from '@nestjs/swagger';
import { Expose, Type } from 'class-transformer';
import { Allow, IsOptional, IsString, ValidateNested } from 'class-validator';
import { Enum, EnumMap, EnumSet, jsonCodec, type NameOf } from 'enumerion';
import { IsEnumField } from 'enumerion/class-validator';
import { EnumField } from 'enumerion/decorators';
import { EnumParam, EnumProperty, EnumQuery } from 'enumerion/nestjs';
import { enumColumn } from 'enumerion/typeorm';
import { Column, type Repository } from 'typeorm';
import { Channel, Plan, Status } from './enums.js';

export class Urgency extends Enum<typeof Urgency> {
  static readonly NONE = new Urgency(0);
  static readonly HIGH = new Urgency(1);
  static {
    this.seal({ value: 'level', wire: { as: 'value' } });
  }
  static readonly DEFAULT = this.alias(this.NONE);
  static readonly ALL = EnumSet.allOf(Urgency);
  static readonly FIRST_STATUS = Status.PENDING;
  private static readonly fallback = Urgency.HIGH;
  private constructor(readonly level: number) {
    super();
  }
  static ofScore(score: number): Urgency {
    return score > 9 ? Urgency.fallback : Urgency.NONE;
  }
}

interface Ticket {
  id: number;
  status: Status;
  urgency?: Urgency;
}
declare const ticket: Ticket, tickets: Ticket[], text: string, input: unknown, request: object;

// Empty and filled collections
export const byId = Object.create(null) as Record<string, Status>;
export const slots = new Array(3).fill(Status.PAID) as Status[];
export const blanks = Array(3).fill(null) as (Status | null)[];
export const reserved = new Array(3) as Status[];
export const grouped = tickets.reduce(
  (all, { id, status }) => ({ ...all, [id]: status }),
  {} as Record<number, Status>,
);
export const present = [ticket.urgency].filter(Boolean) as Urgency[];
export const labels = Object.fromEntries(Status.values().map((s) => [s.name, s])) as Record<
  NameOf<typeof Status>,
  Status
>;
export const counts = new EnumMap(Status, [[Status.PAID, 1]]);
export const channelCount = Object.values(Channel).length;

// Checking input
export const isStatus = (value: unknown): value is Status => Status.values().includes(value as Status);
export const isChannel = (value: unknown): value is Channel => Channel.values().some((c) => c === (value as Channel));
export function isTicket(value: unknown): value is Ticket {
  const candidate = value as Ticket;
  return typeof candidate.id === 'number' && Status.is(candidate.status);
}
Status.parse((input as Ticket).status);
Status.is((input as Partial<Ticket> | null)?.status);
(input as Ticket).status instanceof Status;
(request as { ticket: Ticket }).ticket.id;
export const decoded: Ticket = jsonCodec<Ticket>({ status: Status, urgency: Urgency }).decode(JSON.parse(text));
export const revived: Ticket = JSON.parse(text, (key, value) => (key === 'status' ? Status.parse(value) : value));
Status.parse(JSON.parse(text).status);
export const { id } = JSON.parse(text);

// Testing for absence
if (ticket.urgency) ticket.urgency.level;
export const urgency = Urgency.tryParse(input) || Urgency.DEFAULT;
export const urgent = tickets.filter((item) => item.urgency && item.urgency !== Urgency.NONE);
declare const byOwner: Record<string, Urgency>;
const known = byOwner[text];
if (!known) throw new Error(`${text} has no urgency, and the ticket is ${ticket.status}.`);

// Sorting
[...Status.values()].sort((a, b) => a.compareTo(b));
tickets.map(({ status }) => status.name).sort();

// Switching
export function describe({ status }: Ticket): string | undefined {
  if (status === Status.PENDING) return 'waiting';
  switch (status) {
    case Status.PAID:
      return 'paid';
    case Status.SHIPPED:
      return 'on its way';
  }
}

// A project's own key called enum, or default
export const filters = [{ label: 'Status', type: 'select', enum: Status, default: Status.PAID }];
declare function addFilter(filter: { label: string; enum: unknown }): void;
addFilter({ label: 'Channel', enum: Channel });
declare const settings: Repository<{ default: Channel }>;
settings.create({ default: Channel.Email });

export class TicketEntity {
  @Column(enumColumn(Status, { default: Status.PENDING })) status!: Status;
  @Column({ ...enumColumn(Channel), length: 20 }) channel!: Channel;
  @Column({ default: Channel.Email.toJSON() }) fallback!: string;
  @Column({ type: 'enum', enum: Plan, default: Plan.Pro }) plan!: Plan;
}

export class CreateTicket {
  @IsString() title!: string;
  @EnumProperty(Status) status!: Status;
  @IsOptional() @IsEnumField() @EnumField(Urgency) urgency?: Urgency;
  @Allow() @EnumField(Channel) channel = Channel.Email;
  @Expose() @EnumField(Status) get next() {
    return this.status;
  }
}
export class UpdateTicket extends PartialType(CreateTicket) {}
export class Batch {
  @ValidateNested({ each: true }) @Type(() => CreateTicket) tickets!: CreateTicket[];
}
export class TicketView {
  @ApiProperty({ default: Status.PAID }) @EnumField(Status) status!: Status;
}

const parseStatus = { transform: (value: unknown) => Status.parse(value) };

@Controller()
export class Tickets {
  @Get() list(@EnumParam('in', Status) status: Status, @EnumQuery('by', Channel, { each: true }) by: Channel[]) {}
  @Get() byName(@Param('status') status: string, @Query('plan') plan: Plan) {}
  @Get() piped(@Query('status', new DefaultValuePipe('PAID'), parseStatus) status: Status) {}
  @Get() @UsePipes(parseStatus) sharedPipe(@Param('status') status: Status) {}
  @Post() create(@Body() body: CreateTicket, @Query() query?: UpdateTicket) {}
  @Post() batch(@Body() body: Batch) {}
}
