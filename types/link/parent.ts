import type { RecordOf } from "../chain/record.ts";
import type { ChecksClasses, Probes } from "../contract/class-body.ts";
import type { RequiredKeys } from "../statics/keys.ts";
import type { IsEqualNow } from "../tricks/equality.ts";
import type { Subtract } from "../tricks/subtract.ts";

/**
 * The type of a callback's parameter. It is `Parent`, but without the `Probes` of `checkClasses: true`, so
 * that an inline mixin can leave a static to the classes below it. The child gets them afresh.
 */
export type CallbackParent<Parent, Shape, Key> =
  IsEqualNow<ChecksClasses<Shape>, true, Key> extends true
    ? Subtract<
        Parent,
        Probes<Shape, keyof RecordOf<Parent, Key>["temporary"] & RequiredKeys<Shape>>,
        Key
      >
    : Parent;
