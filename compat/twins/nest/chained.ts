import { Chainable, contract, deferStatics, requireStatics } from "constructor-chain";

const Dto = Chainable(class {}, { plainInstances: true }).next(
  contract<{ route: string }>({ checkClasses: true }),
);

class Titled extends deferStatics(Dto) {
  title = "Untitled";
}

export class CreateBook extends requireStatics(Titled).next({ route: "/books" }) {
  pages = 0;
}

export class CreateComic extends CreateBook {
  static override route = "/comics";
  panels = 4;
}

export const ImportBook = CreateBook.next({ route: "/imports" });
