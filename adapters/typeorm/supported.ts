import { FindOperator } from 'typeorm';
import { checkSupported } from '../../decorators/supported-versions.js';

// patterns.ts wraps this method. Without it, TypeORM does not convert the members inside `In` or `Not`.
checkSupported('enumerion/typeorm', 'typeorm', 'transformValue' in FindOperator.prototype);
