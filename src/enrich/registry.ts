import { shared } from '../copies/shared.js';

/** The enums that `enrich` has made. Each is known by its list of names, which all its mappings share. */
export const enrichedEnums = shared('enriched enums', new WeakSet<readonly string[]>());
