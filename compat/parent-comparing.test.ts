// Two frameworks that compare a class with its parent.
import { Serializable } from "@langchain/core/load/serializable";
import { BarController, registry } from "chart.js";
import { adoptStatics, Chainable } from "constructor-chain";
import { describe, expect, it } from "vitest";

describe("docs: A framework that compares a class with its parent", () => {
  it("Chart.js registers the link in place of its subclass, unless the class body has the id", () => {
    const Link = Chainable(BarController).next({ id: "byLink" });
    class ByLink extends Link {}
    class ByBody extends Chainable(BarController) {
      static id = "byBody";
    }
    registry.addControllers(adoptStatics(ByLink), ByBody);
    expect(registry.getController("byLink")).toBe(Link);
    expect(registry.getController("byBody")).toBe(ByBody);
  });

  it("LangChain passes over a link's lc_name, and takes that of a class body", () => {
    const Root = Chainable(Serializable);
    class ByLink extends Root.next({ lc_name: () => "alias" }) {
      lc_namespace = [];
    }
    class ByBody extends Root {
      static lc_name = () => "alias";
      lc_namespace = [];
    }
    expect([new (adoptStatics(ByLink))().lc_id, new ByBody().lc_id]).toEqual([
      ["ByLink"],
      ["alias"],
    ]);
  });
});
