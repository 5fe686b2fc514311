import '../class-validator/supported.js';
import { checkSupported } from '../../decorators/supported-versions.js';
import { isSupportedNest } from './is-supported-nest.js';
import { swagger } from './swagger-package.js';

checkSupported('enumerion/nestjs', '@nestjs/common', isSupportedNest);
// `ApiSchema` came in version 8, together with the option `enumSchema`. Version 7 documents every enum as strings.
checkSupported('enumerion/nestjs', '@nestjs/swagger', !swagger || 'ApiSchema' in swagger);
