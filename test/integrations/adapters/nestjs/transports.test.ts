import 'reflect-metadata';
import { once } from 'node:events';
import { Controller, Module, UseFilters } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ClientProxyFactory, MessagePattern, Transport } from '@nestjs/microservices';
import { IoAdapter } from '@nestjs/platform-socket.io';
import { WsAdapter } from '@nestjs/platform-ws';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { EnumExceptionFilter } from 'enumerion/nestjs';
import { firstValueFrom } from 'rxjs';
import { io } from 'socket.io-client';
import { WebSocket } from 'ws';
import { OrderStatus } from '../../../support/enums.js';

const refusal = { status: 'error', code: 'UNKNOWN_MEMBER', message: expect.stringContaining('Did you mean "PAID"?') };

@WebSocketGateway()
@UseFilters(new EnumExceptionFilter())
class Gateway {
  @SubscribeMessage('parse') parse(_: unknown, input: unknown) {
    return { event: 'parsed', data: OrderStatus.parse(input) };
  }
}

@Controller()
@UseFilters(EnumExceptionFilter)
class Handlers {
  @MessagePattern('parse') parse(input: unknown) {
    return OrderStatus.parse(input);
  }
}

@Module({ providers: [Gateway] })
class Sockets {}

@Module({ controllers: [Handlers] })
class Service {}

async function startGateway(Adapter: any) {
  const app = await NestFactory.create(Sockets, { logger: false, abortOnError: false });
  app.useWebSocketAdapter(new Adapter(app.getHttpServer()));
  await app.listen(0, '127.0.0.1');
  return app;
}

test('a ws client receives the error, and the gateway keeps running', async () => {
  const app = await startGateway(WsAdapter);
  const client = new WebSocket((await app.getUrl()).replace('http', 'ws'));
  await once(client, 'open');
  const ask = async (data: string) => {
    client.send(JSON.stringify({ event: 'parse', data }));
    return JSON.parse((await once(client, 'message'))[0]);
  };
  expect(await ask('PAYED')).toEqual({ event: 'exception', data: refusal });
  expect(await ask('paid')).toEqual({ event: 'parsed', data: 'PAID' });
  client.close();
  await app.close();
});

test('a socket.io client receives the error, and the gateway keeps running', async () => {
  const app = await startGateway(IoAdapter);
  const client = io(await app.getUrl(), { transports: ['websocket'] });
  const ask = (data: string, event: string) => new Promise((done) => client.once(event, done).emit('parse', data));
  expect(await ask('PAYED', 'exception')).toEqual(refusal);
  expect(await ask('paid', 'parsed')).toBe('PAID');
  client.close();
  await app.close();
});

test('a TCP client receives the error, and the microservice keeps running', async () => {
  const at = (port: number) => ({ transport: Transport.TCP, options: { host: '127.0.0.1', port } }) as const;
  const app = await NestFactory.createMicroservice(Service, { ...at(0), logger: false });
  await app.listen();
  const client = ClientProxyFactory.create(at(app.unwrap<any>().address().port));
  await expect(firstValueFrom(client.send('parse', 'PAYED'))).rejects.toEqual(refusal);
  expect(await firstValueFrom(client.send('parse', 'paid'))).toBe('PAID');
  client.close();
  await app.close();
});
