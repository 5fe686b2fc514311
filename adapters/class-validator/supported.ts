import { getMetadataStorage } from 'class-validator';
import { checkSupported } from '../../decorators/supported-versions.js';

// Version 0.13 added two parameters to the lookup of rules that is patched. Older versions may not export the storage.
// The class's own method is measured, because the wrapper may already be on the instance.
const storageClass = Object.getPrototypeOf(getMetadataStorage?.() ?? {}) as Record<string, { length: number }>;
checkSupported(
  'enumerion/class-validator',
  'class-validator',
  (storageClass.getTargetValidationMetadatas?.length ?? 0) > 3,
);
