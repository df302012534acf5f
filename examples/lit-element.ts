import { Chainable } from "constructor-chain";
import { css, html, LitElement, type TemplateResult } from "lit";

const Badge = Chainable(LitElement).next({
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
  declare label: string;
  declare count: number;

  protected override render(): TemplateResult {
    return html`<span>${this.label}: ${this.count + 1}</span>`;
  }
}

export const UrgentBadge = InboxBadge.next((parent) => ({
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

customElements.define("inbox-badge", InboxBadge);
customElements.define("urgent-badge", UrgentBadge);
