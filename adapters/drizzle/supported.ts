import { Column } from 'drizzle-orm';
import { checkSupported } from '../../decorators/supported-versions.js';

// This method came with generated columns, which are the newest feature that the adapter reads.
checkSupported('enumerion/drizzle', 'drizzle-orm', 'shouldDisableInsert' in Column.prototype);
