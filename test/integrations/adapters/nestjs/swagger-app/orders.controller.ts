import { Body, Controller, Get, Patch, Post } from '@nestjs/common';
import { ApiOkResponse, ApiQuery } from '@nestjs/swagger';
import { EnumQuery } from 'enumerion/nestjs';
import { Colour, late, Status } from './model';
import { OrderDto, PatchDto } from './order.dto';

@Controller()
export class OrdersController {
  @Post() create(@Body() order: OrderDto): OrderDto {
    return order;
  }
  @Patch() patch(@Body() order: PatchDto): PatchDto {
    return order;
  }
  @Get('status') status(@EnumQuery('s', Status) status: Status): Status {
    return status;
  }
  @Get('colour') @ApiOkResponse({ type: [Colour] }) colours(): unknown {
    return Colour.values();
  }
  @Get('late')
  @ApiQuery({ name: 's', description: 'Which' })
  late(@EnumQuery('s', () => late.names!, { name: 'Late', optional: true }) name?: string): unknown {
    return name;
  }
}
