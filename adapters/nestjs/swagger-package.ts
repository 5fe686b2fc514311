// Swagger is optional. The build gives Node a version of this file that exports `undefined` if it is not installed.
// A bundler gets the file as it is, because an ES module has no optional import.
import * as installed from '@nestjs/swagger';

export const swagger = installed as typeof installed | undefined;
