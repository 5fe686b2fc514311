import { customShapes, type Converter } from '../json/converter.js';
import { FastLookup } from '../json/fast-lookup.js';
import { checkNesting } from '../json/nesting.js';
import { formatPath } from '../messages/phrases.js';
import type { Field } from './field.js';

/** A shape that makes `jsonCodec` convert a value as the field does. */
export function fieldShape(field: Field): object {
  const shape = {};
  customShapes.set(shape, () => fieldConverter(field));
  return shape;
}

function fieldConverter(field: Field): Converter {
  // A lazy field is checked now, when the codec is made.
  const mapping = field.mapping();
  const convert = (value: unknown, writing: boolean, path?: string): unknown =>
    writing ? field.write(value, path) : field.read(value, path);

  const converter: Converter = (value, walk) => {
    checkNesting(value, walk.code, walk.path.length);
    try {
      return convert(value, walk.writing);
    } catch {
      // Formatting the path costs more than converting. So it is done only now, to throw the error again with it.
      return convert(value, walk.writing, formatPath(walk.path));
    }
  };
  if (!field.each) converter.fastLookup = new FastLookup(mapping);
  return converter;
}
