/** What the application needs from outside. */
export interface Ports {
  env: Record<string, unknown>;
  query(sql: string, ...parameters: (string | number)[]): Promise<any[]>;
  publish(topic: string, body: string): void;
}
