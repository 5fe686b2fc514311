// What a compiled package shows of its enums.
import { Enum, type Alias, type DefinedEnum } from 'enumerion';

export declare class Region extends Enum<typeof Region> {
  static readonly EU: Region;
  static readonly US: Region;
  static readonly HOME: Alias<Region>;
  private constructor();
}

export declare const Season: DefinedEnum<'WINTER' | 'SUMMER'>;

export declare class CompiledDto {
  region: Region;
}
