import * as common from '@nestjs/common';

/** NestJS 10 added no export that tells it from 9, but it moved `CacheModule` to a package of its own. */
export const isSupportedNest = !('CacheModule' in common);
