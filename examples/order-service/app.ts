import { Logger, Module, ValidationPipe, type INestApplication, type LogLevel } from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { EnumExceptionFilter, EnumSerializerInterceptor } from 'enumerion/nestjs';
import { DataSource } from 'typeorm';
import { findStatusProblems, openDatabase } from './database.js';
import { flatBody } from './flat-body.js';
import { OrdersController } from './orders.controller.js';

@Module({ controllers: [OrdersController] })
class OrdersModule {
  constructor(private readonly database: DataSource) {}

  onApplicationShutdown(): Promise<void> {
    return this.database.destroy();
  }
}

export async function createApp(url: string | undefined, logger: LogLevel[]): Promise<INestApplication> {
  const database = await openDatabase(url);
  const app = await NestFactory.create(
    { module: OrdersModule, providers: [{ provide: DataSource, useValue: database }] },
    { logger },
  );
  // A problem does not stop the service, because some are expected while two releases run side by side.
  for (const { message } of await findStatusProblems(database)) Logger.warn(message, 'Database');
  app.useGlobalPipes(flatBody, new ValidationPipe({ whitelist: true, transform: true }));
  app.useGlobalInterceptors(new EnumSerializerInterceptor(app.get(Reflector)));
  app.useGlobalFilters(new EnumExceptionFilter());
  SwaggerModule.setup('docs', app, SwaggerModule.createDocument(app, new DocumentBuilder().setTitle('Orders').build()));
  return app;
}
