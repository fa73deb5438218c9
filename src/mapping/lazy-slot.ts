import { NONE } from '../collections.js';
import type { SchemaNode } from '../documents/node.js';
import type { Mapped, Slot } from './graph.js';
import type { MappingOptions } from './options.js';

/** A slot whose type is mapped when it is first read, which for a column that has not changed is never. */
export class LazySlot implements Slot {
  name = '';
  key: string | undefined = undefined;
  nullable = true;
  isRequired = false;
  nullOrigin: Slot['nullOrigin'] = NONE;
  refs: Slot['refs'] = NONE;
  gaps: Slot['gaps'] = NONE;
  comment: string | undefined = undefined;
  private mapped: Mapped | undefined = undefined;

  constructor(
    public typeUnder: (options?: Partial<MappingOptions>) => Mapped,
    readonly node: SchemaNode,
    readonly owners: Slot['owners'],
    readonly alternatives: Slot['alternatives'],
  ) {}

  get type(): Mapped {
    this.mapped ??= this.typeUnder();
    return this.mapped;
  }
}
