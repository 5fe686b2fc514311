import { ClassTransformer } from 'class-transformer';
import { checkSupported } from '../supported-versions.js';

// Version 0.5 renamed `plainToClass`.
checkSupported('enumerion/decorators', 'class-transformer', 'plainToInstance' in ClassTransformer.prototype);
