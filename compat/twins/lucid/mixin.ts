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

/** Its result has every static of Lucid's, with Lucid's wide type, as an inferred one would. */
export function Audited<Base extends NormalizeConstructor<typeof BaseModel>>(
  base: Base,
): NormalizeConstructor<typeof BaseModel> & { auditLog: string } & Base {
  return class extends base {
    static auditLog = "audits";
  };
}
