// Gives a document values as if they had been loaded with it, so that `save()` does not write them again.
// `set()` would not do: it runs the path's setters a second time, and it cannot change an immutable path.
import type { ConditionalWrite } from '../../src/adapter-kit.js';
import { mongoose, type Document, type Fields } from './internals.js';

const fieldViews = new WeakMap<Document, Fields>();

/** A view of the document's values. `set({ … })` replaces `_doc` with a copy, and a later rollback must change that copy. */
export function fieldsOf(document: Document): Fields {
  const view =
    fieldViews.get(document) ??
    new Proxy<Fields>(
      {},
      {
        has: (_, key) => key in document._doc,
        get: (_, key): unknown => Reflect.get(document._doc, key),
        set: (_, key, value) => Reflect.set(document._doc, key, value),
        deleteProperty: (_, key) => Reflect.deleteProperty(document._doc, key),
      },
    );
  fieldViews.set(document, view);
  return view;
}

/** Assigns a value that MongoDB now holds. */
export function loadValue(write: ConditionalWrite, document: Document, path: string, value: unknown): void {
  const keys = path.split('.');
  let fields = fieldsOf(document);
  for (const key of keys.slice(0, -1)) {
    let child = write.read(fields, key);
    if (child === null || child === undefined) write.assign(fields, key, (child = {}));
    fields = child instanceof mongoose.Document ? fieldsOf(child) : (child as Fields);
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
  const fields = fieldsOf(document);
  const onRollback = (undo: () => void): void => write.change(() => undo);
  // When a transaction fails, Mongoose restores the version from before its first `save()`, which may be older than ours.
  // A rollback runs these three steps backwards: it notes Mongoose's version, undoes our change, and keeps the lower one.
  let restored: unknown;
  onRollback(() => {
    if (Number(restored) < Number(fields[versionKey])) fields[versionKey] = restored;
  });
  loadValue(write, document, versionKey, Number(write.read(fields, versionKey) ?? 0) + 1);
  onRollback(() => (restored = fields[versionKey]));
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
