import 'reflect-metadata';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';

/** The schemas that Swagger writes for these classes, as JSON carries them. */
export async function schemasOf(...extraModels: any[]): Promise<Record<string, any>> {
  @Module({})
  class Empty {}
  const app = await NestFactory.create(Empty, { logger: false });
  const document = SwaggerModule.createDocument(app, new DocumentBuilder().build(), { extraModels });
  await app.close();
  return JSON.parse(JSON.stringify(document.components!.schemas));
}
