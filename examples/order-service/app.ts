import { Module, ValidationPipe, type INestApplication, type LogLevel } from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { EnumExceptionFilter, EnumSerializerInterceptor } from 'enumerion/nestjs';
import { DataSource } from 'typeorm';
import { flatBody } from './flat-body.js';
import { Order } from './order.js';
import { OrdersController } from './orders.controller.js';

@Module({ controllers: [OrdersController] })
class OrdersModule {
  constructor(private readonly database: DataSource) {}

  onApplicationShutdown(): Promise<void> {
    return this.database.destroy();
  }
}

/** On PostgreSQL when given its URL, and otherwise on an in-memory SQLite. */
export async function createApp(url: string | undefined, logger: LogLevel[]): Promise<INestApplication> {
  const driver = url ? ({ type: 'postgres', url } as const) : ({ type: 'sqljs' } as const);
  const database = await new DataSource({ ...driver, entities: [Order] }).initialize();
  // `synchronize` drops the columns it does not know, so it must never meet an existing table.
  const runner = database.createQueryRunner();
  if (!(await runner.hasTable('orders').finally(() => runner.release()))) await database.synchronize();

  const app = await NestFactory.create(
    { module: OrdersModule, providers: [{ provide: DataSource, useValue: database }] },
    { logger },
  );
  app.useGlobalPipes(flatBody, new ValidationPipe({ whitelist: true, transform: true }));
  app.useGlobalInterceptors(new EnumSerializerInterceptor(app.get(Reflector)));
  app.useGlobalFilters(new EnumExceptionFilter());
  SwaggerModule.setup('docs', app, SwaggerModule.createDocument(app, new DocumentBuilder().setTitle('Orders').build()));
  return app;
}
