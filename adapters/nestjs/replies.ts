// Sends an error over each transport. The transports' packages are optional, so none of them is imported.

/** A response of Express or Fastify, or Node's own response, which Fastify passes to middleware. */
interface Response {
  readonly raw?: Response;
  readonly headersSent?: boolean;
  statusCode: number;
  readonly header?: (name: string, value: string) => { status(code: number): { send(body: object): unknown } };
  setHeader(name: string, value: string): unknown;
  end(body?: string): unknown;
}

interface Socket {
  /** Only a bare WebSocket has one. */
  readonly readyState?: number;
  send(message: string): unknown;
  emit(event: string, data: object): unknown;
}

const JSON_TYPE = 'application/json; charset=utf-8';
const OPEN = 1;

export function replyOverHttp(given: unknown, body: { readonly statusCode: number; readonly message: string }): void {
  const response = given as Response;
  const raw = response.raw ?? response;
  if (raw.headersSent) {
    raw.end();
  } else if (response.header) {
    // The route may have set another content type, and Fastify would then refuse to send an object.
    response.header('content-type', JSON_TYPE).status(body.statusCode).send(body);
  } else {
    raw.statusCode = body.statusCode;
    raw.setHeader('content-type', JSON_TYPE);
    raw.end(JSON.stringify(body));
  }
}

export function replyOverSocket(given: unknown, data: object): void {
  const socket = given as Socket;
  if (socket.readyState === undefined) socket.emit('exception', data);
  else if (socket.readyState === OPEN) socket.send(JSON.stringify({ event: 'exception', data }));
}
