// Gives a document values as if they had been loaded with it, so that `save()` does not write them again.
// `set()` would not do: it runs the path's setters a second time, and it cannot change an immutable path.
import type { ConditionalWrite } from '../../src/adapter-kit.js';
import { mongoose, type Document, type Fields } from './internals.js';

/** Assigns a value that MongoDB now holds. */
export function loadValue(write: ConditionalWrite, document: Document, path: string, value: unknown): void {
  const keys = path.split('.');
  let fields = document._doc;
  for (const key of keys.slice(0, -1)) {
    let child = write.read(fields, key);
    if (child === null || child === undefined) write.assign(fields, key, (child = {}));
    fields = child instanceof mongoose.Document ? child._doc : (child as Fields);
  }
  write.assign(fields, keys.at(-1)!, value);

  write.change(() => {
    const unsaved = forgetChanges(document, path);
    return () => {
      forgetChanges(document, path);
      for (const changed of unsaved) document.markModified(changed);
      forgetSavedValue(document, path);
    };
  });
}

/** Adds 1 to the document's own version. The stored version may count changes that this document has not seen. */
export function raiseVersion(write: ConditionalWrite, document: Document, versionKey: string): void {
  const fields = document._doc;
  // When a transaction fails, Mongoose restores the version from before its first `save()`, which may be the older one.
  let restored: unknown;
  write.change(() => () => {
    if (Number(restored) < Number(fields[versionKey])) fields[versionKey] = restored;
  });
  loadValue(write, document, versionKey, Number(write.read(fields, versionKey) ?? 0) + 1);
  write.change(() => () => void (restored = fields[versionKey]));
}

/** Returns the paths that were marked as modified. */
function forgetChanges(document: Document, path: string): string[] {
  const unsaved = document.directModifiedPaths().filter((changed) => `${changed}.`.startsWith(`${path}.`));
  for (const changed of [path, ...unsaved]) document.unmarkModified(changed);
  forgetSavedValue(document, path);
  return unsaved;
}

/** Mongoose remembers the value that it last saved, and does not save an assignment of that value. */
function forgetSavedValue({ $__: { savedState } }: Document, path: string): void {
  const [top] = path.split('.');
  for (const key of Object.keys(savedState ?? {})) if (key.split('.')[0] === top) delete savedState![key];
}
