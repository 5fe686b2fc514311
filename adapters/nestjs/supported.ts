import '../class-validator/supported.js';
import * as swagger from '@nestjs/swagger';
import { checkSupported } from '../../decorators/supported-versions.js';
import { isSupportedNest } from './is-supported-nest.js';

checkSupported('enumerion/nestjs', '@nestjs/common', isSupportedNest);
// `ApiSchema` came in version 8, together with the option `enumSchema`. Version 7 documents every enum as strings.
checkSupported('enumerion/nestjs', '@nestjs/swagger', 'ApiSchema' in swagger);
