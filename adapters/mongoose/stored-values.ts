// Replaces members with stored values in what a document is about to send to MongoDB.
import { isPlainObject } from '../../src/adapter-kit.js';
import type { Converter } from './converter.js';
import type { Document, Fields, Schema } from './internals.js';
import { locate } from './paths.js';
import { enumPathsOf, hasEnumWithin } from './schema-contents.js';

/** Converts, in place, a copy of a document's fields. */
export function convertFields(schema: Schema, fields: unknown): void {
  for (const [path, converter] of enumPathsOf(schema)) convertAt(fields, path.split('.'), converter);
}

/** Converts, in place, the update that `save()` has built. */
export function convertUpdate(document: Document, update: Record<string, Fields>): void {
  if (!hasEnumWithin(document.$__schema)) return;
  for (const [operator, operands] of Object.entries(update)) {
    for (const [fullPath, operand] of Object.entries(operands)) {
      const { owner, path } = locate(document, fullPath);
      operands[fullPath] = convertOperand(owner.$__schema, path, operator, operand);
    }
  }
}

function convertOperand(schema: Schema, path: string, operator: string, operand: unknown): unknown {
  if (operator === '$pull') {
    // Subdocuments without an _id are pulled by their fields.
    const itemSchema = schema.path(path)?.schema;
    if (itemSchema) for (const fields of (operand as { $or?: unknown[] }).$or ?? []) convertFields(itemSchema, fields);
    return operand;
  }
  for (const [enumPath, converter] of enumPathsOf(schema)) {
    if (`${path}.`.startsWith(`${enumPath}.`)) return convertMembers(operator, operand, converter);
    // The update replaces a nested object that has the path inside it.
    if (enumPath.startsWith(`${path}.`)) convertAt(operand, enumPath.slice(path.length + 1).split('.'), converter);
  }
  return operand;
}

function convertMembers(operator: string, operand: unknown, converter: Converter): unknown {
  switch (operator) {
    case '$set':
      return convertAll(operand, converter);
    case '$push':
    case '$addToSet':
      return { ...(operand as Fields), $each: convertAll((operand as Fields).$each, converter) };
    case '$pullAll':
      // The stored array may still hold the alias that a member was read through.
      return (operand as unknown[]).flatMap((item) =>
        Array.isArray(item) ? [convertAll(item, converter)] : converter.spellingsOf(item),
      );
    default:
      return operand;
  }
}

function convertAt(fields: unknown, [key, ...rest]: string[], converter: Converter): void {
  if (!isPlainObject(fields) || fields[key!] === undefined) return;
  if (rest.length) convertAt(fields[key!], rest, converter);
  else fields[key!] = convertAll(fields[key!], converter);
}

function convertAll(value: unknown, converter: Converter): unknown {
  return mapItems(value, (item) => converter.toStored(item));
}

/** Converts one value, or makes a converted copy of an array or a map. */
export function mapItems(value: unknown, convert: (item: unknown) => unknown): unknown {
  if (Array.isArray(value)) return Array.from(value, (item) => mapItems(item, convert));
  if (!(value instanceof Map) && !isPlainObject(value)) return convert(value);
  const entries = value instanceof Map ? [...(value as Map<string, unknown>)] : Object.entries(value);
  return Object.fromEntries(entries.map(([key, item]) => [key, mapItems(item, convert)]));
}
