import { checkSupported } from '../../decorators/supported-versions.js';
import { isSupportedNest } from '../nestjs/is-supported-nest.js';

// This covers @nestjs/graphql too, because its versions before 12 do not install beside NestJS 10.
checkSupported('enumerion/nestjs-graphql', '@nestjs/common', isSupportedNest);
