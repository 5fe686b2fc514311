import { versionInfo } from 'graphql';
import { checkSupported } from '../../decorators/supported-versions.js';

// Early releases of version 14 have no `versionInfo`.
checkSupported('enumerion/graphql', 'graphql', versionInfo?.major >= 15);
