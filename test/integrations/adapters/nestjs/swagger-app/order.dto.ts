import { ApiProperty, PartialType } from '@nestjs/swagger';
import { EnumProperty } from 'enumerion/nestjs';
import { late, Level, Status } from './model';

export class OrderDto {
  @EnumProperty(Status, { case: 'lower' }) status: Status = Status.PAID;
  @ApiProperty({ deprecated: true }) @EnumProperty(Level, { name: 'Level', optional: true }) level: Level = Level.HIGH;
  @EnumProperty(Level, { name: 'Level', each: true }) levels: Level[] = [Level.LOW];
  bare!: Status;
}

export class PatchDto extends PartialType(OrderDto) {}

class LateDto {
  @EnumProperty(() => late.names!, { name: 'Late' }) name!: string;
}

export class LatePatchDto extends PartialType(LateDto) {}
