import { Body, Controller, Get, Module, Patch, Post, ValidationPipe } from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { ApiOkResponse, DocumentBuilder, PartialType, SwaggerModule } from '@nestjs/swagger';
import { Account, Plan, Priority, Region, undecorated } from '@shop/domain';
import * as legacy from '@shop/legacy';
import { enumReplacer } from 'enumerion/decorators';
import { EnumExceptionFilter, EnumParam, EnumProperty, EnumSerializerInterceptor } from 'enumerion/nestjs';

class Signup extends Account {
  @EnumProperty(Priority, { name: 'Priority', case: 'lower' }) override priority: Priority | undefined = undefined;
}
class AccountPatch extends PartialType(Account) {}
class TicketPatch extends PartialType(legacy.Ticket) {}

function outcomeOf(attempt: () => unknown) {
  try {
    return attempt();
  } catch (error) {
    return String(error);
  }
}

@Controller()
class Accounts {
  @Post('accounts') create(@Body() signup: Signup) {
    return signup;
  }
  @Patch('accounts') patch(@Body() patch: AccountPatch) {
    return { replaced: JSON.stringify(patch, enumReplacer) };
  }
  @Get('undecorated') undecorated() {
    return undecorated;
  }
  @Get('downgrade/:plan') downgrade(@EnumParam('plan', Plan) plan: Plan) {
    return plan.transitionTo('FREE');
  }
  @Get('region') @ApiOkResponse({ type: Region as never }) region() {
    return [Region.EU];
  }
  @Get('openapi') openApi() {
    return schemas;
  }
}

@Controller('legacy')
class Tickets {
  @Post('tickets') create(@Body() ticket: legacy.Ticket) {
    return ticket;
  }
  @Get('undecorated') undecorated() {
    return legacy.undecorated;
  }
  @Get('downgrade') downgrade() {
    return legacy.Tier.GOLD.transitionTo('BASIC');
  }
  @Get('refused') refused() {
    return {
      replacer: outcomeOf(() => JSON.stringify(new legacy.Ticket(), enumReplacer)),
      mappedType: outcomeOf(() => JSON.stringify(new TicketPatch(), enumReplacer)),
      declaration: outcomeOf(() => EnumProperty(legacy.Tier as never)(class {}.prototype, 'tier' as string)),
    };
  }
}

@Module({ controllers: [Accounts, Tickets] })
class App {}

let schemas: object | undefined;

async function start() {
  const app = await NestFactory.create(App, { logger: ['error'] });
  app.useGlobalPipes(new ValidationPipe({ transform: true, whitelist: true }));
  app.useGlobalInterceptors(new EnumSerializerInterceptor(app.get(Reflector)));
  app.useGlobalFilters(new EnumExceptionFilter());
  schemas = SwaggerModule.createDocument(app, new DocumentBuilder().build()).components?.schemas;
  await app.listen(0, '127.0.0.1');
  console.log(await app.getUrl());
}
void start();
