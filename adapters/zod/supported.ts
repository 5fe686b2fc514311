import * as z from 'zod';
import { checkSupported } from '../../decorators/supported-versions.js';

// Codecs came in 4.1. Since 4.2 each schema writes its own JSON Schema, and has this method.
checkSupported('enumerion/zod', 'zod', 'toJSONSchema' in z.unknown());
