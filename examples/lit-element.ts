import { Chainable, contract } from "constructor-chain";
import { css, html, LitElement, type TemplateResult } from "lit";

// Each element declares the tag that it is registered under.
const Tagged = Chainable(LitElement).next(contract<{ tag: string }>({ checkClasses: true }));

const Badge = Tagged.next({
  properties: { label: { type: String } },
  styles: [
    css`
      span {
        color: rgb(0, 0, 255);
      }
    `,
  ],
});

// An object would replace `properties` and `styles`. A callback adds to them.
const CountBadge = Badge.next((parent) => ({
  properties: { ...parent.properties, count: { type: Number } },
  styles: [
    ...parent.styles,
    css`
      span {
        font-weight: 700;
      }
    `,
  ],
}));

export class InboxBadge extends CountBadge {
  static tag = "inbox-badge";

  declare label: string;
  declare count: number;

  protected override render(): TemplateResult {
    return html`<span>${this.label}: ${this.count + 1}</span>`;
  }
}

// @ts-expect-error it forgot `tag`
export class OutboxBadge extends CountBadge {}

export const UrgentBadge = InboxBadge.next((parent) => ({
  tag: "urgent-badge",
  styles: [
    ...parent.styles,
    css`
      span {
        color: rgb(255, 0, 0);
      }
    `,
  ],
}));

CountBadge.properties.count.type satisfies NumberConstructor;

for (const element of [InboxBadge, UrgentBadge]) customElements.define(element.tag, element);
