// Built by `nest build` with the Swagger plugin. Prints its OpenAPI document, after any warning of Swagger's.
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { late } from './model';
import { OrdersController } from './orders.controller';

@Module({ controllers: [OrdersController] })
class App {}

late.names = ['A'];

void NestFactory.create(App, { logger: ['warn', 'error'] }).then((app) => {
  console.log(JSON.stringify(SwaggerModule.createDocument(app, new DocumentBuilder().build())));
});
