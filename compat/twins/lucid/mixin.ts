import type { NormalizeConstructor } from "@adonisjs/core/types/helpers";
import { type BaseModel, column } from "@adonisjs/lucid/orm";

export interface Archivable {
  archived: boolean;
  archive(): Promise<void>;
}

export function Archived<Base extends NormalizeConstructor<typeof BaseModel>>(
  base: Base,
): Base & (new (...args: any[]) => Archivable) {
  class Made extends base {
    declare archived: boolean;
    async archive() {
      this.archived = true;
      await this.save();
    }
  }
  column()(Made.prototype, "archived");
  return Made;
}
