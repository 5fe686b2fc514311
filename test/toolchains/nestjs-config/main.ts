// The path types of @nestjs/config follow every property of the settings, and so every property of a member.
import 'reflect-metadata';
import { Controller, Get, Module } from '@nestjs/common';
import { ConfigModule, ConfigService } from '@nestjs/config';
import { NestFactory } from '@nestjs/core';
import { Enum, EnumMap, EnumSet, type MemberOf } from 'enumerion';
import { deepStrictEqual } from 'node:assert';

const Region = Enum.define('Region', { EU: { currency: 'EUR' }, US: { currency: 'USD' } });
type Region = MemberOf<typeof Region>;

class Stage extends Enum<typeof Stage> {
  static readonly LIVE = new Stage(Region.US);
  static readonly TEST = new Stage(Region.EU, this.LIVE);
  static {
    this.seal();
  }

  private constructor(
    readonly region: Region,
    readonly next?: Stage,
  ) {
    super();
  }

  // As a getter, this would lead the path types round without end. docs/recipes.md says to use a method.
  last(): Stage {
    return this.next?.last() ?? this;
  }
}

interface Settings {
  port: number;
  stage: Stage;
  shop: { regions: EnumSet<Region>; limits: EnumMap<Region, number> };
}

const settings = (): Settings => ({
  port: 3000,
  stage: Stage.parse(process.env['STAGE']),
  shop: { regions: EnumSet.allOf(Region), limits: new EnumMap(Region, [[Region.EU, 5]]) },
});

@Controller()
class SettingsController {
  constructor(private readonly config: ConfigService<Settings, true>) {}

  @Get()
  show() {
    const port: number = this.config.get('port', { infer: true });
    const stage: Stage = this.config.get('stage', { infer: true });
    const currency: string = this.config.get('stage.region.currency', { infer: true });
    const regions: EnumSet<Region> = this.config.get('shop.regions', { infer: true });
    const limits: EnumMap<Region, number> = this.config.get('shop.limits', { infer: true });
    return { port, stage, isMember: stage === Stage.TEST, last: stage.last(), currency, regions, limits };
  }
}

@Module({ imports: [ConfigModule.forRoot({ load: [settings] })], controllers: [SettingsController] })
class App {}

const app = await NestFactory.create(App, { logger: ['error'] });
await app.listen(0, '127.0.0.1');
const response = await fetch(await app.getUrl());
const body: unknown = await response.json();
await app.close();

deepStrictEqual(body, {
  port: 3000,
  stage: 'TEST',
  isMember: true,
  last: 'LIVE',
  currency: 'EUR',
  regions: ['EU', 'US'],
  limits: { EU: 5 },
});
