import { checkSupported } from '../../decorators/supported-versions.js';
import { mongoose } from './internals.js';

// This is the newest feature that the adapter uses, so a Mongoose that has it is recent enough.
const describesMapValues = Object.hasOwn(mongoose.Schema.Types.Map.prototype, 'getEmbeddedSchemaType');
checkSupported('enumerion/mongoose', 'mongoose', describesMapValues);
