/** Identifies this version of the code. The build replaces it with a hash of the source. */
export const BUILD_ID: string = 'source';
