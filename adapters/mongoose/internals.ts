// The parts of Mongoose that this adapter uses. They are described here, so that the library builds without Mongoose
// and its driver, and because Mongoose's own types leave out its private members. A test in
// test/integrations/workarounds/mongoose.test.ts fails when one of those changes.
// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- There is no error where Mongoose is installed.
// @ts-ignore
import installed from 'mongoose';

export type Fields = Record<string, unknown>;

export interface SchemaType {
  readonly path: string;
  readonly options: Fields;
  /** The schema of a subdocument, or of an array's subdocuments. */
  readonly schema?: Schema;
  cast(value: unknown, owner?: unknown, isLoading?: boolean): unknown;
  castForQuery(operator: string | null, value: unknown, query?: unknown): unknown;
  doValidate(value: unknown, ...rest: unknown[]): unknown;
  getDefault(document: Document): unknown;
  /** The type of an array's items, or of a map's values. */
  getEmbeddedSchemaType(): SchemaType | undefined;
}

export interface Schema {
  /** Includes nested paths such as `address.city`, but not the paths of a subdocument. */
  readonly paths: Readonly<Record<string, SchemaType>>;
  readonly childSchemas: readonly unknown[];
  readonly discriminators?: Readonly<Record<string, Schema>>;
  readonly options: { readonly versionKey?: string | false; readonly optimisticConcurrency?: unknown };
  readonly $timestamps?: { readonly updatedAt?: string | null };
  path(path: string): SchemaType | undefined;
}

export interface Session {
  /** The driver makes a new one for each transaction, and for each retry. */
  readonly transaction: { readonly state: string };
  inTransaction(): boolean;
}

/** The filter and the update that `save()` sends for a document that is already stored. */
export type Delta = [filter: Fields, update: Record<string, Fields> | null, ...rest: unknown[]];

export interface Document {
  readonly $isNew: boolean;
  /** The values of the paths. */
  readonly _doc: Fields;
  readonly $__schema: Schema;
  readonly $__: {
    /** The values that MongoDB is believed to hold, by top-level path. */
    readonly savedState?: Fields | null;
    /** The stored values of the schema's `shardKey`, by path. */
    readonly shardval?: Fields;
  };
  $session(): Session | null | undefined;
  $isDefault(path: string): boolean;
  isSelected(path: string): boolean;
  isDirectModified(path: string): boolean;
  directModifiedPaths(): string[];
  markModified(path: string): void;
  unmarkModified(path: string): void;
  ownerDocument(): Document;
  $once(event: 'init', listener: () => void): void;
  $toObject: (this: Document, options?: Fields, isJson?: boolean) => unknown;
  $__delta: (this: Document, ...options: unknown[]) => Delta | undefined;
  $__hasOnlyPrimitiveValues: (this: Document) => boolean;
}

export interface Model {
  new (): Document;
  readonly modelName: string;
  readonly schema: Schema;
  readonly db: {
    readonly base: { readonly transactionAsyncLocalStorage?: { getStore(): { session?: Session } | undefined } };
  };
  findOneAndUpdate(filter: Fields, update: Fields, options: Fields): PromiseLike<Fields | null>;
}

export interface Query {
  readonly model: Model;
  /** The path that was given to `distinct`. */
  readonly _distinct: string;
  __distinct: (this: Query) => Promise<unknown[]>;
}

interface Mongoose {
  readonly version: string;
  readonly SchemaType: new (path: string, options: Fields, typeName: string, schema?: Schema) => SchemaType;
  readonly Schema: { readonly Types: Fields & { readonly Map: { readonly prototype: object } } };
  readonly Document: (abstract new () => Document) & { readonly prototype: Document };
  readonly Query: { readonly prototype: Query };
  readonly CastError: new (kind: string, value: unknown, path: string, reason: unknown, type: SchemaType) => Error;
  /** Lets an operator through the option `sanitizeFilter`. */
  readonly trusted: (condition: Fields) => Fields;
}

export const mongoose = installed as unknown as Mongoose;
