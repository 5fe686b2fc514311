/** ESLint drops its cache when this changes. The build replaces it with the version of the package. */
export const VERSION: string = '0.0.0';
