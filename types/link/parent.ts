import type { RecordOf } from "../chain/record.ts";
import type { ChecksClasses } from "../contract/class-body.ts";
import type { DefaultKeys, MarkedStatics, MustDeclareEach } from "../contract/probe.ts";
import type { RequiredKeys } from "../statics/keys.ts";
import type { IsEqualNow } from "../tricks/equality.ts";
import type { Subtract } from "../tricks/subtract.ts";

/**
 * The type of a callback's parameter. It is `Parent`, but without the probes of `checkClasses: true`, so
 * that an inline mixin can leave a static to the classes below it. The child gets them afresh.
 */
export type CallbackParent<Parent, Shape, Key> =
  IsEqualNow<ChecksClasses<Shape>, true, Key> extends true
    ? Subtract<Parent, Probes<Parent, Shape, RecordOf<Parent, Key>["temporary"]>, Key>
    : Parent;

/**
 * All three members that a chain has for its missing statics. Those are the required ones that are optional
 * among its `Temporary` members, where a static that every function has is not optional.
 *
 * The keys are named by `infer`, and not by a default, which would copy their formula to each use. The compiler
 * works through every copy when it measures the variance of `LinkMethod`.
 */
type Probes<Chain, Shape, Temporary> =
  Exclude<keyof Temporary & RequiredKeys<Shape>, RequiredKeys<Temporary>> extends infer Keys
    ? MarkedStatics<Shape, Keys, DefaultKeys<Chain, Shape>> & MustDeclareEach<Keys>
    : never;
